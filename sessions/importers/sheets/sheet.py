"""A sheet of text cells, whatever file it came from."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress
from pathlib import Path

from pairscale.sessions.files import MEGABYTE
from pairscale.sessions.names import clean
from pairscale.sessions.numbers import comma_is_doubtful
from pairscale.sessions.problems import FileError, refusal

MOST_BYTES = 50 * MEGABYTE
MOST_CELLS = 25_000_000
MOST_COLUMNS = 100_000
UNCALCULATED = "#UNCALCULATED"
_MOST_MIRRORED = 1_000_000
_MOST_TEXTS_SHARED = 50_000
# The limit on cells bounds memory, so these count as the cells that take as much of it.
_ROW_COST = 8
_NEW_TEXT_COST = 6
MOST_ROWS = MOST_CELLS // _ROW_COST
_DECIMAL_COMMA = re.compile(r"-?\d+,\d+")


def column_letters(index: int) -> str:
    """A for 0, Z for 25, AA for 26."""
    last_letter = chr(ord("A") + index % 26)
    if index < 26:
        return last_letter
    return column_letters(index // 26 - 1) + last_letter


@dataclass
class Sheet:
    """Cells as trimmed text. Empty rows and columns are closed up, and remembered as gaps.

    Methods take positions in `rows`, where each row ends with its last filled cell. In the file,
    those are `row_numbers` (from 1) and `column_numbers` (from 0).
    """

    path: Path
    name: str = ""
    comma_is_decimal: bool = False
    rows: list[list[str]] = field(default_factory=list)
    row_numbers: list[int] = field(default_factory=list)
    column_numbers: list[int] = field(default_factory=list)
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)  # as in `row_numbers`
    # Kept here by `cells.row_kinds`. A sheet made from this one starts without.
    kinds: list[str] | None = field(default=None, init=False, repr=False, compare=False)

    def fill(self, rows: Iterable[Sequence[str]], room: int = MOST_CELLS) -> int:
        """Take in whole rows, from the first. Returns the room left for further sheets."""
        filler = SheetFiller(self, room)
        for number, texts in enumerate(rows, 1):
            filler.add_row(number, range(len(texts)), texts)
        return filler.finish()

    def mirrored(self) -> "Sheet":
        """The same cells, from right to left. A very large sheet gives none."""
        width = len(self.column_numbers)
        rows = []
        if width * len(self.rows) <= _MOST_MIRRORED:
            rows = [[""] * (width - len(row)) + row[::-1] for row in self.rows]
        return replace(self, rows=rows, column_numbers=self.column_numbers[::-1])

    def text(self, row: int, column: int) -> str:
        """A cell's text, which is empty anywhere outside the sheet."""
        if row < 0 or column < 0:
            return ""
        try:
            return self.rows[row][column]
        except IndexError:
            return ""

    def is_row_hidden(self, row: int) -> bool:
        return self.row_numbers[row] in self.hidden_rows

    def gap_before_row(self, row: int) -> bool:
        """Whether an empty row, or the edge of the sheet, lies just above."""
        if not 0 < row < len(self.rows):
            return True
        return self.row_numbers[row] > self.row_numbers[row - 1] + 1

    def gap_before_column(self, column: int) -> bool:
        """Whether an empty column, or the edge of the sheet, lies just before."""
        numbers = self.column_numbers
        if not 0 < column < len(numbers):
            return True
        return abs(numbers[column] - numbers[column - 1]) > 1

    def letters(self, column: int) -> str:
        """A column's name in the file. Any beyond the last is named as the last."""
        last_column = len(self.column_numbers) - 1
        return column_letters(self.column_numbers[min(column, last_column)])

    def address(self, row: int, column: int) -> str:
        """A cell's name in the file, such as B3."""
        last_row = len(self.rows) - 1
        return f"{self.letters(column)}{self.row_numbers[min(row, last_row)]}"

    def place(self, where: str) -> str:
        """`where`, after the sheet's name if it has one."""
        if self.name:
            return f'sheet "{self.name}", {where}'
        return where

    def refusal(self, row: int, column: int, message: str) -> FileError:
        """The error to raise for a problem in one cell."""
        return refusal(self.path, self.place(f"cell {self.address(row, column)}"), message)

    @cached_property
    def has_decimal_commas(self) -> bool:
        """Whether 1,500 on this sheet is safely one and a half."""
        if self.comma_is_decimal:
            return True
        for row in self.rows:
            for text in filter(_DECIMAL_COMMA.fullmatch, row):
                if not comma_is_doubtful(text):
                    return True
        return False


