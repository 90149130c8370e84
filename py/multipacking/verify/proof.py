"""Checks a proof of a graph's multipacking number and broadcast domination number, in exact arithmetic.

    python proof.py FILE        exit status: 0 it holds, 1 it does not, 2 it is no proof file

This file needs the standard library alone. A witness shows that a value is reached, and lemmas that none is
better. Each lemma says c·x ≤ K for every 0-1 vector x of items that obeys the rows a·x ≤ b:

    side          items     c                          rows
    multipacking  vertices  1 in the set S             a ball holds at most its radius
    broadcast     balls     −radius, if it meets S     a vertex hears a ball: −(balls around it) ≤ −1

For multipliers y ≥ 0 and g = c − Σ y·a, we have c·x ≤ Σ y·b + g·x. In a case that takes some items and bars
others, g·x is at most g of the taken plus the positive g of the free. As c·x is whole, below K + 1 will do.
"""

from __future__ import annotations

import json
import re
import sys
from collections import Counter
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate
from math import lcm
from typing import Any, NamedTuple

LIMITS = {
    "bytes": 50_000_000,
    "vertices": 10_000,
    "cases": 500_000,
    "levels of nesting": 400,
    "digits in a multiplier, or in a leaf's common denominator": 1000,
    "steps of checking": 2_000_000_000,
}
BYTES, VERTICES, CASES, LEVELS, DIGITS, STEPS = LIMITS
BOUNDS = {"multipacking": "at_most", "broadcast": "at_least"}
KINDS = {dict: "an object", list: "a list", str: "a string", int: "a whole number of up to 18 digits"}

Items = frozenset[tuple[int, int]]  # A ball is (centre, radius), and a vertex as an item is (vertex, 0).
Sets = list[tuple[frozenset[int], int, int]]  # Of a lemma: its vertices, its bound and its multiplier.


class NoProof(ValueError):
    """It is no proof file, or is beyond the limits."""


class Refuted(ValueError):
    """It is a proof file, but does not hold."""


class Proved(NamedTuple):
    labels: list[str]
    edges: list[tuple[int, int]]
    multipacking: int
    broadcast: int

    def __str__(self) -> str:
        names = [json.dumps(label[:30]) for label in self.labels]
        edges = " ".join(f"{names[u]}-{names[v]}" for u, v in self.edges[:60]) or "none"
        return (
            f"Proved: mp = {self.multipacking} and gamma_b = {self.broadcast} for the graph of order "
            f"{len(names)} and size {len(self.edges)}.\nEdges: {edges}{' ...' * (len(self.edges) > 60)}"
        )


def parse(content: bytes) -> Any:
    """The JSON of a file. Its depth is measured first, as Python's parser is recursive."""
    limit(BYTES, len(content))
    try:
        text = content.decode(json.detect_encoding(content))
        brackets = re.sub(r'"(?:[^"\\]++|\\.)*+"?|[^][{}"]+', "", text)
        limit(LEVELS, max(accumulate(1 if sign in "[{" else -1 for sign in brackets), default=0))
        return json.loads(text, parse_int=lambda digits: int(digits) if len(digits) < 20 else digits)
    except (UnicodeError, json.JSONDecodeError) as error:
        raise NoProof(f"it is not JSON: {error}") from None


def check(proof: Any) -> Proved:
    """What the proof establishes. Raises NoProof or Refuted."""
    if typed(proof, dict, "the file").get("format") != "multipacking-proof":
        raise NoProof('its "format" is not "multipacking-proof"')
    if typed(proof.get("version"), int, "version") != 1:
        raise NoProof("only version 1 is known")
    labels = listed(proof, "labels", str)
    limit(VERTICES, len(labels))
    edges = sorted({(min(edge), max(edge)) for edge in listed(proof, "edges", int, int)})
    if any(not 0 <= u < v < len(labels) for u, v in edges) or len(set(labels)) < len(labels):
        raise NoProof("its labels must differ, and each edge must join two of them")
    graph = Graph(len(labels), edges)
    sides = {side: typed(proof.get(side), dict, side) for side in BOUNDS}
    graph.survey(sides)
    values = graph.packing_size(sides["multipacking"]), graph.broadcast_cost(sides["broadcast"])
    for side, value in zip(BOUNDS, values, strict=True):
        proved: list[tuple[frozenset[int], int]] = []
        for lemma in listed(sides[side], "lemmas", dict):
            members = frozenset(listed(lemma, "vertices", int))
            require(
                all(0 <= v < graph.order for v in members), f"{side}, lemma {len(proved)}: no such vertex"
            )
            claim = members, typed(lemma.get(BOUNDS[side]), int, BOUNDS[side])
            Lemma(graph, side, *claim, proved).establish(lemma["proof"], frozenset(), frozenset(), [])
            proved.append(claim)
        require(
            proved[-1:] == [(frozenset(range(graph.order)), value)],
            f"{side}: the last lemma must have all vertices, and the witness's value, {value}",
        )
    return Proved(labels, edges, *values)


