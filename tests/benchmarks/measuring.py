"""Times a function on a graph in a process of its own, which can be ended and has its own peak memory."""

import math
import multiprocessing
import os
import re
import time
from pathlib import Path
from typing import NamedTuple

import networkx as nx
from kinds import make

from multipacking import solve
from multipacking.results import PARAMETERS, Range


class Run(NamedTuple):
    """A run that was ended has the cap as its `seconds`, and no `result`.

    Memory is resident, in MB: the process's `peak`, and how much of that the call `added`.
    """

    seconds: float
    result: object = None
    peak: float = math.nan
    added: float = math.nan

    def __str__(self):
        return ("> " if self.result is None else "") + duration(self.seconds)

    def over(self, other):
        """How many times longer this run took than the other."""
        ratio = self.seconds / other.seconds
        return ("> " if self.result is None else "") + (f"{ratio:,.0f}" if ratio >= 10 else f"{ratio:.2g}")


def duration(seconds):
    return f"{1000 * seconds:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def ours(G, **options):
    """The ranges of the three values."""
    solution = solve(G, **options)
    return [Range(result.lower, result.upper, "") for result in (getattr(solution, p) for p in PARAMETERS)]


def describe(ranges):
    """Such as `4, 4.889, 5–6`."""

    def number(value):
        return f"{round(value, 3) + 0.0:,}".removesuffix(".0")

    return ", ".join(number(r.lower) + ("" if r.proved else f"–{number(r.upper)}") for r in ranges)


def require_agreement(ranges, values):
    """Fail unless each value that a peer has found is in our range."""
    for found, value in zip(ranges, values or (), strict=False):
        if value is not None and not found.lower - 1e-6 <= value <= found.upper + 1e-6:
            raise RuntimeError(f"the solvers disagree: {describe(ranges)} against {values}")


def measure(function, kind, order, cap=None, seed=None):
    """One call of `function` on a graph of kinds.py. Imports and making the graph are not counted."""
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=_work, args=(function, (kind, order, seed), sender))
    process.start()
    sender.close()
    try:
        receiver.recv()
        return receiver.recv() if receiver.poll(cap) else Run(cap)
    finally:
        process.kill()
        process.join()


def _work(function, graph, sender):
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # HiGHS prints a line now and then.
    function(nx.grid_2d_graph(4, 6))  # Loads the libraries.
    G = make(*graph)
    if (reset := Path("/proc/self/clear_refs")).exists():
        reset.write_text("5")  # Linux then counts the peak from here on.
    before = _peak()
    sender.send("started")
    started = time.perf_counter()
    result = function(G)
    seconds = time.perf_counter() - started
    sender.send(Run(seconds, result, _peak(), _peak() - before))


def _peak():
    status = Path("/proc/self/status")
    return int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1]) / 1000 if status.exists() else math.nan
