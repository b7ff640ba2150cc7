"""The one reader that turns the spots of a part into comparisons. It passes over no fault."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple

from pairscale.core.scales import Kind
from pairscale.sessions.importers.cells import Cell, cells_agree, on_saaty_scale
from pairscale.sessions.importers.comparisons import direct
from pairscale.sessions.importers.options import MIRRORS
from pairscale.sessions.importers.parts import Given, OwnSpots, Part, Shape, Spot
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED
from pairscale.sessions.model import Comparison
from pairscale.sessions.problems import ChoiceError, FileError, Problem

_MOST_PROBLEMS = 200
_MOST_CLASHES_NAMED = 8  # in one matrix
_NOT_CALCULATED = (
    "this formula has no stored value. Open the workbook in a spreadsheet and save it."
)
_DATES = "Dates were read as the fractions that they were typed as (3 January and 1 March as 1/3)."
FUZZY_NOTE = "Of each fuzzy triple, the middle value was read."
_ROUNDED = (
    "Rounded values such as 0.33 and 0.14 were read as 1/3 and 1/7, since all fit the 1–9 scale."
)


class _Found(NamedTuple):
    spot: Spot
    given: Given


@dataclass
class StrictReader:
    """Gathers the faults of all parts, so that `finish` can report them together."""

    mirror: str | None = None  # one of MIRRORS
    notes: dict[str, None] = field(default_factory=dict)
    _problems: list[Problem] = field(default_factory=list)
    _clashes: dict[Part, list[tuple[Spot, Spot]]] = field(default_factory=dict)

    def read(self, part: Part, own: OwnSpots) -> list[Comparison]:
        """One expert's answers in a part, each pair once."""
        by_pair: dict[tuple[str, str], list[_Found]] = {}
        uncalculated: dict[tuple[str, str], Spot] = {}
        for spot in own.spots:
            given = self._given(part, spot)
            pair = (spot.first, spot.second)
            if spot.second < spot.first:
                pair = (spot.second, spot.first)
            if spot.first == spot.second:
                self._check_diagonal(part, spot, given)
            elif given:
                by_pair.setdefault(pair, []).append(_Found(spot, given))
            elif part.sheet.text(spot.row, spot.column) == UNCALCULATED:
                uncalculated.setdefault(pair, spot)
        for pair, spot in uncalculated.items():
            if pair not in by_pair:
                self._refuse(part, spot, _NOT_CALCULATED)
        cells = _cells_of(by_pair.values())
        self._note_cells(cells)
        is_coarse = _is_coarse(cells)
        standing = [self._settled(part, found, is_coarse) for found in by_pair.values()]
        return self._unrounded(standing, part.notation.kind)

    def finish(self) -> None:
        """Raises for everything that was wrong, if anything was."""
        if self._problems:
            raise FileError(self._problems)
        if self._clashes:
            raise _mirror_question(self._clashes)

    def _given(self, part: Part, spot: Spot) -> Given | None:
        try:
            return part.notation.read(spot)
        except ChoiceError:
            raise
        except FileError as error:
            self._add_problems(error)
            return None

    def _refuse(self, part: Part, spot: Spot, message: str) -> None:
        self._add_problems(part.sheet.refusal(spot.row, spot.column, message))

    def _add_problems(self, error: FileError) -> None:
        self._problems += [problem for problem in error.problems if problem not in self._problems]
        if len(self._problems) >= _MOST_PROBLEMS:
            raise FileError(self._problems)

    def _check_diagonal(self, part: Part, spot: Spot, given: Given | None) -> None:
        if given is None or given.cell is None or given.cell.value in (0, 1):
            return
        text = part.sheet.text(spot.row, spot.column)
        self._refuse(part, spot, f"{spot.first} over itself is {text}. Write 1, or leave it empty.")

    def _note_cells(self, cells: Sequence[Cell]) -> None:
        if any(cell.was_date for cell in cells):
            self.notes[_DATES] = None
        if any(cell.was_fuzzy for cell in cells):
            self.notes[FUZZY_NOTE] = None

    def _settled(self, part: Part, found: list[_Found], is_coarse: bool) -> Given:
        """The one answer that stands, of all that were given for a pair."""
        standing = found[0]
        if len(found) == 1:
            return standing.given
        kind = part.notation.kind
        for other in found[1:]:
            if _are_agreeing_mirrors(standing.given, other.given, kind, is_coarse):
                standing = max(standing, other, key=_cell_value)  # 3 is exact where 0.33 is not
            elif standing.given.comparison.agrees(other.given.comparison, kind):
                continue
            elif part.shape is Shape.MATRIX:
                return self._mirror_choice(part, standing, other)
            else:
                self._refuse_repeat(part, standing.spot, other.spot)
        return standing.given

    def _mirror_choice(self, part: Part, upper: _Found, lower: _Found) -> Given:
        if self.mirror is None:
            self._clashes.setdefault(part, []).append((upper.spot, lower.spot))
            return upper.given
        self.notes[f"Where mirror cells disagree: {MIRRORS[self.mirror]}."] = None
        if self.mirror == "upper":
            return upper.given
        if self.mirror == "lower":
            return lower.given
        if part.notation.kind == "additive":
            mean = (_cell_value(upper) - _cell_value(lower)) / 2
        else:
            mean = math.sqrt(_cell_value(upper) / _cell_value(lower))
        return Given(replace(upper.given.comparison, value=mean), Cell("number", mean))

    def _refuse_repeat(self, part: Part, earlier: Spot, later: Spot) -> None:
        sheet = part.sheet
        if earlier.row == later.row:
            place = f"column {sheet.letters(earlier.column)}"
        else:
            place = f"row {sheet.row_numbers[earlier.row]}"
        message = f"{later.first} and {later.second} have a different answer in {place} already."
        if part.shape is Shape.LIST:
            self._refuse(part, later, f"{message} Keep one, or add an expert column.")
        else:
            self._refuse(part, later, f"{message} Make them agree.")

    def _unrounded(self, answers: Sequence[Given], kind: Kind) -> list[Comparison]:
        """With 0.33 as 1/3, if every one of the expert's values fits the 1–9 scale."""
        cells = {answer.cell for answer in answers if answer.cell}
        exact = {cell: on_saaty_scale(cell) for cell in cells}
        if kind == "additive" or None in exact.values():
            exact = {}
        if any(not math.isclose(cell.value, value or 0) for cell, value in exact.items()):
            self.notes[_ROUNDED] = None
        comparisons = []
        for comparison, cell in answers:
            if cell:
                comparison = _with_value(comparison, exact.get(cell) or cell.value, kind)
            comparisons.append(comparison)
        return comparisons


