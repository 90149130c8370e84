"""mp of rings and strips, and k-multipackings of a strip, against tuned CP-SAT."""

import random
from functools import partial
from statistics import geometric_mean

from kinds import RINGS
from measuring import measure
from report import table, verdict
from tuned import packing_with_cp_sat

from multipacking import multipacking_number

SEEDS = (1, 2, 3)
CAP = 10


def packing(G, k=None):
    return (multipacking_number(G, k),)


def main():
    ratios, proved = [], []

    def row(kind, order, seed, k=None):
        own, peer = (measure(partial(f, k=k), kind, order, CAP, seed) for f in (packing, packing_with_cp_sat))
        if own.result and peer.result and own.result != peer.result:
            raise RuntimeError(f"the solvers disagree: {own.result} against {peer.result}")
        ratios.append(peer.seconds / own.seconds)
        proved.append(own.result is not None)
        return kind + f", k = {k}" * bool(k), order, *(own.result or ["open"]), own, peer, peer.over(own)

    headings = ["Graph", "Order, about", "mp", "Ours", "Tuned CP-SAT", "Ratio"]
    orders = random.Random(0)
    table(headings, (row(kind, orders.randint(100, 300), seed) for kind in RINGS for seed in SEEDS))
    mean = geometric_mean(ratios)
    print(f"\nGeometric mean: {mean:.1f}. All proved, and ≥ 2: {verdict(all(proved) and mean >= 2)}.")
    table(headings, (row("3×n grid", 300, k, k) for k in (2, 3, 4)))
    print(f"\nEach ≥ 1: {verdict(all(proved[-3:]) and min(ratios[-3:]) >= 1)}.")
