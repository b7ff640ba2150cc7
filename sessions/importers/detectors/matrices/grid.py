"""A sheet while it is searched for matrices."""

import re
from collections.abc import Iterable
from functools import lru_cache

from pairscale.sessions.importers.areas import Area
from pairscale.sessions.importers.cells import Cell, read_cell, row_kinds
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED, Sheet

At = tuple[int, int]  # a row and a column
_NO_NUMBERS = re.compile("[^n]+")


def diagonal_mark(text: str) -> str | None:
    """What people put on a diagonal: "1", "0", a dash or nothing. None for anything else."""
    cell = read_cell(text)
    if cell.kind == "number" and cell.value in (0, 1):
        return f"{cell.value:.0f}"
    if cell.kind != "blank":
        return None
    return "-" if text else ""


def is_label(text: str) -> bool:
    """X and None can be names, though they are blanks among numbers."""
    if text == UNCALCULATED or text.startswith("#"):
        return read_cell(text).kind == "text"
    return any(character.isalnum() for character in text) or read_cell(text).kind == "text"


@lru_cache(maxsize=16)
def _columns_outside_numbers(kinds_above: str, kinds: str) -> tuple[int, ...]:
    columns: set[int] = set()
    for line in (kinds_above.ljust(len(kinds)), kinds):
        for run in _NO_NUMBERS.finditer(line, 0, len(kinds)):
            columns.update(range(*run.span()))
    return tuple(sorted(columns))


class Grid:
    """The cells of a sheet, and which of them belong to something already."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.text = sheet.text
        self._taken: set[At] = set()
        self._claimed: list[Area] = []

    def cell(self, row: int, column: int) -> Cell:
        return read_cell(self.text(row, column))

    def is_number(self, row: int, column: int) -> bool:
        return self.cell(row, column).kind == "number"

    def is_text(self, row: int, column: int) -> bool:
        return self.cell(row, column).kind == "text"

    def value(self, row: int, column: int) -> float:
        """0 where there is no number."""
        return self.cell(row, column).value

    def mark(self, row: int, column: int) -> str | None:
        return diagonal_mark(self.text(row, column))

    def columns_outside_numbers(self, row: int) -> tuple[int, ...]:
        """The columns of a row after the first, except where a number stands under a number."""
        kinds = row_kinds(self.sheet)
        return _columns_outside_numbers(kinds[row - 1], kinds[row])

    def take(self, rows: Iterable[int], columns: Iterable[int]) -> None:
        columns = list(columns)
        for row in rows:
            self._taken.update((row, column) for column in columns)

    def is_taken(self, row: int, column: int) -> bool:
        return (row, column) in self._taken

    def claim(self, areas: Iterable[Area]) -> None:
        """Tell of the areas that other detectors have explained."""
        self._claimed = [area for area in set(areas) if area.sheet == self.sheet.name]

    def unclaimed_columns(self, row: int, columns: Iterable[int]) -> list[int]:
        """Those of the sheet's columns that lie outside the claimed areas in this row."""
        row_number = self.sheet.row_numbers[row]
        numbers = self.sheet.column_numbers
        columns = [column for column in columns if column < len(numbers)]
        for area in self._claimed:
            if area.top <= row_number <= area.bottom:
                columns = [c for c in columns if not area.left <= numbers[c] <= area.right]
        return columns
