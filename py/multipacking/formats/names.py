"""The names of the formats, in menu order."""

__all__ = ["FORMATS", "WRITERS"]

FORMATS = {
    "edgelist": "Edge list",
    "csv": "CSV or TSV table of edges",
    "adjlist": "Adjacency list",
    "matrix": "Adjacency matrix",
    "typed": "Typed edges (a-b, a -> b)",
    "literal": "Python, Sage, Mathematica or set notation",
    "graph6": "graph6",
    "sparse6": "sparse6",
    "dimacs": "DIMACS or PACE",
    "metis": "METIS",
    "mtx": "Matrix Market",
    "gml": "GML",
    "graphml": "GraphML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "tgf": "Trivial Graph Format",
    "dot": "DOT (Graphviz)",
    "json": "JSON",
}

# Each with its title and its file suffix.
WRITERS = {
    "edgelist": ("Edge list", ".txt"),
    "graph6": ("graph6", ".g6"),
    "graphml": ("GraphML", ".graphml"),
    "dot": ("DOT (Graphviz)", ".dot"),
    "lp-broadcast": ("Broadcast integer program (LP file)", ".lp"),
    "lp-multipacking": ("Multipacking integer program (LP file)", ".lp"),
    "lp-fractional-broadcast": ("Fractional broadcast program (LP file)", ".lp"),
    "lp-fractional-multipacking": ("Fractional multipacking program (LP file)", ".lp"),
}
