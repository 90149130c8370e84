"""What a scene shows of its graph: a view of the page, or a picture of its own."""

from __future__ import annotations

import re

from multipacking.algorithms.chordal.recognition import find_ordering
from multipacking.course.document import CHOICES, PAGE, Json, checked_setting
from multipacking.course.settings import FORCING, PICTURE, VIEW, Setting, Settings, limited
from multipacking.course.vertices import VertexReader
from multipacking.formats.draft import shown
from multipacking.graph import Graph

EXERCISE_VIEWS = {"broadcast": "try-broadcast", "multipacking": "try-packing"}

# Only one view reads each of these settings, so a scene that has one need not name the view.
_IMPLIED_VIEWS = {
    "algorithm": "steps",
    "bound": "bounds",
    "matrix": "matrix",
    **dict.fromkeys(("optimum", "shade", *FORCING), "what-if"),
}
_MARKS = {"highlight": "focus", "cut": "bad"}


def figure(settings: Settings, document: Json, kind: str | None) -> Json:
    """The scene's `document`, `picture` and `last_step`, given the kind of its task. Raises InputError."""
    view: Json = dict(document.get("settings", {}))
    for setting in settings.among(*VIEW):
        with setting.blamed():
            if setting.name == "view":
                view["view"] = setting.one_of([*CHOICES["view"], "graph"])
            else:
                view[setting.name] = checked_setting(setting.name, setting.text)
    asked, drawn = settings.get("view"), settings.among(*PICTURE)
    if not asked and (implying := settings.among(*_IMPLIED_VIEWS)):
        asked = implying[0]
        view["view"] = _IMPLIED_VIEWS[asked.name]

    fields: Json = {}
    if kind in EXERCISE_VIEWS:
        if asked and view["view"] not in ("graph", EXERCISE_VIEWS[kind]):
            raise asked.fault(
                f"“{asked.name}” does not go with the task “{kind}”, which shows the student's attempt"
            )
        view["view"] = EXERCISE_VIEWS[kind]
        if drawn:
            fields["picture"] = _picture(drawn, document)
    elif drawn and asked and view["view"] != "graph":
        cause = f"“{drawn[0].name}” draws a picture in place of the view that line {asked.line} asks for"
        raise drawn[0].fault(f"{cause}; keep one of the two")
    elif drawn or view.get("view", "graph" if kind else "") == "graph":
        fields["picture"] = _picture(drawn, document)
        view.pop("view", None)

    if view.get("view") == "steps" and "algorithm" not in view:
        view["algorithm"] = _fitting_algorithm(Graph.from_edges(document["labels"], document["edges"]))
    for setting in settings.among("step", "last-step"):
        if view.get("view") not in ("steps", "proof"):
            raise setting.fault(f"“{setting.name}” needs the view “steps” or “proof”")
    if last := settings.get("last-step"):
        first = view.get("step", 1)
        if not re.fullmatch("[0-9]{1,9}", last.text) or int(last.text) < first:
            raise last.fault(f"“last-step” must be a whole number from {first}, not {shown(last.text)}")
        fields["last_step"] = int(last.text)
    return {"document": {**document, "settings": view}, **fields}


def balls(setting: Setting, labels: list[str], least: int = 0, most: int = PAGE.vertices) -> list[Json]:
    """The balls of a value such as `c 2, f 1`, whose radii must lie in this range. Raises InputError."""
    found = []
    for center, radius in VertexReader(setting, labels).entries():
        if not re.fullmatch("[0-9]{1,9}", radius) or not least <= int(radius) <= most:
            cause = (
                f"the centre {shown(labels[center])} must be followed by a radius from {least} to {most:,}"
            )
            raise setting.fault(f"{cause}, not by {shown(radius)}" if radius else cause)
        found.append({"center": center, "radius": int(radius)})
    if len(found) > len(labels):
        raise setting.fault(f"a picture of this graph may have up to {len(labels):,} balls")
    return found


def _fitting_algorithm(graph: Graph) -> str:
    """The one that a link falls back on. A scene has to name it, as the player never falls back."""
    if graph.size == graph.order - len(graph.components()):
        return "tree"
    return "elimination" if find_ordering(graph.adjacency) is None else "farber-broadcast"


def _picture(settings: list[Setting], document: Json) -> Json:
    picture: Json = {}
    labels = document["labels"]
    for setting in settings:
        name, reader = setting.name, VertexReader(setting, labels)
        if name == "balls":
            picture["balls"] = balls(setting, labels)
        elif name in ("diamonds", "faded"):
            picture["packed" if name == "diamonds" else name] = reader.vertices()
        elif name == "rings":
            picture.setdefault("marks", []).append({"vertices": reader.vertices(), "tone": "focus"})
        elif name in _MARKS:
            edges = reader.edges(document["edges"])
            picture.setdefault("marks", []).append({"edges": edges, "tone": _MARKS[name]})
        else:
            picture[name] = _notes(setting, labels)
    return picture


def _notes(setting: Setting, labels: list[str]) -> list[list[int | str]]:
    notes: dict[int, str] = {}
    for v, text in VertexReader(setting, labels).entries():
        if v in notes or not text:
            cause = f"the vertex {shown(labels[v])} needs exactly one text under “{setting.name}”"
            raise setting.fault(f"{cause}, as in “a 1, b 2”")
        notes[v] = limited(text, f"the text for {shown(labels[v])}", setting.line, PAGE.label)
    return [[v, text] for v, text in notes.items()]
