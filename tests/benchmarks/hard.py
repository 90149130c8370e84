"""Symmetric graphs whose mp is well below the fractional value: solved to the end, and under time limits."""

from functools import partial

from measuring import describe, measure, ours, require_agreement
from report import table, verdict
from tuned import with_cp_sat

GRAPHS = {"Q7": ("hypercube", 128), "Q8": ("hypercube", 256), "12×12 torus": ("torus", 144)}
LIMITS = (0.5, 2)
OUR_LIMIT = 60
# The peer is ended after this many seconds, or after twice our own time if that is more.
CAP = 20


def main():
    values = {}

    def unlimited(name):
        own = measure(partial(ours, time_limit=OUR_LIMIT), *GRAPHS[name])
        values[name] = [found.value for found in own.result]
        peer = measure(with_cp_sat, *GRAPHS[name], max(CAP, 2 * own.seconds))
        require_agreement(own.result, peer.result)
        met = verdict(None not in values[name] and own.seconds <= peer.seconds)
        return name, describe(own.result), own, peer, peer.over(own), met

    def limited(name, method, limit):
        own = measure(partial(ours, method=method, time_limit=limit), *GRAPHS[name])
        require_agreement(own.result, values[name])
        ratio = own.seconds / limit
        return (
            name,
            f"`{method}`",
            f"{limit} s",
            describe(own.result),
            own,
            f"{ratio:.2f}",
            verdict(ratio <= 1.5),
        )

    table(["Graph", "Values", "`solve`", "Tuned CP-SAT", "Ratio", "≥ 1"], map(unlimited, GRAPHS))
    table(
        ["Graph", "Method", "Limit", "Ranges", "Back after", "Ratio", "≤ 1.5"],
        (limited(name, method, limit) for name in GRAPHS for method in ("auto", "ip") for limit in LIMITS),
    )
