"""Lines as rows of cells, parted by blanks or by a separator."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import compress, islice

from multipacking.errors import InputError
from multipacking.formats.draft import shown
from multipacking.formats.source import COMMENTS, QUOTED, SAMPLE, Source, unquote

__all__ = ["BLANKS", "NAUTY_HEADING", "TOP", "Row", "Table", "find_separator"]

Row = tuple[int, list[str]]  # a line's number and its cells, without the empty ones at its end

BLANKS = " "
TOP = 12  # rows, which may be titles and a header
NAUTY_HEADING = re.compile(r"Graph \d+, order \d+\.\s*$")
_SEPARATORS = "\t;,|"
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;]*', re.IGNORECASE)
_RULE = re.compile(r"[\s|+:,;]*+[-=_]{3}[-=_\s|+:,;]*+")
_SPECIAL = re.compile(r"""["'“({#%/,;]""")
_FIELD = re.compile(
    rf"""({QUOTED})(?!\S)|'([^']++)'(?!\S)|“([^“”]++)”(?!\S)|(\([^()]*+\)(?!\S)|\{{(?=['"}}]).*|\S++)"""
)
_BRACKETED = re.compile(r'"[^"]*+"|\([^()]*+\)|\[\d*+,\d*+\]|\s\{.*|\s#\s.*')
_BLANKS_AROUND_COMMAS = re.compile(r"[^\s,]++ ++[^\s,]++ ++-?\d++,\d++|\d++(,\d++)++\s++\d++(,\d++)++")
# The layout is guessed from this much: enough rows of the widest matrix.
_HEAD_CHARACTERS = 1_000_000
_BLOCK = 5000  # lines


def find_separator(source: Source) -> str | None:
    """The separator that most lines have, or BLANKS if more have those. None if lines have one cell."""
    if source.sample and (declared := _SEP_LINE.fullmatch(source.sample[0])):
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


