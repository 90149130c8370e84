"""Graphs of 100,000 vertices, against one breadth-first search in networkx, and under time limits."""

from functools import partial

from measuring import describe, measure, ours
from report import table, verdict
from trees import search

ORDER = 100_000
GRAPHS = [("grid", None), ("grid", 1), ("geometric", 1), ("geometric", 2)]
LIMITS = (2, 4, 15)
OUR_LIMIT = 60


def name(kind, seed):
    return f"{kind}, seed {seed}" if seed else f"{kind}, in order"


def unlimited(kind, seed):
    own = measure(partial(ours, time_limit=OUR_LIMIT), kind, ORDER, seed=seed)
    baseline = measure(search, kind, ORDER, seed=seed)
    met = verdict(all(found.proved for found in own.result) and own.seconds <= 60 * baseline.seconds)
    return (
        name(kind, seed),
        describe(own.result),
        f"{own.added:.0f} MB",
        own,
        baseline,
        own.over(baseline),
        met,
    )


def limited(kind):
    runs = [measure(partial(ours, time_limit=limit), kind, ORDER, seed=1) for limit in LIMITS]
    ratios = [run.seconds / limit for run, limit in zip(runs, LIMITS, strict=True)]
    return kind, *(f"{ratio:.2f}: {verdict(ratio <= 1.2)}" for ratio in ratios)


def main():
    table(
        [f"{ORDER:,} vertices", "Values", "Memory added", "`solve`", "One search", "Ratio", "Proved, ≤ 60"],
        (unlimited(*graph) for graph in GRAPHS),
    )
    table(
        ["Time taken over the limit, ≤ 1.2", *(f"{limit} s" for limit in LIMITS)],
        map(limited, ["grid", "geometric", "small-world"]),
    )