def too_many_cells(path: Path) -> FileError:
    """The error to raise for a file that goes beyond `MOST_CELLS`."""
    message = (
        f"it is larger than the limit, which is {MOST_CELLS:,} cells of short answers. "
        "Keep only the comparisons."
    )
    return refusal(path, "", message)


def too_many_columns(sheet: Sheet, row_number: int, most: int) -> FileError:
    """The error to raise for a row that goes beyond `most` columns."""
    message = f"this row has more than {most:,} columns. Keep only the comparisons."
    return refusal(sheet.path, sheet.place(f"row {row_number}"), message)


class _CleanedTexts(dict[str, str]):
    """Equal texts become one string, since a survey repeats a few of them millions of times."""

    def __init__(self, spend: Callable[[int], None]) -> None:
        super().__init__()
        self._spend = spend

    def __missing__(self, text: str) -> str:
        if len(self) > _MOST_TEXTS_SHARED:
            self.clear()
        if text:
            self._spend(_NEW_TEXT_COST + len(text) // 8)
        cleaned = clean(text)
        self[text] = cleaned
        return cleaned


class SheetFiller:
    """Fills a sheet row by row, at a cost that depends on its filled cells alone.

    `room` is what the file may still use of `MOST_CELLS`.
    """

    def __init__(self, sheet: Sheet, room: int) -> None:
        self.sheet = sheet
        self._room = room
        self._cleaned = _CleanedTexts(self._spend)
        self._used_columns: dict[int, int] = {}  # each number to itself, for all rows to share
        self._columns_by_row: list[Sequence[int]] = []
        self._latest_columns: Sequence[int] = ()

    def add_row(
        self, number: int, columns: Sequence[int], texts: Sequence[str], is_hidden: bool = False
    ) -> None:
        """Add the next row: its number, and its texts with their columns in rising order."""
        self._spend(_ROW_COST)
        if not any(texts):
            return
        cleaned = list(map(self._cleaned.__getitem__, texts))
        if all(cleaned):
            filled_columns = columns
        else:
            filled_columns = list(compress(columns, cleaned))
            cleaned = list(filter(None, cleaned))
        if not filled_columns:
            return
        if filled_columns[-1] >= MOST_COLUMNS:
            raise too_many_columns(self.sheet, number, MOST_COLUMNS)
        self._spend(len(filled_columns))
        self._columns_by_row.append(self._shared(filled_columns))
        self.sheet.rows.append(cleaned.copy())  # a copy has no spare room
        self.sheet.row_numbers.append(number)
        if is_hidden:
            self.sheet.hidden_rows.add(number)

    def finish(self) -> int:
        """Put each text under its column. Returns the room left for further sheets."""
        used = sorted(self._used_columns)
        self.sheet.column_numbers = used
        self._cleaned.clear()
        positions = {column: position for position, column in enumerate(used)}
        for index, columns in enumerate(self._columns_by_row):
            width = positions[columns[-1]] + 1
            if width == len(columns):
                continue
            self._spend(width - len(columns))
            row = [""] * width
            for column, text in zip(columns, self.sheet.rows[index], strict=True):
                row[positions[column]] = text
            self.sheet.rows[index] = row
            self._columns_by_row[index] = []  # frees its memory for the wider rows
        return self._room

    def _shared(self, columns: Sequence[int]) -> Sequence[int]:
        """The same columns, in as little new memory as can be."""
        if columns != self._latest_columns:
            self._latest_columns = columns
            return list(map(self._used_columns.setdefault, columns, columns))
        return self._columns_by_row[-1]

    def _spend(self, cells: int) -> None:
        self._room -= cells
        if self._room < 0:
            raise too_many_cells(self.sheet.path)
