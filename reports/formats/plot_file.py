"""A report's plots as a PNG or SVG for publication."""

import io
import math
import warnings
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from pairscale.core.errors import PairscaleError
from pairscale.reports.document import COLOURS, Report, Table, Value

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_WIDTH_INCHES = 7
_TITLE_INCHES = 0.8
_PLOT_INCHES = 3.2
_MANY_POINTS = 100  # more get small markers


class _SeriesLook(NamedTuple):
    line: str
    marker: str
    fill: str


# Modified, then ordinary. They can be told apart in black and white too.
_LOOKS = (
    _SeriesLook(line="-", marker="o", fill="full"),
    _SeriesLook(line="--", marker="s", fill="none"),
)


def check_plot_file(path: Path) -> None:
    """Raise `PairscaleError` if no plot can be made for this path. Call it before the work."""
    if path.suffix.lower() not in (".png", ".svg"):
        raise PairscaleError(f"A plot is a .png or an .svg file. Rename {path}.")
    if find_spec("matplotlib") is None:
        raise PairscaleError(
            "Plot files need matplotlib. Add it with `.venv/bin/pip install matplotlib`, "
            "or under pipx with `pipx inject pairscale matplotlib`."
        )


def figure_bytes(report: Report, path: Path) -> bytes:
    """The report's plots, one above the other, in the format that the path's suffix names."""
    from matplotlib.figure import Figure

    plots = _plots(report)
    if not plots:
        raise PairscaleError("There is nothing to plot. Give at least two values of --delta.")
    height = _TITLE_INCHES + _PLOT_INCHES * len(plots)
    figure = Figure(figsize=(_WIDTH_INCHES, height), layout="constrained")
    lead = [note.text for note in report.lead]
    figure.suptitle("\n".join([report.title, *lead]), fontsize=9, parse_math=False)
    grid = figure.subplots(len(plots), squeeze=False)
    for axes, table in zip(grid[:, 0], plots, strict=True):
        _draw_series(axes, table)
        _label(axes, table)

    stream = io.BytesIO()
    file_format = path.suffix.lower().removeprefix(".")
    # Matplotlib warns of each glyph in a title that its font lacks.
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        figure.savefig(stream, format=file_format, dpi=300)
    return stream.getvalue()


def _plots(report: Report) -> list[Table]:
    plots = []
    for section in report.sections:
        for block in section.blocks:
            if isinstance(block, Table) and block.is_plot:
                plots.append(block)
    return plots


def _draw_series(axes: "Axes", table: Table) -> None:
    xs = table.numbers([0])
    marker_size = 2 if len(table.rows) > _MANY_POINTS else 5
    for index, column in enumerate(table.columns[1:]):
        look = _LOOKS[index]
        line = look.line if table.chart == "lines" else ""
        ys = [_number_or_gap(row[index + 1]) for row in table.rows]
        axes.plot(
            xs,
            ys,
            label=column.name,
            color=COLOURS[index],
            linestyle=line,
            marker=look.marker,
            markersize=marker_size,
            fillstyle=look.fill,
        )


def _number_or_gap(value: Value) -> float:
    if isinstance(value, float):
        return value
    return math.nan


def _label(axes: "Axes", table: Table) -> None:
    from matplotlib.ticker import MaxNLocator

    axes.set(title=table.title, xlabel=table.columns[0].name, ylabel=table.y_name, ylim=(0, None))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", alpha=0.3)
    axes.legend(framealpha=0.9)
