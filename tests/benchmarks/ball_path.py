"""How the polynomial algorithm for γb grows, beside the search of `auto`."""

from functools import partial

from measuring import measure
from report import table

from multipacking.graph import Graph
from multipacking.solver import solve_graph

ORDERS = (30, 60, 120, 240)
KINDS = ("cycle", "ladder", "torus 3×n", "grid", "random cubic", "random tree")
CAP = 20


def broadcast(G, method):
    return solve_graph(Graph.from_networkx(G), method=method, wanted=["broadcast"]).broadcast.value


def cell(kind, order):
    own, auto = (
        measure(partial(broadcast, method=name), kind, order, CAP, order) for name in ("ball-path", "auto")
    )
    if own.result and own.result != auto.result:
        raise RuntimeError(f"the methods disagree: {own.result} against {auto.result}")
    return f"{own} ({own.over(auto)})"


def main():
    table(
        ["`ball-path` (ratio to `auto`)", *(f"Order {order}" for order in ORDERS)],
        ([kind, *(cell(kind, order) for order in ORDERS)] for kind in KINDS),
    )
