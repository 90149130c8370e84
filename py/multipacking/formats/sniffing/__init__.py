"""The sniffer: it looks at the first rows of a text and settles each field that the user left open.

Every guess about the layout is made in this package, and leaves a note that names the option which overrules
it. The readers obey the resulting Dialect.
"""

from __future__ import annotations

from dataclasses import replace

from multipacking.errors import InputError
from multipacking.formats.dialect import BLANKS, Dialect, Options
from multipacking.formats.draft import Remarks
from multipacking.formats.registry import REGISTRY
from multipacking.formats.sniffing.edge_tables import sniff_edge_table
from multipacking.formats.sniffing.kind import find_format
from multipacking.formats.sniffing.matrices import sniff_matrix
from multipacking.formats.sniffing.notations import has_colons, title_lines
from multipacking.formats.sniffing.separators import find_separator, separator_for
from multipacking.formats.source import Source
from multipacking.formats.table import Table
from multipacking.formats.tex import has_tex_matrix

__all__ = ["sniff"]


def sniff(source: Source, options: Options, remarks: Remarks) -> Dialect:
    """The source has already lost the lines that `options.skip` drops. Raises InputError."""
    format = options.format or find_format(source, options)
    fields, title = REGISTRY[format].fields, REGISTRY[format].title
    if format == "matrix" and has_tex_matrix(source):
        fields, title = (), "a matrix in TeX"
    elif format == "adjlist" and has_colons(source):
        fields, title = (), "adjacency lists with colons or arrows"
    for field, flag in options.flags().items():
        if field not in fields:
            raise InputError(f"{flag} does not apply here, because the format is {title}")
    if not fields:
        remarks.skip(title_lines(source, format) if options.skip is None else [])
        dialect = Dialect(format)
    elif "ends" in fields:
        separator = options.separator or separator_for(source, format)
        dialect = sniff_edge_table(Table(source, separator, options.verbatim), format, options, remarks)
    else:
        separator = options.separator or find_separator(source) or BLANKS
        dialect = Dialect(format, separator=separator)
        if format == "matrix":
            dialect = sniff_matrix(Table(source, separator), options, remarks)
    titles = [line for line, _ in remarks.skipped]
    return replace(dialect, skip=max(dialect.skip, options.skip or 0, *titles))
