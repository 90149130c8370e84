"""Which format a text is in. Formats with a signature go first, and a table of edges is what remains."""

from __future__ import annotations

import re

from multipacking.errors import InputError
from multipacking.formats.adjacency import has_heads, is_metis, lists_neighbours
from multipacking.formats.dimacs import is_dimacs
from multipacking.formats.dot import is_dot
from multipacking.formats.draft import shown
from multipacking.formats.edge_list import SIGNATURE
from multipacking.formats.graph6 import is_graph6
from multipacking.formats.heading import named_columns
from multipacking.formats.json_graph import is_json
from multipacking.formats.literal import is_literal
from multipacking.formats.matrix import has_matrix
from multipacking.formats.source import SAMPLE, Source, is_whole
from multipacking.formats.table import BLANKS, Table, find_separator
from multipacking.formats.tex import has_tex_matrix, has_tex_sets
from multipacking.formats.tgf import is_tgf
from multipacking.formats.typed import is_pane_text, is_typed

__all__ = ["detect"]

_XML = re.compile(r"\s*+<(\?xml|!--|!DOCTYPE|(\w++:)?(graphml|gexf|graph|svg|html|gxl)[\s>])", re.IGNORECASE)
_GML = re.compile(
    r"""(?:\s++|#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\w.]++)){0,200}+graph\s*+\[\s*+[a-z#\]]"""
)
_UNREAD = {
    r"nodedef>": "GDF",
    r"IGRAPH (\w++ )?[UD][N-][W-][B-]": "igraph's summary",
    r"LEDA\.GRAPH": "LEDA",
    r"(?i)dl(\s*+$|[\s,]++n[rcm]?\s*+=)": "UCINET DL",
    r"\(tlp ": "Tulip",
    r"(?i)33D32945 ": "SteinLib",
    r"(?i)\*node data": "VNA",
    r"NAME\s*+:.*\n(.*\n){0,3}TYPE\s*+:": "TSPLIB",
    r"\\(begin|documentclass|draw|node|Vertex|Vertices|Edges?)\b": "TeX",
    r"(?i)(min|max)imize\n": "an LP file",
}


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
    if is_pane_text(source):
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
    opening = "\n".join(line[:200] for line in source.sample[:8] if not line.startswith("\\ "))
    for pattern, name in _UNREAD.items():
        if re.match(pattern, opening):
            raise InputError(f"this looks like {name}, which is not read; export GraphML or an edge list")
    if any(re.match(r"\*(vertices|network|edges|arcs)\b", line, re.IGNORECASE) for line in source.sample[:3]):
        return "pajek"
    if is_dimacs(source):
        return "dimacs"
    if is_graph6(source):
        return "sparse6" if first.startswith((":", ">>sparse6")) else "graph6"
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
    if is_typed(source):
        return "typed"
    table = Table(source, separator)
    if not table.head:
        return edges
    if has_matrix(table):
        return "matrix"
    if separator == BLANKS and is_metis(table):
        return "metis"
    if lists_neighbours(table):
        return "adjlist"
    _refuse_other_layouts(table)
    return edges


def _refuse_other_layouts(table: Table) -> None:
    """Rows that would pass for edges with further columns, and are something else."""
    head, lines = table.head, table.source.lines
    numbers = all(map(is_whole, head[0][1]))
    for line, cells in head:
        if cells[1:] and re.match(r"\{(\}|'\w++':)", cells[1]):
            raise InputError("networkx's multiline adjacency list is not read; export an edge list", line)
        crowded = numbers and len(cells) > 4 and all(map(is_whole, cells))
        worded = table.separator == BLANKS and len(cells) == 3 and not re.match(r"[-+\d.{]", cells[2])
        prose = table.separator == BLANKS and len(cells) > 3 and all(map(str.isalpha, cells[:4]))
        if crowded or (prose and line == head[-1][0]) or (len(head) == 1 and (len(cells) > 3 or worded)):
            cause = f"cannot tell the edges in {shown(lines[line - 1].strip())}"
            raise InputError(f"{cause}; write one on each line, or choose the format", line)
    marked = [line[2:].strip() for line in lines[:SAMPLE] if line.startswith("# ")]
    if lines[0].startswith("# ") and all(len(name.split()) == 1 for name in marked):
        firsts = {cells[0] for _, cells in head}
        if (
            all(len(cells) < 3 for _, cells in head)
            and len(marked) > 1
            and 2 * len(firsts & set(marked)) >= len(marked)
        ):
            raise InputError("this looks like LGL, which is not read; export GraphML or an edge list")
