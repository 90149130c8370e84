"""Graphs of 10,000 vertices, against SciPy's all-pairs shortest paths."""

from functools import partial

from measuring import describe, measure, ours
from report import table, verdict
from textbook import all_distances

ORDER = 10_000
OUR_LIMIT = 60


def all_pairs(G):
    return all_distances(G).shape


def row(kind):
    own, baseline = measure(partial(ours, time_limit=OUR_LIMIT), kind, ORDER), measure(all_pairs, kind, ORDER)
    met = all(found.proved for found in own.result) and own.seconds <= baseline.seconds and own.peak < 1000
    return kind, describe(own.result), f"{own.peak:.0f} MB", own, baseline, own.over(baseline), verdict(met)


def main():
    table(
        [
            f"{ORDER:,} vertices",
            "Values",
            "Peak memory",
            "`solve`",
            "All pairs",
            "Ratio",
            "Proved, ≤ 1, < 1 GB",
        ],
        map(row, ["grid", "geometric"]),
    )
