"""The brackets of a literal, as nested lists and dictionaries of strings. Nothing is evaluated."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from multipacking.errors import InputError
from multipacking.formats.cursor import Lines
from multipacking.formats.draft import DIRECTIONS, Draft, shown
from multipacking.formats.nested_lists import Chain, name_of
from multipacking.formats.source import Source, unquote

__all__ = ["ADDERS", "VERTEX_ADDERS", "Parsed", "is_flat", "parse"]

_WORD = r"""[^\s()\[\]{},;:="'#<>→↔–—\\-]"""
_TOKEN = re.compile(
    r"(?:#|//)[^\n]*+|\(\*[^*]*+\*\)|^(?:import|from) [^\n]*+|^(?:sage:|>>>|%[^\n]*+)|\\(?=[{}\n])|\$"
    r"|(?P<dash><?-+>|\\\[(?:Und|D)irectedEdge\]|[→↔–—\uf3d4\uf3d5]|=>|--|-(?![\d.])|(?<=[\w)\]}\"'])-)"
    r"""|(?P<text>"(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+'|“[^“”\n]*+”|‘[^‘’\n]*+’)"""
    r"|(?P<name>[A-Za-z_][\w.]*+(?:\(G\))?\s*+:?=(?!>)|^(?i:edges|vertices|nodes)\s*+:)"
    r"|(?P<open>(?:[A-Za-z_][\w.]*+(?=[(\[]))?[(\[{])|(?P<close>[)\]}])|(?P<mark>[,;:])"
    rf"|(?P<word>-?[\d.]++[eE][-+]?\d++(?!\w)|-?{_WORD}++'*+)|(?P<other>\S)",
    re.MULTILINE,
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_CONTAINERS = re.compile(
    r"(?i:(multi)?(di)?graph|adjacencygraph|from_(edgelist|dict_of_lists|numpy_array))"
    r"|(?i:array|tensor|matrix|list|(frozen)?set|tuple|int64)|\w*View"
)
ADDERS = {"add_edge": True, "add_edges": False, "add_edges_from": False, "add_weighted_edges_from": False}
VERTEX_ADDERS = {"add_node": True, "add_vertex": True, "add_nodes_from": False, "add_vertices": False}
_PROSE = {"and", "where", "with", "."}
_OPTION = re.compile(r"(Vertex|Edge|Graph|Image|Plot|Directed)[A-Z]\w+")


class Parsed(NamedTuple):
    values: list[tuple[str | None, Any, int]]  # outside all brackets: the name assigned to, value and line
    lines: Lines
    holders: list[object]  # keeps the ids in `lines` from being used again


@dataclass
class _Group:
    """An open bracket. Each entry is a value, with the key or the name that was given to it."""

    opener: str
    line: int
    entries: list[tuple[str | None, Any]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)  # of the entries
    rows: list[int] = field(default_factory=list)  # entries before each semicolon or bare line end
    key: str | None = None  # for the next value
    last: str = "open"  # the kind of the last token
    commas: bool = False
    blanks: bool = False

    def add(self, value: Any, kind: str, line: int) -> None:
        if self.last == "dash":
            self.entries[-1][1].append(value)
        else:
            self.entries.append((self.key, value))
            self.lines.append(line)
        self.key, self.last = None, kind

    def punctuate(self, token: str, line: int) -> None:
        """Take a comma, a semicolon, a colon or a dash."""
        if self.last not in ("atom", "group") and (token != ";" or self.last == "dash"):
            raise InputError(f"a value is missing before {shown(token)}", line)
        self.last = "mark"
        if token == ",":
            self.commas = True
        elif token == ";":
            self.rows.append(len(self.entries))
        elif token == ":":
            key, value = self.entries.pop()
            self.lines.pop()
            if key is not None or isinstance(value, Chain | dict):
                raise InputError("this colon follows no key", line)
            self.key, self.last = name_of(value), "name"
        else:
            key, value = self.entries[-1]
            self.entries[-1] = key, value if isinstance(value, Chain) else Chain([value])
            self.last = "dash"

    def check_end(self) -> None:
        if self.last in ("dash", "name"):
            raise InputError("a value is missing at the end of what starts here", self.line)

    def cuts(self) -> list[int]:
        """Where the rows start and end."""
        return sorted({0, *self.rows, len(self.entries)})

    def lines_of(self, count: int) -> list[int]:
        """The bracket's line, and that of each item of a value that was made of it."""
        if count == len(self.lines):
            return [self.line, *self.lines]
        starts = [self.lines[cut] for cut in self.cuts()[:-1]]
        return [self.line, *(starts if count == len(starts) else [self.line] * count)]


def is_flat(items: list[Any]) -> bool:
    return all(isinstance(item, str) for item in items)


def parse(source: Source, draft: Draft) -> Parsed:
    stack = [_Group("", 1)]
    lines: dict[int, list[int]] = {}
    holders: list[object] = []
    previous = 1  # the line of the last name
    spelled: dict[str, set[str]] = {"text": set(), "word": set()}
    for kind, token, line in source.tokens(_TOKEN):
        group = stack[-1]
        if token == "∅" and group.last == "name":
            group.add([], "group", line)
        elif kind in spelled:
            if token.strip(".…") == "" and token != ".":
                raise InputError("write out what the dots stand for", line)
            value = token if kind == "word" else _text(token)
            spelled[kind].add(value)
            if group.last == "atom" and line > previous and len(stack) == 2:
                group.rows.append(len(group.entries))
            else:
                group.blanks |= group.last == "atom"
            previous = line
            group.add(value, "atom", line)
        elif kind == "open":
            stack.append(_Group(token, line))
            source.limits.check_depth(len(stack) - 1, line)
        elif kind == "close":
            if _CLOSERS.get(group.opener[-1:]) != token:
                if len(stack) > 2 and _CLOSERS[stack[-2].opener[-1]] == token:
                    raise InputError(f"the bracket {group.opener[-1]} is not closed", group.line)
                raise InputError(f"the bracket {token} closes nothing that is open", line)
            stack.pop()
            method = group.opener[:-1].rpartition(".")[2]
            if method in ADDERS or method in VERTEX_ADDERS:
                stack[-1].key = method
            closed = _close(group, draft)
            stack[-1].add(closed, "group", group.line)
            if id(closed) not in lines:
                lines[id(closed)] = group.lines_of(len(closed))
                holders.append(closed)
        elif kind == "name":
            group.key, group.last = token.rstrip(":= \t\n"), kind
        elif kind == "other":
            cause = (
                "a quotation mark is not closed" if token in "\"'" else f"{shown(token)} is unexpected here"
            )
            raise InputError(cause, line)
        else:
            group.punctuate(token, line)
            if token in ("->", "-->", "→", "=>", "\\[DirectedEdge]", "\uf3d5") and not _is_option(
                group.entries[-1][1]
            ):
                draft.note(DIRECTIONS)
    if len(stack) > 1:
        raise InputError(f"the bracket {stack[-1].opener[-1]} is not closed", stack[-1].line)
    stack[0].check_end()
    if both := spelled["text"] & spelled["word"]:
        draft.note(f"{shown(min(both))} was read as one name, with quotes and without.")
    return Parsed(_without_words(stack[0], draft), lines, holders)


def _without_words(top: _Group, draft: Draft) -> list[tuple[str | None, Any, int]]:
    """The outermost values, less a title and the words that join them in a sentence."""
    values = [(key, value, line) for (key, value), line in zip(top.entries, top.lines, strict=True)]
    words = next((at for at, (key, value) in enumerate(top.entries) if key or not isinstance(value, str)), 0)
    if words:
        title = " ".join(value for _, value, _ in values[:words])
        draft.skip([(values[0][2], title)])
    assigned = {key for key, _, _ in values}
    kept = []
    for key, value, line in values[words:]:
        if key is not None or not isinstance(value, str) or len(values) == 1 or value in assigned:
            kept.append((key, value, line))
        elif value not in _PROSE:
            raise InputError(f"{shown(value)} stands outside the brackets", line)
    return kept


def _text(token: str) -> str:
    if token[0] == "'":
        inner = re.sub(r'\\.|"', lambda m: {"\\'": "'", '"': '\\"'}.get(m[0], m[0]), token[1:-1])
        return unquote(f'"{inner}"')
    return unquote(token) if token[0] == '"' else token[1:-1]


def _close(group: _Group, draft: Draft) -> Any:
    """The value of a bracket, or of a call that only wraps one."""
    group.check_end()
    call = group.opener[:-1].rpartition(".")[2]
    if group.blanks and group.commas:
        raise InputError("a comma is missing in this bracket, or a name with blanks needs quotes", group.line)
    if call:
        return _call(call, group, draft)
    values = [value for key, value in group.entries if key is None]
    if len(values) == len(group.entries):
        cuts = group.cuts()
        if len(cuts) > 2 and is_flat(values):  # MATLAB's rows
            return [values[start:end] for start, end in itertools.pairwise(cuts)]
        return values
    fields: dict[str, Any] = {}
    for (key, value), line in zip(group.entries, group.lines, strict=True):
        if key is None or key in fields:
            fault = "this one has none" if key is None else f"{shown(key)} comes twice"
            raise InputError(f"each entry of a dictionary needs a key of its own, but {fault}", line)
        fields[key] = value
    return fields


def _call(call: str, group: _Group, draft: Draft) -> Any:
    values = [value for key, value in group.entries if key is None and not _is_option(value)]
    if len(values) < len(group.entries):
        draft.note(f"The options of {shown(call)} were ignored.")
    if call.lower() in ("digraph", "multidigraph", "directededge"):
        draft.note(DIRECTIONS)
    if call in ("UndirectedEdge", "DirectedEdge"):
        return Chain(values[:2])
    if call == "add_edge":
        if len(values) > 2 and group.opener == "add_edge(":
            draft.doubt(
                "one of these arguments may be the graph, not an end of the edge; list the edges as pairs",
                group.line,
            )
        return values
    if not _CONTAINERS.fullmatch(call) and call not in ADDERS | VERTEX_ADDERS:
        raise InputError(f"{shown(call)} would have to be run, and nothing is; list the edges", group.line)
    if not values and (given := [value for key, value in group.entries if key in ("edges", "data")]):
        return {"edges": given[0]} | {key: value for key, value in group.entries if key in ("n", "vertices")}
    rows = values[0] if call == "tensor" and values and type(values[0]) is list else []
    if len(rows) == 2 and all(
        type(row) is list and is_flat(row) and len(row) == len(rows[0]) for row in rows
    ):
        return {"edge_index": rows}  # PyTorch Geometric keeps the two ends of the edges in two rows.
    if len(values) == 2 and isinstance(values[0], str) and values[0].isdigit():  # Maple's and igraph's order
        return {"n": values[0], "edges": values[1]}
    if len(values) > 1 and all(type(ends) is list and len(ends) > 1 and is_flat(ends) for ends in values):
        draft.doubt(
            "these lists may be the first and the second ends of edges; write each edge as a pair", group.line
        )
    return values[0] if len(values) == 1 else values


def _is_option(value: Any) -> bool:
    """Mathematica writes one as VertexLabels -> "Name"."""
    return isinstance(value, Chain) and isinstance(value[0], str) and _OPTION.fullmatch(value[0]) is not None
