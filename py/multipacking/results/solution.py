"""A graph's three values, and the forms in which they are shown: a line, a table in a notebook, and JSON."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from itertools import islice
from typing import Any

from multipacking.results.ranges import PARAMETERS, Range, Values, exact_text
from multipacking.results.reasons import brief_range, reasons

__all__ = ["Solution", "vertex_names"]

# Of a witness, in a table.
_MOST_LISTED = 12


class Solution(Values):
    """What is established about mp ≤ mp_f = γb,f ≤ γb for one graph."""

    def __repr__(self) -> str:
        values = ", ".join(f"{name} {brief_range(getattr(self, name))}" for name in PARAMETERS)
        return f"<Solution of order {self.order}: {values}>"

    def _repr_html_(self) -> str:
        """Jupyter would typeset a label between dollar signs, but not inside `code`."""
        from html import escape

        def listed(entries: Iterable[str], count: int) -> str:
            shown = ", ".join(islice(entries, _MOST_LISTED))
            return shown + f" and {count - _MOST_LISTED:,} more" * (count > _MOST_LISTED)

        name = {v: f"<code>{escape(text)}</code>" for v, text in vertex_names(self.labels).items()}
        why, packed, powers = reasons(self), self.multipacking.vertices, self.broadcast.powers
        rows = [
            ("mp", "multipacking", listed((name[v] for v in packed), len(packed))),
            ("mp<sub>f</sub> = γ<sub>b,f</sub>", "fractional", ""),
            (
                "γ<sub>b</sub>",
                "broadcast",
                listed((f"radius {powers[v]} at {name[v]}" for v in powers), len(powers)),
            ),
        ]
        cell = '<td style="text-align: left">{}</td>'.format
        body = ""
        for symbol, key, witness in rows:
            cells = map(cell, (brief_range(getattr(self, key)), witness, why[key]))
            body += f"<tr><th>{symbol}</th>{''.join(cells)}</tr>"
        caption = escape(" ".join([f"A graph of order {self.order} and size {self.size}.", *self.notes]))
        return f"<table><caption>{caption}</caption>{body}</table>"

    def to_dict(self) -> dict[str, Any]:
        """The JSON form, with vertices and fractions as strings."""
        name = vertex_names(self.labels)
        fractional = self.fractional
        return {
            "version": 1,
            "graph": {"order": self.order, "size": self.size, "components": self.components},
            "notes": list(self.notes),
            "multipacking": {
                **_integer_fields(self.multipacking),
                "vertices": [name[v] for v in self.multipacking.vertices],
            },
            "fractional": {
                "value": exact_text(fractional.lower) if fractional.proved else None,
                "lower": exact_text(fractional.lower),
                "upper": exact_text(fractional.upper),
                "method": fractional.method,
                "weights": {name[v]: exact_text(weight) for v, weight in fractional.weights.items()},
                "balls": [
                    {"center": name[v], "radius": radius, "intensity": exact_text(intensity)}
                    for (v, radius), intensity in fractional.intensities.items()
                ],
            },
            "broadcast": {
                **_integer_fields(self.broadcast),
                "balls": [{"center": name[v], "radius": power} for v, power in self.broadcast.powers.items()],
            },
        }


def _integer_fields(result: Range[int]) -> dict[str, Any]:
    return {"value": result.value, "lower": result.lower, "upper": result.upper, "method": result.method}


def vertex_names(labels: Sequence[Hashable]) -> dict[Hashable, str]:
    """A different string for each vertex. Strings keep theirs; another vertex yields if it must.

    >>> vertex_names([1, "1", 2])
    {1: '1 (int)', '1': '1', 2: '2'}
    """
    taken = {label for label in labels if isinstance(label, str)}
    names: dict[Hashable, str] = {}
    for label in labels:
        name = _text(label)
        if not isinstance(label, str):
            while name in taken:
                name += f" ({type(label).__name__})"
            taken.add(name)
        names[label] = name
    return names


def _text(label: Hashable) -> str:
    if isinstance(label, frozenset):  # Its own text depends on the hash seed.
        return "{" + ", ".join(sorted(map(_text, label))) + "}"
    return str(label)
