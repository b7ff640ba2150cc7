"""CSV, TSV and XLSX files as sheets of text."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path

from pairscale.sessions.decoding import decode
from pairscale.sessions.problems import FileError, refusal
from pairscale.sessions.storage import MEGABYTE, read_bytes
from pairscale.sessions.text import clean, comma_is_doubtful, parse_number

MOST_BYTES = 50 * MEGABYTE
MOST_CELLS = 25_000_000
UNCALCULATED = "#UNCALCULATED"
_MOST_MIRRORED = 1_000_000
_SEPARATORS = "\t;|,"


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@dataclass
class Sheet:
    """Cells as trimmed text. Empty rows and columns are closed up, and remembered as gaps."""

    path: Path
    name: str = ""
    comma_is_decimal: bool = False
    rows: list[list[str]] = field(default_factory=list)
    row_numbers: list[int] = field(default_factory=list)
    column_numbers: list[int] = field(default_factory=list)

    def fill(self, rows: Iterable[Iterable[str]], room: int = MOST_CELLS) -> int:
        """Returns the room left for further sheets."""
        tidy, used = lru_cache(maxsize=50_000)(clean), set[int]()
        for number, raw in enumerate(rows, 1):
            row = [tidy(text) for text in raw]
            room -= len(row) + 8
            if room < 0:
                raise refusal(self.path, "", f"it has more than {MOST_CELLS:,} cells. Keep only the comparisons.")
            if filled := [index for index, text in enumerate(row) if text]:
                used.update(filled)
                self.rows.append(row[: filled[-1] + 1])
                self.row_numbers.append(number)
        self.column_numbers = sorted(used)
        if len(used) <= max(used, default=-1):
            self.rows = [[text for index, text in enumerate(row) if index in used] for row in self.rows]
        return room

    def mirrored(self) -> "Sheet":
        """The same cells, from right to left."""
        width = len(self.column_numbers)
        rows = [[""] * (width - len(row)) + row[::-1] for row in self.rows if width * len(self.rows) <= _MOST_MIRRORED]
        return replace(self, rows=rows, column_numbers=self.column_numbers[::-1])

    def text(self, row: int, column: int) -> str:
        inside = 0 <= row < len(self.rows) and 0 <= column < len(self.rows[row])
        return self.rows[row][column] if inside else ""

    def gap_before_row(self, row: int) -> bool:
        return not 0 < row < len(self.rows) or self.row_numbers[row] > self.row_numbers[row - 1] + 1

    def gap_before_column(self, column: int) -> bool:
        numbers = self.column_numbers
        return not 0 < column < len(numbers) or abs(numbers[column] - numbers[column - 1]) > 1

    def letters(self, column: int) -> str:
        return column_letters(self.column_numbers[min(column, len(self.column_numbers) - 1)])

    def address(self, row: int, column: int) -> str:
        return f"{self.letters(column)}{self.row_numbers[min(row, len(self.rows) - 1)]}"

    def place(self, where: str) -> str:
        return f'sheet "{self.name}", {where}' if self.name else where

    def refusal(self, row: int, column: int, message: str) -> FileError:
        return refusal(self.path, self.place(f"cell {self.address(row, column)}"), message)

    @cached_property
    def has_decimal_commas(self) -> bool:
        """Whether 1,500 on this sheet is safely one and a half."""
        return self.comma_is_decimal or any(
            re.fullmatch(r"-?\d+,\d+", text) and not comma_is_doubtful(text) for row in self.rows for text in row
        )


def read_sheets(path: Path, encoding: str | None = None) -> tuple[list[Sheet], list[str]]:
    """The sheets of a file, whatever its name says, and notes on how it was decoded."""
    data = read_bytes(path, MOST_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(
            path,
            "",
            "this is an old .xls workbook, or one with a password. To convert it, open it in Excel or "
            "LibreOffice and use Save As, with the type .xlsx or .csv and no password.",
        )
    if data.startswith(b"PK\x03\x04"):
        return _workbook(path, data), []
    text, note = decode(path, data, encoding)
    return [_table(path, text)], [note] if note else []


def _split(text: str, separator: str) -> Iterator[list[str]]:
    if separator == " ":
        text = re.sub(r"^ +| +$", "", text, flags=re.MULTILINE)
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)


def _separator(text: str) -> str:
    """The one that gives the most numbers, and then the most cells."""

    def score(separator: str) -> tuple[int, int]:
        rows = [row for row in islice(_split(text[:200_000], separator), 300) if len(row) > 1]
        numbers = sum(parse_number(cell) is not None for row in rows for cell in row)
        # Decimal commas cut at the comma leave pieces that look like numbers, between pieces that hold
        # the true separator.
        torn = sum(any(other in cell for other in "\t;" if other != separator) for row in rows for cell in row)
        return numbers - torn, sum(map(len, rows)) - 2 * torn

    scores = {separator: score(separator) for separator in _SEPARATORS}
    best = max(scores, key=lambda separator: scores[separator])
    only_spaces = not any(mark in text[:200_000] for mark in "\t;|") and not re.search(r"\D,|,\D", text[:200_000])
    return " " if only_spaces and score(" ") > scores[best] else best


def _table(path: Path, text: str) -> Sheet:
    declared = re.match(r'\s*"?sep=([^\n"])[^\n]*\n', text, re.IGNORECASE)
    if declared:
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    try:
        separator = declared[1] if declared else _separator(text)
        sheet = Sheet(path, comma_is_decimal=separator == ";")
        sheet.fill(_split(text, separator))
    except csv.Error as error:
        raise refusal(path, "", f"this is not a readable table ({error}). Look for an unclosed quote.") from None
    return sheet


def _cell_text(value: object) -> str:
    if isinstance(value, datetime.time):  # what Excel makes of 1:3
        return f"{value.hour}:{value.minute}"
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return "" if value is None else str(value)


def _workbook(path: Path, data: bytes) -> list[Sheet]:
    from openpyxl import load_workbook

    sheets, room = [], MOST_CELLS
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
            raise refusal(path, "", "unpacked, it is larger than the limit of 50 MB. Keep only the comparisons.")
        parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
        has_unstored = any(re.search(rb"</(\w+:)?f>(?!\s*<(\w+:)?v>[^<])", part) for part in parts)
        with warnings.catch_warnings(action="ignore"):
            values = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            formulas = load_workbook(io.BytesIO(data), read_only=True) if has_unstored else None
            for page in values.worksheets:
                page.reset_dimensions()
                rows: Iterable[Iterable[str]] = (map(_cell_text, row) for row in page.iter_rows(values_only=True))
                if formulas:
                    formulas[page.title].reset_dimensions()
                    rows = map(_marked, rows, formulas[page.title].iter_rows(values_only=True))
                sheets.append(Sheet(path, clean(page.title)))
                room = sheets[-1].fill(rows, room)
    except FileError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file, and raises anything
        raise refusal(
            path, "", "this is not a readable .xlsx workbook. Open it and save it as .xlsx or .csv."
        ) from None
    return sheets


def _marked(stored: Iterable[str], written: Iterable[object]) -> list[str]:
    """A formula without a stored value must not pass for a blank."""
    return [
        text or (UNCALCULATED if str(source).startswith("=") else "")
        for text, source in zip(stored, written, strict=False)
    ]
