"""The page's requests and replies: JSON in, a stream of JSON out."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

from .errors import MultipackingError
from .explain import reasons
from .graph import Graph
from .solver import solutions

__all__ = ["respond"]


def respond(request: str) -> Iterator[str]:
    """Answer one request. Each reply improves on the one before; a user's error is a reply too."""
    try:
        for reply in _solve(json.loads(request)):
            yield json.dumps(reply)
    except MultipackingError as error:
        yield json.dumps({"error": {"message": str(error)}})


def _solve(request: dict[str, Any]) -> Iterator[dict[str, Any]]:
    graph = Graph.from_edges(request["labels"], request["edges"])
    for solution in solutions(graph, method=request.get("method", "auto")):
        yield {"solution": solution.to_dict(), "reasons": reasons(solution)}
