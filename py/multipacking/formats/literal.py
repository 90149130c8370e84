"""Python, Sage, Mathematica, MATLAB and set notation. It is parsed, and never evaluated."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass, field
from typing import Any

from multipacking.errors import InputError
from multipacking.formats.draft import DIRECTIONS, Draft, shown
from multipacking.formats.graph6 import read_line
from multipacking.formats.shapes import Chain, add_edges, add_graph, add_vertices, name_of
from multipacking.formats.source import QUOTED, Source, unquote

__all__ = ["is_literal", "read_literal"]

_WORD = r"""[^\s()\[\]{},;:="'#<>→↔–—\\-]"""
_TOKEN = re.compile(
    r"(?:#|//)[^\n]*+|\(\*[^*]*+\*\)|^(?:import|from) [^\n]*+|^(?:sage:|>>>|%[^\n]*+)|\\(?=[{}\n])|\$"
    r"|(?P<dash><?-+>|\\\[(?:Und|D)irectedEdge\]|[→↔–—\uf3d4\uf3d5]|=>|--|-(?![\d.])|(?<=[\w)\]}\"'])-)"
    rf"""|(?P<text>{QUOTED}|'(?:[^'\\\n]++|\\.)*+'|“[^“”\n]*+”|‘[^‘’\n]*+’)"""
    r"|(?P<name>[A-Za-z_][\w.]*+(?:\(G\))?\s*+:?=(?!>)|^(?i:edges|vertices|nodes)\s*+:)"
    r"|(?P<open>(?:[A-Za-z_][\w.]*+(?=[(\[]))?[(\[{])|(?P<close>[)\]}])|(?P<mark>[,;:])"
    rf"|(?P<word>-?[\d.]++[eE][-+]?\d++(?!\w)|-?{_WORD}++'*+)|(?P<other>\S)",
    re.MULTILINE,
)
_START = re.compile(
    r"(?:sage: |>>> |\$)?(?:[A-Za-z_][\w.]*+(?:\(G\))?\s*+:?=\s*+|(?i:edges|vertices|nodes)\s*+:\s*+)?"
    r"(?:(?:[\w.]*(?:Graph|graph|rray|atrix|Edge|edge|View)\w*+)[(\[]|\\?[(\[{])|import \w++(?: as \w++)?$"
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_CONTAINERS = {
    *(
        "graph",
        "digraph",
        "multigraph",
        "multidigraph",
        "adjacencygraph",
        "from_edgelist",
        "from_dict_of_lists",
    ),
    *("from_numpy_array", "array", "matrix", "list", "set", "frozenset", "tuple", "int64"),
}
_ADDERS = {"add_edge": True, "add_edges": False, "add_edges_from": False, "add_weighted_edges_from": False}
_VERTEX_ADDERS = {"add_node": True, "add_vertex": True, "add_nodes_from": False, "add_vertices": False}
_VERTICES = re.compile(r"(?i)v(\(G\))?|vertices|nodes|vertex_?(list|set)")
_OPTION = re.compile(r"(Vertex|Edge|Graph|Image|Plot|Directed)[A-Z]\w+")


@dataclass
class _Group:
    """An open bracket. Each entry is a value, with the key or the name that was given to it."""

    opener: str
    line: int
    entries: list[tuple[str | None, Any]] = field(default_factory=list)
    rows: list[int] = field(
        default_factory=list
    )  # the number of entries before each semicolon or bare line end
    key: str | None = None  # for the next value
    last: str = "open"  # the kind of the last token
    commas: bool = False
    blanks: bool = False

    def add(self, value: Any, kind: str) -> None:
        if self.last == "dash":
            self.entries[-1][1].append(value)
        else:
            self.entries.append((self.key, value))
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


def is_literal(source: Source) -> bool:
    """Whether it starts with a bracket, a call or an assignment, and is no table of bracketed names."""
    lines = source.sample
    if not any(_START.match(line) for line in lines[:2]):
        return False
    if len(lines) > 1 and all(
        re.match(r"\([^()]*+\)(\s*+:|\s++\([^()]*+\)(\s++[^\s(,].*)?$)", line) for line in lines
    ):
        return False
    if re.fullmatch(r"\([^()]*+\) \([^()]*+\) \{.*\}", lines[0]):
        return False
    named = re.compile(r"[(\[{][^\s,()\[\]{}]*+[)\]}][\s,;]*+[^\s,;(\[{]|\[,1\]")
    return not any(map(named.match, lines[:2])) and (
        bool(_START.match(lines[0])) or not re.search(r"[,;\t]", lines[0])
    )


def read_literal(source: Source) -> Draft:
    draft = Draft(source.limits)
    vertices: list[Any] = []
    added: list[Any] = []
    graphs: list[Any] = []
    loose: list[Any] = []
    known: set[str] = set()
    for name, value in _parse(source, draft):
        parts = value if isinstance(value, list) else [value]
        if name is None:
            loose.append(value)
        elif name in _ADDERS or name in _VERTEX_ADDERS:
            if not (isinstance(value, str) and value in known):
                single = (_ADDERS | _VERTEX_ADDERS)[name]
                (added if name in _ADDERS else vertices).extend([value] if single else parts)
        elif _VERTICES.fullmatch(name) and isinstance(value, list):
            vertices += value
        elif value and not all(isinstance(part, str) and part in {*known, "V", "E"} for part in parts):
            graphs.append(value)
        known.add(name or "")
    loose = [value for value in loose if not (isinstance(value, str) and value in known)]
    if loose and len(graphs) == 1:  # Edges: (1, 2), (2, 3)
        loose.insert(0, graphs.pop())
    if loose:
        single = len(loose) == 1 and not (type(loose[0]) is list and len(loose[0]) == 2 and _flat(loose[0]))
        graphs.append(loose[0] if single else loose)
    if len(graphs) > 1:
        raise InputError("expected one graph, but several values are assigned")
    if graphs and isinstance(graphs[0], str):  # Sage's Graph("IheA@GUAo")
        return read_line(graphs[0], source.limits, None)
    if vertices and graphs and not added:
        add_vertices(vertices, draft)
        add_edges(graphs[0], draft)
        return draft
    for graph in graphs:
        add_graph(graph, draft)
    for name in map(
        name_of, [*vertices, *(end for edge in added if isinstance(edge, list) for end in edge[:2])]
    ):
        draft.vertex(name)
    add_edges(added, draft)
    return draft


def _flat(items: list[Any]) -> bool:
    return all(isinstance(item, str) for item in items)


def _parse(source: Source, draft: Draft) -> list[tuple[str | None, Any]]:
    """The values outside all brackets, each with the name it is assigned to."""
    stack = [_Group("", 1)]
    previous = 1  # the line of the last name
    spelled: dict[str, set[str]] = {"text": set(), "word": set()}
    for kind, token, line in source.tokens(_TOKEN):
        group = stack[-1]
        if kind in spelled:
            if token.strip(".…") == "" and token != ".":
                raise InputError("write out what the dots stand for", line)
            value = token if kind == "word" else _text(token)
            spelled[kind].add(value)
            if group.last == "atom" and line > previous and len(stack) == 2:
                group.rows.append(len(group.entries))
            else:
                group.blanks |= group.last == "atom"
            previous = line
            group.add(value, "atom")
        elif kind == "open":
            stack.append(_Group(token, line))
            source.limits.check_depth(len(stack) - 1, line)
        elif kind == "close":
            if _CLOSERS.get(group.opener[-1:]) != token:
                raise InputError(f"the bracket {token} closes nothing that is open", line)
            stack.pop()
            method = group.opener[:-1].rpartition(".")[2]
            if method in _ADDERS or method in _VERTEX_ADDERS:
                stack[-1].key = method
            stack[-1].add(_close(group, draft), "group")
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
    entries = stack[0].entries
    if len(entries) > 1 and entries[0][0] is None:
        words = next((at for at, (key, value) in enumerate(entries) if key or not isinstance(value, str)), 0)
        if words:
            draft.note(
                f"The words {shown(' '.join(value for _, value in entries[:words]))} were skipped as a title."
            )
        entries = entries[words:]
    for key, value in entries:
        if key is None and isinstance(value, str) and len(entries) > 1 and value not in dict(entries[:20]):
            raise InputError(f"{shown(value)} stands outside the brackets")
    return entries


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
        cuts = sorted({0, *group.rows, len(values)})
        if len(cuts) > 2 and _flat(values):  # MATLAB's rows
            return [values[start:end] for start, end in itertools.pairwise(cuts)]
        return values
    fields = {key: value for key, value in group.entries if key is not None}
    if len(fields) < len(group.entries):
        raise InputError("each entry of this dictionary needs a key of its own", group.line)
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
        return values
    if (
        call.lower() not in _CONTAINERS
        and not call.endswith("View")
        and call not in _ADDERS
        and call not in _VERTEX_ADDERS
    ):
        raise InputError(f"{shown(call)} would have to be run, and nothing is; list the edges", group.line)
    if not values and (given := [value for key, value in group.entries if key in ("edges", "data")]):
        return {"edges": given[0]} | {key: value for key, value in group.entries if key in ("n", "vertices")}
    if len(values) == 2 and isinstance(values[0], str) and values[0].isdigit():  # Maple's and igraph's order
        return {"n": values[0], "edges": values[1]}
    return values[0] if len(values) == 1 else values


def _is_option(value: Any) -> bool:
    """Mathematica writes one as VertexLabels -> "Name"."""
    return isinstance(value, Chain) and isinstance(value[0], str) and _OPTION.fullmatch(value[0]) is not None
