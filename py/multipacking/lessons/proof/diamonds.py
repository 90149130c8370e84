"""A leaf that bounds a multipacking, told as a double count of its diamonds.

With the denominators cleared, each ball and each earlier lemma is counted a whole number of times. Ball by
ball, the total is at most the sum of the radii. Diamond by diamond, it is the sum of how often their vertices
are counted. If every vertex is counted at least d times, there are at most total / d diamonds. The diamonds
that a case supposes are taken off the total first, and vertices that are counted too seldom add to it.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from multipacking.lessons.proof.frames import MOST_DIGITS, MOST_ROWS, Case, Frame, Row, lit, whole_multipliers
from multipacking.lessons.proof.words import counted, joined, quotient, times, vertices_named

__all__ = ["DiamondCount"]

# The two counts share a step if they take no more characters than this.
_LONGEST_STEP = 260


class DiamondCount:
    """The numbers of one leaf, and the frames that tell them."""

    def __init__(self, case: Case, leaf: dict[str, Any]) -> None:
        self.case, lemma = case, case.lemma
        balls, lemmas, self.unit = whole_multipliers(leaf.get("balls", ()), leaf.get("lemmas", ()))
        self.rows: list[Row] = [
            {"ball": {"center": v, "radius": r}, "times": y} for (v, r), y in balls.items()
        ]
        self.rows += [{"lemma": index, "times": y} for index, y in lemmas.items()]
        self.room = [r for _, r in balls] + [lemma.earlier[index][1] for index in lemmas]
        self.total = sum(room * row["times"] for room, row in zip(self.room, self.rows, strict=True))
        self.counts = [0] * lemma.graph.order
        for row in self.rows:
            for v in lemma.graph.ball(**row["ball"]) if "ball" in row else lemma.earlier[row["lemma"]][0]:
                self.counts[v] += row["times"]
        self.taken = sorted(v for v, _ in case.taken)
        self.free = sorted(lemma.members - {v for v, _ in case.taken | case.barred})
        self.supposed = len(lemma.members.intersection(self.taken))
        self.left = self.total - sum(self.counts[v] for v in self.taken)
        self.where = "" if case.whole else " on the lemma’s vertices"
        self.means = " and ".join(
            counted(len(used), noun) for used, noun in ((balls, "ball"), (lemmas, "lemma")) if used
        )
        self.plain = not lemmas and set(balls.values()) == {1}

    def frames(self, example: list[int], ending: str, one_by_one: bool) -> Iterator[Frame]:
        """Tell the count. `example` has diamonds to keep in view, and `ending` says what is settled."""
        scene = self.case.scene()
        if example:
            scene["picture"] = {"packed": example}
        if not self.rows or (not self.free and self.left >= 0):
            yield {"sentence": joined(self._few_vertices(), ending), "scene": scene}
            return
        if (digits := len(str(max(self.total, self.unit, sum(self.counts))))) > MOST_DIGITS:
            sentence = (
                f"Counting the diamonds in {self.means} shows that there are at most {self.case.lemma.bound}"
                f"{self.where}. The numbers in this count have up to {digits} digits, so they are left to "
                "the checker, which has added them exactly."
            )
            yield {"sentence": joined(sentence, ending), "scene": scene}
            return
        scene["rows"] = self.rows
        if one_by_one:
            yield {"sentence": self._plan(), "scene": scene, "counted": 0}
            so_far = 0
            for at, row in enumerate(self.rows[:MOST_ROWS]):
                so_far += self.room[at] * row["times"]
                frame: Frame = {"sentence": self._row(at, so_far), "scene": scene, "counted": at + 1}
                if "ball" in row:
                    frame["picture"] = lit(**row["ball"])
                else:
                    frame["ringed"] = row["lemma"]
                yield {**frame, "skippable": True}
        rest = len(self.rows) - MOST_ROWS
        first = joined(
            f"We add the remaining {rest} in the same way." if one_by_one and rest > 0 else "",
            self._by_balls(),
        )
        second = joined(self._by_diamonds(), ending) if self.left >= 0 else "So this case cannot occur."
        together = self.left < 0 or len(first + second) <= _LONGEST_STEP
        for sentence in [joined(first, second)] if together else [first, second]:
            yield {"sentence": sentence, "scene": scene, "counted": len(self.rows)}

    def _few_vertices(self) -> str:
        """The argument of a leaf that needs no count."""
        places = self.supposed + len(self.free)
        vertex = "vertex" if self.case.whole else "vertex of the lemma"
        if not places:
            return f"No {vertex} is left for a diamond, so there are 0 diamonds{self.where}."
        return (
            f"Only {counted(places, vertex, vertex.replace('vertex', 'vertices'))} can hold a diamond, "
            f"so there can be at most {counted(places, 'diamond')}{self.where}."
        )

    def _plan(self) -> str:
        return joined(
            f"We count the diamonds with the help of {self.means}, and keep a total.",
            "The number under a vertex says how often a diamond on that vertex has been counted so far.",
        )

    def _row(self, at: int, so_far: int) -> str:
        row, room = self.rows[at], self.room[at]
        if "ball" in row:
            balls = sum("ball" in other for other in self.rows)
            subject = (
                f"Ball {at + 1} of {balls} is centred at vertex {self.case.names[row['ball']['center']]} "
                f"and has radius {room}, so it holds"
            )
        else:
            subject = f"By Lemma {row['lemma'] + 1}, the set with solid rings holds"
        repeats = row["times"]
        return joined(
            f"{subject} at most {counted(room, 'diamond')}.",
            f"We count it {times(repeats)}, which adds at most {repeats} × {room} = {repeats * room}."
            if repeats > 1
            else "",
            f"The total so far is at most {so_far}.",
        )

    def _by_balls(self) -> str:
        """The first count, less the share of the diamonds that the case supposes."""
        if self.plain and len(self.rows) > 1 and len(set(self.room)) == 1:
            total = (
                f"Each of these {self.means} can hold at most {counted(self.room[0], 'diamond')}, "
                f"so together they count at most {self.total}."
            )
        else:
            total = f"The total from the {self.means.removeprefix('1 ')} is at most {self.total}."
        if not self.taken:
            return total
        used, names = self.total - self.left, vertices_named([self.case.names[v] for v in self.taken])
        share = (
            f"diamond on {names} is counted {times(used)}"
            if len(self.taken) == 1
            else f"diamonds on {names} are counted {times(used)} in all"
        )
        if self.left < 0:
            return f"{total} But the {share}."
        return (
            f"{total} The {share}, which leaves at most {self.total} − {used} = {self.left} for the others."
        )

    def _by_diamonds(self) -> str:
        """The second count, and the bound that the two give."""
        case, left, other = self.case, self.left, "other " if self.taken else ""
        subject = (
            f"Every {other}vertex{'' if case.whole else ' of the lemma'}"
            f"{' without a dashed ring' if case.barred else ''}"
        )
        counts = [self.counts[v] for v in self.free]
        each = min(counts)
        if each and self.supposed + left // each <= case.lemma.bound:
            least = "at least " if max(counts) > each else ""
            if self.plain and len(self.rows) > 1 and subject == "Every vertex":
                count = (
                    f"lies in {least}{each} of the balls, so each diamond is counted {least}{times(each)}."
                )
            else:
                count = (
                    f"is counted {least}{times(each)}, "
                    f"so each {other}diamond{'' if case.whole else ' there'} "
                    f"uses up {least}{each} of that total."
                )
        else:
            each = self.unit
            short = [v for v in self.free if self.counts[v] < each]
            names = vertices_named([case.names[v] for v in short])
            missing = sum(each - self.counts[v] for v in short)
            count = (
                f"should be counted at least {times(each)}, but {names} "
                f"{f'falls short by {missing}' if len(short) == 1 else f'fall short by {missing} in all'}. "
                f"If we make up for that, the total is at most {left} + {missing} = {left + missing}."
            )
            left += missing
        most = left // each
        bound = (
            f"There can be at most {quotient(left, each)} {other}diamond{'' if left == each else 's'}"
            f"{self.where}{f', which means at most {most}' if left % each else ''}."
        )
        supposed = f"With the {self.supposed} that we supposed, that makes at most {self.supposed + most}."
        return joined(subject, count, bound, supposed if self.supposed else "")
