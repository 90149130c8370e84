"""How time and memory grow when a graph of each kind is made ten times larger."""

from functools import partial

from kinds import SUITE, TREES
from measuring import describe, measure, ours
from report import table

LIMIT = 15
CASES = [
    *((kind, 500) for kind in SUITE),
    *((kind, 10_000) for kind in ("grid", "geometric")),
    *((kind, 100_000) for kind in TREES),
]


def row(kind, order):
    small, large = (measure(partial(ours, time_limit=LIMIT), kind, n) for n in (order, 10 * order))
    memory = f"{small.added:,.0f} → {large.added:,.0f} MB"
    return (
        kind,
        f"{order:,} → {10 * order:,}",
        f"{small} → {large}",
        large.over(small),
        memory,
        describe(large.result),
    )


def main():
    table(
        ["Graph", "Order", f"Time, limited to {LIMIT} s", "Factor", "Memory added", "Values of the larger"],
        (row(*case) for case in CASES),
    )
