"""What stands where on the sheets of a calculator such as Goepel's."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pairscale.core.phrases import listed
from pairscale.sessions.importers.cells import comparison_at, read_cell
from pairscale.sessions.importers.comparisons import flipped
from pairscale.sessions.importers.detectors.lists.sides import plain
from pairscale.sessions.importers.parts import Given, Notation, Spot
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.model import Comparison

_ROWS_SEARCHED = 150
_COLUMNS_SEARCHED = 30
_SIDE_HEADING = re.compile(r".*\ba ?(or|/) ?b\b.*")
_PERSON = re.compile(r"(?i:name|person|participant|expert|respondent):?")
_WEIGHT = re.compile("(?i:weight):?")


@dataclass(frozen=True)
class InputSheet:
    """One participant's sheet."""

    sheet: Sheet
    heading_row: int
    i_column: int
    side_column: int
    pairs: dict[int, tuple[int, int]]  # the numbers of the two items, by row
    name: str
    weight: float | None

    @property
    def strength_column(self) -> int:
        return self.side_column + 1

    def is_answered(self, row: int) -> bool:
        return read_cell(self.sheet.text(row, self.strength_column)).kind != "blank"


def _cells(sheet: Sheet, end: int, start: int = 0) -> Iterator[tuple[int, int, str]]:
    """The row, the column and the text of the first filled cells from the row `start` to `end`."""
    for row, texts in enumerate(sheet.rows[start : min(end, start + _ROWS_SEARCHED)], start):
        for column, text in enumerate(texts[:_COLUMNS_SEARCHED]):
            if text:
                yield row, column, text


def _counting_number(text: str) -> int | None:
    cell = read_cell(text)
    if cell.kind != "number" or cell.value < 1 or cell.value % 1:
        return None
    return int(cell.value)


def input_sheet(sheet: Sheet) -> InputSheet | None:
    """The sheet as a participant's, if it has the headings i, j and "A or B"."""
    for row, column, text in _cells(sheet, len(sheet.rows)):
        if text != "i" or sheet.text(row, column + 1) != "j":
            continue
        side_column = _side_column(sheet, row, column)
        pairs = _pairs(sheet, row, column)
        if side_column is None or not pairs:
            continue
        name, weight = _participant(sheet, 0, row)
        below = max(pairs) + 1
        if not name and weight is None and _has_person_label(sheet, below):
            name, weight = _participant(sheet, below, len(sheet.rows))
        return InputSheet(sheet, row, column, side_column, pairs, name, weight)
    return None


def _side_column(sheet: Sheet, heading_row: int, i_column: int) -> int | None:
    for row in (heading_row, heading_row - 1):
        for column in range(i_column + 2, _COLUMNS_SEARCHED):
            if _SIDE_HEADING.fullmatch(plain(sheet.text(row, column)[:60])):
                return column
    return None


def _pairs(sheet: Sheet, heading_row: int, i_column: int) -> dict[int, tuple[int, int]]:
    pairs = {}
    for row in range(heading_row + 1, len(sheet.rows)):
        i = _counting_number(sheet.text(row, i_column))
        j = _counting_number(sheet.text(row, i_column + 1))
        if i is None or j is None or i == j:
            break
        pairs[row] = (i, j)
    return pairs


def _has_person_label(sheet: Sheet, start: int) -> bool:
    """Without one, a "Weight" below the pairs belongs to the results."""
    return any(_PERSON.fullmatch(text) for _, _, text in _cells(sheet, len(sheet.rows), start))


def _participant(sheet: Sheet, start: int, end: int) -> tuple[str, float | None]:
    """The name and the weight. They stand above their labels in Goepel's sheets, or after them."""
    filled = list(_cells(sheet, end, start))
    labels = [(row, at) for row, at, text in filled if _PERSON.fullmatch(text)]
    weights = [(row, at) for row, at, text in filled if _WEIGHT.fullmatch(text)]
    for row, column in labels:
        for weight_row, weight_column in weights:
            weight = read_cell(sheet.text(row - 1, weight_column))
            is_followed = read_cell(sheet.text(row, weight_column + 1)).kind == "number"
            if weight_row == row and not is_followed and not sheet.text(row, column + 1):
                value = weight.value if weight.kind == "number" else None
                return _name(sheet.text(row - 1, column)), value

    names = [_name(sheet.text(row, at + 1)) for row, at in labels if not _heads_items(sheet, row)]
    cells = [read_cell(sheet.text(row, column + 1)) for row, column in weights]
    values = [cell.value for cell in cells if cell.kind == "number"]
    return next(filter(None, names), ""), next(iter(values), None)


def _heads_items(sheet: Sheet, row: int) -> bool:
    return sheet.text(row + 1, 0) == "1" and sheet.text(row + 2, 0) == "2"


def _name(text: str) -> str:
    """A formula that points at an empty cell gives 0."""
    if text == "0" or read_cell(text).kind == "blank":
        return ""
    return text


def item_names(sheet: Sheet, end: int) -> dict[int, str]:
    """The names in the first table above the row `end` that numbers them from 1."""
    for row, column, text in _cells(sheet, end):
        starts_count = text == "1" and sheet.text(row + 1, column) == "2"
        if not starts_count or read_cell(sheet.text(row, column + 1)).kind != "text":
            continue
        names = {}
        number = 1
        while _counting_number(sheet.text(row + number - 1, column)) == number:
            name = _name(sheet.text(row + number - 1, column + 1))
            if name:
                names[number] = name
            number += 1
        return names
    return {}


def setting(sheets: Sequence[Sheet], label: re.Pattern[str]) -> int | None:
    """The first whole number that stands just after such a label."""
    for sheet in sheets:
        for row, column, text in _cells(sheet, len(sheet.rows)):
            if not label.fullmatch(text):
                continue
            number = _counting_number(sheet.text(row, column + 1))
            heads_count = number == 1 and sheet.text(row, column + 2) == "2"
            if number and not heads_count:
                return number
    return None


class SideAndStrength(Notation):
    """An A or a B, and how many times that side wins."""

    def __init__(self, found: InputSheet) -> None:
        self._found = found
        self._half_answered: set[int] = set()

    def read(self, spot: Spot) -> Given | None:
        sheet = self._found.sheet
        typed = sheet.text(spot.row, self._found.side_column)
        has_side = read_cell(typed).kind != "blank"
        cell = comparison_at(sheet, spot.row, spot.column, self.kind)
        if cell is None or (cell.value != 1 and not has_side):
            if cell or has_side:
                self._half_answered.add(sheet.row_numbers[spot.row])
            return None

        comparison = Comparison(spot.first, spot.second, value=cell.value)
        if cell.value == 1 or typed.upper() == "A":
            return Given(comparison, cell)
        if typed.upper() == "B":
            return Given(flipped(comparison), cell)
        message = (
            f'"{typed[:60]}" is neither side. Write A for {spot.first} or B for {spot.second}.'
        )
        raise sheet.refusal(spot.row, self._found.side_column, message)

    def warnings(self) -> list[str]:
        if not self._half_answered:
            return []
        rows = listed([str(number) for number in sorted(self._half_answered)])
        return [
            "Pairs with a strength but no side, or a side but no strength, were left out "
            f'(sheet "{self._found.sheet.name}", rows: {rows}). The calculator takes them as '
            "equal. Fill in both cells if they should count."
        ]
