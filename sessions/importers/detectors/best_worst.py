"""The best-worst method: the best object over each, and each over the worst."""

import re
from collections.abc import Iterator, Sequence

from pairscale.core.panel import MOST_OBJECTS
from pairscale.sessions.importers.areas import area_of
from pairscale.sessions.importers.cells import row_kinds
from pairscale.sessions.importers.detectors.matrices.grid import At, Grid
from pairscale.sessions.importers.detectors.matrices.square import Square
from pairscale.sessions.importers.detectors.matrices.titles import titles_of
from pairscale.sessions.importers.notations import DirectValues
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, OwnSpots, Part, Shape, Source, Spot
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import find_name

_FEWEST_OBJECTS = 3
_MOST_ROWS_BETWEEN = 8  # from the best one's row to the worst one's column
_MOST_COLUMNS = 60  # in which such a table may start
_LABELLED_NUMBER = re.compile("tn")


def find_best_worst(sheet: Sheet, options: ImportOptions) -> list[Part]:
    """A row headed by all names and labelled with one, over a column that is the other way."""
    grid = Grid(sheet)
    parts = []
    for corner in _corners(grid):
        over_each = _best_over_each(grid, corner)
        if not over_each:
            continue
        names = [spot.second for spot in over_each]
        over_worst = _each_over_worst(grid, corner, names)
        if over_worst:
            parts.append(_part(grid, names, over_each + over_worst, options))
    return parts


def _corners(grid: Grid) -> Iterator[At]:
    """The numbers whose label to the left also stands in the row above."""
    rows = grid.sheet.rows
    for row, kinds in enumerate(row_kinds(grid.sheet)):
        if row == 0 or "tn" not in kinds:
            continue
        headings = set(map(str.casefold, rows[row - 1][: _MOST_COLUMNS + MOST_OBJECTS]))
        for label in _LABELLED_NUMBER.finditer(kinds, 0, _MOST_COLUMNS + 1):
            if rows[row][label.start()].casefold() in headings:
                yield row, label.start() + 1


def _best_over_each(grid: Grid, corner: At) -> list[Spot]:
    row, left = corner
    names: list[str] = []
    while len(names) <= MOST_OBJECTS and grid.is_text(row - 1, left + len(names)):
        names.append(grid.text(row - 1, left + len(names)))
    best = find_name(grid.text(row, left - 1), names)
    is_matrix = find_name(grid.text(row + 1, left - 1), names) and grid.is_number(row + 1, left + 1)
    if best is None or is_matrix or len(set(names)) < _FEWEST_OBJECTS:
        return []
    return [Spot(best, name, row, left + index) for index, name in enumerate(names)]


def _each_over_worst(grid: Grid, corner: At, names: Sequence[str]) -> list[Spot]:
    best_row, column = corner
    for header in range(best_row + 1, best_row + 1 + _MOST_ROWS_BETWEEN):
        worst = find_name(grid.text(header, column), names)
        if worst is None or find_name(grid.text(header, column + 1), names):
            continue
        spots = []
        for row in range(header + 1, header + 1 + len(names)):
            name = find_name(grid.text(row, column - 1), names)
            if name:
                spots.append(Spot(name, worst, row, column))
        if {spot.first for spot in spots} == set(names):
            return spots
    return []


def _part(grid: Grid, names: Sequence[str], spots: list[Spot], options: ImportOptions) -> Part:
    sheet = grid.sheet
    rows = [spot.row for spot in spots]
    columns = [spot.column for spot in spots]
    best_row = Square(sheet, rows[:1], columns[: len(names)], has_header=True)
    titles = titles_of(grid, best_row)
    titles.pop(Source.CORNER, None)  # "Best to others"
    return Part(
        sheet=sheet,
        area=area_of(sheet, rows, columns),
        shape=Shape.BEST_WORST,
        description="a best-worst table",
        evidence="one object is set over each, and each over another",
        certainty=Certainty.LABELS,
        objects=tuple(names),
        answers=[OwnSpots("", spots)],
        notation=DirectValues(sheet, options.kind),
        # The lines above name the best and the worst, not what they are compared on.
        titles={source: text for source, text in titles.items() if not _mentions(text, names)},
    )


def _mentions(text: str, names: Sequence[str]) -> bool:
    return any(text.endswith(name) for name in names)
