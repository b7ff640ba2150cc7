"""The .ods files of LibreOffice as sheets.

The format writes a run of equal cells or rows once, with a count, and most sheets end in a million
empty rows. Only the filled ones are unfolded.
"""

import datetime
import re
from fractions import Fraction
from pathlib import Path
from zipfile import ZipFile

from pairscale.sessions.importers.sheets.dates import DAY_ZERO, Shown, stored_number_text
from pairscale.sessions.importers.sheets.sheet import (
    MOST_CELLS,
    MOST_COLUMNS,
    UNCALCULATED,
    Sheet,
    SheetFiller,
    too_many_cells,
    too_many_columns,
)
from pairscale.sessions.importers.sheets.xml_parts import Attributes, PartReader, unpacked_parts
from pairscale.sessions.names import clean

_CONTENT = "content.xml"
_OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0 "
_STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0 "
_TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0 "
_CELLS = ("table-cell", "covered-table-cell")
_SPACES = ("p", "s", "tab", "line-break")
_NUMBER_KINDS = ("float", "percentage", "currency")
_DAY = datetime.timedelta(days=1)
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_DOTTED_DATE = re.compile(r"\d\d?[.,]\d\d?\.?")
_MONTH_AND_YEAR = re.compile(r"\D+(\d\d|\d{4})")
_LARGEST_DENOMINATOR = 24 * 60
_DAYS_TOLERANCE = 1e-6


def is_ods(archive: ZipFile) -> bool:
    return _CONTENT in archive.namelist()


def read_ods(path: Path, archive: ZipFile) -> list[Sheet]:
    """Every sheet, hidden ones too. A damaged file may raise any error."""
    parts = unpacked_parts(path, archive, [_CONTENT])
    reader = _ContentReader(path)
    reader.read(parts[_CONTENT])
    return reader.sheets


