"""What the page shows before Python has started: the gallery, the first graph and the course, with answers.

They are solved by the site's own interpreter and wheels. The build therefore needs no SciPy of its own, and
the picture does not change when the visitor's Python finds the same answer again.
"""

import json
from collections.abc import Callable, Sequence
from typing import Any

from multipacking.families import catalogue
from multipacking.families.gallery import revealing_captions, welcome
from multipacking.formats.registry import FORMATS, WRITERS
from multipacking.site.course import Lesson
from multipacking.site.process import BuildError

Json = dict[str, Any]
Respond = Callable[[list[Json]], list[Json]]
"""Gives the last reply of `multipacking.bridge` to each request."""


def solved_in_advance(respond: Respond, course: Sequence[Lesson]) -> tuple[dict[str, Json], Json]:
    """Return the app's JSON files by name, and the constant GALLERY of web/src/solver/types.d.ts."""
    listed, first = catalogue(), welcome().to_dict()
    figures = [first, *(example["figure"] for example in listed["examples"])]
    requests = [{"task": "solve", "labels": each["labels"], "edges": each["edges"]} for each in figures]
    reply_to = _answered(respond, [*requests, *(each for lesson in course for each in lesson.requests())])
    for figure, reply in zip(figures, map(reply_to, requests), strict=True):
        if "error" in reply:
            raise BuildError(f"A graph of the gallery could not be solved. {reply['error']['message']}")
        figure["solved"] = reply
    files = {
        "catalogue.json": {**listed, "formats": FORMATS, "writers": WRITERS},
        **{f"lesson-{lesson.name}.json": lesson.solved(reply_to) for lesson in course},
    }
    lessons = [lesson.listing() for lesson in course]
    return files, {"welcome": first, "revealingCaptions": revealing_captions(), "course": lessons}


def _answered(respond: Respond, requests: list[Json]) -> Callable[[Json], Json]:
    """Answer each distinct request once, all in one run, and return a way to look the replies up."""
    distinct = {json.dumps(request): request for request in requests}
    replies = dict(zip(distinct, respond(list(distinct.values())), strict=True))
    return lambda request: replies[json.dumps(request)]
