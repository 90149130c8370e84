"""The reader of each format."""

from collections.abc import Callable

from multipacking.formats.adjacency import read_adjacency
from multipacking.formats.dimacs import read_dimacs
from multipacking.formats.dot import read_dot
from multipacking.formats.draft import Draft
from multipacking.formats.edge_list import read_csv, read_edge_list
from multipacking.formats.gexf import read_gexf
from multipacking.formats.gml import read_gml
from multipacking.formats.graph6 import read_graph6
from multipacking.formats.graphml import read_graphml
from multipacking.formats.json_graph import read_json
from multipacking.formats.literal import read_literal
from multipacking.formats.matrix import read_matrix
from multipacking.formats.matrix_market import read_matrix_market
from multipacking.formats.metis import read_metis
from multipacking.formats.pajek import read_pajek
from multipacking.formats.source import Source
from multipacking.formats.tgf import read_tgf
from multipacking.formats.typed import read_typed

__all__ = ["READERS"]

READERS: dict[str, Callable[[Source], Draft]] = {
    "edgelist": read_edge_list,
    "csv": read_csv,
    "adjlist": read_adjacency,
    "matrix": read_matrix,
    "typed": read_typed,
    "literal": read_literal,
    "graph6": read_graph6,
    "sparse6": read_graph6,
    "dimacs": read_dimacs,
    "metis": read_metis,
    "mtx": read_matrix_market,
    "gml": read_gml,
    "graphml": read_graphml,
    "gexf": read_gexf,
    "pajek": read_pajek,
    "tgf": read_tgf,
    "dot": read_dot,
    "json": read_json,
}
