"""A report as plain data. The terminal, the app and every file format show the same blocks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

Value = str | int | float | None
Json = dict[str, Any]
WEIGHT = ".4f"
PERCENT = ".1%"
SIMULATED = "SIMULATED DATA: this study holds answers that no person gave."
# Mid tones that read on dark and on light; modified comes first, then ordinary.
COLOURS = ("#d9822b", "#3b8bd4", "#3aa675", "#b868c9", "#d4556a", "#8f9a2b", "#2ba7b5", "#8a8f98")
_TOO_MANY_DIGITS = 1e9
_MOST_TICK_STEPS = 7


@dataclass(frozen=True)
class Column:
    name: str
    format: str = ""  # how numbers are shown; a column without one holds text
    bar: int | None = None  # the index of a colour, to draw the numbers as bars too
    full_bar: float | None = None  # the number that fills it; by default the largest
    is_rank: bool = False  # it holds ranks or running numbers
    is_whole: bool = False  # its text is there to be copied, so it is never wrapped

    def text(self, value: Value) -> str:
        """A cell of this column as it is shown. A missing number is a dash."""
        if isinstance(value, str):
            return value
        if value is None or (isinstance(value, float) and math.isnan(value)):
            return "–"
        if abs(value) >= _TOO_MANY_DIGITS:
            return format(value, ".3g")
        if self.format.startswith("."):
            return format(value, "z" + self.format)  # "z" shows -0.00 as 0.00
        return format(value, self.format)


@dataclass(frozen=True)
class Table:
    """With a `chart`, the first column holds the labels or x values and the others the series."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]
    note: str = ""
    chart: Literal["heat", "stack", "lines", "points"] | None = None
    y_name: str = ""
    ranges: Sequence[tuple[float, float]] = ()  # about the bar of each row, for those who draw them
    is_low: bool = False  # a plot that shares a screen with something else

    @property
    def is_plot(self) -> bool:
        """Whether it is drawn on an x and a y axis."""
        return self.chart in ("lines", "points")

    def texts(self) -> list[list[str]]:
        """Every cell as it is shown, row by row."""
        texts = []
        for row in self.rows:
            cells = zip(self.columns, row, strict=True)
            texts.append([column.text(value) for column, value in cells])
        return texts

    def numbers(self, columns: Sequence[int]) -> list[float]:
        """The numbers in the columns with these indices, row by row, without text and gaps."""
        numbers: list[float] = []
        for row in self.rows:
            for index in columns:
                value = row[index]
                if isinstance(value, int | float) and not math.isnan(value):
                    numbers.append(value)
        return numbers

    def y_ticks(self) -> list[float]:
        """Round numbers for a plot's y axis, which takes in zero and every series."""
        ys = self.numbers(range(1, len(self.columns))) or [0.0]
        return round_ticks(min(0.0, *ys), max(ys))

    def fills(self, with_ranges: bool = False) -> list[list[float | None]]:
        """How full each cell's bar or shade is, from 0 to 1, on one scale for the whole table.

        None for a cell that has neither. `with_ranges`, the scale has room for those too.
        """
        drawn = self._drawn_columns()
        low, span = self._scale(with_ranges)
        fills = []
        for row in self.rows:
            row_fills: list[float | None] = [None] * len(row)
            for index in drawn:
                value = row[index]
                if isinstance(value, float) and not math.isnan(value):
                    row_fills[index] = (value - low) / span
            fills.append(row_fills)
        return fills

    def range_fills(self) -> list[tuple[float, float] | None]:
        """Where each row's range starts and ends, on the scale of `fills` with ranges."""
        if not self.ranges:
            return [None] * len(self.rows)
        low, span = self._scale(with_ranges=True)
        return [((start - low) / span, (end - low) / span) for start, end in self.ranges]

    def _scale(self, with_ranges: bool) -> tuple[float, float]:
        """The value at which bars and shades start, and how far they go from there."""
        numbers = self.numbers(self._drawn_columns()) or [0.0]
        numbers += [column.full_bar for column in self.columns if column.full_bar]
        if with_ranges:
            for ends in self.ranges:
                numbers += ends
        low = min(numbers)
        if self.chart != "heat":
            low = min(0.0, low)  # bars start at zero
        return low, (max(numbers) - low) or 1

    def _drawn_columns(self) -> list[int]:
        drawn = []
        for index, column in enumerate(self.columns):
            is_shaded = self.chart == "heat" and index > 0
            if is_shaded or column.bar is not None:
                drawn.append(index)
        return drawn


@dataclass(frozen=True)
class Note:
    text: str
    tone: Literal["plain", "strong", "warning", "quiet"] = "plain"


@dataclass(frozen=True)
class Drawing:
    """Lines of text that are shown in a fixed-width font."""

    title: str
    lines: Sequence[str]


Block = Table | Note | Drawing


@dataclass(frozen=True)
class Dot:
    value: float
    text: str
    colour: int
    is_hollow: bool


@dataclass(frozen=True)
class Strip:
    """Dots on one line, between two labels, with a bar at `mark`."""

    left: str
    right: str
    mark: float
    dots: Sequence[Dot]


@dataclass(frozen=True)
class DotChart:
    """Strips on one axis, which runs from the first of the labelled `ticks` to the last."""

    title: str
    strips: Sequence[Strip]
    ticks: Sequence[tuple[float, str]]
    legend: Sequence[Dot]
    note: str

    def place(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        start = self.ticks[0][0]
        return (value - start) / (self.ticks[-1][0] - start)


@dataclass(frozen=True)
class Section:
    """Only HTML draws the `charts`, so their figures must also stand in some table."""

    title: str
    blocks: Sequence[Block]
    charts: Sequence[DotChart] = ()
    is_own_page: bool = False
    is_appendix: bool = False


@dataclass(frozen=True)
class Report:
    """`lead` comes under the title. Files repeat `warnings` there; a terminal leaves them out."""

    title: str
    lead: Sequence[Note]
    sections: Sequence[Section]
    warnings: Sequence[str] = ()


def series_colour(index: int) -> str:
    """The colour of a chart's series, counted from 0. The colours repeat when they run out."""
    return COLOURS[index % len(COLOURS)]


def round_ticks(low: float, high: float) -> list[float]:
    """Evenly spaced round numbers that span low…high."""
    # An axis needs some length, even when all its values are equal.
    high = max(high, low + 1e-9 + abs(low) / 10)
    step = _round_step(high - low)
    first = math.floor(low / step + 1e-9)
    last = math.ceil(high / step - 1e-9)
    return [step * i for i in range(first, last + 1)]


def _round_step(span: float) -> float:
    """The smallest of …, 0.5, 1, 2, 5, 10, 20, … that crosses the span in a few steps."""
    power = 10.0 ** math.floor(math.log10(span / 5))
    for size in (1, 2, 5):
        step = power * size
        if span / step <= _MOST_TICK_STEPS:
            return step
    return power * 10
