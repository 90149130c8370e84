"""Solving, finding a proof and checking it, beside solving alone."""

import json
import time
from functools import partial

from kinds import connected_graphs, make, shuffled
from measuring import duration
from report import table, verdict

from multipacking import OutOfTime, check_proof, prove, solve
from multipacking.families import catalogue, family
from multipacking.proofs import proof_text


def named(*specs):
    return [shuffled(family(spec, drawn=False).graph.to_networkx(), 1) for spec in specs]


def cases(proof):
    found = [lemma["proof"] for side in ("multipacking", "broadcast") for lemma in proof[side]["lemmas"]]
    for case in found:
        found += [case[key] for key in ("in", "out") if key in case]
    return len(found)


def timed(function):
    started = time.perf_counter()
    return function(), time.perf_counter() - started


def row(name, graphs, target):
    """The slowest of the graphs, and the longest proof."""
    runs = []
    for G in graphs:
        try:
            proof, finding = timed(partial(prove, G, time_limit=target))
        except OutOfTime:
            return name, len(graphs), f"> {target} s", "", "", "", "", f"≤ {target} s: {verdict(False)}"
        text = proof_text(proof)
        checking = timed(partial(check_proof, text))[1]
        runs.append(
            (finding + checking, checking, timed(partial(solve, G))[1], cases(json.loads(text)), len(text))
        )
    total, checking, solving, *_ = max(runs)
    sizes = f"{max(run[3] for run in runs):,}", f"{max(run[4] for run in runs) / 1000:,.1f} kB"
    met = f"≤ {target} s: {verdict(total <= target)}"
    return (
        name,
        f"{len(graphs):,}",
        duration(total),
        duration(checking),
        f"{total / solving:.1f}",
        *sizes,
        met,
    )


def main():
    prove(*named("example:problem-4-torus"))
    work = [
        ("the gallery", named(*(f"example:{entry['name']}" for entry in catalogue()["examples"])), 10),
        ("Q7", named("hypercube:7"), 10),
        ("G_10", named("hartnell-mynhardt:10"), 10),
        ("G_20", named("hartnell-mynhardt:20"), 10),
        ("2×100 ladder", named("grid:2,100"), 10),
        ("2×200 ladder", named("grid:2,200"), 10),
        ("tori up to 9×9", named(*(f"torus:{a},{b}" for b in range(3, 10) for a in range(3, b + 1))), 10),
        ("random cubic, order 100", [make("random cubic", 100, seed) for seed in range(10)], 10),
        ("connected, order 8", connected_graphs(), 10),
        ("Q8", named("hypercube:8"), 300),
        ("12×12 torus", named("torus:12,12"), 300),
    ]
    table(
        [
            "Graphs",
            "Count",
            "Slowest",
            "Of that, the check",
            "Ratio to `solve`",
            "Most cases",
            "Largest",
            "Target",
        ],
        (row(*line) for line in work),
    )
