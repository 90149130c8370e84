"""A checked proof as a teacher would tell it, in steps that each have a few sentences and a picture.

If mp = γb, the two answers prove each other (`overlay`). Otherwise `walk` follows the file's lemmas and
cases, and each leaf becomes a double count in whole numbers: of diamonds for mp, and of tokens for γb.
"""

from __future__ import annotations

import json
from typing import Any

from multipacking.lessons.proof.frames import Frame, Scene
from multipacking.lessons.proof.walk import Walk
from multipacking.verify.proof import BOUNDS, Graph, Proved

__all__ = ["proof_walk"]

# Nobody walks through more steps, and more characters of JSON for one side make the reply slow to send.
_MOST_FRAMES, _MOST_CHARACTERS = 1000, 400_000

_BALL = "The ball of radius r around a vertex consists of all the vertices within r edges of it."
_INTRODUCTIONS = {
    "multipacking": f"{_BALL} A multipacking puts diamonds on vertices so that no ball of radius r holds "
    "more than r of them. The largest possible number of diamonds is mp.",
    "broadcast": f"{_BALL} A broadcast chooses balls that together reach every vertex, and it pays r for "
    "a ball of radius r. The least possible cost is γb.",
}


def proof_walk(proof: dict[str, Any], proved: Proved) -> dict[str, Any]:
    """Return the walk through each side of a proof that the checker has accepted."""
    graph = Graph(len(proved.labels), proved.edges)
    return {side: _side(Walk(graph, proof, proved, side)) for side in BOUNDS}


def _side(walk: Walk) -> dict[str, Any]:
    """Collect the frames that fit into a reply. Each gets its part's title and its scene's index."""
    frames: list[dict[str, Any]] = []
    scenes: list[Scene] = []
    lemmas: dict[int, list[int]] = {}

    def add(frame: Frame) -> int:
        """Add a frame with all that it refers to, and return how many characters that takes."""
        scene, added = frame["scene"], []
        if not scenes or scene is not scenes[-1]:
            scenes.append(scene)
            added.append(json.dumps(scene))
        for index in (
            frame.get("ringed"),
            scene.get("within"),
            *(row.get("lemma") for row in scene.get("rows", ())),
        ):
            if index is not None and index not in lemmas:
                lemmas[index] = sorted(set(walk.lemmas[index].get("vertices", ())))
                added.append(json.dumps(lemmas[index]))
        frames.append({**frame, "title": frame.get("title") or frames[-1]["title"], "scene": len(scenes) - 1})
        return len(json.dumps(frames[-1])) + sum(map(len, added))

    size, whole = 0, True
    for frame in walk.frames():
        if len(frames) >= _MOST_FRAMES or size > _MOST_CHARACTERS:
            whole = frame.get("title") == "The conclusion"
            add(frame if whole else walk.conclusion(whole=False))
            break
        size += add(frame)
    return {
        "title": f"Why {walk.result}",
        "introduction": _INTRODUCTIONS[walk.side],
        "frames": frames,
        "scenes": scenes,
        "lemmas": lemmas,
        "whole": whole,
    }
