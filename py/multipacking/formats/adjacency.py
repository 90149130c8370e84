"""Adjacency lists: a vertex and its neighbours on each line. In METIS the line's place gives the vertex."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from multipacking.errors import InputError
from multipacking.formats.draft import WEIGHTS, Draft, pick, shown
from multipacking.formats.source import NUMBER, QUOTED, Source, is_whole, numbered_vertex, unquote, whole
from multipacking.formats.table import NAUTY_HEADING, Table, find_separator

__all__ = ["has_heads", "is_metis", "is_symmetric", "lists_neighbours", "read_adjacency", "read_metis"]

_HEAD = re.compile(
    rf"""({QUOTED}|\([^()]*+\)|(?:[^:,;"{{\t→=-]++|[-=](?!-?>))++)\s*+(:(?!//)|--?>|=>|→)(.*)"""
)
_NAME = re.compile(rf"""({QUOTED})|'([^']++)'|(\([^()]*+\)|[^\s,;()]++)|[()]""")
_NULL = re.compile(r"\b(NULL|null|None|nil)$")
_WEIGHTED = re.compile(rf"(?<=[\w\"'])\s?\({NUMBER.pattern}\)")


def has_heads(source: Source) -> bool:
    """Whether the lines, but for a title, are like `a: b c` or `a -> b, c`."""
    lines = [line for line in source.sample if not NAUTY_HEADING.fullmatch(line)]
    heads = [match for line in lines if (match := _HEAD.fullmatch(line))]
    if not heads or 2 * len(heads) < len(lines) + (len(lines) > 2):
        return False
    if all(match[2] == ":" for match in heads):
        # In a table of names such as ns:a, the colon has no blank beside it and comes again.
        spaced = any(not match[3][:1].strip() for match in heads)
        names = {match[1].strip() for match in heads}
        if len(heads) < len(lines) and not names & {
            name for match in heads for name in re.findall(r"\w+", match[3])
        }:
            return len(heads) > 1 and spaced and len(heads) == len(lines) - 1
        plain = not any(":" in match[3] for match in heads)
        edges = any(re.search(r"\s-+\s|->|--", match[1]) for match in heads)
        return not edges and (spaced or (plain and all(len(name.split()) == 1 for name in names)))
    if any(re.search(r"->|→|=>", match[3]) for match in heads) or len(lines) < 2:
        # Linked lists are printed as a -> b -> c. Unlike paths, they give each edge from both ends.
        linked = {match[1].strip(): re.findall(r"[^\s>→-]+", _NULL.sub("", match[3])) for match in heads}
        return len(linked) == len(heads) > 1 and is_symmetric(linked)
    names = {match[1].strip() for match in heads}
    rests = [match[3].strip(" ;,") for match in heads]
    return len(names) == len(heads) and any(
        not rest or "," in rest or rest[0] in "[{" or (" " in rest and names >= set(rest.split()))
        for rest in rests
    )


def is_symmetric(lists: Mapping[str, Sequence[str]]) -> bool:
    """Whether the lists give each edge of a simple graph once from each end."""
    pairs = {(u, v) for u, row in lists.items() for v in row}
    return len(pairs) == sum(map(len, lists.values())) and all(u != v and (v, u) in pairs for u, v in pairs)


def lists_neighbours(table: Table) -> bool:
    """Whether rows without a colon are adjacency lists. Raises InputError if they could be edges as well."""
    head = table.head
    wide = [row for row in head if len(row[1]) > 2]
    if not wide or len({cells[0] for _, cells in head}) < len(head):
        return False
    ragged = len({len(cells) for _, cells in head}) > 1
    if ragged or all(len(set(cells)) == len(cells) for _, cells in head):
        lists = {cells[0]: cells[1:] for _, cells in table.rows()}
        closed = all(v in lists and v != u for u, row in lists.items() for v in row)
        if closed and (is_symmetric(lists) or (ragged and not all(lists.values()))):
            return True
    names = {cell for _, cells in head for cell in cells[:2]}
    headed = all(set(head[0][1]).isdisjoint(cells) for _, cells in head[1:]) and not is_whole(head[0][1][0])
    if len({len(cells) for _, cells in head[headed:] if len(cells) > 1}) > 1:
        for line, cells in wide:
            if names.issuperset(cells[2:]) and len(set(cells)) == len(cells):
                cause = f"{shown(cells[2])} could be a neighbour or a weight"
                raise InputError(f"{cause}; choose the format adjlist, edgelist or csv", line)
    return False


def read_adjacency(source: Source) -> Draft:
    if any(_HEAD.fullmatch(line) for line in source.sample[:3]):
        return pick(_headed(source), source.index, source.limits)
    draft = Draft(source.limits)
    table = Table(source, find_separator(source))
    _fill(draft, [(line, cells[0], list(filter(None, cells[1:]))) for line, cells in table.rows()])
    draft.note("Each line was read as a vertex followed by its neighbours.")
    return draft


def _fill(draft: Draft, rows: list[tuple[int, str, list[str]]]) -> None:
    heads = [draft.vertex(name, line) for line, name, _ in rows]
    for u, (line, _, neighbours) in zip(heads, rows, strict=True):
        for name in neighbours:
            draft.join(u, draft.vertex(name, line), line)
    draft.mirrored = True


def _headed(source: Source) -> Iterator[tuple[int, Draft]]:
    """A new graph starts where, after a gap, the first vertex comes again."""
    blocks: list[list[tuple[int, str, str]]] = []
    title, last = None, 0
    for line, text in source.content():
        match = _HEAD.fullmatch(text)
        if NAUTY_HEADING.fullmatch(text):
            continue
        if not blocks and title is None and (match is None or _is_title(text, source.sample)):
            title = f"Line {line}, {shown(text)}, was skipped as a title."
            continue
        if match is None and blocks and source.lines[line - 1].startswith("    "):  # showg wraps long lists.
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
        if title:
            draft.note(title)
        heads = {name for _, name, _ in block}
        spaced = any(" " in name for name in heads)
        _fill(
            draft, [(line, name, _neighbours(rest, heads, spaced, line, draft)) for line, name, rest in block]
        )
        if strangers := list(draft.index)[len(heads) :]:
            draft.note(f"Neighbours without a line of their own, such as {shown(strangers[0])}, were added.")
        yield block[0][0], draft


def _is_title(text: str, sample: list[str]) -> bool:
    """Such as `Adjacency list:`, which must not become a lone vertex."""
    if re.fullmatch(r"(?i)(vertex|node)\s*:\s*(neighbou?rs|adjacent.*)", text):
        return True
    worded = text.endswith(":") and re.search(r"(?i)\b(graph|adjacency|list|network)\b", text)
    return bool(worded) and not any(text[:-1] in line for line in sample[1:])


def _neighbours(text: str, heads: set[str], spaced: bool, line: int, draft: Draft) -> list[str]:
    text = text.rstrip(",; ")
    if (null := _NULL.search(text)) and null[0] not in heads:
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


def is_metis(table: Table) -> bool:
    """Whether the counts on the first line fit symmetric lists below it, which cannot all be edges."""
    head = table.head
    counts = head[0][1]
    if not 2 <= len(counts) <= 4 or all(len(cells) == 2 for _, cells in head[1:]):
        return False
    if not all(is_whole(cell) for _, cells in head for cell in cells) or len(head) > int(counts[0]) + 1:
        return False
    try:
        draft = read_metis(table.source)
    except InputError:
        return False
    pairs = set(zip(draft.ends[::2], draft.ends[1::2], strict=True))
    return all(u != v and (v, u) in pairs for u, v in pairs)


def read_metis(source: Source) -> Draft:
    """The counts, with flags for weights, and then the neighbours of 1, 2, ..., n. A blank line counts."""
    first, text = next(source.content(), (1, ""))
    counts = [whole(cell, "the counts of vertices and edges", first) for cell in text.split()]
    if len(counts) < 2:
        raise InputError("expected the counts of vertices and edges", first)
    order, size, flags, weights = *counts[:2], *(counts[2:3] or [0]), *(counts[3:4] or [1])
    skipped = bool(flags // 100) + bool(flags // 10 % 10) * weights
    rows = [
        (line, row) for line, row in enumerate(source.lines[first:], first + 1) if not row.startswith("%")
    ]
    while len(rows) > order and not rows[-1][1].strip():
        rows.pop()
    if len(rows) != order:
        raise InputError(f"this counts {order:,} vertices, but {len(rows):,} lines follow", first)
    draft = Draft(source.limits)
    draft.number(order, 1, first)
    draft.mirrored = True
    for u, (line, row) in enumerate(rows):
        for cell in row.split()[skipped :: 2 if flags % 10 else 1]:
            draft.join(u, numbered_vertex(cell, order, line), line)
    if len(draft.ends) != 4 * size:
        raise InputError(
            f"this counts {size:,} edges, but the lists have {len(draft.ends) // 2:,} entries", first
        )
    draft.note(f"Line {first} was read as the counts, and the next lines as the neighbours of 1, 2, ….")
    if flags:
        draft.note("Weights were ignored.")
    return draft
