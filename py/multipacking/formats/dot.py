"""DOT, the language of Graphviz."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from multipacking.errors import InputError
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, pick, shown
from multipacking.formats.source import QUOTED, Source, resolve_entities
from multipacking.graph import Graph

__all__ = ["is_dot", "read_dot", "write_dot"]

_SKIPPED = r"(?:\s++|//[^\n]*+|#[^\n]*+|/\*(?:[^*]++|\*(?!/))*+\*/)*+"
_START = re.compile(
    rf"""{_SKIPPED}(?:strict\s++)?(?:di)?graph\b{_SKIPPED}(?:{QUOTED}|[^\s{{"(\[=]++)?{_SKIPPED}\{{""",
    re.IGNORECASE,
)
_TOKEN = re.compile(
    rf"{_SKIPPED}(?:(?P<quoted>{QUOTED})|(?P<mark>--|->|[\[\]{{}}=;,:+<])"
    r"|(?P<word>-?(?:\d++\.\d*+|\.\d++)(?:[eE][-+]?\d++)?|-\d++|[\w\x80-\U0010ffff]++)|(?P<other>.)|(?P<end>\Z))",
    re.DOTALL,
)
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_ESCAPED = re.compile(r"[\x00-\x1f\x7f&\\]")


def is_dot(source: Source) -> bool:
    return _START.match(source.text) is not None


def read_dot(source: Source) -> Draft:
    return pick(_Parser(source).graphs(), source.index, source.limits)


def write_dot(graph: Graph, positions: Sequence[Sequence[float]] | None) -> str:
    """An id cannot hold every name. If one has a backslash or the like, ids are numbers with labels."""
    names = [str(label) for label in graph.labels]
    numbered = any(map(_ESCAPED.search, names))
    quoted = ['"' + _ESCAPED.sub(_escape, name).replace('"', '\\"') + '"' for name in names]
    ids = list(map(str, range(graph.order))) if numbered else quoted
    lines = ["graph {"]
    for v, name in enumerate(ids):
        attributes = [f"label={quoted[v]}"] if numbered else []
        if positions:
            attributes.append(f'pos="{positions[v][0]},{0 - positions[v][1]}"')
        lines.append(f"  {name} [{', '.join(attributes)}];" if attributes else f"  {name};")
    lines += (f"  {ids[u]} -- {ids[v]};" for u, v in graph.edges())
    return "\n".join([*lines, "}", ""])


def _escape(match: re.Match[str]) -> str:
    return {"\\": "\\\\", "\n": "\\n", "&": "&amp;"}.get(match[0], f"&#{ord(match[0])};")


def _label(text: str, name: str) -> str:
    """What Graphviz shows for a label."""
    escapes = {"n": "\n", "l": "\n", "r": "\n", "N": name}
    if text.count("\\N") > 1:
        return name
    return resolve_entities(re.sub(r"\\(.)", lambda match: escapes.get(match[1], match[1]), text))


@dataclass
class _Scope:
    """An open graph or subgraph, and the statement that is being read in it."""

    members: dict[int, None]
    line: int
    tails: list[int] | None = None  # what stands before a dash
    joined: bool = False  # whether the statement has had a dash


@dataclass
class _Parser:
    """`kind` is "id", "end", a keyword or a mark; `value` is the text of an id."""

    source: Source
    at: int = 0
    line: int = 1
    kind: str = ""
    value: str = ""
    html: bool = False
    work: int = 0  # edges and members of subgraphs in all graphs, of which few words can make many
    breaks: int = 0  # line ends inside the token
    name: str = ""  # of the last node
    subgraphs: dict[str, dict[int, None]] = field(default_factory=dict)

    def graphs(self) -> Iterator[tuple[int, Draft]]:
        self._advance()
        while self.kind != "end":
            line, draft = self.line, Draft(self.source.limits)
            self._take("strict")
            if self._take("digraph"):
                draft.note(DIRECTIONS)
            else:
                self._expect("graph", "“graph” or “digraph”")
            self._take("id")
            self._expect("{", "{")
            self.subgraphs = {}
            self._body(draft, line)
            self._take(";")
            yield line, draft

    def _body(self, draft: Draft, line: int) -> None:
        stack = [_Scope({}, line)]
        while True:
            scope = stack[-1]
            if self.kind == "end":
                raise InputError("the brace of what starts here is not closed", scope.line)
            if self.kind in ("subgraph", "{"):
                members = (
                    self.subgraphs.setdefault(self._id(), {})
                    if self._take("subgraph") and self.kind == "id"
                    else {}
                )
                stack.append(_Scope(members, self.line))
                self.source.limits.check_depth(len(stack), self.line)
                self._expect("{", "{")
            elif scope.tails is not None or self.kind == "id":
                name = self._id()
                if scope.tails is None and self._take("="):
                    self._id()
                else:
                    self._operand(self._nodes(name, draft), scope, draft, nodes=True)
            elif self._take("}"):
                stack.pop()
                if not stack:
                    return
                self._operand(list(scope.members), stack[-1], draft, nodes=False)
            elif self._take("graph") or self._take("node") or self._take("edge"):
                self._attributes()
            else:
                self._expect(";", "a statement")

    def _nodes(self, name: str, draft: Draft) -> list[int]:
        """One node or several with commas between them. Their ports are passed over."""
        nodes = []
        while True:
            nodes.append(draft.vertex(name, self.line))
            self.name = name
            while self._take(":"):
                self._id()
            if not self._take(",") or self.kind != "id":
                return nodes
            name = self._id()

    def _operand(self, heads: list[int], scope: _Scope, draft: Draft, *, nodes: bool) -> None:
        """Go on with a statement after its next nodes or subgraph."""
        scope.members.update(dict.fromkeys(heads))
        self.work += len(heads) * (not nodes if scope.tails is None else max(len(scope.tails), 1))
        draft.limits.check_listed(self.work, self.line)
        if scope.tails is not None:
            draft.ends += (end for u in scope.tails for v in heads for end in (u, v))
        if self.kind == "->":
            draft.note(DIRECTIONS)
        if self._take("--") or self._take("->"):
            scope.tails, scope.joined = heads, True
            return
        attributes = self._attributes()
        if scope.joined:
            if "weight" in attributes:
                draft.note(WEIGHTS)
            if "invis" in attributes.get("style", ""):
                draft.note("Invisible edges were read as edges.")
        elif nodes:
            for v in heads:
                draft.rename(
                    v, _label(attributes.get("label", ""), self.name) if len(heads) == 1 else "", self.line
                )
                x, y, *_ = *attributes.get("pos", "").rstrip("!").split(","), ""
                draft.place(v, x, y, upwards=True)
        scope.tails, scope.joined = None, False

    def _attributes(self) -> dict[str, str]:
        attributes = {}
        while self._take("["):
            while not self._take("]"):
                key = self._id()
                if self._take("="):
                    html = self.html
                    value = self._id()
                    attributes[key] = "" if html else value
                if not self._take(","):
                    self._take(";")
        return attributes

    def _id(self) -> str:
        pieces = [self.value]
        self._expect("id", "a name")
        while self._take("+"):
            pieces.append(self.value)
            self._expect("id", "a text after +")
        return "".join(pieces)

    def _expect(self, kind: str, what: str) -> None:
        if not self._take(kind):
            found = "the end" if self.kind == "end" else shown(self.value)
            raise InputError(f"expected {what}, but found {found}", self.line)

    def _take(self, kind: str) -> bool:
        taken = self.kind == kind
        if taken:
            self._advance()
        return taken

    def _advance(self) -> None:
        text = self.source.text
        match = _TOKEN.match(text, self.at)
        assert match and match.lastgroup  # Anything matches.
        group, start, end = match.lastgroup, match.start(match.lastgroup), match.end()
        self.line += text.count("\n", self.at, start) + self.breaks
        self.kind, self.value, self.html = "id", match[group], match[group] == "<"
        if group == "quoted":
            self.value = re.sub(
                r'\\(["\n\\])', lambda m: {'"': '"', "\n": ""}.get(m[1], m[0]), self.value[1:-1]
            )
        elif self.html:
            end = self._html_end(start)
            self.value = text[start + 1 : end - 1]
        elif group == "other":
            cause = (
                "a quotation mark is not closed"
                if self.value == '"'
                else f"{shown(self.value)} is unexpected"
            )
            raise InputError(
                f"{cause}; a name with such a character needs quotes" if self.value != '"' else cause,
                self.line,
            )
        elif group == "end":
            self.kind = "end"
        elif group == "mark" or self.value.lower() in _KEYWORDS:
            self.kind = self.value.lower()
        elif self.value[0] in "-." and start == self.at and text[start - 1].isalnum():
            raise InputError(
                "an edge is written as a -- b, and a name with a hyphen or a dot needs quotes", self.line
            )
        self.breaks = text.count("\n", start, end)
        self.at = end

    def _html_end(self, start: int) -> int:
        depth = 0
        for bracket in re.compile("[<>]").finditer(self.source.text, start):
            depth += 1 if bracket[0] == "<" else -1
            if not depth:
                return bracket.end()
        raise InputError("an HTML text is not closed", self.line)
