"""A report as plain data. The terminal, the app and every file format show the same blocks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

Value = str | int | float | None
Json = dict[str, Any]
WEIGHT, PERCENT = ".4f", ".1%"
SIMULATED = "SIMULATED DATA: this study holds answers that no person gave."
# Mid tones that read on dark and on light; modified comes first, then ordinary.
COLOURS = ("#d9822b", "#3b8bd4", "#3aa675", "#b868c9", "#d4556a", "#8f9a2b", "#2ba7b5", "#8a8f98")


@dataclass(frozen=True)
class Column:
    name: str
    format: str = ""  # how numbers are shown; a column without one holds text
    bar: int | None = None  # the index of a colour, to draw the numbers as bars too

    def text(self, value: Value) -> str:
        if value is None or (isinstance(value, float) and math.isnan(value)):
            return "–"
        if isinstance(value, str):
            return value
        return format(
            value,
            ".3g"
            if abs(value) >= 1e9
            else self.format and "z" * (self.format[0] == ".") + self.format,
        )


@dataclass(frozen=True)
class Table:
    """With a `chart`, the first column holds the labels or x values and the others the series."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]
    note: str = ""
    chart: Literal["heat", "stack", "lines", "points"] | None = None
    y_name: str = ""

    def texts(self) -> list[list[str]]:
        return [
            [column.text(value) for column, value in zip(self.columns, row, strict=True)]
            for row in self.rows
        ]

    def numbers(self, columns: Sequence[int]) -> list[float]:
        values = (row[index] for row in self.rows for index in columns)
        return [
            value for value in values if isinstance(value, int | float) and not math.isnan(value)
        ]

    def fills(self) -> list[list[float | None]]:
        """How full each cell's bar or shade is, from 0 to 1, on one scale for the whole table."""
        drawn = [
            i
            for i, column in enumerate(self.columns)
            if column.bar is not None or (self.chart == "heat" and i)
        ]
        numbers = self.numbers(drawn) or [0.0]
        low, high = min(numbers) if self.chart == "heat" else min(0.0, *numbers), max(numbers)
        return [
            [
                (value - low) / (high - low or 1)
                if i in drawn and isinstance(value, float) and value == value
                else None
                for i, value in enumerate(row)
            ]
            for row in self.rows
        ]


@dataclass(frozen=True)
class Note:
    text: str
    tone: Literal["plain", "strong", "warning", "quiet"] = "plain"


@dataclass(frozen=True)
class Drawing:
    title: str
    lines: Sequence[str]


Block = Table | Note | Drawing


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Report:
    title: str
    lead: Sequence[Note]
    sections: Sequence[Section]
    warnings: Sequence[str] = field(default=())


def round_ticks(low: float, high: float) -> list[float]:
    """Round numbers that span low…high."""
    high = max(high, low + 1e-9 + abs(low) / 10)
    power = 10.0 ** math.floor(math.log10((high - low) / 5))
    step = next(power * size for size in (1, 2, 5, 10) if (high - low) / (power * size) <= 7)
    return [
        step * i for i in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)
    ]