def _with_value(comparison: Comparison, value: float, kind: Kind) -> Comparison:
    """The comparison with that value, turned round where that loses nothing."""
    if value >= 1 and value == comparison.value:
        return comparison
    turned = direct(comparison.prefer, comparison.over, value, kind)
    if comparison.scale == turned.scale and comparison.stamp is None:
        return turned
    return replace(turned, scale=comparison.scale, stamp=comparison.stamp)


def _cell_value(found: _Found) -> float:
    assert found.given.cell is not None
    return found.given.cell.value


def _cells_of(pairs: Iterable[list[_Found]]) -> list[Cell]:
    cells = {found.given.cell for found in chain.from_iterable(pairs)}
    return [cell for cell in cells if cell]


def _is_coarse(cells: Sequence[Cell]) -> bool:
    """Whether all fractions were typed with one digit, so that 0.2 may stand for 1/4."""
    for cell in cells:
        is_whole = cell.decimals is None and cell.value >= 1
        if cell.decimals != 1 and not is_whole:
            return False
    return True


def _are_agreeing_mirrors(one: Given, other: Given, kind: Kind, is_coarse: bool) -> bool:
    if one.cell is None or other.cell is None:
        return False
    are_opposite = one.comparison.prefer != other.comparison.prefer
    return are_opposite and cells_agree(one.cell, other.cell, kind, is_coarse)


def _mirror_question(clashes: dict[Part, list[tuple[Spot, Spot]]]) -> ChoiceError:
    """The first clash in words, and where all the others are."""
    part = next(iter(clashes))
    upper, lower = clashes[part][0]
    sheet = part.sheet
    question = (
        f"{upper.first} over {upper.second} is {sheet.text(upper.row, upper.column)}, but "
        f"{lower.first} over {lower.second} is {sheet.text(lower.row, lower.column)}. "
        "These mirror cells disagree, so one of them may need correcting."
    )
    count = sum(len(pairs) for pairs in clashes.values())
    if count > 1:
        places = [_clash_places(other, pairs) for other, pairs in clashes.items()]
        question += f" In all, {count:,} pairs disagree: {'; '.join(places)}."
    place = _clash_places(part, clashes[part][:1])
    return ChoiceError(sheet.path, place, question, "mirror", MIRRORS)


def _clash_places(part: Part, pairs: list[tuple[Spot, Spot]]) -> str:
    address = part.sheet.address
    places = []
    for upper, lower in pairs[:_MOST_CLASHES_NAMED]:
        places.append(f"{address(upper.row, upper.column)} and {address(lower.row, lower.column)}")
    if len(pairs) > _MOST_CLASHES_NAMED:
        places.append(f"{len(pairs) - _MOST_CLASHES_NAMED:,} more pairs")
    return part.sheet.place(f"cells {', '.join(places)}")
