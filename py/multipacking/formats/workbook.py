"""An Excel workbook as CSV text, whose line numbers are the sheet's row numbers.

openpyxl reads the cells. It trusts its input, and cannot tell an empty cell from a formula that was never
computed, so `_Survey` first makes one pass over the XML.
"""

from __future__ import annotations

import io
import re
import sys
import warnings
from collections.abc import Collection, Iterable, Iterator, Mapping
from datetime import date, time, timedelta
from typing import Any
from xml.parsers import expat
from zipfile import ZipFile, ZipInfo

from multipacking.errors import InputError, MissingExtra, listing
from multipacking.formats.limits import Limits

__all__ = ["is_workbook", "workbook_text"]

_SAVE = "save the sheet as .xlsx or CSV"
# Other documents that are ZIP archives, by a file that each contains.
_OTHERS = {
    "META-INF/manifest.xml": f"an OpenDocument file such as .ods, which is not read; {_SAVE}",
    "xl/workbook.bin": f"a binary workbook (.xlsb), which is not read; {_SAVE}",
    "Index/Document.iwa": f"a document of Numbers or Pages, which is not read; {_SAVE}",
    "word/document.xml": "a Word document, not a graph file",
    "ppt/presentation.xml": "a PowerPoint presentation, not a graph file",
}
# Excel's own limits.
_MOST_ROWS, _MOST_COLUMNS = 1 << 20, 1 << 14
_MOST_SHEETS = 255
# openpyxl forgets the XML of each row and shared string once it is read, and keeps all other elements.
_MOST_HELD = 300_000
_STREAMED = {("row", 3), ("si", 2)}  # Their names and depths.
# A real sheet has more bytes than this for each element. An element takes ten times as much memory.
_ELEMENT_BYTES = 10
# Large files that say nothing about the cells, and that openpyxl does not need.
_UNUSED = ("xl/calcChain", "xl/pivot", "xl/externalLinks/", "xl/comments", "customXml/")
_STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main workbook"
_CELL = re.compile(r"\$?([A-Za-z]{1,3})\$?(\d{1,7})")
_DATE_HEADING = re.compile(r"(?i)(?<![a-z])(?:date|time|day|when|since|until|created|updated)")
_PLAIN = re.compile(r"[\w .]*|[-+]?[\d.]+(?:e[-+]\d+)?")
_BREAKS = re.compile(r"(?:_x000D_|[\r\n\x0b\x0c\x85\u2028\u2029])+")

_Cells = dict[int, Any]


def is_workbook(names: Collection[str]) -> bool:
    """Whether a ZIP archive with these files is an .xlsx file. Raises InputError for other documents."""
    for name, what in _OTHERS.items():
        if name in names:
            raise InputError(f"this is {what}")
    return "[Content_Types].xml" in names and any(name.startswith("xl/") for name in names)


def workbook_text(parts: Mapping[str, bytes], limits: Limits) -> tuple[str, list[str]]:
    """The one sheet that is not empty, and notes on it. `parts` are the workbook's XML files."""
    try:
        from openpyxl import load_workbook
    except ModuleNotFoundError:
        if sys.platform == "emscripten":  # The page's worker installs the library, and asks again.
            raise
        cause = 'reading a workbook needs openpyxl: in a checkout, run pip install ".[excel]"'
        raise MissingExtra(f"{cause}, or save the sheet as CSV") from None
    survey, surveyed = _Survey(limits), io.BytesIO()
    try:
        with ZipFile(surveyed, "w") as archive:
            for name, content in parts.items():
                if not name.startswith(_UNUSED):
                    survey.read(content)
                    archive.writestr(ZipInfo(name), content)
        with warnings.catch_warnings(action="ignore"):  # They are about styles and other ornaments.
            book = load_workbook(surveyed, read_only=True, data_only=True, keep_links=False)
            if len(book.sheetnames) != survey.sheets:  # openpyxl skips a sheet whose file is missing.
                raise LookupError
            filled = _filled(book.worksheets, limits)
            if len(filled) > 1:
                cause = f"this workbook has data on {len(filled)} sheets ({listing([*map(_title, filled)])})"
                raise InputError(f"{cause}; save the one with the graph as CSV, or as a workbook of its own")
            survey.require_values()
            if not filled:
                raise InputError("this workbook is empty")
            rows = {number: cells for number, cells, _ in _rows(filled[0], limits) if cells}
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl has no error type of its own for damage.
        raise InputError("this workbook is damaged; open it in a spreadsheet, and save it again") from error
    notes = [f"The sheet {_title(filled[0])} of the workbook was read."]
    if survey.hidden:
        notes.append("Hidden rows and columns were read too.")
    return _csv(rows, limits), notes


