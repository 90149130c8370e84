"""A lecturer's own lessons, as docs/lessons.md describes them."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from typing import Any

from multipacking.course import FORMAT, lesson_json, parse_lesson, read_lesson
from multipacking.course.document import packed, saved_answer
from multipacking.errors import InputError
from multipacking.graph import Graph

__all__ = ["lesson_link", "make_lesson"]


def make_lesson(source: str | bytes | os.PathLike[str], *, time_limit: float | None = None) -> dict[str, Any]:
    """The lesson that a text lists scene by scene, with the answer [1]_ for the graph of each scene.

    Parameters
    ----------
    source : str, bytes or path-like
        The path of a text file, or the text itself. A string counts as the text if it has several lines.
        The graph files that it names are relative to the text file, or else to the current folder.
    time_limit : float, optional
        Seconds for each different graph. A value that is not proved by then is saved as a range.

    Returns
    -------
    dict
        The content of the lesson file. The page opens it as JSON, or from `lesson_link`.

    Raises
    ------
    InputError
        If the text cannot be read or understood. It names the cause and the line.

    Examples
    --------
    >>> lesson = make_lesson("# Cycles\\n## Five vertices\\nexample: c5")
    >>> lesson["scenes"][0]["document"]["answer"]["fractional"]["value"]
    '5/3'

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    if isinstance(source, bytes) or (isinstance(source, str) and ("\n" in source or "\r" in source)):
        lesson = parse_lesson(source)
    elif isinstance(source, str | os.PathLike):
        lesson = read_lesson(source)
    else:
        raise InputError(f"expected the path or the text of a lesson, not a {type(source).__name__}")
    answers: dict[str, dict[str, Any]] = {}
    for scene in lesson["scenes"]:
        document = scene["document"]
        order, edges = len(document["labels"]), document["edges"]
        if (key := repr((order, edges))) not in answers:
            answers[key] = saved_answer(Graph.from_edges(range(order), edges), time_limit)
        document["answer"] = answers[key]
    # This checks the size with the answers, and leaves no list shared between two scenes.
    return dict(json.loads(lesson_json(lesson)))


def lesson_link(lesson: Mapping[str, Any], site: str) -> str:
    """The link that opens a whole lesson on multipackings [1]_ in a hosted copy of the page.

    Parameters
    ----------
    lesson : dict
        The content of a lesson file, as `make_lesson` returns it.
    site : str
        The page's address.

    Returns
    -------
    str
        Add "&scene=3" to open one scene, "&embed=1" to embed it, or "&present=1" for a projector.

    Raises
    ------
    InputError
        If this is no lesson, or it is too large for the page.

    Examples
    --------
    >>> lesson = make_lesson("# Cycles\\n## Five vertices\\nexample: c5")
    >>> lesson_link(lesson, "https://example.org/page/")[:36]
    'https://example.org/page/#lesson=v1.'

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    if not isinstance(lesson, Mapping) or (lesson.get("format"), lesson.get("version")) != (FORMAT, 1):
        raise InputError("expected a lesson as make_lesson returns it, or the content of a lesson file")
    return f"{site.partition('#')[0]}#lesson=v1.{packed(lesson_json(lesson).rstrip())}"
