"""A leaf that bounds a broadcast, told as a double count of tokens on the vertices.

With the denominators cleared, the weight of a vertex is a whole number of tokens. The balls of a broadcast
reach every vertex, so together they hold all the tokens. If no ball holds more than d tokens for each unit of
its cost, the broadcast costs at least tokens / d. An earlier lemma hands out extra tokens to the balls that
reach its vertices. The tokens in the balls that a case supposes are taken off first, and so is the excess of
any ball that holds too many.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any

from multipacking.lessons.proof.frames import (
    MOST_DIGITS,
    MOST_ROWS,
    Case,
    Frame,
    Scene,
    lit,
    whole_multipliers,
)
from multipacking.lessons.proof.words import counted, joined, named, quotient

__all__ = ["TokenCount"]

# The fullest ball is shown for each radius up to this one.
_MOST_RADII = 12
# The page lists no more of the balls that hold too many tokens.
_MOST_EXCEPTIONS = 200


class TokenCount:
    """The numbers of one leaf, and the frames that tell them."""

    def __init__(self, case: Case, leaf: dict[str, Any]) -> None:
        self.case, lemma = case, case.lemma
        weights, lemmas, self.unit = whole_multipliers(leaf.get("weights", ()), leaf.get("lemmas", ()))
        self.lemmas = {index: y for index, y in lemmas.items() if lemma.earlier[index][1] > 0}
        self.tokens = {v: y for (v,), y in sorted(weights.items())}
        self.placed = sum(self.tokens.values())
        self.total = self.placed + sum(y * lemma.earlier[index][1] for index, y in self.lemmas.items())
        away = lemma.graph.distances(lemma.members)
        self.paid = sum(radius for v, radius in case.taken if away.get(v, radius + 1) <= radius)
        self.reaching = "" if case.whole else " that reach the lemma’s vertices"
        self.in_taken = 0
        self.fullest: dict[int, tuple[int, int]] = {}  # For each radius, the most tokens and their centre.
        self.excess: dict[tuple[int, int], int] = {}
        for center, radius, held in self._balls():
            if (center, radius) in case.taken:
                self.in_taken += held
            elif (center, radius) not in case.barred:
                if radius not in self.fullest or held > self.fullest[radius][0]:
                    self.fullest[radius] = held, center
                allowed = self.unit * radius if away.get(center, radius + 1) <= radius else 0
                if held > allowed:
                    self.excess[center, radius] = held - allowed

    def _balls(self) -> Iterator[tuple[int, int, int]]:
        """Yield the centre and the radius of every ball, and its tokens, the extra ones included."""
        graph = self.case.lemma.graph
        # For each centre and each distance, the extra tokens per unit of cost that begin at that radius.
        extra: list[Counter[int]] = [Counter() for _ in range(graph.order)]
        for index, y in self.lemmas.items():
            for center, distance in graph.distances(self.case.lemma.earlier[index][0]).items():
                extra[center][max(1, distance)] += y
        for center in range(graph.order):
            away = graph.distances((center,))
            layers = [0] * (1 + max(1, *away.values()))
            for v in self.tokens.keys() & away.keys():
                layers[max(1, away[v])] += self.tokens[v]
            inside = rate = 0
            for radius in range(1, len(layers)):
                inside += layers[radius]
                rate += extra[center].get(radius, 0)
                yield center, radius, inside + rate * radius

    def frames(self, ending: str, one_by_one: bool) -> Iterator[Frame]:
        """Tell the count. `ending` says what it settles."""
        case, scene = self.case, self.case.scene()
        if self.paid >= case.lemma.bound:
            sentence = (
                f"What we supposed already spends {self.paid} on balls{self.reaching}."
                if self.paid
                else "A cost is never less than 0."
            )
            yield {"sentence": joined(sentence, ending), "scene": scene}
            return
        largest = max(self.total, self.unit)
        if (digits := len(str(largest))) > MOST_DIGITS:
            sentence = (
                f"Counting tokens on the vertices shows that the balls{self.reaching} cost at least "
                f"{case.lemma.bound}. The numbers in this count have {digits} digits or more, so they "
                "are left to the checker, which has added them exactly."
            )
            yield {"sentence": joined(sentence, ending), "scene": scene}
            return
        scene["tokens"] = list(self.tokens.items())
        if self.excess:
            scene["exceptions"] = [
                {"center": v, "radius": r} for v, r in islice(self.excess, _MOST_EXCEPTIONS)
            ]
        if self.tokens:
            yield {"sentence": self._placing(), "scene": scene}
        yield from self._extra_tokens(scene, one_by_one)
        if case.taken:
            subject = "ball that we supposed holds" if len(case.taken) == 1 else "balls that we supposed hold"
            sentence = (
                f"The {subject} {counted(self.in_taken, 'token')}, so the other balls must hold at least "
                f"{self.total} − {self.in_taken} = {self.total - self.in_taken}."
            )
            yield {"sentence": sentence, "scene": scene}
        # From the radius at which a ball may hold all the tokens, there is nothing to look at.
        radii = [
            r for r in sorted(self.fullest) if r <= _MOST_RADII and (r == 1 or self.unit * r < self.total)
        ]
        for radius in radii if one_by_one else ():
            yield self._fullest(scene, radius)
        yield {"sentence": self._rate(radii if one_by_one else []), "scene": scene}
        yield {"sentence": joined(self._bound(), ending), "scene": scene}

    def _placing(self) -> str:
        amounts = set(self.tokens.values())
        if len(amounts) == 1 and len(self.tokens) == self.case.lemma.graph.order:
            placing = f"We put {counted(amounts.pop(), 'token')} on every vertex."
        else:
            placing = "We put tokens on the vertices, as the numbers under them show."
        return (
            f"{placing} A broadcast must reach every vertex, so its balls together hold at least "
            f"{counted(self.placed, 'token')}. We will see what that must cost."
        )

    def _extra_tokens(self, scene: Scene, one_by_one: bool) -> Iterator[Frame]:
        so_far, used = self.placed, list(self.lemmas.items())
        shown = MOST_ROWS if one_by_one else 0
        for index, y in used[:shown]:
            bound = self.case.lemma.earlier[index][1]
            so_far += y * bound
            sentence = (
                f"By Lemma {index + 1}, the balls that reach the set with solid rings cost at least {bound}. "
                f"We give each such ball {counted(y, 'extra token')} for each unit of its cost. That adds at "
                f"least {y} × {bound} = {y * bound}, so a broadcast now holds at least "
                f"{counted(so_far, 'token')}."
            )
            yield {"sentence": sentence, "scene": scene, "ringed": index}
        if rest := [index + 1 for index, _ in used[shown:]]:
            sentence = (
                f"We give extra tokens to the balls that reach the vertices of Lemma{'s' * (len(rest) > 1)} "
                f"{named(rest)}, in proportion to their cost. That adds at least {self.total - so_far}, so a "
                f"broadcast now holds at least {counted(self.total, 'token')}."
            )
            yield {"sentence": sentence, "scene": scene}

    @property
    def _ball(self) -> str:
        """The name for a ball that the case leaves open."""
        return "remaining ball" if self.case.taken or self.case.barred else "ball"

    def _fullest(self, scene: Scene, radius: int) -> Frame:
        (held, center), allowed = self.fullest[radius], self.unit * radius
        sentence = joined(
            f"A ball of radius {radius} costs {radius}. The fullest {self._ball} of that radius is",
            f"centred at vertex {self.case.names[center]} and holds {counted(held, 'token')}"
            f"{', extra ones included' if self.lemmas else ''}.",
            f"That is {'no ' if held <= allowed else ''}more than {self.unit} for each unit of its cost.",
        )
        return {
            "sentence": sentence,
            "scene": scene,
            "picture": lit(center, radius),
            "skippable": True,
        }

    def _rate(self, shown: list[int]) -> str:
        """How many tokens a unit of cost can buy, once the fullest balls of these radii have been shown."""
        rule = f"{self._ball} holds more than {counted(self.unit, 'token')} for each unit of its cost"
        if not self.case.whole:
            rule += ", and one that misses the lemma’s vertices holds none"
        if self.excess:
            over = sum(self.excess.values())
            rule += (
                f". The only exception holds {over} too many"
                if len(self.excess) == 1
                else f". The {len(self.excess)} exceptions hold {over} too many in all"
            )
        unseen = min(self.fullest.keys() - set(shown), default=None)
        if self.excess or not self.case.whole or not shown:
            return f"The checker has gone through all the balls. No {rule}."
        if unseen is None:
            return f"There are no other radii to try. So no {rule}."
        if self.lemmas or self.unit * unseen < self.placed:
            return f"The checker has gone through the larger balls as well. No {rule}."
        return (
            f"A larger ball costs at least {unseen}, and it cannot hold more than the "
            f"{counted(self.placed, 'token')} on the graph. So no {rule}."
        )

    def _bound(self) -> str:
        needed, over = self.total - self.in_taken, sum(self.excess.values())
        amount = f"{needed} − {over} = " if over else ""
        needed -= over
        least = -(-needed // self.unit)
        return joined(
            "We set the excess aside." if over else "",
            f"To hold {amount}{counted(needed, 'token')} at no more than {self.unit} for each unit of cost,",
            f"the {'other ' if self.case.taken else ''}balls{self.reaching} must cost at least",
            f"{quotient(needed, self.unit)}.",
            f"A cost is a whole number, so that means at least {least}." if needed % self.unit else "",
            f"With the {self.paid} that we supposed, that makes at least {self.paid + least}."
            if self.paid
            else "",
        )
