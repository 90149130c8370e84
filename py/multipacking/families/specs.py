"""The table of families, and the reading of a text such as `grid:4,6`."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from multipacking.errors import InputError
from multipacking.families import classic, seeded
from multipacking.families.figure import Figure, Sheet

__all__ = ["FAMILIES", "Family", "key", "quoted", "split_spec"]


@dataclass(frozen=True)
class _Whole:
    name: str
    least: int = 1

    def read(self, text: str) -> float:
        if not re.fullmatch(r"-?[0-9]+", text):
            raise InputError(f"{self.name} must be a whole number, not {quoted(text)}")
        if len(text) > 20:
            raise InputError(f"{self.name} must have at most 20 digits")
        if int(text) < self.least:
            raise InputError(f"{self.name} must be at least {self.least}, not {text}")
        return int(text)


@dataclass(frozen=True)
class _Probability:
    name: str

    def read(self, text: str) -> float:
        match = re.fullmatch(r"((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e-?[0-9]+)?)(?:/([1-9][0-9]*))?", text[:60])
        if not match or len(text) > 60 or not (p := float(match[1]) / float(match[2] or 1)) <= 1:
            raise InputError(f"{self.name} must be from 0 to 1, such as 0.2 or 1/5, not {quoted(text)}")
        return p


_VERTICES = _Whole("vertices")
_SEED = _Whole("seed", 0)


@dataclass(frozen=True)
class Family:
    """A seed may be left out, and is then 1. If `repeats`, so may the last parameter be given many times."""

    name: str
    title: str
    build: Callable[..., Figure]
    expected: tuple[_Whole | _Probability, ...]
    sample: str
    aliases: str = ""
    repeats: bool = False

    @property
    def parameters(self) -> str:
        return ", ".join(parameter.name for parameter in self.expected) + (", …" if self.repeats else "")

    def figure(self, text: str, sheet: Sheet) -> Figure:
        """The member with the parameters in `text`."""
        usage = f"{self.name} takes {self.parameters}, as in {self.name}:{self.sample}"
        words = re.sub(r"(?<=[0-9])[x×](?=[0-9])|\s[x×]\s|[,;()\[\]]", " ", text.lower()).split()
        expected = list(self.expected)
        if expected[-1] is _SEED and len(words) == len(expected) - 1:
            words.append("1")
        if self.repeats:
            expected += expected[-1:] * (len(words) - len(expected))
        if len(words) != len(expected):
            raise InputError(usage)
        try:
            numbers = [parameter.read(word) for parameter, word in zip(expected, words, strict=True)]
        except InputError as error:
            raise InputError(f"{error.cause}; {usage}") from None
        return self.build(sheet, *numbers)


FAMILIES = (
    Family("path", "Path", classic.path, (_VERTICES,), "10", "p"),
    Family("cycle", "Cycle", classic.cycle, (_Whole("vertices", 3),), "7", "c"),
    Family("complete", "Complete graph", classic.complete, (_VERTICES,), "6", "k clique"),
    Family(
        "complete-bipartite",
        "Complete bipartite graph",
        classic.complete_bipartite,
        (_Whole("one side"), _Whole("other side")),
        "3,4",
        "bipartite biclique",
    ),
    Family("star", "Star", classic.star, (_Whole("leaves"),), "7"),
    Family("spider", "Spider", classic.spider, (_Whole("leg length"),), "2,3,3,2,3", repeats=True),
    Family("grid", "Grid", classic.grid, (_Whole("rows"), _Whole("columns")), "4,6"),
    Family("torus", "Torus", classic.torus, (_Whole("rows", 3), _Whole("columns", 3)), "4,5"),
    Family("hypercube", "Hypercube", classic.hypercube, (_Whole("dimension", 0),), "4", "q cube"),
    Family(
        "circulant",
        "Circulant",
        classic.circulant,
        (_Whole("vertices", 2), _Whole("jump")),
        "12,1,3",
        repeats=True,
    ),
    Family(
        "generalized-petersen",
        "Generalized Petersen graph",
        classic.generalized_petersen,
        (_Whole("spokes", 3), _Whole("inner step")),
        "8,3",
        "gp petersen generalisedpetersen",
    ),
    Family("trampoline", "Trampoline", classic.trampoline, (_Whole("clique size", 3),), "5", "sun"),
    Family(
        "hartnell-mynhardt",
        "Hartnell–Mynhardt graph",
        classic.hartnell_mynhardt,
        (_Whole("k"),),
        "2",
        "hm gk",
    ),
    Family("random-tree", "Random tree", seeded.random_tree, (_VERTICES, _SEED), "24,1", "tree"),
    Family(
        "interval",
        "Random interval graph",
        seeded.interval_graph,
        (_VERTICES, _SEED),
        "14,1",
        "randominterval",
    ),
    Family(
        "gnp",
        "Random graph G(n, p)",
        seeded.gnp,
        (_VERTICES, _Probability("probability"), _SEED),
        "16,0.2,1",
        "random er erdosrenyi",
    ),
)


def split_spec(spec: str) -> tuple[str, str]:
    """The name and what follows it. The colon may be left out, as in `grid 4x6` or `C5`."""
    name, colon, rest = spec.partition(":")
    if colon:
        return name, rest
    end = next((i for i, character in enumerate(spec) if character in "0123456789(["), len(spec))
    if spec[:end].endswith(" -"):
        end -= 1
    return spec[:end], spec[end:]


def key(name: str) -> str:
    """A name without case, blanks, dashes and a closing "graph"."""
    return re.sub(r"[\s_–-]", "", name.lower()).removesuffix("graph")


def quoted(text: str) -> str:
    """The user's text, short enough for a message."""
    return repr(text if len(text) <= 40 else text[:39] + "…")