def _title(sheet: Any) -> str:
    return f"“{sheet.title[:40]}”" + ("" if sheet.sheet_state == "visible" else " (hidden)")


def _filled(sheets: Iterable[Any], limits: Limits) -> list[Any]:
    """The sheets that are not empty. The search through all of them shares one size limit."""
    filled, total = [], 0
    for sheet in sheets:
        for _, cells, size in _rows(sheet, limits):
            limits.check_bytes(total := total + size)
            if cells:
                filled.append(sheet)
                break
    return filled


def _rows(sheet: Any, limits: Limits) -> Iterator[tuple[int, _Cells, int]]:
    """Each row's number, the cells that are not blank by their column's number, and its size as text."""
    sheet.reset_dimensions()  # The size that a sheet claims may be far too large, or too small.
    total = 0
    for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
        given = enumerate(row, 1) if row.count(None) < len(row) else ()
        cells = {at: cell for at, cell in given if cell is not None}
        # A long shared string may be used by any number of cells.
        size = max(1, len(row)) + sum(len(cell) for cell in cells.values() if isinstance(cell, str))
        limits.check_bytes(total := total + size)
        yield number, {at: cell for at, cell in cells.items() if str(cell).strip()}, size


def _csv(rows: dict[int, _Cells], limits: Limits) -> str:
    """Empty columns are left out. A single column holds whole lines, as when Excel did not split a file."""
    columns = sorted({column for cells in rows.values() for column in cells})
    limits.check_bytes(len(rows) * len(columns))
    lines, dated = [""] * max(rows), set()
    for number, cells in rows.items():
        for column, cell in cells.items():
            if isinstance(cell, date | time | timedelta) and column not in dated:
                from openpyxl.utils import get_column_letter

                raise InputError(
                    f"the cell {get_column_letter(column)}{number} holds a date or a time, which Excel makes "
                    "of text such as 1-2; format the column as text and type it again, or, if it is meant "
                    "to hold dates, head it “date”",
                    number,
                )
            if isinstance(cell, str) and column not in dated and _DATE_HEADING.search(cell):
                dated.add(column)
        lines[number - 1] = ",".join(
            _text(cells[column]) if len(columns) == 1 else _field(cells.get(column, ""), len(cells) == 1)
            for column in columns
        )
    text = "\n".join(lines) + "\n"
    limits.check_bytes(len(text.encode()))
    return text


def _text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return _BREAKS.sub(" ", str(cell)).strip()


def _field(cell: object, alone: bool) -> str:
    """Beside other cells, a name such as a-b is quoted, so that it cannot be taken for an edge."""
    text = _text(cell)
    if _PLAIN.fullmatch(text) or (alone and "," not in text and '"' not in text):
        return text
    return '"' + text.replace('"', '""') + '"'


