"""Lines as rows of cells, parted by blanks or by a separator."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from multipacking.errors import InputError
from multipacking.formats.dialect import BLANKS
from multipacking.formats.draft import shown
from multipacking.formats.source import COMMENTS, QUOTED, SAMPLE, Source, unquote

__all__ = ["NAUTY_HEADING", "SEP_LINE", "TOP", "Row", "Table"]

Row = tuple[int, list[str]]  # a line's number and its cells, without the empty ones at its end

TOP = 12  # rows, which may be titles and a header
NAUTY_HEADING = re.compile(r"Graph \d+, order \d+\.\s*$")
SEP_LINE = re.compile(r'"?sep=(.)"?[,;]*', re.IGNORECASE)
_RULE = re.compile(r"[\s|+:,;]*+[-=_]{3}[-=_\s|+:,;]*+")
_SPECIAL = re.compile(r"""["'“({#%/,;]""")
_FIELD = re.compile(
    rf"""({QUOTED})(?!\S)|'([^']++)'(?!\S)|“([^“”]++)”(?!\S)|(\([^()]*+\)(?!\S)|\{{(?=['"}}]).*|\S++)"""
)
_VERBATIM_FIELD = re.compile(_FIELD.pattern.replace("}])", "])"))  # There {} is a name like any other.
# The layout is guessed from this much: enough rows of the widest matrix.
_HEAD_CHARACTERS = 1_000_000
_BLOCK = 5000  # lines


