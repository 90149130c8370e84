"""Adjacency lists: a vertex and its neighbours on each line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from multipacking.errors import InputError
from multipacking.formats.dialect import Dialect
from multipacking.formats.draft import WEIGHTS, Draft, pick, shown
from multipacking.formats.source import NUMBER, QUOTED, SAMPLE, Source, is_whole, style, unquote
from multipacking.formats.spelling import note_likeness
from multipacking.formats.table import NAUTY_HEADING, Table

__all__ = ["HEAD", "NULL", "is_showg", "is_symmetric", "read_adjacency"]

HEAD = re.compile(
    rf"""({QUOTED}|\([^()]*+\)|(?:[^:,;"{{\t→=<-]++|[-=](?!-?>)|<(?!--?>))++)\s*+(:(?!//)|<?--?>|=>|→)(.*)"""
)
_NAME = re.compile(rf"""({QUOTED})|'([^']++)'|(\([^()]*+\)|[^\s,;()]++)|[()]""")
NULL = re.compile(r"\b(NULL|null|None|nil)$")
_WEIGHTED = re.compile(rf"(?<=[\w\"'])\s?\({NUMBER.pattern}\)")


def is_showg(source: Source) -> bool:
    return any(re.fullmatch(r"[01] :[ \d]*+;?", line) for line in source.sample[:2]) and ";" in source.text


def is_symmetric(lists: Mapping[str, Sequence[str]]) -> bool:
    """Whether the lists give each edge of a simple graph once from each end."""
    pairs = {(u, v) for u, row in lists.items() for v in row}
    return len(pairs) == sum(map(len, lists.values())) and all(u != v and (v, u) in pairs for u, v in pairs)


def read_adjacency(source: Source, dialect: Dialect) -> Draft:
    if dialect.separator is None:
        return pick(_headed(source), source.index, source.limits)
    draft = Draft(source.limits)
    table = Table(source, dialect.separator)
    _fill(draft, [(line, cells[0], list(filter(None, cells[1:]))) for line, cells in table.rows()])
    draft.note("Each line was read as a vertex followed by its neighbours.")
    return draft


def _fill(draft: Draft, rows: list[tuple[int, str, list[str]]]) -> None:
    heads = [draft.vertex(name, line) for line, name, _ in rows]
    for u, (line, _, neighbours) in zip(heads, rows, strict=True):
        for name in neighbours:
            draft.join(u, draft.vertex(name, line), line)
    draft.mirrored = True
    note_likeness(draft)


def _headed(source: Source) -> Iterator[tuple[int, Draft]]:
    """A new graph starts where, after a gap, the first vertex comes again."""
    blocks: list[list[tuple[int, str, str]]] = []
    last, indent = 0, "  " if is_showg(source) else "    "
    for line, text in source.content():
        match = HEAD.fullmatch(text)
        if NAUTY_HEADING.fullmatch(text):
            continue
        if match is None and blocks and source.lines[line - 1].startswith(indent):  # showg wraps long lists.
            start, name, rest = blocks[-1].pop()
            blocks[-1].append((start, name, f"{rest} {text}"))
            continue
        if match is None and len(text.replace(",", " ").split()) > 1:
            raise InputError("expected a vertex, a colon and its neighbours", line)
        name, rest = (match[1].strip(), match[3].strip()) if match else (text, "")
        name = unquote(name) if name[0] == '"' else name[1:-1] if name[0] == "'" == name[-1] else name
        if not blocks or (name == blocks[-1][0][1] and line > last + 1):
            blocks.append([])
        blocks[-1].append((line, name, rest))
        last = line
    for block in blocks:
        draft = Draft(source.limits)
        if properties := _properties(block):
            draft.skip([(line, f"{name}: {rest}") for line, name, rest in block[properties:]], "properties")
            del block[properties:]
        heads = {name for _, name, _ in block}
        spaced = any(" " in name for name in heads)
        rows = [(line, name, _neighbours(rest, heads, spaced, line, draft)) for line, name, rest in block]
        _fill(draft, rows)
        _doubt_rows(rows[:SAMPLE] + rows[SAMPLE:][-SAMPLE:], heads, draft)
        if strangers := list(draft.index)[len(heads) :]:
            draft.note(f"Neighbours without a line of their own, such as {shown(strangers[0])}, were added.")
        yield block[0][0], draft


def _properties(block: list[tuple[int, str, str]]) -> int:
    """Where lines such as `Diameter: 4` start, after a gap below lists that are complete; or 0."""
    gaps = (at for at in range(1, len(block)) if block[at][0] > block[at - 1][0] + 1)
    at = next((at for at in gaps if not block[at][1].isdigit()), 0)
    lists = {name: re.findall(r"\w++", rest) for _, name, rest in block[:at]}
    worded = all(name[1:] and name[0].isalpha() and rest for _, name, rest in block[at:])
    return at if worded and all(map(is_whole, lists)) and is_symmetric(lists) and len(block[at:]) > 1 else 0


def _doubt_rows(rows: list[tuple[int, str, list[str]]], heads: set[str], draft: Draft) -> None:
    """Many a text has lines like `key: value`."""
    listed = {name for _, _, names in rows for name in names}
    lists = {name: [v for v in names if v in heads] for _, name, names in rows if name in listed}
    kinds, mutual = set(map(style, lists)), any(lists.values()) and is_symmetric(lists)
    simple = is_symmetric({name: list({*names} - {name}) for _, name, names in rows})
    for line, name, names in rows:
        if mutual and names and name not in listed and style(name) in ("lower", "word"):
            draft.doubt(
                f"{shown(name)} looks like a caption, since no other line lists it; delete this line", line
            )
        odd = [v for v in names if v not in heads and (style(v) not in kinds or v in ("0", "-1"))]
        if mutual and odd:
            draft.doubt(
                f"{shown(odd[0])} is unlike the other neighbours; delete it, or give it a line",
                line,
            )
        if not simple and len(names) > 1 and len({name, *names}) <= len(names) and names[0].isdigit():
            draft.doubt(
                "a number comes twice here, so it may be a count or a weight; list only neighbours",
                line,
            )


def _neighbours(text: str, heads: set[str], spaced: bool, line: int, draft: Draft) -> list[str]:
    text = text.rstrip(",; ")
    if (null := NULL.search(text)) and null[0] not in heads:
        text = text[: null.start()]
    if text[:1] + text[-1:] in ("[]", "{}"):
        text = text[1:-1]
    text, weighted = _WEIGHTED.subn("", text)
    if weighted:
        draft.note(WEIGHTS)
    if text in ("-", "∅", "none", "set()") and text not in heads:
        return []
    if not re.search(r"[\"'(]|:(?!//)", text):
        parts = [part.strip() for part in re.split(r"[,;\t]|->|→", text)]
        if spaced or len(parts) > 1:
            listed = (
                [part] if part in heads or not heads >= set(part.split()) else part.split() for part in parts
            )
            return [name for names in listed for name in names if name]
    names = []
    for match in _NAME.finditer(text):
        name = unquote(match[1]) if match[1] else match[2] or match[3]
        if not name or (match[3] and name not in heads and re.search(r'[(":]', name)):
            raise InputError(f"cannot tell the neighbours in {shown(text)}", line)
        names.append(name)
    return names
