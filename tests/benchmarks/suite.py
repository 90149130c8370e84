"""All three values of nine kinds of graph, against tuned CP-SAT and against the textbook model in HiGHS."""

from functools import partial
from statistics import geometric_mean

from kinds import SUITE
from measuring import describe, measure, ours, require_agreement
from report import table, verdict
from textbook import with_highs
from tuned import with_cp_sat

# Each order has a seed of its own, which shuffles the vertices too.
ORDERS = (100, 250, 500)
OUR_LIMIT = 30
# A peer is ended after this many seconds, or after four times our own time if that is more.
CAP = 5


def main():
    ratios, proved = {with_cp_sat: [], with_highs: []}, []

    def row(kind, order):
        own = measure(partial(ours, time_limit=OUR_LIMIT), kind, order, seed=order)
        cells = [kind, order, describe(own.result), own]
        for solver, collected in ratios.items():
            peer = measure(solver, kind, order, max(CAP, 4 * own.seconds), seed=order)
            require_agreement(own.result, peer.result)
            collected.append(peer.seconds / own.seconds)
            cells += peer, peer.over(own)
        proved.append(all(found.proved for found in own.result))
        return cells

    table(
        ["Graph", "Order", "mp, fractional, γb", "`solve`", "Tuned CP-SAT", "Ratio", "Textbook", "Ratio"],
        (row(kind, order) for kind in SUITE for order in ORDERS),
    )
    table(
        ["Times faster, at least", "Geometric mean", "Worst graph", "Target for the mean"],
        (
            [name, f"{mean:.1f}", f"{min(each):.1f}", f"≥ {least}: {verdict(all(proved) and mean >= least)}"]
            for name, least, each in zip(["tuned CP-SAT", "textbook"], [1, 100], ratios.values(), strict=True)
            for mean in [geometric_mean(each)]
        ),
    )
