"""GML: nested lists of keys and values, as in `graph [ node [ id 1 ] ]`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from multipacking.errors import InputError
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, pick, shown
from multipacking.formats.source import Source, resolve_entities

__all__ = ["is_gml", "read_gml"]

_START = re.compile(
    r"""(?:\s++|#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\w.]++)){0,200}+graph\s*+\[\s*+[a-z#\]]"""
)
_TOKEN = re.compile(
    r'#[^\n]*+|(?P<text>"[^"]*+")|(?P<open>\[)|(?P<close>\])|(?P<word>[^\s\[\]"]++)|(?P<quote>")'
)
_KEY = re.compile(r"[^\W\d][\w.:-]*")
_ONCE = ("id", "source", "target")


@dataclass
class _List:
    key: str
    line: int
    values: dict[str, str] = field(default_factory=dict)  # by keys in lower case
    written: set[str] = field(default_factory=set)  # the keys as they are spelled


def is_gml(source: Source) -> bool:
    return _START.match(source.text) is not None


def read_gml(source: Source) -> Draft:
    return pick(_graphs(source), source.index, source.limits)


def _lists(source: Source) -> Iterator[list[_List]]:
    """The lists that are open, each time the innermost one is about to close."""
    stack = [_List("", 1)]
    key, written, line = None, "", 1
    for kind, token, line in source.tokens(_TOKEN):
        if kind == "quote":
            raise InputError("a quotation mark is not closed", line)
        if key is None and kind == "close" and len(stack) > 1:
            yield stack
            stack.pop()
        elif key is None:
            if not _KEY.fullmatch(token):
                raise InputError(f"expected a key, but found {shown(token)}", line)
            key, written = token.lower(), token
        elif kind == "close":
            raise InputError(f"the key {shown(key)} has no value", line)
        elif kind == "open":
            stack.append(_List(key, line))
            source.limits.check_depth(len(stack) - 1, line)
            key = None
        else:
            if key in ("node", "edge") and len(stack) == 2:
                raise InputError(f"expected [ after “{key}”", line)
            values = stack[-1].values
            if written in _ONCE and written in stack[-1].written and len(stack) == 3:
                raise InputError(f"“{key}” comes twice in one list", line)
            if key not in values or (written == key and key not in stack[-1].written):  # “id” before “Id”
                values[key] = resolve_entities(token[1:-1]) if kind == "text" else token
            stack[-1].written.add(written)
            key = None
    if len(stack) > 1:
        raise InputError(f"the list {shown(stack[-1].key)} is not closed", stack[-1].line)
    if key is not None:
        raise InputError(f"the key {shown(key)} has no value", line)


def _graphs(source: Source) -> Iterator[tuple[int, Draft]]:
    draft = Draft(source.limits)
    edges: list[tuple[str, str, int]] = []
    for stack in _lists(source):
        item, values = stack[-1], stack[-1].values
        path = [entry.key for entry in stack[1:]]
        if path == ["graph"]:
            if values.get("directed") == "1":
                draft.note(DIRECTIONS)
            draft.link(edges)
            yield item.line, draft
            draft, edges = Draft(source.limits), []
        elif path == ["graph", "node"]:
            key = values.get("id", values.get("label"))
            if key is None:
                raise InputError("this node has no id", item.line)
            v = draft.declare(key, item.line)
            draft.rename(v, values.get("label") or values.get("name", ""), item.line)
            draft.place(v, values.get("x"), values.get("y"))
            if values.get("isgroup") == "1":
                draft.boxes.add(key)
        elif path == ["graph", "edge"]:
            if "source" not in values or "target" not in values:
                raise InputError("this edge lacks its source or its target", item.line)
            edges.append((values["source"], values["target"], item.line))
            source.limits.check_listed(len(edges), item.line)
            if "weight" in values or "value" in values:
                draft.note(WEIGHTS)
        elif path[:3] == ["graph", "node", "graphics"] and len(path) <= 4:
            stack[-2].values.update({axis: values[axis] for axis in "xy" if axis in values})
        elif item.key in ("node", "edge"):
            raise InputError(f"this {item.key} is not directly in a graph; a bracket may be amiss", item.line)
