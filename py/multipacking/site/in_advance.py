"""What the page shows before Python has started: the gallery and the first graph, with their answers.

They are solved by the site's own interpreter and wheels. The build therefore needs no SciPy of its own, and
the picture does not change when the visitor's Python finds the same answer again.
"""

from collections.abc import Callable
from typing import Any

from multipacking.families import catalogue
from multipacking.families.gallery import revealing_captions, welcome
from multipacking.formats.names import FORMATS, WRITERS
from multipacking.site.process import BuildError

Json = dict[str, Any]
Respond = Callable[[list[Json]], list[Json]]
"""Gives the last reply of `multipacking.bridge` to each request."""


def solved_gallery(respond: Respond) -> tuple[Json, Json]:
    """Return the content of catalogue.json, and the constant GALLERY of web/src/solver/types.d.ts."""
    listed, first = catalogue(), welcome().to_dict()
    figures = [first, *(example["figure"] for example in listed["examples"])]
    requests = [{"task": "solve", "labels": each["labels"], "edges": each["edges"]} for each in figures]
    for figure, reply in zip(figures, respond(requests), strict=True):
        if "error" in reply:
            raise BuildError(f"A graph of the gallery could not be solved. {reply['error']['message']}")
        figure["solved"] = reply
    return (
        {**listed, "formats": FORMATS, "writers": WRITERS},
        {"welcome": first, "revealingCaptions": revealing_captions()},
    )
