"""Documents as one self-contained, printable page."""

from datetime import date
from importlib.metadata import version
from pathlib import Path

from pairscale.reports.document import Block, Drawing, Note, Report, Table, series_colour
from pairscale.reports.formats.svg_plot import lay_out_plot

_COLUMNS_ACROSS = 13


def html(report: Report) -> str:
    """The whole page, with its styles and charts inside it."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.tests["note"] = _is_note
    environment.tests["drawing"] = _is_drawing
    environment.globals.update(
        colour=series_colour,
        column_groups=_column_groups,
        lay_out_plot=lay_out_plot,
        longest_stack=_longest_stack,
    )
    footer = f"Made with Pairscale {version('pairscale')} on {date.today():%Y-%m-%d}."
    template = environment.get_template("page.html.jinja")
    return template.render(report=report, footer=footer)


def _is_note(block: Block) -> bool:
    return isinstance(block, Note)


def _is_drawing(block: Block) -> bool:
    return isinstance(block, Drawing)


def _column_groups(table: Table) -> list[list[int]]:
    """The indices of the columns in groups that fit a page, each starting with the first."""
    others = range(1, len(table.columns))
    groups = []
    for start in range(0, len(others), _COLUMNS_ACROSS):
        some = others[start : start + _COLUMNS_ACROSS]
        groups.append([0, *some])
    return groups


def _longest_stack(stacks: list[list[float]]) -> float:
    """The largest sum of a row after its label, or 1 when there is nothing to scale by."""
    return max(sum(row[1:]) for row in stacks) or 1
