"""Which mark parts the cells of a table."""

from __future__ import annotations

import re
from itertools import compress, islice

from multipacking.formats.dialect import BLANKS
from multipacking.formats.source import SAMPLE, Source
from multipacking.formats.table import NAUTY_HEADING, SEP_LINE

__all__ = ["find_separator", "separator_for"]

_SEPARATORS = "\t;,|"
_BRACKETED = re.compile(r'"[^"]*+"|\([^()]*+\)|\[\d*+,\d*+\]|\s\{.*|\s#\s.*')
_BLANKS_AROUND_COMMAS = re.compile(r"[^\s,]++ ++[^\s,]++ ++-?\d++,\d++|\d++(,\d++)++\s++\d++(,\d++)++")


def separator_for(source: Source, format: str) -> str:
    """In an edge list blanks come before other marks, and in CSV commas come before blanks."""
    separator = None if source.signed else find_separator(source)
    if format == "csv":
        commas = separator in (None, BLANKS) and any("," in line for line in source.sample)
        return "," if commas else separator or BLANKS
    blanks = separator != "\t" and any(re.search(r"[^\s,;|] ++[^\s,;|]", line) for line in source.sample)
    return BLANKS if blanks else separator or BLANKS


def find_separator(source: Source) -> str | None:
    """The separator that most lines have, or BLANKS if more have those. None if lines have one cell."""
    if source.sample and (declared := SEP_LINE.fullmatch(source.sample[0])):
        return declared[1]
    sample = source.sample or [line for _, line in islice(source.content(()), SAMPLE)]
    lines = [
        _BRACKETED.sub("x", line[:10_000]).rstrip(",; \t") for line in sample if not NAUTY_HEADING.match(line)
    ]
    commas = [line for line in lines[len(lines) > 2 :] if "," in line]
    if commas and all(map(_BLANKS_AROUND_COMMAS.fullmatch, commas)) and all(" " in line for line in lines):
        return BLANKS
    lines = [re.sub(r"(?<=[,;])\t|\t(?=[,;])", "", line) for line in lines]
    separator = max(_SEPARATORS, key=lambda mark: sum(mark in line for line in lines))
    parted = [line for line in lines if separator in line]
    blank = [len(line.split()) > 1 and separator not in line for line in lines]
    if not parted:
        return BLANKS if any(blank) else None
    if separator == "\t":
        if all(re.match(r"\d++ ++\d++\t", line) for line in parted):
            return BLANKS
        if any(blank[1:]) and not any(re.search(r"\S +\S", line) for line in parted):
            first = next(i for i, line in enumerate(lines) if "\t" in line)
            if any(blank[first:]) or all(len(line.split()) == 2 for line in lines):
                return BLANKS
    # Blank-separated edges lead on to one another or have short names, unlike titles and names with blanks.
    firsts, seconds = ({line.split()[column] for line in compress(lines, blank)} for column in (0, 1))
    edges = firsts & seconds or all(len(word) < 3 or word.isdigit() for word in firsts | seconds)
    return BLANKS if sum(blank) > len(parted) and (edges or sum(blank) > 20 * len(parted)) else separator
