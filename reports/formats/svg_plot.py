"""A plot in the coordinates of the SVG that the HTML page draws it in."""

from collections.abc import Sequence
from dataclasses import dataclass

from pairscale.reports.document import Table, round_ticks, series_colour

_LEFT = 56
_RIGHT = 700
_TOP = 12
_BOTTOM = 250
_DASHES = ("none", "8 4", "2 4", "12 4 2 4")
_FEW_POINTS = 10  # a line of fewer has its points marked
_MANY_POINTS = 100  # more get small markers


@dataclass(frozen=True)
class SvgSeries:
    points: list[tuple[float, float]]
    colour: str
    has_line: bool
    dashes: str
    has_markers: bool
    marker_fill: str
    marker_radius: float


@dataclass(frozen=True)
class SvgPlot:
    """Each tick is a coordinate with its label."""

    series: list[SvgSeries]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    left: int = _LEFT
    right: int = _RIGHT


@dataclass(frozen=True)
class _SvgAxis:
    """An axis with its first tick at the coordinate `start`, and its last at `end`."""

    ticks: Sequence[float]
    start: int
    end: int

    def place(self, value: float) -> float:
        low = self.ticks[0]
        high = self.ticks[-1]
        along = (value - low) / (high - low)
        return round(self.start + along * (self.end - self.start), 1)

    def labelled_ticks(self, number_format: str) -> list[tuple[float, str]]:
        return [(self.place(tick), format(tick, number_format)) for tick in self.ticks]


def lay_out_plot(table: Table) -> SvgPlot:
    """Where the ticks and points of a "lines" or "points" chart go, and how each series looks."""
    xs = table.numbers([0])
    across = _SvgAxis(round_ticks(min(xs), max(xs)), start=_LEFT, end=_RIGHT)
    up = _SvgAxis(table.y_ticks(), start=_BOTTOM, end=_TOP)
    series = []
    for index in range(len(table.columns) - 1):
        points = []
        for x, row in zip(xs, table.rows, strict=True):
            y = row[index + 1]
            if isinstance(y, float):
                points.append((across.place(x), up.place(y)))
        series.append(_styled(points, index, has_line=table.chart == "lines"))
    return SvgPlot(series, x_ticks=across.labelled_ticks("g"), y_ticks=up.labelled_ticks(".3g"))


def _styled(points: list[tuple[float, float]], index: int, has_line: bool) -> SvgSeries:
    colour = series_colour(index)
    # Hollow markers let the first series show through where they coincide with it.
    fill = colour if index == 0 else "none"
    radius = 1.6 if len(points) > _MANY_POINTS else 3.5
    return SvgSeries(
        points=points,
        colour=colour,
        has_line=has_line,
        dashes=_DASHES[index % len(_DASHES)],
        has_markers=not has_line or len(points) < _FEW_POINTS,
        marker_fill=fill,
        marker_radius=radius,
    )