class _ContentReader(PartReader):
    """Finds the sheets, and passes all that is inside one to a `_TableReader`."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self._path = path
        self._room = MOST_CELLS
        self._day_zero = DAY_ZERO
        self._style_name = ""
        self._hiding_styles: set[str] = set()
        self._table: _TableReader | None = None

    def start(self, name: str, attributes: Attributes) -> None:
        if self._table:
            self._table.start(name, attributes, self.parents)
        elif name == "style":
            self._style_name = attributes.get(_STYLE + "name", "")
        elif name == "table-properties" and attributes.get(_TABLE + "display") == "false":
            self._hiding_styles.add(self._style_name)
        elif name == "null-date" and _TABLE + "date-value" in attributes:
            self._day_zero = datetime.datetime.fromisoformat(attributes[_TABLE + "date-value"])
        elif name == "table" and self.parents[-1] == "spreadsheet":
            self._start_sheet(attributes)

    def text(self, text: str) -> None:
        if self._table:
            self._table.text(text)

    def end(self, name: str) -> None:
        if self._table is None:
            return
        if self.parents[-1] == "spreadsheet":
            self._room = self._table.filler.finish()
            self._table = None
        else:
            self._table.end(name, self.parents)

    def _start_sheet(self, attributes: Attributes) -> None:
        name = clean(attributes.get(_TABLE + "name", ""))
        is_hidden = attributes.get(_TABLE + "style-name") in self._hiding_styles
        sheet = Sheet(self._path, name, is_hidden=is_hidden)
        self.sheets.append(sheet)
        self._table = _TableReader(SheetFiller(sheet, self._room), self._day_zero)


class _TableReader:
    """Gives each filled row of one sheet to `filler`."""

    def __init__(self, filler: SheetFiller, day_zero: datetime.datetime) -> None:
        self.filler = filler
        self._day_zero = day_zero
        self._row: Attributes = {}
        self._row_number = 1
        self._columns: list[int] = []
        self._texts: list[str] = []
        self._cell: Attributes = {}
        self._column = 0
        self._pieces: list[str] = []
        self._is_in_cell_text = False

    def start(self, name: str, attributes: Attributes, parents: list[str]) -> None:
        # A comment or a drawing in a cell has paragraphs too, but one level further in.
        if name == "p" and parents[-1] in _CELLS:
            self._is_in_cell_text = True
        if name in _SPACES:
            self.text(" ")
        elif name in _CELLS:
            self._cell = attributes
            self._pieces = []
        elif name == "table-row":
            self._row = attributes
            self._column = 0

    def text(self, text: str) -> None:
        if self._is_in_cell_text:
            self._pieces.append(text)

    def end(self, name: str, parents: list[str]) -> None:
        if name == "p" and parents[-1] in _CELLS:
            self._is_in_cell_text = False
        elif name in _CELLS:
            self._end_cell()
        elif name == "table-row":
            self._end_row()

    def _end_cell(self) -> None:
        count = int(self._cell.get(_TABLE + "number-columns-repeated", 1))
        columns = range(self._column, self._column + max(count, 1))
        self._column = columns.stop
        text = _cell_text(self._cell, "".join(self._pieces), self._day_zero)
        if not text:
            return
        if columns.stop > MOST_COLUMNS:
            raise too_many_columns(self.filler.sheet, self._row_number, MOST_COLUMNS)
        self._columns.extend(columns)
        self._texts.extend([text] * len(columns))

    def _end_row(self) -> None:
        count = int(self._row.get(_TABLE + "number-rows-repeated", 1))
        numbers = range(self._row_number, self._row_number + max(count, 1))
        self._row_number = numbers.stop
        if not self._texts:
            return
        if len(numbers) * len(self._texts) > MOST_CELLS:
            raise too_many_cells(self.filler.sheet.path)
        is_hidden = self._row.get(_TABLE + "visibility", "visible") != "visible"
        for number in numbers:
            self.filler.add_row(number, self._columns, self._texts, is_hidden)
        self._columns = []
        self._texts = []


def _cell_text(cell: Attributes, display: str, day_zero: datetime.datetime) -> str:
    """`display` is what the cell shows, with a space for each paragraph, even an empty one."""
    kind = cell.get(_OFFICE + "value-type")
    if kind in _NUMBER_KINDS and _OFFICE + "value" in cell:
        return stored_number_text(float(cell[_OFFICE + "value"]), Shown.NUMBER, day_zero)
    if kind == "date":
        moment = datetime.datetime.fromisoformat(cell[_OFFICE + "date-value"])
        days = (moment.replace(tzinfo=None) - day_zero) / _DAY
        return stored_number_text(_unrounded(days), _date_shown(display.strip()), day_zero)
    if kind == "time":
        days = _duration_in_days(cell[_OFFICE + "time-value"])
        return stored_number_text(_unrounded(days), Shown.TIME, day_zero)
    if kind == "boolean":
        return str(cell.get(_OFFICE + "boolean-value") == "true")
    is_stored = bool(display) or _OFFICE + "string-value" in cell
    if _TABLE + "formula" in cell and not is_stored:
        return UNCALCULATED
    return cell.get(_OFFICE + "string-value") or display.strip()


def _date_shown(display: str) -> Shown:
    if _DOTTED_DATE.fullmatch(display):
        return Shown.DOTTED_DATE
    if _MONTH_AND_YEAR.fullmatch(display):
        return Shown.MONTH
    return Shown.DATE


def _duration_in_days(text: str) -> float:
    """PT02H40M00S as 0.111."""
    match = _DURATION.fullmatch(text)
    if match is None:
        raise ValueError(f"{text} is not a duration")
    days, hours, minutes, seconds = (float(part) for part in match.groups("0")[1:])
    duration = datetime.timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
    if match[1]:
        return -duration / _DAY
    return duration / _DAY


def _unrounded(days: float) -> float:
    """1/7 again, after it was stored as a time of day with rounded seconds."""
    fraction = float(Fraction(days).limit_denominator(_LARGEST_DENOMINATOR))
    if abs(fraction - days) < _DAYS_TOLERANCE:
        return fraction
    return days
