"""JSON: the page's saved document (web/src/document/format.js), or any of the usual shapes."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any

from multipacking.errors import InputError
from multipacking.formats.cursor import Lines
from multipacking.formats.draft import Draft, shown
from multipacking.formats.shapes import add_graph
from multipacking.formats.source import QUOTED, Source, is_whole, unquote

__all__ = ["is_json", "read_json"]

_VERSION = 1
_BRACKETS = re.compile(rf'{QUOTED}|(?P<open>[\[{{])|(?P<close>[\]}}])|(?P<quote>")', re.DOTALL)
_TOKEN = re.compile(
    rf"(?P<key>{QUOTED})(?=\s*+:)|(?P<open>[\[{{])|(?P<close>[\]}}])|(?P<atom>{QUOTED}|[\w.+-]++)", re.DOTALL
)


def is_json(source: Source) -> bool:
    """A damaged JSON object counts too, so that its fault is told in JSON's terms."""
    if re.match(r'\s*+\{\s*+"format"\s*+:', source.text):
        return True
    try:
        _load(source)
    except InputError:
        return False
    return True


def read_json(source: Source) -> Draft:
    value = _load(source)
    draft = Draft(source.limits)
    with draft.cursor.blaming(lambda: _lines(source, value), 1):
        if isinstance(value, dict) and value.get("format") == "multipacking":
            _add_document(value, draft)
        else:
            add_graph(value, draft)
    return draft


def _load(source: Source) -> Any:
    """Numbers stay as they were written."""
    depth = 0
    for kind, _, line in source.tokens(_BRACKETS):
        if kind == "quote":
            break
        depth += 1 if kind == "open" else -1
        source.limits.check_depth(depth, line)
    try:
        return json.loads(
            source.text, parse_int=str, parse_float=str, parse_constant=str, object_pairs_hook=_object
        )
    except json.JSONDecodeError as error:
        raise InputError(
            f"this is not valid JSON: {error.msg.removesuffix(' at').lower()}", error.lineno
        ) from error
    except KeyError as error:
        _layout(source)
        raise InputError("a key comes twice in one object") from error


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        raise KeyError
    return fields


def _layout(source: Source) -> list[list[int]]:
    """For each bracket in turn, its line and those of its entries. Raises InputError at a repeated key."""
    brackets: list[list[int]] = []
    stack: list[tuple[list[int], set[str]]] = [([], set())]
    for kind, token, line in source.tokens(_TOKEN):
        lines, keys = stack[-1]
        if kind == "close":
            stack.pop()
        elif kind == "key":
            if (key := unquote(token)) in keys:
                raise InputError(f"the key {shown(key)} comes twice in one object", line)
            keys.add(key)
        else:
            lines.append(line)
            if kind == "open":
                brackets.append([line])
                stack.append((brackets[-1], set()))
    return brackets


def _lines(source: Source, value: Any) -> Lines:
    return dict(zip(map(id, _holders(value)), _layout(source), strict=True))


def _holders(value: Any) -> Iterator[object]:
    """The lists and dictionaries, in the order in which they open."""
    if isinstance(value, list | dict):
        yield value
        for item in value.values() if isinstance(value, dict) else value:
            yield from _holders(item)


def _add_document(document: dict[str, Any], draft: Draft) -> None:
    version, labels, edges = (document.get(key) for key in ("version", "labels", "edges"))
    if not isinstance(version, str) or not is_whole(version) or not int(version):
        raise InputError("this document does not state its version")
    if int(version) > _VERSION:
        raise InputError(f"this document has version {version}, and needs a newer multipacking")
    if not isinstance(labels, list) or not isinstance(edges, list):
        raise InputError("this document lacks its labels or its edges")
    draft.limits.check_order(len(labels))
    for place, label in draft.cursor.through(labels, enumerate(labels, 1)):
        if not isinstance(label, str):
            raise InputError(f"entry {place} of “labels” is not a name")
        draft.declare(label)
    for place, edge in draft.cursor.through(edges, enumerate(edges, 1)):
        if not _is_pair(edge) or not all(is_whole(end) and int(end) < len(labels) for end in edge):
            raise InputError(f"entry {place} of “edges” is not a pair of vertex numbers")
        draft.join(int(edge[0]), int(edge[1]))
    if isinstance(positions := document.get("positions"), list):
        for v, point in enumerate(positions[: len(labels)]):
            if _is_pair(point):
                draft.place(v, *point)
    if document.get("weights"):
        draft.note("Vertex weights were ignored.")


def _is_pair(value: Any) -> bool:
    return isinstance(value, list) and len(value) == 2 and all(isinstance(item, str) for item in value)
