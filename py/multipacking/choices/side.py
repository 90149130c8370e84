"""What packings and broadcasts have in common. Vertices are indices, and a packed vertex has power 1."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from functools import partial
from numbers import Integral
from typing import NamedTuple

from multipacking.deadline import NEVER, Deadline
from multipacking.errors import InputError, require_sound
from multipacking.graph import Graph
from multipacking.pictures import Picture
from multipacking.results import Range, heaviest
from multipacking.solver import solve_components
from multipacking.solver.record import Record
from multipacking.weights import whole

__all__ = ["Best", "Choice", "Impossible", "Powers", "Side"]

Powers = dict[int, int]


class Impossible(InputError):
    """No answer agrees with the choice. The `picture` shows why."""

    def __init__(self, cause: str, picture: Picture | None = None) -> None:
        super().__init__(cause)
        self.picture = picture or {}


class Choice(NamedTuple):
    """The least powers of the vertices that are forced in, and the vertices that are forced out."""

    include: Mapping[int, int]
    exclude: Set[int]

    @classmethod
    def of(
        cls, graph: Graph, include: Mapping[Hashable, int] | Iterable[Hashable], exclude: Iterable[Hashable]
    ) -> Choice:
        """From labels; an included vertex without a power has 1. Raises InputError."""
        for name, given in ("include", include), ("exclude", exclude):
            if not isinstance(given, Iterable):
                raise InputError(f"{name} must be a collection of vertices, not {given!r}")
        vertices = graph.indices(include, "include")
        least = (
            dict(zip(vertices, map(whole, include.values()), strict=True))
            if isinstance(include, Mapping) and not isinstance(include, Set)  # `G.nodes` is both.
            else dict.fromkeys(vertices, 1)
        )
        for v, power in least.items():
            if not isinstance(power, Integral) or power < 0:
                raise InputError(
                    f"the least power of {graph.labels[v]!r} must be an integer of at least 0, not {power!r}"
                )
        return cls(
            {v: int(power) for v, power in least.items() if power}, set(graph.indices(exclude, "exclude"))
        )

    def allows(self, witness: Powers) -> bool:
        return self.exclude.isdisjoint(witness) and all(
            witness.get(v, 0) >= p for v, p in self.include.items()
        )


FREE = Choice({}, frozenset())


@dataclass(frozen=True)
class Best(Range[int]):
    """The best answer that a choice leaves."""

    witness: Powers = field(default_factory=dict)


class Side(ABC):
    """One of the two integer programs of a graph, solved once and then asked about under choices."""

    parameter: str

    def __init__(self, graph: Graph, time_limit: float | None = None, solved: bool = True) -> None:
        self.labels = graph.labels
        self.graph = Graph(range(graph.order), graph.adjacency)
        self._records = solve_components(self.graph, "auto", time_limit, [self.parameter] if solved else [])

    def best(self, choice: Choice = FREE, deadline: Deadline = NEVER) -> Best:
        """With a checked witness; a range if time runs out. Raises Impossible."""
        self._require_consistent(choice)
        parts = [self._best(record, _within(record, choice), deadline) for record in self._records]
        witness = self._joined([part.witness for part in parts], choice)
        lower, upper = sum(part.lower for part in parts), sum(part.upper for part in parts)
        return Best(lower, upper, heaviest(part.method if part.proved else "open" for part in parts), witness)

    def optima(self, choice: Choice = FREE) -> Iterator[Powers]:
        """Each best answer once, checked. Raises Impossible at once."""
        self._require_consistent(choice)
        sources = [partial(self._optima, record, _within(record, choice)) for record in self._records]
        return (self._joined(parts, choice) for parts in _product(sources))

    def agreement(self, choice: Choice, seen: Iterable[Powers], deadline: Deadline) -> dict[int, str]:
        """Whether each vertex is used by "all", "some" or "none" of the best answers, given a few of them.

        One answer that does the opposite settles a vertex. Any that time leaves open is missing.
        """
        best = self.best(choice, deadline)
        used: set[int] = set()
        unused: set[int] = set()
        vertices = set(range(self.graph.order))

        def note(witness: Powers) -> None:
            used.update(witness)
            unused.update(vertices - witness.keys())

        for witness in [best.witness, *seen] if best.proved else ():
            note(witness)
        verdicts = {}
        for v in sorted(used ^ unused):
            if deadline.passed or (v in used and v in unused):
                continue
            opposite = Choice({v: 1, **choice.include}, choice.exclude)
            if v in used:
                opposite = Choice(choice.include, {v, *choice.exclude})
            try:
                other = self.best(opposite, deadline)
            except Impossible:
                other = None
            if other and sum(other.witness.values()) == best.lower:
                note(other.witness)
            elif not other or not other.lower <= best.lower <= other.upper:
                verdicts[v] = "all" if v in used else "none"
        return verdicts | dict.fromkeys(used & unused, "some")

    @abstractmethod
    def picture(self, witness: Powers) -> Picture:
        """The witness, to draw."""

    def _require_consistent(self, choice: Choice) -> None:
        if both := choice.include.keys() & choice.exclude:
            raise Impossible(f"{self.labels[min(both)]!r} is both included and excluded")
        self._require_possible(choice)

    def _joined(self, parts: Sequence[Powers], choice: Choice) -> Powers:
        labels = (record.labels for record in self._records)
        pairs = (
            (label[v], power) for label, part in zip(labels, parts, strict=True) for v, power in part.items()
        )
        witness = {v: power for v, power in pairs if isinstance(v, int)}
        require_sound(self.parameter, self._fault(witness) or not choice.allows(witness))
        return witness

    @abstractmethod
    def _require_possible(self, choice: Choice) -> None: ...

    @abstractmethod
    def _best(self, record: Record, choice: Choice, deadline: Deadline) -> Best:
        """Of one component."""

    @abstractmethod
    def _optima(self, record: Record, choice: Choice) -> Iterator[Powers]:
        """Of one component."""

    @abstractmethod
    def _fault(self, witness: Powers) -> object: ...


def _within(record: Record, choice: Choice) -> Choice:
    """The part of a choice that falls in a component, by that component's indices."""
    own = list(enumerate(record.labels))
    include = {i: choice.include[v] for i, v in own if isinstance(v, int) and v in choice.include}
    return Choice(include, {i for i, v in own if v in choice.exclude})


def _product(sources: Sequence[Callable[[], Iterator[Powers]]]) -> Iterator[list[Powers]]:
    """Like itertools.product, but it starts each source again rather than list it first. None is empty."""
    running = [source() for source in sources]
    current = [next(items) for items in running]
    while True:
        yield current
        for at, items in enumerate(running):
            if (following := next(items, None)) is not None:
                current[at] = following
                for earlier in range(at):
                    running[earlier] = sources[earlier]()
                    current[earlier] = next(running[earlier])
                break
        else:
            return