class Table:
    """Rows can be gone through many times, and are not kept. Reading them fills in `notes`.

    In a `verbatim` table, # and % start a comment only if they stand apart, so that #x is a name.
    """

    def __init__(self, source: Source, separator: str | None, verbatim: bool = False) -> None:
        self.source = source
        self.separator = separator or BLANKS
        self.verbatim = verbatim and not source.signed  # Our own lists quote such names.
        self.notes: dict[str, str] = {}
        mark = re.escape(self.separator)
        self._cell = re.compile(
            rf""" *+(?:"((?:[^"]++|"")*+)"|'([^']++)'|“([^“”]++)”) *+(?={mark}|\Z)"""
            rf"""|( *+\([^()]*+\) *+(?={mark}|\Z)|[^{mark}]*+)"""
        )
        sample = source.sample
        framed = sum(line[0] == "|" and (line[-1] == "|" or not self.verbatim) for line in sample)
        self._framed = self.separator == "|" and 2 * framed > max(len(sample) - 2, 0)
        self._closed = self.separator != ";" and 2 * sum(line[-1] == ";" for line in sample) >= len(sample)
        self._remarks = not self.verbatim and not any(
            self.separator in line.partition(" # ")[2] for line in sample[1:]
        )

    @cached_property
    def head(self) -> list[Row]:
        """The first rows, from which the layout is guessed."""
        rows: list[Row] = []
        characters = 0
        for row in islice(self.rows(), SAMPLE):
            rows.append(row)
            characters += len(self.source.lines[row[0] - 1])
            if characters > _HEAD_CHARACTERS and len(rows) > 20:
                break
        return rows

    @cached_property
    def short(self) -> bool:
        """Whether `head` has all the rows."""
        return next(self.rows(len(self.head)), None) is None

    def rows(self, start: int = 0) -> Iterator[Row]:
        return islice(self.rows_after(0), start, None)

    def texts(self, rows: list[Row]) -> list[tuple[int, str]]:
        """The lines of some rows as they are written, with their numbers."""
        return [(line, self.source.lines[line - 1].strip(",; \t")) for line, _ in rows]

    def plain_blocks(self, after: int, width: int) -> Iterator[list[str]]:
        """The cells of the lines that follow line `after`, a block at a time, which is much faster.

        It stops before a block in which some line is not `width` cells without blanks or marks.
        """
        mark = r"[ \t]++" if self.separator == BLANKS else re.escape(self.separator)
        name = rf"[^\W_][\w.+-]{{0,{self.source.limits.label - 1}}}+"
        plain = re.compile(rf"(?:{name}{mark}{name}(?:{mark}[0-9.]++){{{width - 2}}} *+\n)++")
        lines = self.source.lines
        for start in range(after, len(lines), _BLOCK):
            block = "\n".join(lines[start : start + _BLOCK]) + "\n"
            if not plain.fullmatch(block):
                return
            yield block.replace(self.separator, " ").split()

    def rows_after(self, after: int) -> Iterator[Row]:
        """The rows below the line of that number."""
        separator, special = self.separator, _SPECIAL.search
        lines = enumerate(islice(self.source.lines, after, None), after + 1)
        for number, line in lines:
            if separator == BLANKS and not special(line):
                cells = line.split()
            elif (
                line.lstrip().startswith(COMMENTS) and self._is_comment(number, line.strip())
            ) or NAUTY_HEADING.match(line):
                continue
            elif separator == BLANKS:
                cells = _fields(line, number, self.verbatim)
            else:
                cells = self._cells(line, number, lines)
            if cells and not (line.lstrip()[0] in '-=_|+:sS"' and _is_decoration(line.strip(), number)):
                yield number, cells

    def _is_comment(self, number: int, line: str) -> bool:
        """Names may start with a comment mark, as hashtags do. That shows in the second column."""
        cells = self._split(line)
        name = cells[0].lstrip("#%/")
        if self.verbatim:
            rest = line.lstrip("#%/")
            if rest and (rest[0] == self.separator != BLANKS or not rest[0].isspace()):
                self.notes["names"] = f"Words that start with {line[0]} were read as names, not as comments."
                return False
            return True
        if not name or name[0].isspace() or len(cells) < 2:
            return True
        if line[0] in self._name_marks:
            self.notes["names"] = f"Words that start with {line[0]} were read as names, not as comments."
            return False
        if len(cells) == 2 or self.separator != BLANKS:
            note = f"Line {number}, {shown(line)}, was skipped as a comment."
            self.notes.setdefault("comment", f"{note} If it is an edge, put its first name in double quotes.")
        return True

    @cached_property
    def _name_marks(self) -> set[str]:
        rows = (self._split(line) for _, line in self.source.content(("# ", "% ", "// ")))
        seconds = (cells[1].strip() for cells in rows if len(cells) > 1)
        return {cell[0] for cell in seconds if re.match(r"[#%]\w(?!/A)", cell)}

    def _split(self, line: str) -> list[str]:
        return line.split(None if self.separator == BLANKS else self.separator, 2)

    def _cells(self, line: str, number: int, following: Iterator[tuple[int, str]]) -> list[str]:
        if self._framed:
            line = line.strip().removeprefix("|")
        if self._closed:
            line = line.rstrip().removesuffix(";")
        if self._remarks and " # " in line and '"' not in line:
            line, _, remark = line.partition(" # ")
            self.notes.setdefault(
                "remark", f"On line {number}, {shown('# ' + remark)} was read as a comment."
            )
        if '"' in line or "'" in line or "“" in line or "(" in line:
            cells = self._quoted_cells(line, number, following)
        else:
            cells = [cell.strip() for cell in line.split(self.separator)]
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def _quoted_cells(self, line: str, number: int, following: Iterator[tuple[int, str]]) -> list[str]:
        """As in RFC 4180, but blanks may surround a cell, and a quote that stays open is an error."""
        cells: list[str] = []
        at = 0
        while at <= len(line) and (match := self._cell.match(line, at)):
            cell = match[match.lastindex or 0].strip()
            if match[4] is None or not cell.startswith('"') or cell.count('"') % 2 == 0:
                cells.append(cell.replace('""', '"') if match[1] else cell)
                at = match.end() + 1
                continue
            parts = [line[at:]]
            if parts[0].replace('""', "").count('"') == 1:
                for _, more in following:
                    parts.append(more)
                    if '"' in more.replace('""', ""):
                        break
            line, at = "\n".join(parts), 0
            if (closed := self._cell.match(line)) is None or closed[1] is None:
                raise InputError("a quotation mark is not closed", number)
            self.notes.setdefault("break", f"A quoted cell that starts on line {number} spans several lines.")
        return cells


def _is_decoration(line: str, number: int) -> bool:
    """A rule under a table's header, or the line that tells Excel the separator."""
    return bool(_RULE.fullmatch(line) or (number == 1 and SEP_LINE.fullmatch(line)))


def _fields(line: str, number: int, verbatim: bool) -> list[str]:
    """The blank-separated fields, up to a comment. A tuple is one field, and so is a final dictionary."""
    fields: list[str] = []
    for match in (_VERBATIM_FIELD if verbatim else _FIELD).finditer(
        line if verbatim else line.rstrip(",; \t")
    ):
        bare = match[4]
        if bare is None:
            fields.append(unquote(match[1]) if match[1] else match[2] or match[3])
        elif (bare in COMMENTS and not (verbatim and len(fields) == 1 and match.end() == len(line))) or (
            len(fields) > 1 and not verbatim and bare.startswith(COMMENTS)
        ):
            break
        elif bare[0] == '"' and bare.count('"') % 2:
            raise InputError("a quotation mark is not closed", number)
        elif (
            len(fields) < 2
            and not verbatim
            and (bare[-1] in ",;" or bare[0] in ",;")
            and (number > 1 or len(line.split()) < 4)
        ):
            raise InputError("this line has another separator than the other lines, which use blanks", number)
        else:
            fields.append(bare)
    return fields
