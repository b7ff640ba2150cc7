"""The summary that a file opens with, held to one printed page."""

import math
from collections.abc import Sequence
from dataclasses import replace

from rich.cells import cell_len

from pairscale.reports.document import Block, DotChart, Note, Section, Table
from pairscale.reports.results import dots
from pairscale.reports.results.heading import lead
from pairscale.reports.results.short_names import ShortNames
from pairscale.reports.results.summary import summary, warnings_line
from pairscale.sessions.analysis.outcome import Outcome

MOST_STRIPS = 6
_MOST_PLACES = 8
_MOST_DISPUTES = 3
_NAME_WIDTH = 26
# Heights are in printed lines, on the shorter of A4 and Letter and in a wide font.
_PAGE = 55
_CHARACTERS_A_LINE = 85
_CHARACTERS_A_TITLE_LINE = 42
_TITLE_LINE = 1.8
_BETWEEN_NOTES = 0.6
_ROW = 1.5
_AROUND_TABLE = 4.5
_AROUND_CHART = 5.5


def opening_sections(outcome: Outcome) -> list[Section]:
    """The summary, and a section after it for those of its charts that it has no room for."""
    short = ShortNames(outcome, _NAME_WIDTH)
    found = summary(outcome, _MOST_PLACES)
    if found.table:
        found = replace(found, table=short.in_rows(found.table))
    blocks = found.blocks
    blocks += warnings_line(len(outcome.cautions), "see the section on them.")
    charts = []
    if outcome.ranking:
        charts += dots.weights_chart(outcome, MOST_STRIPS)
        charts += dots.disputes_chart(outcome, _MOST_DISPUTES)
    charts = [_with_short_names(chart, short) for chart in charts]

    title_lines = math.ceil(cell_len(outcome.study.title) / _CHARACTERS_A_TITLE_LINE)
    room = _PAGE - _TITLE_LINE * title_lines - _height([*lead(outcome), *blocks])
    fitting: list[DotChart] = []
    for chart in charts:
        room -= _AROUND_CHART + _ROW * len(chart.strips)
        if room >= 0:
            fitting.append(chart)
    first = Section("Summary", blocks, fitting, is_own_page=True)
    rest = charts[len(fitting) :]
    if not rest:
        return [first]
    return [first, Section("The experts at a glance", [], rest)]


def _with_short_names(chart: DotChart, short: ShortNames) -> DotChart:
    strips = []
    for strip in chart.strips:
        strips.append(
            replace(strip, left=short.in_text(strip.left), right=short.in_text(strip.right))
        )
    return replace(chart, strips=strips)


def _height(blocks: Sequence[Block]) -> float:
    lines = 0.0
    for block in blocks:
        if isinstance(block, Note):
            lines += _BETWEEN_NOTES + math.ceil(cell_len(block.text) / _CHARACTERS_A_LINE)
        elif isinstance(block, Table):
            lines += _AROUND_TABLE + _ROW * len(block.rows)
    return lines
