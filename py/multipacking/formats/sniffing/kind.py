"""Which format a text is in. Formats with a signature go first, and a table of edges is what remains."""

from __future__ import annotations

import re

from multipacking.errors import InputError
from multipacking.formats.columns import named_columns
from multipacking.formats.counts import has_counted_pairs
from multipacking.formats.dialect import BLANKS, Options
from multipacking.formats.igraph_print import find_summary
from multipacking.formats.json_graph import is_json
from multipacking.formats.metis import is_metis
from multipacking.formats.registry import REGISTRY
from multipacking.formats.sniffing.matrices import has_matrix
from multipacking.formats.sniffing.notations import (
    has_heads,
    is_graph6,
    is_literal,
    is_typed,
    lists_neighbours,
)
from multipacking.formats.sniffing.separators import find_separator
from multipacking.formats.source import Source
from multipacking.formats.table import TOP, Table
from multipacking.formats.tex import has_tex_matrix, has_tex_sets
from multipacking.formats.tgf import is_tgf
from multipacking.formats.typed import is_pane_text
from multipacking.formats.xml_events import root_of

__all__ = ["find_format", "true_cause"]

# Formats that are recognised only to be refused by name.
_UNREAD = {
    r"nodedef>": "GDF",
    r"LEDA\.GRAPH": "LEDA",
    r"(?i)dl(\s*+$|[\s,]++n[rcm]?\s*+=)": "UCINET DL",
    r"(?i)33D32945 ": "SteinLib",
    r"@nodes$": "LEMON's format",
    r"\(tlp \"": "Tulip",
    r"\\(begin|documentclass|draw|node|Vertex|Vertices|Edges?)\b": "TeX",
}
# Some files that start like these can be read, so these names only explain a refusal.
_SELDOM_READ = {
    r"structure\((list|c)\(": "the output of R's dput",
    r"(<.*\b[Ss]parse (matrix|array) of |\(\d++, \d++\)\t[-\d.]++$)": "SciPy's print of a sparse matrix",
    r"\S++  ++\[.*+\n(.*+\n)*?.*dtype: object\Z": "pandas' print of a series",
    r"(---$|[\w ]++:\n- |- - |- \w++: \w++\n\w++: )": "YAML",
}
_EXPORT = "export the graph as GraphML or as a list of edges"


def find_format(source: Source, options: Options) -> str:
    """Raises InputError for a format that is known and not read, and where two readings are as good."""
    separator = options.separator or find_separator(source)
    edges = "edgelist" if separator in (None, BLANKS) else "csv"
    if source.signed:
        return "edgelist"
    if signed := _by_signature(source):
        return signed
    described = options.verbatim or options.separator
    found = _by_notation(source) if source.sample else None
    if found and (found == "json" or not described):
        return found
    if options.ends or _has_named_header(source, separator):
        return edges
    found = _by_punctuation(source)
    # These have no header and no counts, so whoever speaks of one means a table.
    if found and not described and (separator is None or not options.flags()):
        return found
    found = _by_cells(Table(source, separator, options.verbatim), options)
    return found if found and options.flags().keys() <= {*REGISTRY[found].fields} else edges


def true_cause(source: Source) -> InputError | None:
    """A refusal that names the program which wrote the text, if that is known by its looks."""
    top = "\n".join(line[:200] for line in source.sample)
    for pattern, name in _SELDOM_READ.items():
        if re.match(pattern, top, re.MULTILINE):
            return _unread(name, source)
    return None


def _unread(name: str, source: Source) -> InputError:
    return InputError(f"this looks like {name}, which cannot be read; {_EXPORT}", next(source.content())[0])


def _by_signature(source: Source) -> str | None:
    if is_pane_text(source) or find_summary(source):
        return "typed"
    if signed := next((name for name, format in REGISTRY.items() if format.signs(source)), None):
        return signed
    if root := root_of(source):
        line = next(source.content(()))[0]
        raise InputError(
            f"this is XML of an unknown kind, <{root}>, neither GraphML nor GEXF; {_EXPORT}", line
        )
    return None


def _by_notation(source: Source) -> str | None:
    if has_tex_matrix(source):
        return "matrix"
    if has_tex_sets(source) and is_literal(source):
        return "literal"
    first = source.sample[0]
    for pattern, name in _UNREAD.items():
        if re.match(pattern, first):
            raise _unread(name, source)
    if is_graph6(source):
        return "sparse6" if re.match(r"""(.*?['"])?(:|>>sparse6)""", first) else "graph6"
    if has_counted_pairs(source):
        return "edgelist"
    if first[0] in "[{" and is_json(source):
        return "json"
    return "literal" if is_literal(source) else "tgf" if is_tgf(source) else None


def _has_named_header(source: Source, separator: str | None) -> bool:
    between = r'"?\s++"?' if separator in (None, BLANKS) else r'"?\s*+[,;\t|]\s*+"?'
    top = (re.split(between, line[:2000].strip('"')) for line in source.sample[:TOP])
    return any(named_columns(cells) and not re.search(r"\s-+>?\s|->", " ".join(cells)) for cells in top)


def _by_punctuation(source: Source) -> str | None:
    """Colons after a vertex make adjacency lists, and dashes between vertices make typed edges."""
    sample = source.sample
    if not sample:
        return None
    captioned = re.match(r"(?i)(edges|vertices|nodes)\s*+:\s*+\S|e_?\d++\s*+:\s*+\w++ ?-", sample[0])
    if not captioned and has_heads(source):
        return "adjlist"
    paired = source.named_as_table
    if paired and sample[1:] and all(re.fullmatch(r"\w++-\w++[,;\s]++\w++-\w++", line) for line in sample):
        return None
    return "typed" if is_typed(source) else None


def _by_cells(table: Table, options: Options) -> str | None:
    """The format of rows of plain cells, unless they are edges."""
    source, head = table.source, table.head
    if not head or not source.sample or (source.named_as_edges and all(1 < len(row) < 4 for _, row in head)):
        return None
    if source.suffix == ".adjlist":
        return "adjlist"
    metis = table.separator == BLANKS and not options.flags() and is_metis(table)
    if metis and source.suffix in (".metis", ".graph"):
        return "metis"
    if has_matrix(table):
        return "matrix"
    if metis and all(len(cells) == 2 for _, cells in head):
        cause = "these counts fit both METIS and a list of edges, which give different graphs"
        raise InputError(f"{cause}; choose --format metis or --format edgelist", head[0][0])
    return "metis" if metis else "adjlist" if lists_neighbours(table) else None
