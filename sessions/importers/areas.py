"""Rectangles of cells, as a spreadsheet's user knows them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pairscale.core.errors import PairscaleError
from pairscale.sessions.importers.sheets.sheet import Sheet, column_letters
from pairscale.sessions.names import clean, find_name, suggestion

_CELL = r"\$?([A-Za-z]{1,4})\$?([1-9]\d{0,7})"
_ADDRESS = re.compile(rf"(?:(.+)!)?{_CELL}(?::{_CELL})?")


@dataclass(frozen=True)
class Area:
    """Both ends count. Rows are numbered from 1 and columns from 0, with the empty ones."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def cells(self) -> str:
        return f"{column_letters(self.left)}{self.top}:{column_letters(self.right)}{self.bottom}"

    @property
    def address(self) -> str:
        """As --range takes it."""
        if self.sheet:
            return f"{self.sheet}!{self.cells}"
        return self.cells

    @property
    def place(self) -> str:
        """As a message names it."""
        if self.sheet:
            return f'sheet "{self.sheet}", cells {self.cells}'
        return f"cells {self.cells}"

    def holds(self, row_number: int, column_number: int) -> bool:
        return self.top <= row_number <= self.bottom and self.left <= column_number <= self.right

    def overlaps(self, other: "Area") -> bool:
        shares_rows = self.top <= other.bottom and other.top <= self.bottom
        shares_columns = self.left <= other.right and other.left <= self.right
        return self.sheet == other.sheet and shares_rows and shares_columns


def area_of(sheet: Sheet, rows: Iterable[int], columns: Iterable[int]) -> Area:
    """The smallest area around these indices into `sheet.rows`. Those off the sheet are ignored."""
    row_numbers = [sheet.row_numbers[row] for row in rows if 0 <= row < len(sheet.rows)]
    width = len(sheet.column_numbers)
    column_numbers = [sheet.column_numbers[column] for column in columns if 0 <= column < width]
    return Area(
        sheet=sheet.name,
        top=min(row_numbers),
        left=min(column_numbers),
        bottom=max(row_numbers),
        right=max(column_numbers),
    )


def column_number(letters: str) -> int:
    """0 for A, 26 for AA."""
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def typed_area(text: str, sheets: Sequence[Sheet]) -> Area:
    """The area that text such as Sheet!B2:E5 names. Raises a PairscaleError if it names none."""
    match = _ADDRESS.fullmatch(clean(text))
    if match is None:
        raise PairscaleError(f'"{text}" is no range of cells. Write it like B2:E5 or Sheet!B2:E5.')
    name, first_letters, first_row, last_letters, last_row = match.groups()
    top, bottom = sorted([int(first_row), int(last_row or first_row)])
    left, right = sorted(
        [column_number(first_letters), column_number(last_letters or first_letters)]
    )
    return Area(_sheet_meant(name, sheets, text), top, left, bottom, right)


def _sheet_meant(typed: str | None, sheets: Sequence[Sheet], text: str) -> str:
    names = [sheet.name for sheet in sheets]
    if names == [""]:  # a text file, whose sheet has whatever name the user's program gave it
        return ""
    if typed is None:
        visible = [sheet.name for sheet in sheets if not sheet.is_hidden] or names
        if len(visible) == 1:
            return visible[0]
        raise PairscaleError(f"The file has several sheets. Name one, as in {visible[0]}!{text}.")
    unquoted = typed.removeprefix("'").removesuffix("'").replace("''", "'")
    name = find_name(typed, names) or find_name(unquoted, names)
    if name is None:
        raise PairscaleError(
            f'No sheet "{unquoted}" holds any cells. {suggestion(unquoted, names)}'
        )
    return name
