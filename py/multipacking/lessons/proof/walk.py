"""One side of a proof in the order of telling: the claim, each lemma with its cases, and the conclusion."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from multipacking.lessons.proof.diamonds import DiamondCount
from multipacking.lessons.proof.frames import Case, Frame, Scene, painted
from multipacking.lessons.proof.overlay import overlay_frames
from multipacking.lessons.proof.tokens import TokenCount
from multipacking.lessons.proof.words import counted, joined, sum_text
from multipacking.pictures import Ball
from multipacking.verify.proof import BOUNDS, Graph, Items, Lemma, Proved

__all__ = ["Walk"]

# After this many steps the reader knows the method, and a count no longer goes ball by ball.
_DETAILED_FRAMES = 300
# The number of a deeper case is shortened to its end.
_DEEPEST_NUMBER = 8


class Walk:
    """The frames of one side of a checked proof. A frame has a title where a new part begins."""

    def __init__(self, graph: Graph, proof: dict[str, Any], proved: Proved, side: str) -> None:
        self.graph, self.names, self.side = graph, proved.labels, side
        self.packing, self.value = side == "multipacking", getattr(proved, side)
        self.equal = proved.multipacking == proved.broadcast
        self.lemmas: list[dict[str, Any]] = proof[side]["lemmas"]
        self.packed: list[int] = sorted(proof["multipacking"].get("vertices", ()))
        self.balls: list[Ball] = [{"center": v, "radius": r} for v, r in proof["broadcast"].get("balls", ())]
        self.witness: Scene = {"picture": {"packed": self.packed} if self.packing else painted(self.balls)}
        self.result = f"{'mp' if self.packing else 'γb'} = {self.value}"
        self.told = 0

    def frames(self) -> Iterator[Frame]:
        """Yield the frames. A case is worked out only when its turn comes."""
        for frame in self._parts():
            self.told += 1
            yield frame

    def conclusion(self, whole: bool = True) -> Frame:
        """Return the last frame, which also ends a walk that is cut short."""
        sentence = (
            f"No multipacking has more than {counted(self.value, 'diamond')}, and this one has {self.value}."
            if self.packing
            else f"No broadcast that reaches every vertex costs less than {self.value}, "
            f"and this one costs {self.value}."
        )
        cut = "The rest of the proof is too long to show here, but the checker has gone through all of it."
        return {
            "title": "The conclusion",
            "sentence": joined("" if whole else cut, sentence, f"So {self.result}."),
            "scene": self.witness,
        }

    def _parts(self) -> Iterator[Frame]:
        if not self.graph.order:
            nothing = "no place for a diamond" if self.packing else "nothing to reach"
            sentence = f"The graph has no vertices, so there is {nothing}, and {self.result}."
            yield {"title": "The conclusion", "sentence": sentence, "scene": {}}
            return
        yield {"title": "The claim", "sentence": self._claim(), "scene": self.witness}
        if self.equal:
            frames = overlay_frames(self.graph, self.names, self.packed, self.balls, self.packing)
            yield from _titled("The diamonds in each ball", frames)
            return
        earlier: list[tuple[frozenset[int], int]] = []
        for given in self.lemmas:
            members, bound = frozenset(given.get("vertices", ())), given[BOUNDS[self.side]]
            case = Case(Lemma(self.graph, self.side, members, bound, earlier), self.names)
            yield from self._lemma(case, given["proof"])
            earlier.append((members, bound))
        yield self.conclusion()

    def _claim(self) -> str:
        if self.packing:
            return (
                f"Here is a multipacking with {counted(self.value, 'diamond')}: no ball of radius r holds "
                f"more than r diamonds. We will show that no multipacking has {self.value + 1}."
            )
        return (
            "Here is a broadcast that reaches every vertex. A ball of radius r costs r, so this "
            f"broadcast costs {sum_text([ball['radius'] for ball in self.balls])}. "
            "We will show that none is cheaper."
        )

    def _is_last(self, case: Case) -> bool:
        return len(case.lemma.earlier) == len(self.lemmas) - 1

    def _lemma(self, case: Case, tree: dict[str, Any]) -> Iterator[Frame]:
        lemma = case.lemma
        if self._is_last(case):
            title = "The whole graph" if lemma.earlier else "The cases" if "split" in tree else "The count"
            any_one = "any multipacking" if self.packing else "any broadcast"
            opening = joined("Now we turn to the whole graph." if lemma.earlier else "", f"Take {any_one}.")
        else:
            title = f"Lemma {len(lemma.earlier) + 1}"
            these = (
                f"{'the' if case.whole else 'a set of'} {counted(len(lemma.members), 'vertex', 'vertices')}"
            )
            opening = joined(
                f"{title} is about {these}{' of the graph' if case.whole else '; the others are faded'}.",
                f"It says that a multipacking has at most {counted(lemma.bound, 'diamond')} there."
                if self.packing
                else f"It says that a broadcast spends at least {lemma.bound} on the balls that reach them.",
            )
        if "split" in tree:
            sentence = f"{opening} We split the argument into cases."
            yield {"title": title, "sentence": sentence, "scene": case.scene()}
            yield from self._cases(case, tree, [])
        elif self._is_last(case):
            frames = self._leaf(case, tree, "")
            first = next(frames)
            yield {**first, "title": title, "sentence": joined(opening, first["sentence"])}
            yield from frames
        else:
            yield {"title": title, "sentence": opening, "scene": case.scene()}
            yield from self._leaf(case, tree, "That proves the lemma.")

    def _cases(self, case: Case, tree: dict[str, Any], path: list[int]) -> Iterator[Frame]:
        """Tell a tree of cases. A chain of splits in the `out` branch becomes the cases 1, 2, 3 and so on."""
        number = 1
        while "split" in tree:
            item, orbit = case.lemma.split(tree, case.taken, case.barred)
            inner = case._replace(taken=case.taken | {item})
            frame: Frame = {
                "title": self._title(case, [*path, number]),
                "sentence": self._supposing(case, item, orbit),
                "scene": inner.scene(),
            }
            if 1 < len(orbit) < self.graph.order:
                frame["picture"] = {"marks": [{"vertices": sorted(v for v, _ in orbit), "tone": "focus"}]}
            yield frame
            yield from self._cases(inner, tree["in"], [*path, number])
            case, tree, number = case._replace(barred=case.barred | orbit), tree["out"], number + 1
            yield {
                "title": self._title(case, [*path, number]),
                "sentence": self._ruling_out(item, orbit),
                "scene": case.scene(),
            }
        bound = case.lemma.bound
        goal = f"at most {bound}" if self.packing else f"at least {bound}"
        yield from self._leaf(case, tree, f"We had to show {goal}, so this case is settled.")

    def _title(self, case: Case, path: list[int]) -> str:
        number = "…" * (len(path) > _DEEPEST_NUMBER) + ".".join(map(str, path[-_DEEPEST_NUMBER:]))
        return (
            f"Case {number}" if self._is_last(case) else f"Lemma {len(case.lemma.earlier) + 1}, case {number}"
        )

    def _supposing(self, case: Case, item: tuple[int, int], orbit: Items) -> str:
        name, radius = f"vertex {self.names[item[0]]}", item[1]
        suppose = "Suppose also that" if case.taken else "Suppose that"
        there_is = (
            "there is a diamond on" if self.packing else f"the broadcast has a ball of radius {radius} around"
        )
        if len(orbit) == 1:
            return f"{suppose} {there_is} {name}."
        some = (
            "some vertex"
            if len(orbit) == self.graph.order
            else f"one of the {len(orbit)} vertices with solid rings"
        )
        keeping = (
            ", without changing what we have assumed" if case.taken or case.barred or not case.whole else ""
        )
        return (
            f"{suppose} {there_is} {some}. A symmetry of the graph moves it to {name}{keeping}, "
            f"so we may suppose that it is {name}."
        )

    def _ruling_out(self, item: tuple[int, int], orbit: Items) -> str:
        name, radius = f"vertex {self.names[item[0]]}", item[1]
        there_is = (
            "there is no diamond on"
            if self.packing
            else f"the broadcast has no ball of radius {radius} around"
        )
        where, rings = name, "A dashed ring marks this."
        if len(orbit) > 1:
            where = (
                "any vertex" if len(orbit) == self.graph.order else f"{name} or any vertex symmetric to it"
            )
            rings = f"Dashed rings mark these {len(orbit)} vertices."
        return f"The other possibility is that {there_is} {where}. {rings}"

    def _leaf(self, case: Case, leaf: dict[str, Any], ending: str) -> Iterator[Frame]:
        one_by_one = self.told < _DETAILED_FRAMES
        if not self.packing:
            return TokenCount(case, leaf).frames(ending, one_by_one)
        # A case shows the diamonds that it supposes. Elsewhere the answer serves as an example.
        example = self.packed if case.whole and not (case.taken or case.barred) else []
        return DiamondCount(case, leaf).frames(example, ending, one_by_one)


def _titled(title: str, frames: Iterator[Frame]) -> Iterator[Frame]:
    yield {**next(frames), "title": title}
    yield from frames