class _Survey:
    """Bounds the work that openpyxl will do, and finds the cells whose values cannot be used."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.sheets = 0
        self.hidden = False
        self._elements = self._held = self._inside = self._depth = self._row = self._column = 0
        self._streamed = 0  # The depth of the open row or shared string, if there is one.
        self._cell: dict[str, str] = {}
        self._tag = ""
        self._formula = self._never_computed = False
        self._value = ""
        self._fault: InputError | None = None
        self._zero: InputError | None = None

    def read(self, part: bytes) -> None:
        self._row = 0
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.StartDoctypeDeclHandler = self._refuse_entities
        if part:
            parser.Parse(part, True)

    def require_values(self) -> None:
        """XlsxWriter, which pandas uses, stores 0 for each formula and asks Excel to compute them all."""
        if fault := self._fault or (self._never_computed and self._zero):
            raise fault

    def _refuse_entities(self, *_: object) -> None:
        raise InputError("this workbook has a DOCTYPE, whose XML entities are not read")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._tag = tag = name.rpartition(" ")[2]
        self._depth += 1
        self._elements += 1
        self.limits.check_bytes(self._elements * _ELEMENT_BYTES)
        self.limits.check_depth(self._depth)
        if self._streamed:
            self._inside += 1
        elif (tag, self._depth) in _STREAMED:
            self._streamed, self._inside = self._depth, 0
        else:
            self._held += 1
        if max(self._held, self._inside) > _MOST_HELD:
            raise InputError(f"this workbook is over the limit of {_MOST_HELD:,} styles and other entries")
        if self._depth == 1 and name == _STRICT:
            raise InputError(
                "this workbook is in Strict Open XML; save it as a plain Excel workbook, or as CSV"
            )
        if tag in ("row", "col") and attributes.get("hidden") in ("1", "true"):
            self.hidden = True
        if tag == "c" and self._depth == 4 and self._streamed == 3:
            self._start_cell(attributes)
        elif tag == "f":
            self._formula = True
        elif tag == "row" and self._depth == 3:
            previous, self._column = self._row, 0
            self._row = int(float(attributes.get("r", previous + 1)))
            if self._row > _MOST_ROWS:
                raise InputError(f"this sheet is over the limit of {_MOST_ROWS:,} rows")
            if self._row <= previous:  # openpyxl would skip it.
                raise ValueError
        elif tag == "sheet" and self._depth == 3:
            self.sheets += 1
            if self.sheets > _MOST_SHEETS:
                raise InputError(f"this workbook is over the limit of {_MOST_SHEETS} sheets")
        elif tag == "calcPr":
            self._never_computed = attributes.get("fullCalcOnLoad") in ("1", "true")
        elif tag == "mergeCell":
            rows = [int(row) for _, row in _CELL.findall(attributes["ref"])]
            if rows[0] != rows[-1] and not self._fault:
                cause = f"the cells {attributes['ref'][:30]} are merged across rows"
                self._fault = InputError(f"{cause}; unmerge them, and fill in each row", rows[0])

    def _start_cell(self, attributes: dict[str, str]) -> None:
        self._cell, self._formula, self._value = attributes, False, ""
        column = 0
        for letter in attributes.get("r", "").rstrip("0123456789")[:5].upper():
            column = 26 * column + ord(letter) - ord("@")
        if 0 < column <= self._column:  # openpyxl would drop cells.
            raise ValueError
        self._column = column or self._column + 1
        if self._column > _MOST_COLUMNS:
            raise InputError(f"this sheet is over the limit of {_MOST_COLUMNS:,} columns", self._row)

    def _text(self, text: str) -> None:
        if self._tag == "v":
            self._value = self._value or text.strip()[:20]

    def _end(self, name: str) -> None:
        if self._depth == 4 and self._streamed == 3 and not self._fault:
            kind = self._cell.get("t")
            if kind == "e":
                self._fault = self._about_cell(f"holds the error {self._value}; correct it")
            elif self._formula and self._value in ("", "0") and kind != "inlineStr":
                cause = "has a formula that was never computed; open the workbook in Excel, and save it"
                if self._value:
                    self._zero = self._zero or self._about_cell(cause)
                elif kind != "str":  # Otherwise its value is the empty text.
                    self._fault = self._about_cell(cause)
        if self._depth == self._streamed:
            self._streamed = 0
        self._depth -= 1

    def _about_cell(self, cause: str) -> InputError:
        where = f"the cell {self._cell['r'][:12]}" if "r" in self._cell else "a cell"
        return InputError(f"{where} {cause}", self._row)
