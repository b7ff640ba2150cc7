"""Documents as one self-contained, printable page."""

from dataclasses import dataclass
from datetime import date
from importlib.metadata import version
from pathlib import Path

from pairscale.reports.document import COLOURS, Report, Table, round_ticks

_LEFT, _RIGHT, _TOP, _BOTTOM = 56, 700, 12, 250
_COLUMNS_ACROSS = 13


@dataclass(frozen=True)
class _Plot:
    """A chart in the coordinates of its SVG."""

    series: list[list[tuple[float, float]]]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]


def _plot(table: Table) -> _Plot:
    xs, ys = table.numbers([0]), table.numbers(range(1, len(table.columns))) or [0.0]
    across, up = round_ticks(min(xs), max(xs)), round_ticks(min(0.0, *ys), max(ys))

    def x_of(x: float) -> float:
        return round(_LEFT + (x - across[0]) / (across[-1] - across[0]) * (_RIGHT - _LEFT), 1)

    def y_of(y: float) -> float:
        return round(_BOTTOM - (y - up[0]) / (up[-1] - up[0]) * (_BOTTOM - _TOP), 1)

    series = [
        [
            (x_of(x), y_of(y))
            for x, row in zip(xs, table.rows, strict=True)
            if isinstance(y := row[i], float)
        ]
        for i in range(1, len(table.columns))
    ]
    return _Plot(series, [(x_of(x), f"{x:g}") for x in across], [(y_of(y), f"{y:.3g}") for y in up])


def _parts(table: Table) -> list[list[int]]:
    """The columns in groups that fit a page, each starting with the first."""
    others = list(range(1, len(table.columns)))
    return [
        [0, *others[start : start + _COLUMNS_ACROSS]]
        for start in range(0, len(others), _COLUMNS_ACROSS)
    ]


def html(report: Report) -> str:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("page.html.jinja").render(
        report=report,
        colours=COLOURS,
        plot=_plot,
        parts=_parts,
        kind=lambda block: type(block).__name__,
        longest=lambda table: max(sum(row[1:]) for row in table.rows) or 1,
        footer=f"Made with Pairscale {version('pairscale')} on {date.today():%Y-%m-%d}.",
    )
