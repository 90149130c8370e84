"""Which format a text is in. Formats with a signature go first, and a table of edges is what remains."""

from __future__ import annotations

import re

from multipacking.errors import InputError
from multipacking.formats.adjacency import has_heads, lists_neighbours
from multipacking.formats.counts import has_counted_pairs
from multipacking.formats.dimacs import is_dimacs
from multipacking.formats.dot import is_dot
from multipacking.formats.edge_list import SIGNATURE
from multipacking.formats.graph6 import is_graph6
from multipacking.formats.heading import named_columns
from multipacking.formats.igraph_print import find_summary
from multipacking.formats.json_graph import is_json
from multipacking.formats.literal import is_literal
from multipacking.formats.matrix import has_matrix
from multipacking.formats.metis import is_metis
from multipacking.formats.source import Source
from multipacking.formats.table import BLANKS, Table, find_separator
from multipacking.formats.tex import has_tex_matrix, has_tex_sets
from multipacking.formats.tgf import is_tgf
from multipacking.formats.typed import is_pane_text, is_typed

__all__ = ["GUESSES", "detect"]

# The formats without a signature, which other text can be taken for.
GUESSES = ("edgelist", "csv", "adjlist", "matrix", "typed", "literal", "json")

_XML = re.compile(r"\s*+<(\?xml|!--|!DOCTYPE|(\w++:)?(graphml|gexf|graph|svg|html|gxl)[\s>])", re.IGNORECASE)
_GML = re.compile(
    r"""(?:\s++|#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\w.]++)){0,200}+graph\s*+\[\s*+[a-z#\]]"""
)
_UNREAD = {
    r"nodedef>": "GDF",
    r"LEDA\.GRAPH": "LEDA",
    r"(?i)dl(\s*+$|[\s,]++n[rcm]?\s*+=)": "UCINET DL",
    r"(?i)33D32945 ": "SteinLib",
    r"\\(begin|documentclass|draw|node|Vertex|Vertices|Edges?)\b": "TeX",
}
_EDGE_SUFFIXES = (".edgelist", ".edges", ".el")


def detect(source: Source) -> str:
    """Raises InputError for a format that is known and not read, and where two readings are as good."""
    text = source.text
    if text.startswith(SIGNATURE):
        return "edgelist"
    if _XML.match(text):
        root = re.search(r"<(?:\w++:)?(graphml|gexf)[\s>/]", text, re.IGNORECASE)
        if root is None:
            raise InputError("this XML is neither GraphML nor GEXF")
        return root[1].lower()
    if re.match(r"\s*+%++\s?MatrixMarket", text, re.IGNORECASE):
        return "mtx"
    if is_pane_text(source) or find_summary(source):
        return "typed"
    if is_dot(source):
        return "dot"
    if _GML.match(text):
        return "gml"
    return _by_lines(source) if source.sample else _by_rows(source)


def _by_lines(source: Source) -> str:
    if has_tex_matrix(source):
        return "matrix"
    if has_tex_sets(source) and is_literal(source):
        return "literal"
    first = source.sample[0]
    for pattern, name in _UNREAD.items():
        if re.match(pattern, first):
            cause = f"this looks like {name}, which no --format reads; export GraphML or an edge list"
            raise InputError(cause, next(source.content())[0])
    if any(re.match(r"\*(vertices|network|edges|arcs)\b", line, re.IGNORECASE) for line in source.sample[:3]):
        return "pajek"
    if is_dimacs(source):
        return "dimacs"
    if is_graph6(source):
        return "sparse6" if re.match(r"""(.*?['"])?(:|>>sparse6)""", first) else "graph6"
    if has_counted_pairs(source):
        return "edgelist"
    if first[0] in "[{" and is_json(source):
        return "json"
    if is_literal(source):
        return "literal"
    if is_tgf(source):
        return "tgf"
    return _by_rows(source)


def _by_rows(source: Source) -> str:
    separator = find_separator(source)
    edges = "edgelist" if separator in (None, BLANKS) else "csv"
    top = (
        re.split(r'"?\s*+[,;\t|]\s*+"?' if edges == "csv" else r'"?\s++"?', line[:2000].strip('"'))
        for line in source.sample[:12]
    )
    if not source.sample or any(
        named_columns(cells) and not re.search(r"\s-+>?\s|->", " ".join(cells)) for cells in top
    ):
        return edges
    captioned = re.match(r"(?i)(edges|vertices|nodes)\s*+:\s*+\S|e_?\d++\s*+:\s*+\w++ ?-", source.sample[0])
    if not captioned and has_heads(source):
        return "adjlist"
    table = Table(source, separator)
    if is_typed(source):
        paired = source.suffix in (".csv", ".tsv", *_EDGE_SUFFIXES) and len(source.sample) > 1
        names = paired and all(re.fullmatch(r"\w++-\w++[,;\s]++\w++-\w++", line) for line in source.sample)
        return edges if names else "typed"
    if not table.head or (source.suffix in _EDGE_SUFFIXES and all(1 < len(row) < 4 for _, row in table.head)):
        return edges
    if source.suffix == ".adjlist":
        return "adjlist"
    if separator == BLANKS and source.suffix in (".metis", ".graph") and is_metis(table):
        return "metis"
    if has_matrix(table):
        return "matrix"
    if separator == BLANKS and is_metis(table):
        if all(len(cells) == 2 for _, cells in table.head):
            cause = "these counts fit both METIS and a list of edges, which give different graphs"
            raise InputError(f"{cause}; choose --format metis or --format edgelist", table.head[0][0])
        return "metis"
    return "adjlist" if lists_neighbours(table) else edges
