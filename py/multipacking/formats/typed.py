"""Edges as people type them: `a-b, b-c`, `a -> b -> c`, `a b; b c`."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator

from multipacking.errors import InputError
from multipacking.formats.adjacency import is_symmetric
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, shown
from multipacking.formats.igraph_print import find_summary, read_igraph
from multipacking.formats.source import COMMENTS, NUMBER, QUOTED, SAMPLE, Source, style, unquote
from multipacking.formats.spelling import check_spelling

__all__ = [
    "CAPTION",
    "CHAIN",
    "COMMA_PAIRS",
    "IS_DASH",
    "SIGN",
    "STRONG",
    "has_dashes",
    "is_pane_text",
    "read_typed",
]

_DASH = r"<?[-–—−]++>?|<?=++>|[→←↔⟷⟶]"
_TOKEN = re.compile(rf"""{QUOTED}|{_DASH}|[,;]|(?:[^\s",;–—−→←↔⟷⟶<=-]++|(?!{_DASH})[<=])++|\"""")
IS_DASH = re.compile(_DASH)
_PANE_NAME = rf"""(?:{QUOTED}|[^\s",;<>–—-]++)"""
_PANE_LINE = re.compile(rf"({_PANE_NAME})(?: - ({_PANE_NAME}))?")
CHAIN = re.compile(rf"[^\s<eE–—−-]\s*+(?:{_DASH})\s*+\S|(?<![\d.])[eE]\s*+(?:{_DASH})\s*+\S")
SIGN = r"(?<=\s)[-−](?=\.?\d[\d.]*+(?:\s|$))"  # of a negative weight
STRONG = re.compile(r"\s[-–—−]++\s|--|[-=]>|<-|[→←↔⟷⟶]")
CAPTION = re.compile(r"(?i)(?:edges|vertices|nodes|[EV](?:\(G\))?|e_?\d++)\s*+(?::|=(?!>))")
COMMA_PAIRS = re.compile(r"\w++, ?\w++(?:(?:\s*+;\s*+|\s++)\w++, ?\w++)++;?")
_LABELLED = re.compile(r"\s(--[ox]|-++\w++-++>?|-- \w++ --[->])\s")
_WEIGHT_COLUMN = re.compile(rf"([^,;]++)[,;]\s*+{NUMBER.pattern}")
_WEIGHT = re.compile(rf"(?:\s*+[:=]\s*+|\s++)[(\[]?(?:\w++ ?= ?)?{NUMBER.pattern}[)\]]?")


def has_dashes(text: str) -> bool:
    return IS_DASH.search(re.sub(f"{QUOTED}|{SIGN}", "", text)) is not None


def is_pane_text(source: Source) -> bool:
    """Whether the page wrote this: edges as `a - b`, then lone vertices. It has no comments."""
    edges = lone = 0
    for _, line in source.content(()):
        match = _PANE_LINE.fullmatch(line)
        if match is None or (match[2] and lone):
            return False
        edges, lone = edges + bool(match[2]), lone + (not match[2])
    return edges > 0


def read_typed(source: Source) -> Draft:
    if summary := find_summary(source):
        return read_igraph(source, summary)
    draft = Draft(source.limits)
    if is_pane_text(source):
        draft.labelled = True
        for line, text in source.content(()):
            tokens = re.findall(_PANE_NAME, text)
            _add([unquote(name) if name[0] == '"' else name for name in tokens], line, draft)
            if text.startswith(COMMENTS):
                draft.note(f"Words that start with {text[0]} were read as names, not as comments.")
        return draft
    items = list(_items(source, draft))
    # Two words are an edge and a number after an edge is a weight, unless names are like Room 1 - Room 2.
    one_word = not any(len(names[0]) > 1 for _, names in items if len(names) > 1)
    _doubt_items(items[:SAMPLE], draft)
    spaced = None
    for line, names in items:
        if one_word and len(names) == 1:
            names = [[word] for word in names[0]]
        if one_word and len(names) > 1:
            names[-1] = _without_weight(names[-1], draft)
        labels = [" ".join(unquote(word) if word[0] == '"' else word for word in words) for words in names]
        spaced = spaced or next(
            (label for label, words in zip(labels, names, strict=True) if words[1:]), None
        )
        _add(labels, line, draft)
    if spaced:
        draft.note(f"Words such as {shown(spaced)} were read as one name.")
    joined = set(draft.ends)
    if lone := [name for name, v in draft.index.items() if v not in joined]:
        draft.note(f"Names outside any edge, such as {shown(lone[0])}, were read as lone vertices.")
    if '"' not in source.text:  # A name in quotes is meant as it stands.
        check_spelling(draft)
    return draft


def _doubt_items(items: list[tuple[int, list[list[str]]]], draft: Draft) -> None:
    """Diagram languages put keywords before names, as in `node a`, and labels on edges, as in `a -x- b`."""
    chains = [(line, [" ".join(words) for words in names]) for line, names in items if len(names) > 1]
    joined = {name for _, names in chains for name in names}
    outer = {name for _, names in chains for name in (names[0], names[-1])}
    kinds = set(map(style, outer))
    short = len(chains) > 1 and all(len(names) < 4 for _, names in chains)
    for line, (_, *inner, last) in chains:
        if short and inner and style(inner[0]) not in kinds:
            draft.doubt(f"{shown(inner[0])} looks like the label of an edge; write each edge as a - b", line)
        spaced = inner[1:] and " " not in last and all(re.match(r"(\d++|\w) ", name) for name in inner)
        if spaced or any(" and " in name for name in inner):
            draft.doubt(
                f"{shown(inner[0])} looks like the ends of two edges; put a comma between edges", line
            )
    listed = {names[0][0]: names[1] for _, names in items if len(names) == 2 and len(names[0]) == 1}
    if any(words[1:] for words in listed.values()) and is_symmetric(listed):
        draft.doubt("these lines look like lists of neighbours; write each as a: b c", items[0][0])
    for line, (words, *others) in items if chains else ():
        keyword = words[0] not in joined and style(words[0]) == "lower"
        if not others and len(words) == 2 and keyword and (words[1] in joined or "lower" not in kinds):
            draft.doubt(
                f"{shown(' '.join(words))} is unlike the edges with dashes; correct or delete it",
                line,
            )


def _add(labels: list[str], line: int, draft: Draft) -> None:
    path = [draft.vertex(label, line) for label in labels]
    for u, v in itertools.pairwise(path):
        draft.join(u, v, line)


def _without_weight(words: list[str], draft: Draft) -> list[str]:
    first = words[0].partition(":")[0] if words[0][0] != '"' else words[0]
    if first and _WEIGHT.fullmatch(" ".join(words)[len(first) :]):
        draft.note(WEIGHTS)
        return [first]
    return words


def _items(source: Source, draft: Draft) -> Iterator[tuple[int, list[list[str]]]]:
    """Each chain, pair or lone vertex with its line, as the words of each name."""
    sample = [re.sub(QUOTED, "x", text) for text in source.sample]
    hyphens = any(STRONG.search(text) and re.search(r"\w\w-\w", text) and "," not in text for text in sample)
    columns = len(sample) > 1 and all(map(_WEIGHT_COLUMN.fullmatch, sample))
    for line, text in source.content():
        if caption := CAPTION.match(text):
            text = text[caption.end() :].strip()
        if COMMA_PAIRS.fullmatch(text) and len(re.findall(r"\w+", text)) == 2 * text.count(","):
            text = ";".join(re.sub(r", ?", "-", text).split())
        elif weighed := _WEIGHT_COLUMN.fullmatch(text) if columns else None:
            text = weighed[1]
            draft.note(WEIGHTS)
        item: list[re.Match[str]] = []
        for token in _TOKEN.finditer(text.removesuffix(".")):
            if token[0] in ("#", "//"):
                break
            if token[0] == '"':
                raise InputError("a quotation mark is not closed", line)
            if token[0] in (",", ";"):
                yield from _names(item, line, draft, hyphens)
                item = []
            else:
                item.append(token)
        yield from _names(item, line, draft, hyphens)


def _names(
    item: list[re.Match[str]], line: int, draft: Draft, hyphens: bool
) -> Iterator[tuple[int, list[list[str]]]]:
    dashes = [IS_DASH.fullmatch(token[0]) is not None for token in item]
    text = item[0].string[item[0].start() : item[-1].end()] if item else ""
    if not any(dashes):
        if len(item) > 2:
            raise InputError(f"{shown(text)} names more than two vertices; write an edge as a-b", line)
        if item:
            yield line, [[token[0] for token in item]]
        return
    names: list[list[str]] = [[]]
    gaps = [at > 0 and token.start() > item[at - 1].end() for at, token in enumerate(item)]
    # Beside spaced dashes, a tight hyphen belongs to a name: Jean-Paul - Marie.
    loose = hyphens or any(dash and (gaps[at] or item[at][0] != "-") for at, dash in enumerate(dashes))
    glued = False
    for at, token in enumerate(item):
        tight = 0 < at < len(item) - 1 and not any([gaps[at], gaps[at + 1], dashes[at - 1], dashes[at + 1]])
        worded = tight and (
            len(item[at - 1][0]) > 1 or (item[at - 1][0].isalpha() and item[at + 1][0].isdigit())
        )
        if loose and worded and token[0] == "-":
            names[-1][-1] += "-"
            glued = True
            draft.note("Hyphens between letters were read as parts of names.")
        elif dashes[at]:
            names.append([])
            if (token[0][0] in "<←") != (token[0][-1] in ">→⟶"):
                draft.note(DIRECTIONS)
        elif glued:
            names[-1][-1] += token[0]
            glued = False
        else:
            names[-1].append(token[0])
    if _LABELLED.search(text):
        draft.doubt(f"{shown(text)} looks like an edge with a label or an arrowhead; write it as a - b", line)
    if not all(names):
        raise InputError(f"{shown(text)} needs a vertex on each side of the dash", line)
    if (
        len(names[0]) > 1
        or all(len(words) != 2 for words in names[1:-1])
        or any(len(words) > 2 for words in names)
    ):
        yield line, names
        return
    chain: list[list[str]] = []  # Edges that only blanks part: a-b b-c.
    for at, words in enumerate(names):
        if len(words) == 2 and at < len(names) - 1:
            yield line, [*chain, words[:1]]
            chain = [words[1:]]
        else:
            chain.append(words)
    draft.note("Blanks between edges were read as commas.")
    yield line, chain
