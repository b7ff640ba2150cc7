"""Whether a line of a survey is computed from the others."""

import math
import re
import statistics
from collections.abc import Callable, Sequence
from enum import Enum, auto

from pairscale.core.scales import FINEST
from pairscale.sessions.importers.cells import Cell, is_summary, on_saaty_scale, read_cell
from pairscale.sessions.importers.detectors.surveys.table import Table
from pairscale.sessions.names import folded

_Statistic = Callable[[Sequence[float]], float]
_FEWEST_FIELDS = 3  # with fewer, a match may well be chance
_FEWEST_FOR_RANKS = 6
_SLACK = 0.005  # a mean may be that of 1/3, where the file shows 0.33
_LARGEST_LOG = 700  # math.exp raises from about 710


def _geometric_mean(values: Sequence[float]) -> float:
    positive = [value for value in values if value > 0]
    if not positive:
        return math.nan
    return statistics.geometric_mean(positive)


def _signed_geometric_mean(values: Sequence[float]) -> float:
    """The geometric mean where −3 stands for 1/3, written in the same way."""
    if any(0 < abs(value) < 1 for value in values):
        return math.nan
    logs = [math.copysign(math.log(abs(value) or 1), value) for value in values]
    mean = statistics.fmean(logs)
    return math.copysign(math.exp(min(abs(mean), _LARGEST_LOG)), mean)


def _population_variance(values: Sequence[float]) -> float:
    mean = sum(values) / len(values)
    return sum((value - mean) * (value - mean) for value in values) / len(values)


def _variance(values: Sequence[float]) -> float:
    return _population_variance(values) * len(values) / max(len(values) - 1, 1)


def _mean(values: Sequence[float]) -> float:
    return sum(values) / len(values)


def _deviation(values: Sequence[float]) -> float:
    return math.sqrt(_variance(values))


def _population_deviation(values: Sequence[float]) -> float:
    return math.sqrt(_population_variance(values))


_MEANS: tuple[_Statistic, ...] = (_mean, _geometric_mean, _signed_geometric_mean)
_TOTALS: tuple[_Statistic, ...] = (sum, math.prod, len)
_SPREADS: tuple[_Statistic, ...] = (
    _deviation,
    _population_deviation,
    _variance,
    _population_variance,
)
_RANKS: tuple[_Statistic, ...] = (statistics.median, statistics.mode, min, max)
_ALL = (*_MEANS, *_TOTALS, *_SPREADS, *_RANKS)
_BY_LABEL: dict[str, tuple[_Statistic, ...]] = {
    r"max(imum)?\.?": (max,),
    r"min(imum)?\.?": (min,),
    r"suma?|soma|sums|count|n|product": _TOTALS,
    r"(grand )?total[se]?": (*_MEANS, *_TOTALS),
    r"group|all|overall|consensus|combined|aggregated?|mode|sd|std\.?( ?dev)?|variance|gm": _ALL,
}


class Verdict(Enum):
    ANSWERS = auto()
    DOUBTFUL = auto()  # it equals a summary, as a respondent's answers may by chance
    SUMMARY = auto()


def statistics_named(label: str) -> tuple[_Statistic, ...]:
    """What a line with this label may have been computed with; nothing for an ordinary name."""
    for pattern, named in _BY_LABEL.items():
        if re.fullmatch(pattern, folded(label).rstrip(":")):
            return named
    if is_summary(label):
        return _ALL
    return ()


class Numbers:
    """The numbers in the answer fields of a table."""

    def __init__(self, table: Table, fields: Sequence[int]) -> None:
        self._table = table
        self._fields = fields

    def verdict(self, line: int, others: Sequence[int], label: str, is_apart: bool) -> Verdict:
        """What `line` is to `others`. It `is_apart` if it lacks the name that they have."""
        own = self._own(line)
        named = statistics_named(label)
        if not own or not others:
            return Verdict.ANSWERS
        if named and not any(self._values(others, field) for field in self._fields):
            return Verdict.SUMMARY  # numbers under answers in words
        as_named = [statistic for statistic in named if self._matches(own, others, statistic)]
        if as_named and self._may_be_chance(own, others, as_named):
            return Verdict.DOUBTFUL
        if as_named:
            return Verdict.SUMMARY
        if len(others) < 2:
            return Verdict.ANSWERS
        matching = [statistic for statistic in _ALL if self._matches(own, others, statistic)]
        if not matching or any(self._own(other) == own for other in others):
            return Verdict.ANSWERS
        is_telling = len(own) >= _FEWEST_FIELDS or bool(named)
        if is_telling and (is_apart or self._has_impossible_answer(own, others)):
            return Verdict.SUMMARY
        is_average = any(statistic in (*_MEANS, sum) for statistic in matching)
        if is_average or len(own) >= _FEWEST_FOR_RANKS:
            return Verdict.DOUBTFUL
        return Verdict.ANSWERS

    def _may_be_chance(
        self, own: dict[int, Cell], others: Sequence[int], matching: Sequence[_Statistic]
    ) -> bool:
        """Whether a respondent would match just by agreeing with somebody."""
        if self._has_impossible_answer(own, others):
            return False
        if len(others) == 1:
            return True
        if list(matching) == [len]:
            return len(own) < _FEWEST_FOR_RANKS
        return len(own) < _FEWEST_FIELDS and all(statistic in _RANKS for statistic in matching)

    def _own(self, line: int) -> dict[int, Cell]:
        cells = {field: read_cell(self._table.text(line, field)) for field in self._fields}
        return {field: cell for field, cell in cells.items() if cell.kind == "number"}

    def _values(self, lines: Sequence[int], field: int) -> list[float]:
        cells = [read_cell(self._table.text(line, field)) for line in lines]
        return [cell.value for cell in cells if cell.kind == "number"]

    def _matches(self, own: dict[int, Cell], others: Sequence[int], statistic: _Statistic) -> bool:
        has_matched = False
        for field, cell in own.items():
            values = self._values(others, field)
            if not values and cell.value == 0:
                continue
            if not values or not _shows(cell, statistic(values)):
                return False
            has_matched = True
        return has_matched

    def _has_impossible_answer(self, own: dict[int, Cell], others: Sequence[int]) -> bool:
        """Whether a number is off the scale, and one that nobody else gave."""
        for field, cell in own.items():
            is_grade = cell.value.is_integer() and abs(cell.value) <= FINEST
            is_on_scale = is_grade or (cell.value > 0 and on_saaty_scale(cell) is not None)
            if not is_on_scale and cell.value not in self._values(others, field):
                return True
        return False


def _shows(cell: Cell, exact: float) -> bool:
    """Whether the cell is `exact`, to the digits that it has."""
    if not math.isfinite(exact):
        return False
    reach = _SLACK * min(abs(exact), 1)
    if cell.decimals is not None:
        reach += 10.0**-cell.decimals / 2
    return abs(cell.value - exact) <= reach
