"""The cells of one XLSX worksheet, and the strings that they share."""

import datetime
import re
from dataclasses import dataclass

from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import from_ISO8601, to_excel

from pairscale.sessions.importers.sheets.dates import DAY_ZERO, Shown, stored_number_text
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED, SheetFiller, too_many_columns
from pairscale.sessions.importers.sheets.xml_parts import Attributes, PartReader, run_length

TRUE = ("1", "true")
_MOST_COLUMNS = 18_278  # up to ZZZ
_ESCAPED = re.compile("_x(000[9AD]|005F)_")  # tabs, line ends, and the underscore itself


@dataclass(frozen=True)
class Book:
    """What all sheets of a workbook share."""

    strings: list[str]
    styles: dict[str, Shown]  # by a cell's style number
    day_zero: datetime.datetime


class _TextReader(PartReader):
    """Gathers the text of a value, or of a string's runs without their phonetic guides."""

    def __init__(self) -> None:
        super().__init__()
        self._pieces: list[str] = []

    def text(self, text: str) -> None:
        if self.parents[-1] in ("v", "t") and self.parents[-2] != "rPh":
            self._pieces.append(text)

    def _take_text(self) -> str:
        text = "".join(self._pieces)
        self._pieces.clear()
        if "_x" in text:
            return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text)
        return text


class StringsReader(_TextReader):
    """Reads the table of strings that cells refer to by number."""

    def __init__(self) -> None:
        super().__init__()
        self.strings: list[str] = []

    def end(self, name: str) -> None:
        if name == "si":
            self.strings.append(self._take_text())


class CellsReader(_TextReader):
    """Gives each row of a worksheet to `filler`."""

    def __init__(self, book: Book, filler: SheetFiller) -> None:
        super().__init__()
        self._book = book
        self._filler = filler
        self._row_number = 0
        self._is_row_hidden = False
        self._texts: dict[int, str] = {}  # of the present row, by column
        self._column = -1
        self._cell: Attributes = {}
        self._has_formula = False
        self._has_value = False

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "c":
            self._start_cell(attributes)
        elif name in ("v", "is"):
            self._has_value = True
        elif name == "f":
            self._has_formula = True
        elif name == "row":
            self._start_row(attributes)

    def end(self, name: str) -> None:
        if name == "c" and (self._has_value or self._has_formula):
            self._texts[self._column] = self._cell_text()
        elif name == "row" and self._texts:
            columns = sorted(self._texts)
            texts = [self._texts[column] for column in columns]
            self._filler.add_row(self._row_number, columns, texts, self._is_row_hidden)
            self._texts = {}

    def _start_row(self, attributes: Attributes) -> None:
        if "r" in attributes:
            self._row_number = int(float(attributes["r"]))
        else:
            self._row_number += run_length(attributes)
        self._is_row_hidden = attributes.get("hidden") in TRUE
        self._column = -1

    def _start_cell(self, attributes: Attributes) -> None:
        if "r" in attributes:
            letters = attributes["r"].rstrip("0123456789").strip("$")
            self._column = column_index_from_string(letters) - 1
        else:
            self._column += run_length(attributes)
        if self._column >= _MOST_COLUMNS:
            raise too_many_columns(self._filler.sheet, self._row_number, _MOST_COLUMNS)
        self._cell = attributes
        self._has_formula = False
        self._has_value = False

    def _cell_text(self) -> str:
        stored = self._take_text()
        kind = self._cell.get("t", "n")
        if not stored:
            is_empty_text = self._has_value and kind in ("str", "inlineStr")
            if self._has_formula and not is_empty_text:
                return UNCALCULATED
            return ""
        if kind == "s":
            return self._book.strings[int(stored)]
        if kind == "b":
            return str(stored in TRUE)
        if kind not in ("n", "d"):
            return stored
        shown = self._book.styles.get(self._cell.get("s", "0"), Shown.NUMBER)
        if kind == "d":
            return _iso_date_text(stored, shown)
        return stored_number_text(float(stored), shown, self._book.day_zero)


def _iso_date_text(stored: str, shown: Shown) -> str:
    """Strict files write a date out, where others store its number of days."""
    days = float(to_excel(from_ISO8601(stored)))  # type: ignore[no-untyped-call]
    if shown is Shown.NUMBER:
        shown = Shown.DATE
    return stored_number_text(days, shown, DAY_ZERO)
