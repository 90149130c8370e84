"""Sets and matrices as TeX writes them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from multipacking.errors import InputError
from multipacking.formats.draft import Draft
from multipacking.formats.matrix_rows import add_row, note_empty
from multipacking.formats.source import Source
from multipacking.formats.table import Row

__all__ = ["has_tex_matrix", "has_tex_sets", "read_tex_matrix", "without_tex"]

_KIND = r"\{(?:(?:[pbvBV]|small)?matrix|array)\}"
_BEGIN = re.compile(rf"\\begin{_KIND}(?:\{{[lcr| ]*+\}})?")
_END = re.compile(rf"\\end{_KIND}")
_ROW_END = re.compile(r"\\\\(?:\[[\w. -]*+\])?|\\cr\b")
_COMMENT = re.compile(r"(?<!\\)%[^\n]*+")
_DECORATION = re.compile(r"\\(?:hline|(?:top|mid|bottom)rule|text(?:bf)?|math(?:rm|bf)|[,;!])|[{}$]")
_SETS = re.compile(r"""[^"']{0,200}?\\(?:\{|lbrace)""")
_MATRIX = re.compile(rf"""[^"]{{0,500}}?{_BEGIN.pattern}""")
_RULES = [
    (_COMMENT.pattern, ""),
    (_ROW_END.pattern, ";"),
    (r"_\{(\w++)\}", r"_\1"),
    (r"\\[lc]?dots\b", "..."),
    (r"\\(?:emptyset|varnothing)\b", "∅"),
    (r"\\lbrace\b", "{"),
    (r"\\rbrace\b", "}"),
    (r"\\(?:text|mathrm|mbox)\{([^{}]*+)\}", r" \1 "),
    (r"\\(?:begin|end)\{(?:equation|align|aligned|gather|displaymath)\*?\}", " "),
    (r"\\(?:left|right|[bB]igg?[lr]?|q?quad)\b|\\[,;:! ()\[\]]|[&~$]", " "),
]


def has_tex_sets(source: Source) -> bool:
    return _SETS.match(source.text) is not None


def without_tex(source: Source) -> Source:
    """Sets in the plain notation of literals. Every line keeps its number."""
    if not has_tex_sets(source):
        return source
    text = source.text
    for pattern, plain in _RULES:
        text = re.sub(pattern, plain, text)
    return replace(source, text=text)


def has_tex_matrix(source: Source) -> bool:
    return _MATRIX.match(source.text) is not None


def read_tex_matrix(source: Source) -> Draft:
    """A matrix is bare, or has the same names in its first row and its first column."""
    draft = Draft(source.limits)
    rows = list(_rows(source.text))
    if not rows:
        raise InputError("no graph in the input")
    names = [cells[0] for _, cells in rows[1:]]
    columns: list[int] = []
    corner, *header = rows[0][1]
    distinct = len(set(names) - {""}) == len(names) > 1
    if distinct and sorted(header) == sorted(names) and not corner.isdigit():
        for line, cells in rows[1:]:
            draft.declare(cells[0], line)
        columns = [draft.index[name] for name in header]
        rows = [(line, cells[1:]) for line, cells in rows[1:]]
    order = len(rows)
    if not columns:
        draft.number(order, 0, rows[0][0])
    for u, (line, cells) in enumerate(rows):
        if len(cells) != order:
            raise InputError(f"the matrix has {order} rows, but this one has {len(cells)} entries", line)
        add_row(draft, u, cells, columns or range(order), line)
        note_empty(cells, draft)
    return draft


def _rows(text: str) -> Iterator[Row]:
    text = _COMMENT.sub("", text)
    if (begin := _BEGIN.search(text)) is None:
        return
    if second := _BEGIN.search(text, begin.end()):
        line = text.count("\n", 0, second.start()) + 1
        raise InputError("expected one matrix, but here starts a second", line)
    line = text.count("\n", 0, begin.start()) + 1
    if (end := _END.search(text, begin.end())) is None:
        raise InputError("this matrix has no \\end", line)
    for part in _ROW_END.split(text[begin.end() : end.start()]):
        row = _DECORATION.sub("", part)
        if row.strip():
            first = line + row.count("\n", 0, len(row) - len(row.lstrip()))
            yield first, [cell.strip() for cell in row.split("&")]
        line += row.count("\n")