class Table:
    """Rows can be gone through many times, and are not kept. Reading them fills in `notes`."""

    def __init__(self, source: Source, separator: str | None) -> None:
        self.source = source
        self.separator = separator or BLANKS
        self.notes: dict[str, str] = {}
        mark = re.escape(self.separator)
        self._cell = re.compile(
            rf""" *+(?:"((?:[^"]++|"")*+)"|'([^']++)'|“([^“”]++)”) *+(?={mark}|\Z)"""
            rf"""|( *+\([^()]*+\) *+(?={mark}|\Z)|[^{mark}]*+)"""
        )
        sample = source.sample
        self._framed = self.separator == "|" and 2 * sum(line[0] == "|" for line in sample) > len(sample) - 2
        self._closed = self.separator != ";" and 2 * sum(line[-1] == ";" for line in sample) >= len(sample)
        self._remarks = not any(self.separator in line.partition(" # ")[2] for line in sample[1:])

    @cached_property
    def head(self) -> list[Row]:
        """The first rows, from which the layout is guessed."""
        rows: list[Row] = []
        characters = 0
        for row in islice(self.rows(), SAMPLE):
            rows.append(row)
            characters += len(self.source.lines[row[0] - 1])
            if characters > _HEAD_CHARACTERS and len(rows) > 20:
                break
        return rows

    @cached_property
    def short(self) -> bool:
        """Whether `head` has all the rows."""
        return next(self.rows(len(self.head)), None) is None

    def rows(self, start: int = 0) -> Iterator[Row]:
        return islice(self.rows_after(0), start, None)

    def plain_blocks(self, after: int, width: int) -> Iterator[list[str]]:
        """The cells of the lines that follow line `after`, a block at a time, which is much faster.

        It stops before a block in which some line is not `width` cells without blanks or marks.
        """
        mark = r"[ \t]++" if self.separator == BLANKS else re.escape(self.separator)
        name = rf"[^\W_][\w.+-]{{0,{self.source.limits.label - 1}}}+"
        plain = re.compile(rf"(?:{name}{mark}{name}(?:{mark}[0-9.]++){{{width - 2}}} *+\n)++")
        lines = self.source.lines
        for start in range(after, len(lines), _BLOCK):
            block = "\n".join(lines[start : start + _BLOCK]) + "\n"
            if not plain.fullmatch(block):
                return
            yield block.replace(self.separator, " ").split()

    def rows_after(self, after: int) -> Iterator[Row]:
        """The rows below the line of that number."""
        separator, special = self.separator, _SPECIAL.search
        lines = enumerate(islice(self.source.lines, after, None), after + 1)
        for number, line in lines:
            if separator == BLANKS and not special(line):
                cells = line.split()
            elif (
                line.lstrip().startswith(COMMENTS) and self._is_comment(number, line.strip())
            ) or NAUTY_HEADING.match(line):
                continue
            elif separator == BLANKS:
                cells = _fields(line, number)
            else:
                cells = self._cells(line, number, lines)
            if cells and not (line.lstrip()[0] in '-=_|+:sS"' and _is_decoration(line.strip(), number)):
                yield number, cells

    def _is_comment(self, number: int, line: str) -> bool:
        """Names may start with a comment mark, as hashtags do. That shows in the second column."""
        cells = self._split(line)
        name = cells[0].lstrip("#%/")
        if not name or name[0].isspace() or len(cells) < 2:
            return True
        if line[0] in self._name_marks:
            self.notes["names"] = f"Words that start with {line[0]} were read as names, not as comments."
            return False
        if len(cells) == 2 or self.separator != BLANKS:
            self.notes.setdefault("comment", f"Line {number}, {shown(line)}, was skipped as a comment.")
        return True

    @cached_property
    def _name_marks(self) -> set[str]:
        rows = (self._split(line) for _, line in self.source.content(("# ", "% ", "// ")))
        seconds = (cells[1].strip() for cells in rows if len(cells) > 1)
        return {cell[0] for cell in seconds if re.match(r"[#%]\w(?!/A)", cell)}

    def _split(self, line: str) -> list[str]:
        return line.split(None if self.separator == BLANKS else self.separator, 2)

    def _cells(self, line: str, number: int, following: Iterator[tuple[int, str]]) -> list[str]:
        if self._framed:
            line = line.strip().removeprefix("|")
        if self._closed:
            line = line.rstrip().removesuffix(";")
        if self._remarks and " # " in line and '"' not in line:
            line, _, remark = line.partition(" # ")
            self.notes.setdefault(
                "remark", f"On line {number}, {shown('# ' + remark)} was read as a comment."
            )
        if '"' in line or "'" in line or "“" in line or "(" in line:
            cells = self._quoted_cells(line, number, following)
        else:
            cells = [cell.strip() for cell in line.split(self.separator)]
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def _quoted_cells(self, line: str, number: int, following: Iterator[tuple[int, str]]) -> list[str]:
        """As in RFC 4180, but blanks may surround a cell, and a quote that stays open is an error."""
        cells: list[str] = []
        at = 0
        while at <= len(line) and (match := self._cell.match(line, at)):
            cell = match[match.lastindex or 0].strip()
            if match[4] is None or not cell.startswith('"') or cell.count('"') % 2 == 0:
                cells.append(cell.replace('""', '"') if match[1] else cell)
                at = match.end() + 1
                continue
            parts = [line[at:]]
            if parts[0].replace('""', "").count('"') == 1:
                for _, more in following:
                    parts.append(more)
                    if '"' in more.replace('""', ""):
                        break
            line, at = "\n".join(parts), 0
            if (closed := self._cell.match(line)) is None or closed[1] is None:
                raise InputError("a quotation mark is not closed", number)
            self.notes.setdefault("break", f"A quoted cell that starts on line {number} spans several lines.")
        return cells


def _is_decoration(line: str, number: int) -> bool:
    """A rule under a table's header, or the line that tells Excel the separator."""
    return bool(_RULE.fullmatch(line) or (number == 1 and _SEP_LINE.fullmatch(line)))


def _fields(line: str, number: int) -> list[str]:
    """The blank-separated fields, up to a comment. A tuple is one field, and so is a final dictionary."""
    fields: list[str] = []
    for match in _FIELD.finditer(line.rstrip(",; \t")):
        bare = match[4]
        if bare is None:
            fields.append(unquote(match[1]) if match[1] else match[2] or match[3])
        elif bare in ("#", "//", "%") or (len(fields) > 1 and bare.startswith(COMMENTS)):
            break
        elif bare[0] == '"' and bare.count('"') % 2:
            raise InputError("a quotation mark is not closed", number)
        elif (
            len(fields) < 2
            and (bare[-1] in ",;" or bare[0] in ",;")
            and (number > 1 or len(line.split()) < 4)
        ):
            raise InputError("this line has another separator than the blanks of the other lines", number)
        else:
            fields.append(bare)
    return fields
