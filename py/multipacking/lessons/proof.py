"""A checked proof, case by case, as sentences and pictures. The sums are the checker's own."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from typing import Any

from multipacking.errors import listing
from multipacking.explain import brief
from multipacking.pictures import Picture
from multipacking.verify.proof import BOUNDS, Graph, Items, Lemma, Proved

__all__ = ["proof_walk"]

# Nobody walks through more cases, and more vertices in all make the reply slow to send.
_MOST_FRAMES, _MOST_ENTRIES = 400, 200_000

_Frame = dict[str, Any]


def proof_walk(proof: dict[str, Any], proved: Proved) -> dict[str, Any]:
    """For each side its `frames`, and whether they are `whole`."""
    graph = Graph(len(proved.labels), proved.edges)
    most = min(_MOST_FRAMES, _MOST_ENTRIES // (graph.order + 1))
    sides = {}
    for side in BOUNDS:
        frames = list(islice(_Walk(graph, proved, side).frames(proof[side]), most + 1))
        sides[side] = {"frames": frames[:most], "whole": len(frames) <= most}
    return sides


class _Walk:
    def __init__(self, graph: Graph, proved: Proved, side: str) -> None:
        self.graph, self.names, self.side = graph, proved.labels, side
        self.packing, self.value = side == "multipacking", getattr(proved, side)

    def frames(self, part: dict[str, Any]) -> Iterator[_Frame]:
        witness: Picture = {"packed": part.get("vertices", [])}
        claim, better = f"The diamonds are a multipacking of size {self.value}.", "larger"
        if not self.packing:
            witness = {"balls": [{"center": v, "radius": radius} for v, radius in part.get("balls", ())]}
            claim, better = f"These balls are a dominating broadcast of cost {self.value}.", "cheaper"
        yield {"sentence": f"{claim} It remains to show that none is {better}.", "picture": witness}
        earlier: list[tuple[frozenset[int], int]] = []
        for given in part["lemmas"]:
            lemma = Lemma(
                self.graph, self.side, frozenset(given.get("vertices", ())), given[BOUNDS[self.side]], earlier
            )
            opening = self._statement(lemma, last=given is part["lemmas"][-1])
            yield from self._cases(lemma, given["proof"], frozenset(), frozenset(), opening)
            earlier.append((lemma.members, lemma.bound))
        yield {
            "sentence": f"Every case is closed, so {'mp' if self.packing else 'γb'} = {self.value}.",
            "picture": witness,
        }

    def _statement(self, lemma: Lemma, last: bool) -> str:
        if last:
            return "Now for the whole graph." if lemma.earlier else ""
        these = f"the {len(lemma.members)} vertices that are not faded"
        claim = (
            f"at most {lemma.bound} of {these} can be packed"
            if self.packing
            else f"the balls that meet {these} cost at least {lemma.bound}"
        )
        return f"Lemma {len(lemma.earlier)}: {claim}."

    def _cases(
        self, lemma: Lemma, case: dict[str, Any], taken: Items, barred: Items, opening: str
    ) -> Iterator[_Frame]:
        picture = self._picture(lemma, taken, barred)
        if "split" not in case:
            yield self._leaf(lemma, case, taken, barred, opening, picture)
            return
        if opening:
            yield {
                "sentence": f"{opening} That takes {'further ' * bool(taken or barred)}cases.",
                "picture": picture,
            }
        (v, radius), orbit = lemma.split(case, taken, barred)
        name, others = self.names[v], len(orbit) - 1
        yes, no = (
            ("is packed", "is not packed")
            if self.packing
            else (f"has power {radius}", f"does not have power {radius}")
        )
        supposing = f"{'By symmetry, suppose' if others else 'Suppose'} {name} {yes}."
        yield from self._cases(lemma, case["in"], taken | {(v, radius)}, barred, supposing)
        images = (
            f", and by symmetry the same goes for {others} other {'vertex' if others == 1 else 'vertices'}"
            * bool(others)
        )
        yield from self._cases(lemma, case["out"], taken, barred | orbit, f"So {name} {no}{images}.")

    def _picture(self, lemma: Lemma, taken: Items, barred: Items) -> Picture:
        radii: dict[int, list[int]] = {}
        for v, radius in sorted(barred):
            radii.setdefault(v, []).append(radius)
        picture: Picture = {
            "faded": [v for v in range(self.graph.order) if v not in lemma.members],
            "marks": [{"vertices": list(radii), "tone": "bad"}],
        }
        if self.packing:
            picture["packed"] = sorted(v for v, _ in taken)
        else:
            picture["balls"] = [
                {"center": v, "radius": radius, "tone": "good"} for v, radius in sorted(taken)
            ]
        return picture

    def _leaf(
        self, lemma: Lemma, leaf: dict[str, Any], taken: Items, barred: Items, opening: str, picture: Picture
    ) -> _Frame:
        given = leaf.get("balls" if self.packing else "weights", ())
        rows: list[Any] = [(*row, Fraction(y)) for *row, y in given if Fraction(y)]
        used = [(index, Fraction(y)) for index, y in leaf.get("lemmas", ()) if Fraction(y)]
        margin, plural = lemma.margin(leaf, taken, barred), "s" * (len(used) > 1)
        lemmas, s = (
            f"Lemma{plural} {listing([index for index, _ in used])}",
            "s" * (not rows and len(used) == 1),
        )
        means = " and ".join(
            [f"these {'balls' if self.packing else 'weights'}"] * bool(rows) + [lemmas] * bool(used)
        )
        terms = [(sum(y * lemma.earlier[index][1] for index, y in used), "from the lemmas")]
        if self.packing:
            total, limit = lemma.bound + 1 - margin, f"< {lemma.bound + 1}"
            picture["balls"] = [{"center": v, "radius": radius, "intensity": str(y)} for v, radius, y in rows]
            terms.insert(0, (sum(radius * y for _, radius, y in rows), "of room in the balls"))
            rest = (
                "for the vertices that they cover too little",
                "as they cover the packed vertices more than once",
            )
            ending = f"{means} leave{s} room for" if means else "the vertices that are left are"
            ending += f" fewer than {lemma.bound + 1}"
        else:
            total, limit = lemma.bound - 1 + margin, f"> {lemma.bound - 1}"
            picture["weights"] = [(v, brief(y)) for v, y in rows]
            terms.insert(0, (sum(y for _, y in rows), "of weight to be heard"))
            rest = "that the taken balls cost beyond that", "for the balls that hold more than their radius"
            ending = f"{means or 'the taken balls'} force{s} a cost above {lemma.bound - 1}"
        other = total - sum(amount for amount, _ in terms)
        text = " + ".join(f"{brief(amount)} {what}" for amount, what in terms if amount) or "0"
        text += f" {'+' if other > 0 else '−'} {brief(abs(other))} {rest[other < 0]}" * bool(other)
        sentence = (
            f"{opening} Then {ending}."
            if taken or barred
            else f"{opening} {ending[0].upper()}{ending[1:]}.".strip()
        )
        if any(amount not in (0, total) for amount, _ in [*terms, (other, "")]):
            text += f" = {brief(total)}"
        return {"sentence": sentence, "picture": picture, "sum": f"{text} {limit}"}
