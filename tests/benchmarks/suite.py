"""All three values of nine kinds of graph, against the textbook model in HiGHS and in CP-SAT."""

from functools import partial
from statistics import geometric_mean

from kinds import SUITE, make
from measuring import describe, measure, ours, require_agreement
from report import table, verdict
from textbook import with_cp_sat, with_highs

ORDERS = (100, 250, 500)
OUR_LIMIT = 30
# A peer is ended after this many seconds, or after four times our own time if that is more.
HIGHS_CAP, CP_SAT_CAP = 15, 5


def main():
    ratios, peer_ratios, proved = [], [], []

    def row(kind, order):
        own = measure(partial(ours, time_limit=OUR_LIMIT), kind, order)
        highs = measure(with_highs, kind, order, max(HIGHS_CAP, 4 * own.seconds))
        cp_sat = measure(with_cp_sat, kind, order, max(CP_SAT_CAP, 4 * own.seconds))
        for peer, collected in (highs, ratios), (cp_sat, peer_ratios):
            require_agreement(own.result, peer.result)
            collected.append(peer.seconds / own.seconds)
        proved.append(all(found.proved for found in own.result))
        times = own, highs, highs.over(own), cp_sat, cp_sat.over(own)
        return kind, len(make(kind, order)), describe(own.result), *times

    table(
        ["Graph", "Order", "mp, fractional, γb", "`solve`", "Textbook", "Ratio", "CP-SAT", "Ratio"],
        (row(kind, order) for kind in SUITE for order in ORDERS),
    )
    table(
        ["Times faster, at least", "Than the textbook model", "Target", "Verdict", "Than CP-SAT"],
        (
            [
                name,
                f"{of(ratios):.1f}",
                f"≥ {least}",
                verdict(all(proved) and of(ratios) >= least),
                f"{of(peer_ratios):.1f}",
            ]
            for name, of, least in (("geometric mean", geometric_mean, 100), ("worst graph", min, 3))
        ),
    )
