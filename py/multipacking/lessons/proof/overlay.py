"""The argument for mp = γb: a broadcast is laid over a multipacking of the same value.

The balls cover all the diamonds, none holds more than its radius, and the radii add up to the number of
diamonds. So every ball is exactly full, and each of the two answers shows that the other is optimal.
"""

from __future__ import annotations

from collections.abc import Iterator

from multipacking.lessons.proof.frames import Frame, Scene, lit, painted
from multipacking.lessons.proof.words import counted, joined, sum_text, vertices_named
from multipacking.pictures import Ball
from multipacking.verify.proof import Graph

__all__ = ["overlay_frames"]

# Further balls are left to the last step, which shows them all.
_MOST_BALLS = 200


def overlay_frames(
    graph: Graph, names: list[str], packed: list[int], balls: list[Ball], packing: bool
) -> Iterator[Frame]:
    """Show the diamonds in each ball, to bound the multipacking if `packing`, or else the broadcast."""
    value, radii = len(packed), sum_text([ball["radius"] for ball in balls])
    scene: Scene = {"picture": {"packed": packed}, "cover": balls}
    everything = painted(balls)
    one = len(balls) == 1
    if packing:
        opening = (
            f"To see why, we lay a broadcast over the diamonds. Its {counted(len(balls), 'ball')} "
            f"{'covers' if one else 'cover'} every vertex, so there is no place for a diamond outside "
            f"{'it' if one else 'them'}."
        )
        closing = (
            "Every diamond of any multipacking lies in "
            f"{'this ball, which has' if one else 'these balls, which have'} "
            f"room for only {radii}. Our multipacking has {counted(value, 'diamond')}, so mp = {value}."
        )
    else:
        opening = (
            f"To see why, we add a multipacking of {counted(value, 'diamond')}. No ball of radius r, "
            "wherever its centre is, holds more than r diamonds. So a ball costs at least 1 for "
            "each diamond in it."
        )
        closing = (
            f"Any broadcast must reach every diamond, and it pays at least 1 for each. With "
            f"{counted(value, 'diamond')}, it costs at least {value}. Ours costs {radii}, so γb = {value}."
        )
    yield {"sentence": opening, "scene": scene, "picture": everything}
    diamonds, so_far = set(packed), 0
    for at, ball in enumerate(balls[:_MOST_BALLS]):
        radius = ball["radius"]
        so_far += radius
        inside = vertices_named([names[v] for v in sorted(diamonds.intersection(graph.ball(**ball)))])
        subject = "The ball" if one else f"Ball {at + 1} of {len(balls)}"
        subject += f" is centred at vertex {names[ball['center']]} and has radius {radius}"
        if packing:
            sentence = (
                f"{subject}, so it has room for {counted(radius, 'diamond')}. "
                f"It is full, with {'a diamond' if radius == 1 else 'diamonds'} on {inside}."
            )
            total = f"The balls so far have room for {so_far}."
        else:
            sentence = (
                f"{subject}, so it costs {radius}. It holds {counted(radius, 'diamond')}, on {inside}, "
            )
            sentence += "and no ball of that cost holds more."
            total = f"So far we have paid {so_far} for {so_far} diamonds."
        yield {
            "sentence": joined(sentence, total if at else ""),
            "scene": scene,
            "picture": lit(**ball),
            "skippable": True,
        }
    yield {"title": "The conclusion", "sentence": closing, "scene": scene, "picture": everything}
