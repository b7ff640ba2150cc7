"""The mean of a list's experts, where it stands among them as if it were one more."""

import math
from collections.abc import Sequence
from statistics import fmean, geometric_mean

from pairscale.sessions.importers.cells import Cell, on_saaty_scale, read_cell
from pairscale.sessions.importers.detectors.lists.questions import Questions
from pairscale.sessions.importers.detectors.surveys.summaries import statistics_named
from pairscale.sessions.importers.sheets.sheet import Sheet

_Cells = dict[tuple[int, str, str], Cell]  # by question and pair
_FEWEST_PAIRS = 3  # with fewer, answers on the scale may well match by chance
_SLACK = 0.01  # a mean may be that of 1/3, where the file shows 0.33
_LARGEST = 1e100


def means_among(sheet: Sheet, questions: Questions) -> list[str]:
    """The experts whose names and whose numbers both say that they are the others' mean."""
    named = [expert for expert in questions.experts if statistics_named(expert)]
    if not named or len(questions.experts) - len(named) < 2:
        return []
    cells = _cells_by_expert(sheet, questions)
    others = [own for expert, own in cells.items() if expert not in named]
    return [expert for expert in named if _is_mean(cells[expert], others)]


def _cells_by_expert(sheet: Sheet, questions: Questions) -> dict[str, _Cells]:
    cells: dict[str, _Cells] = {expert: {} for expert in questions.experts}
    for number, question in enumerate(questions.by_key.values()):
        for expert, spots in question.spots.items():
            for spot in spots:
                cell = read_cell(sheet.text(spot.row, spot.column))
                if cell.kind == "number" and abs(cell.value) < _LARGEST:
                    cells[expert][number, spot.first, spot.second] = cell
    return cells


def _is_mean(own: _Cells, others: Sequence[_Cells]) -> bool:
    for pair, cell in own.items():
        values = [other[pair].value for other in others if pair in other]
        if not values:
            return False
        means = [fmean(values)]
        if min(values) > 0:
            means.append(geometric_mean(values))
        if not any(_shows(cell, mean) for mean in means):
            return False
    is_computed = any(on_saaty_scale(cell) is None for cell in own.values() if cell.value > 0)
    return is_computed or len(own) >= _FEWEST_PAIRS


def _shows(cell: Cell, mean: float) -> bool:
    rounding = 0.0
    if cell.decimals:
        rounding = 10.0**-cell.decimals / 2
    return math.isclose(cell.value, mean, rel_tol=_SLACK, abs_tol=rounding)
