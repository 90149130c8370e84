"""The graph of a scene, and where its vertices are drawn."""

from __future__ import annotations

import re
from fractions import Fraction
from pathlib import Path
from urllib.parse import unquote

from multipacking.course.document import EDGE, PAGE, WIDEST, Json, checked_setting, graph_document, rescaled
from multipacking.course.outline import Section
from multipacking.course.settings import FORCING, GRAPH, VIEW, Setting
from multipacking.course.shared import shared_document
from multipacking.course.vertices import VertexReader
from multipacking.errors import InputError, listing
from multipacking.families import family
from multipacking.formats import Reading, read, read_bytes
from multipacking.formats.by_hand import read_edges
from multipacking.formats.draft import shown

_INHERITED = ("format", "version", "labels", "edges", "positions", "weights")
_TYPED = ("example", "family", "edges", "g6")
_COORDINATE = r"[-+]?(\d{1,20}(\.\d{0,20}|/[1-9]\d{0,20})?|\.\d{1,20})"


def scene_document(scene: Section, before: Json | None, folder: Path) -> Json:
    """The scene's document, with no more of a view than its link gives. Raises InputError."""
    named = scene.settings.among(*GRAPH)
    if named[1:]:
        raise named[1].fault(f"a scene has one graph, and line {named[0].line} already names it")
    if named:
        document = _named(named[0], folder)
    elif before:
        document = {key: before[key] for key in _INHERITED if key in before}
    else:
        raise InputError(f"the first scene needs a graph; name one with {listing(GRAPH)}", scene.line)
    if positions := scene.settings.get("positions"):
        document["positions"] = _positions(positions, document["labels"])
    force(document, scene.settings.among(*FORCING))
    return document


def force(document: Json, settings: list[Setting]) -> None:
    """Put the vertices of `in` and `out` into the document, in place of any that it had."""
    labels = document["labels"]
    forced = [0] * len(labels)
    for setting in settings:
        for v, power in VertexReader(setting, labels).powers():
            least = min(power, PAGE.vertices) if setting.name == "in" else -1
            if least * forced[v] < 0:
                raise setting.fault(f"the vertex {shown(labels[v])} is forced both in and out")
            forced[v] = least
    if any(forced):
        document["forced"] = forced


def _named(setting: Setting, folder: Path) -> Json:
    if setting.name == "link":
        return _linked(setting)
    if setting.name != "file":
        with setting.blamed():
            return _typed(setting.name, setting.value.strip())
    name = setting.text.strip('"')
    with setting.blamed():
        data = read_bytes(folder / name)
    try:
        return _of_reading(read(data, limits=PAGE, name=name))
    except InputError as error:
        # A lesson cannot pass the options of the command line, but `convert` can.
        advice = "; `multipacking convert` takes that option" if " --" in error.cause else ""
        raise setting.fault(f"the graph in {name} cannot be read: {error}{advice}") from error


def _typed(kind: str, text: str) -> Json:
    if kind == "edges":
        return _of_reading(read_edges(text, PAGE))
    if kind == "g6":
        return _of_reading(read("".join(text.split()).encode(), "graph6", limits=PAGE))
    spec = f"example:{text}" if kind == "example" else text
    figure = family(spec, most_vertices=PAGE.vertices, most_edges=PAGE.edges)
    document = graph_document(figure.labels, figure.edges)
    if figure.positions:
        document["positions"] = list(map(list, figure.positions))
    return document


def _of_reading(reading: Reading) -> Json:
    document = graph_document(list(map(str, reading.graph.labels)), list(reading.graph.edges()))
    if reading.positions:
        document["positions"] = rescaled(reading.positions, document["edges"])
    return document


def _linked(setting: Setting) -> Json:
    """The document of a share link or of a typed link, with the settings that follow it."""
    fragment = setting.value.replace("\n", "").strip("<>").partition("#")[2].replace("&amp;", "&")
    fields = {key: unquote(value) for key, _, value in (part.partition("=") for part in fragment.split("&"))}
    key = next((key for key in fields if key in _TYPED or re.fullmatch(r"v\d+", key)), None)
    if key is None:
        raise setting.fault("this link holds no graph; copy the whole address that Share gives for a graph")
    with setting.blamed():
        document = _typed(key, fields[key]) if key in _TYPED else shared_document(key, fields[key])
        added = {name: checked_setting(name, fields[name]) for name in VIEW if name in fields}
    force(document, [Setting(name, fields[name], setting.line) for name in FORCING if name in fields])
    return {**document, "settings": document.get("settings", {}) | added}


def _positions(setting: Setting, labels: list[str]) -> list[list[int]]:
    points: dict[int, list[int]] = {}
    for v, text in VertexReader(setting, labels).entries():
        name, numbers = shown(labels[v]), text.replace("−", "-").split()
        if len(numbers) != 2 or not all(re.fullmatch(_COORDINATE, number) for number in numbers):
            raise setting.fault(
                f"the position of {name} must be two numbers, such as 1.5 0, not {shown(text)}"
            )
        if v in points:
            raise setting.fault(f"the vertex {name} has two positions")
        x, y = (round(EDGE * Fraction(number)) for number in numbers)
        if max(abs(x), abs(y)) > WIDEST:
            raise setting.fault(f"the vertex {name} lies more than {WIDEST // EDGE:,} edge lengths away")
        points[v] = [x, -y]
    if missing := [label for v, label in enumerate(labels) if v not in points]:
        raise setting.fault(f"every vertex needs a position, but none is given for {listing(missing)}")
    return [points[v] for v in range(len(labels))]
