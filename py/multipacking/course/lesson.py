"""Putting a lesson together from its scenes, within the limits of the page."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from multipacking.course.document import Json
from multipacking.course.figures import figure
from multipacking.course.graphs import scene_document
from multipacking.course.outline import sections
from multipacking.course.settings import NAMES
from multipacking.course.tasks import task
from multipacking.errors import InputError
from multipacking.formats import read_bytes

FORMAT = "multipacking-lesson"
# The limits of web/src/document/lesson.js.
_MOST_SCENES, _MOST_BYTES = 200, 2_000_000
_TOO_LARGE = f"more than the {_MOST_BYTES // 10**6} MB that the page takes"


def parse_lesson(text: str | bytes, folder: str | os.PathLike[str] | None = None) -> Json:
    """The content of the lesson file for a text, without answers. Raises InputError, which names the line.

    A setting `file` is relative to `folder`, or else to the current folder.

    >>> parse_lesson("# Paths\\n## One edge\\nedges: a-b")["scenes"][0]["document"]["edges"]
    [[0, 1]]
    """
    head, *rest = sections(text)
    if stray := head.settings.among(*NAMES):
        raise stray[0].fault(f"the setting “{stray[0].name}” belongs to a scene; start one with ## above it")
    if not rest:
        raise InputError("the lesson has no scenes; start each one with a line such as “## Title”", head.line)
    if len(rest) > _MOST_SCENES:
        raise InputError(f"a lesson may have up to {_MOST_SCENES} scenes", rest[_MOST_SCENES].line)
    summary = {"summary": " ".join(head.text.split())} if head.text else {}
    lesson: Json = {"format": FORMAT, "version": 1, "title": head.title, **summary, "scenes": []}
    document, size = None, len(_compact(lesson).encode())
    for section in rest:
        document = scene_document(section, document, Path(folder or ""))
        asked = task(section.settings, document["labels"])
        shown = figure(section.settings, document, asked["task"]["kind"] if asked else None)
        lesson["scenes"].append(scene := {"title": section.title, "text": section.text, **shown, **asked})
        size += len(_compact(scene).encode()) + 1
        if size > _MOST_BYTES:
            raise InputError(f"with this scene the lesson has {_TOO_LARGE}", section.line)
    return lesson


def read_lesson(path: str | os.PathLike[str]) -> Json:
    """The same for a text file, in UTF-8, UTF-16 or Windows-1252."""
    return parse_lesson(read_bytes(path), Path(path).parent)


def lesson_json(lesson: Mapping[str, Any]) -> str:
    """The text of the lesson file, with its line end. Raises InputError if it is too large for the page."""
    text = _compact(lesson) + "\n"
    if len(text.encode()) > _MOST_BYTES:
        raise InputError(f"with its answers the lesson has {_TOO_LARGE}; split it, or use smaller graphs")
    return text


def _compact(data: Mapping[str, Any]) -> str:
    """A label from a link may hold half of a surrogate pair, which only an escape can carry."""
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    return text.encode(errors="backslashreplace").decode()
