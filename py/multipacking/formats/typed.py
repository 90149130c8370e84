"""Edges as people type them: `a-b, b-c`, `a -> b -> c`, `a b; b c`."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator

from multipacking.errors import InputError
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, shown
from multipacking.formats.igraph_print import find_summary, read_igraph
from multipacking.formats.source import COMMENTS, NUMBER, QUOTED, SAMPLE, Source, style, unquote
from multipacking.formats.spelling import check_spelling

__all__ = ["has_dashes", "is_pane_text", "is_typed", "read_typed"]

_DASH = r"<?[-–—−]++>?|<?=++>|[→←↔⟷⟶]"
_TOKEN = re.compile(rf"""{QUOTED}|{_DASH}|[,;]|(?:[^\s",;–—−→←↔⟷⟶<=-]++|(?!{_DASH})[<=])++|\"""")
_IS_DASH = re.compile(_DASH)
_PANE_NAME = rf"""(?:{QUOTED}|[^\s",;<>–—-]++)"""
_PANE_LINE = re.compile(rf"({_PANE_NAME})(?: - ({_PANE_NAME}))?")
_CHAIN = re.compile(rf"[^\s<eE–—−-]\s*+(?:{_DASH})\s*+\S|(?<![\d.])[eE]\s*+(?:{_DASH})\s*+\S")
_STRONG = re.compile(r"\s[-–—−]++\s|--|[-=]>|<-|[→←↔⟷⟶]")
_SPACED_NAMES = re.compile(r"[^\W\d]\w*+ \w++[-–—][^\W\d]\w++ \w++")  # New York-San Jose
_CAPTION = re.compile(r"(?i)(?:edges|vertices|nodes|[EV](?:\(G\))?|e_?\d++)\s*+(?::|=(?!>))")
_COMMA_PAIRS = re.compile(r"\w++, ?\w++(?:(?:\s*+;\s*+|\s++)\w++, ?\w++)++;?")
_LABELLED = re.compile(r"\s(--[ox]|-++\w++-++>?|-- \w++ --[->])\s")
_WEIGHT_COLUMN = re.compile(rf"([^,;]++)[,;]\s*+{NUMBER.pattern}")
_WEIGHT = re.compile(rf"(?:\s*+[:=]\s*+|\s++)[(\[]?(?:\w++ ?= ?)?{NUMBER.pattern}[)\]]?")


def has_dashes(text: str) -> bool:
    return _IS_DASH.search(re.sub(QUOTED, "", text)) is not None


def is_pane_text(source: Source) -> bool:
    """Whether the page wrote this: edges as `a - b`, then lone vertices. It has no comments."""
    edges = lone = 0
    for _, line in source.content(()):
        match = _PANE_LINE.fullmatch(line)
        if match is None or (match[2] and lone):
            return False
        edges, lone = edges + bool(match[2]), lone + (not match[2])
    return edges > 0


def is_typed(source: Source) -> bool:
    """Whether the lines are typed edges, rather than a table whose names have hyphens or blanks."""
    lines = [re.sub(QUOTED, "x", line[:10_000]).partition(" # ")[0] for line in source.sample]
    if any(_CAPTION.match(line) and _CHAIN.search(line) for line in lines[:3]):
        return True
    if all(map(_COMMA_PAIRS.fullmatch, lines)) and (len(lines) == 1 or lines[0].count(",") > 2):
        return all(len(re.findall(r"\w+", line)) == 2 * line.count(",") for line in lines)
    rows = [[item.strip() for item in re.split(r"[,;\t|]", line) if item.strip()] for line in lines]
    items = [item for row in rows for item in row]
    chains = _chains(items)
    if not chains:
        return not any("\t" in line for line in lines) and _are_pairs(rows, items)
    cells = [[cell for item in row for cell in item.split()] if len(row) == 1 else row for row in rows]
    wide = [row for row in cells if len(row) > 1]
    strong = sum(bool(_STRONG.search(line)) for line in lines)
    if not strong:
        spaced = sum(_SPACED_NAMES.fullmatch(item) is not None for item in chains)
        return (len(items) == len(rows) and 2 * spaced > len(chains)) or _hyphens_join(wide, lines)
    tabbed = all(len(row) == 3 and _IS_DASH.fullmatch(row[1]) for row in rows)
    if len(items) == len(rows) or len(rows) == 1 or tabbed:
        return 2 * strong >= len(wide) - 1
    arrows = all(re.search(r"--|[>→↔]", item) for item in chains)
    return 3 * len(chains) > 2 * len(items) and (arrows or not _are_names(chains, wide))


def _are_pairs(rows: list[list[str]], items: list[str]) -> bool:
    """Whether items without dashes are like `a b, b c`, and not like `New York,San Jose`."""
    words = [word for item in items for word in item.split()]
    listed = [row for row in rows if len(row) > 1]
    pairs = all(len(item.split()) <= 2 for item in items) and 4 * len(items) <= 3 * len(words) - 2
    if not listed or not pairs or len(set(items)) < len(items) or any(" " not in row[0] for row in listed):
        return False
    return all(word.isdigit() or len(word) < 3 for word in words) or (len(rows) == 1 and len(items) > 3)


def _hyphens_join(wide: list[list[str]], lines: list[str]) -> bool:
    """Whether the hyphens in rows of several cells make edges, as in `a-b b-c`, or names, as in `n-1 n-2`."""
    hyphenated = [cell for row in wide for cell in _chains(row)]
    weighted = len(hyphenated) == 2 and len(wide[0]) == 3 and NUMBER.fullmatch(wide[0][2])
    if not hyphenated or (len(lines) == 1 and len(wide[0]) > 2 and not weighted):
        return True
    if _are_names(hyphenated, wide):
        return False
    if len(lines) == 1 == len(hyphenated):
        return "," in lines[0] or (len(wide[0]) == 2 and NUMBER.fullmatch(wide[0][1]) is not None)
    if all(len(row) == 2 and NUMBER.fullmatch(row[1]) for row in wide):  # An edge and its weight.
        return len(hyphenated) == len(wide) > 1
    stems = {re.split(r"[-–—]", cell)[0] for cell in hyphenated}
    if len(stems) == 1 and re.fullmatch(r"\D\D+", min(stems)):
        return False
    return len(lines) == 1 or 4 * len(hyphenated) > 3 * sum(map(len, wide))


def _are_names(chains: list[str], wide: list[list[str]]) -> bool:
    """In a table, whose rows are equally wide, vertices come again. Edges seldom do."""
    return len(set(chains)) < len(chains) and len(set(map(len, wide))) == 1


def _chains(items: list[str]) -> list[str]:
    """Those with a dash between two names, rather than a minus sign."""
    return [item for item in items if _CHAIN.search(item) and not all(map(NUMBER.fullmatch, item.split()))]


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
            draft.doubt(f"{shown(inner[0])} looks like the label of an edge", line)
        spaced = inner[1:] and " " not in last and all(re.match(r"(\d++|\w) ", name) for name in inner)
        if spaced or any(" and " in name for name in inner):
            draft.doubt(f"{shown(inner[0])} looks like the ends of two edges", line)
    for line, (words, *others) in items if chains else ():
        keyword = words[0] not in joined and style(words[0]) == "lower"
        if not others and len(words) == 2 and keyword and (words[1] in joined or "lower" not in kinds):
            draft.doubt(f"{shown(' '.join(words))} is unlike the edges with dashes", line)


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
    title = _title(sample)
    hyphens = any(_STRONG.search(text) and re.search(r"\w\w-\w", text) and "," not in text for text in sample)
    columns = len(sample) > 1 and all(map(_WEIGHT_COLUMN.fullmatch, sample[title:]))
    for line, text in source.content():
        if title:
            draft.skip([(line, text)])
            title = False
            continue
        if caption := _CAPTION.match(text):
            text = text[caption.end() :].strip()
        if _COMMA_PAIRS.fullmatch(text) and len(re.findall(r"\w+", text)) == 2 * text.count(","):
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


def _title(sample: list[str]) -> bool:
    """Whether the first line is words that no edge below it uses."""
    if (
        len(sample) < 2
        or _CHAIN.search(sample[0])
        or not _CHAIN.search(sample[1])
        or _CAPTION.match(sample[0])
    ):
        return False
    words = re.findall(r"\w+", sample[0])
    below = {word for line in sample[1:SAMPLE] for word in re.findall(r"\w+", line)}
    prose = (len(words) > 1 and "," not in sample[0]) or sample[0].endswith(":")
    return prose and any(len(word) > 2 and word.isalpha() and word not in below for word in words)


def _names(
    item: list[re.Match[str]], line: int, draft: Draft, hyphens: bool
) -> Iterator[tuple[int, list[list[str]]]]:
    dashes = [_IS_DASH.fullmatch(token[0]) is not None for token in item]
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
        if loose and tight and token[0] == "-" and len(item[at - 1][0]) > 1:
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
        draft.doubt(f"{shown(text)} looks like an edge with a label or an ornament", line)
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