class Graph:
    def __init__(self, order: int, edges: list[tuple[int, int]]) -> None:
        self.order, self.edges = order, set(edges)
        self.neighbours: list[list[int]] = [[] for _ in range(order)]
        for u, v in edges:
            self.neighbours[u].append(v)
            self.neighbours[v].append(u)
        self.distances = lru_cache(2_000_000 // (order + 1))(self._distances)

    def _distances(self, sources: frozenset[int] | tuple[int]) -> dict[int, int]:
        """From the nearest source to each vertex that can be reached, nearest first."""
        require(all(0 <= v < self.order for v in sources), "there is no such vertex")
        found, queue = dict.fromkeys(sources, 0), list(sources)
        for u in queue:
            for v in self.neighbours[u]:
                if v not in found:
                    found[v] = found[u] + 1
                    queue.append(v)
        return found

    def ball(self, center: int, radius: int) -> list[int]:
        away = self.distances((center,))
        require(1 <= radius <= max(1, *away.values()), f"[{center}, {radius}] is no ball")
        return [v for v in away if away[v] <= radius]

    def packing_size(self, side: dict[str, Any]) -> int:
        packed = set(listed(side, "vertices", int))
        require(packed <= set(range(self.order)), "there is no such vertex")
        require(len(packed) == len(side.get("vertices", [])), "the multipacking names a vertex twice")
        for center in range(self.order):
            radii = [max(1, distance) for v, distance in self.distances((center,)).items() if v in packed]
            for held, radius in enumerate(radii, 1):
                require(held <= radius, f"the multipacking overfills the ball [{center}, {radius}]")
        return len(packed)

    def broadcast_cost(self, side: dict[str, Any]) -> int:
        balls = listed(side, "balls", int, int)
        heard = {v for ball in balls for v in self.ball(*ball)}
        require(len(heard) == self.order, "the broadcast misses a vertex")
        return sum(radius for _, radius in balls)

    def survey(self, sides: dict[str, dict[str, Any]]) -> None:
        """Refuse at once what is misshapen, or would take too long."""
        left, largest = set(range(self.order)), 1
        while left:
            component = self.distances((left.pop(),))
            left -= component.keys()
            largest = max(largest, sum(1 + len(self.neighbours[v]) * (self.order > 500) for v in component))
        steps, count = largest * (self.order + len(listed(sides["broadcast"], "balls", list))), 0
        for side in sides:
            cases = [(lemma.get("proof"), 1) for lemma in listed(sides[side], "lemmas", dict)]
            while cases:
                (case, depth), count = cases.pop(), count + 1
                if "split" in typed(case, dict, "a case"):
                    cases += (case.get("in"), depth + 1), (case.get("out"), depth + 1)
                    steps += len(listed(case, "symmetries", list)) * (self.order**2 // 8 + len(self.edges))
                searches = len(listed(case, "balls", list)) + self.order * (side == "broadcast")
                steps += self.order + largest * searches
                steps += len(listed(case, "lemmas", list)) * (self.order + len(self.edges))
                for what, amount in (CASES, count), (LEVELS, depth), (STEPS, steps):
                    limit(what, amount)


class Lemma(NamedTuple):
    graph: Graph
    side: str
    members: frozenset[int]
    bound: int
    earlier: list[tuple[frozenset[int], int]]

    def establish(self, case: dict[str, Any], taken: Items, barred: Items, path: list[str]) -> None:
        try:
            if "split" not in case:
                return require(self.margin(case, taken, barred) > 0, "the leaf does not close its case")
            item, orbit = self.split(case, taken, barred)
        except Refuted as error:
            place = f"{self.side}, lemma {len(self.earlier)}, case {', '.join(path) or 'at the root'}"
            raise Refuted(f"{place}: {error}") from None
        self.establish(case["in"], taken | {item}, barred, [*path, f"{case['split']} in"])
        return self.establish(case["out"], taken, barred | orbit, [*path, f"{case['split']} out"])

    def split(self, case: dict[str, Any], taken: Items, barred: Items) -> tuple[tuple[int, int], Items]:
        """The item and its orbit. A solution with any item of the orbit has an image with this one."""
        graph = self.graph
        if self.side == "broadcast":
            [item] = listed({"split": [case["split"]]}, "split", int, int)
        else:
            item = typed(case["split"], int, "split"), 0
        graph.ball(item[0], item[1] + (self.side == "multipacking"))
        require(item not in taken | barred, "the split's item is not free")
        images = [
            listed({"symmetries": each}, "symmetries", int) for each in listed(case, "symmetries", list)
        ]
        for image in images:
            require(sorted(image) == list(range(graph.order)), "a symmetry is no permutation")
            moved = {(min(image[u], image[v]), max(image[u], image[v])) for u, v in graph.edges}
            require(moved == graph.edges, "a symmetry is no automorphism")
            for items in {(v, 0) for v in self.members}, taken, barred:
                require({(image[v], radius) for v, radius in items} == items, "a symmetry changes the case")
        orbit = fresh = frozenset([item])
        while fresh := frozenset((image[v], radius) for image in images for v, radius in fresh) - orbit:
            orbit |= fresh
        return item, orbit

    def margin(self, leaf: dict[str, Any], taken: Items, barred: Items) -> Fraction:
        """K + 1 less the leaf's sum. Amounts are in 1 / unit, and `sets` has c and the lemmas' rows."""
        packing = self.side == "multipacking"
        rows = listed(leaf, "balls", int, int, str) if packing else listed(leaf, "weights", int, str)
        used = listed(leaf, "lemmas", int, str)
        require(all(0 <= index < len(self.earlier) for index, _ in used), "a lemma is not an earlier one")
        ys, unit = multipliers([row[-1] for row in rows + used])
        sets = [(self.members, self.bound, unit)]
        for (index, _), y in zip(used, ys[len(rows) :], strict=True):
            members, bound = self.earlier[index]
            sets.append((members, bound, -y))
        slack = sum(y * bound for _, bound, y in sets)  # K less the lemmas' share of Σ y·b.
        g: Counter[tuple[int, int]] = Counter()
        if packing:
            for members, _, y in sets:
                g.update(dict.fromkeys(((v, 0) for v in members), y))
            for (center, radius, _), y in zip(rows, ys, strict=False):
                slack -= y * radius
                g.subtract(dict.fromkeys(((v, 0) for v in self.graph.ball(center, radius)), y))
        else:
            require(all(0 <= v < self.graph.order for v, _ in rows), "there is no such vertex")
            weight = [0] * self.graph.order
            for (v, _), y in zip(rows, ys, strict=False):
                weight[v] += y
            slack = sum(weight) - slack
            self.ball_gains(g, weight, sets, taken)
        gained = sum(gain for item, gain in g.items() if item in taken or (gain > 0 and item not in barred))
        return Fraction(slack + unit - gained, unit)

    def ball_gains(self, g: Counter[tuple[int, int]], weight: list[int], sets: Sets, taken: Items) -> None:
        """Enter g of each ball that is taken or gains: its weight, less its radius for each set it meets."""
        meeting: list[Counter[int]] = [Counter() for _ in weight]
        for members, _, y in sets:
            for center, distance in self.graph.distances(members).items():
                meeting[center][distance] += y
        for center in range(self.graph.order):
            away = self.graph.distances((center,))
            layers = [0] * (1 + max(1, *away.values()))
            for v, distance in away.items():
                layers[distance] += weight[v]
            prices = accumulate(meeting[center][radius] for radius in range(len(layers)))
            for radius, (held, price) in enumerate(zip(accumulate(layers), prices, strict=True)):
                if radius and (held > radius * price or (center, radius) in taken):
                    g[center, radius] = held - radius * price


def multipliers(texts: list[str]) -> tuple[list[int], int]:
    """The numerators over a common denominator, and that."""
    ys, unit = [], 1
    for text in texts:
        limit(DIGITS, len(text))
        if not re.fullmatch(r"-?[0-9]+(/0*[1-9][0-9]*|\.[0-9]+)?", text):
            raise NoProof(f"the multiplier {text[:30]!a} is no fraction")
        ys.append(Fraction(text))
        unit = lcm(unit, ys[-1].denominator)
        limit(DIGITS, unit.bit_length() * 3 // 10)
        require(ys[-1] >= 0, "a multiplier is negative")
    return [y.numerator * (unit // y.denominator) for y in ys], unit


def typed(value: Any, kind: type, name: str) -> Any:
    if type(value) is not kind or (isinstance(value, int) and abs(value) > 10**18):
        raise NoProof(f"{name} must be {KINDS[kind]}")
    return value


def listed(holder: dict[str, Any], name: str, *kinds: type) -> list[Any]:
    """A list of one kind, or of tuples of several. One that is left out is empty."""
    entries, subject = typed(holder.get(name, []), list, name), f"an entry of {name}"
    if len(kinds) == 1:
        return [typed(entry, kinds[0], subject) for entry in entries]
    if any(len(typed(entry, list, subject)) != len(kinds) for entry in entries):
        raise NoProof(f"{subject} must have {len(kinds)} parts")
    return [
        tuple(typed(part, kind, f"a part of {name}") for part, kind in zip(entry, kinds, strict=True))
        for entry in entries
    ]


def limit(what: str, amount: int) -> None:
    if amount > LIMITS[what]:
        raise NoProof(f"it is over the limit of {LIMITS[what]:,} {what}")


def require(holds: bool, fault: str) -> None:
    if not holds:
        raise Refuted(fault)


def main(name: str) -> int:
    """Check a file, or standard input for "-", and return the exit status."""
    try:
        with sys.stdin.buffer if name == "-" else open(name, "rb") as file:
            print(check(parse(file.read(LIMITS[BYTES] + 1))))
    except Refuted as error:
        print(f"The proof does not hold: {error}.", file=sys.stderr)
        return 1
    except (NoProof, OSError) as error:
        print(f"This is no proof file that can be checked: {error}.", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else print(__doc__) or 2)
