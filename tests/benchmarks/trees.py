"""Trees of a million vertices, against one breadth-first search in networkx."""

import networkx as nx
from kinds import TREES
from measuring import describe, measure, ours
from report import table, verdict

ORDER = 1_000_000


def search(G):
    """The distances from one vertex. Of networkx's breadth-first searches that return some, the quickest."""
    return len(nx.single_source_shortest_path_length(G, next(iter(G))))


def row(kind):
    own, baseline = measure(ours, kind, ORDER), measure(search, kind, ORDER)
    met = verdict(own.seconds <= 10 * baseline.seconds)
    return kind, describe(own.result[:1]), f"{own.added:.0f} MB", own, baseline, own.over(baseline), met


def main():
    table(
        [f"{ORDER:,} vertices", "Value", "Memory added", "`solve`", "One search", "Ratio", "≤ 10"],
        map(row, TREES),
    )
