"""A sheet of text cells, whatever file it came from."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path

from pairscale.sessions.files import MEGABYTE
from pairscale.sessions.names import clean
from pairscale.sessions.numbers import comma_is_doubtful
from pairscale.sessions.problems import FileError, refusal

MOST_BYTES = 50 * MEGABYTE
MOST_CELLS = 25_000_000
UNCALCULATED = "#UNCALCULATED"
_MOST_MIRRORED = 1_000_000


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
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)  # as in `row_numbers`

    def fill(self, rows: Iterable[Iterable[str]], room: int = MOST_CELLS) -> int:
        """Returns the room left for further sheets."""
        tidy, used = lru_cache(maxsize=50_000)(clean), set[int]()
        for number, raw in enumerate(rows, 1):
            row = [tidy(text) for text in raw]
            room -= len(row) + 8
            if room < 0:
                raise refusal(
                    self.path,
                    "",
                    f"it has more than {MOST_CELLS:,} cells. Keep only the comparisons.",
                )
            if filled := [index for index, text in enumerate(row) if text]:
                used.update(filled)
                self.rows.append(row[: filled[-1] + 1])
                self.row_numbers.append(number)
        self.column_numbers = sorted(used)
        if len(used) <= max(used, default=-1):
            self.rows = [
                [text for index, text in enumerate(row) if index in used] for row in self.rows
            ]
        return room

    def mirrored(self) -> "Sheet":
        """The same cells, from right to left."""
        width = len(self.column_numbers)
        rows = [
            [""] * (width - len(row)) + row[::-1]
            for row in self.rows
            if width * len(self.rows) <= _MOST_MIRRORED
        ]
        return replace(self, rows=rows, column_numbers=self.column_numbers[::-1])

    def text(self, row: int, column: int) -> str:
        inside = 0 <= row < len(self.rows) and 0 <= column < len(self.rows[row])
        return self.rows[row][column] if inside else ""

    def is_row_hidden(self, row: int) -> bool:
        return self.row_numbers[row] in self.hidden_rows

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
            re.fullmatch(r"-?\d+,\d+", text) and not comma_is_doubtful(text)
            for row in self.rows
            for text in row
        )
