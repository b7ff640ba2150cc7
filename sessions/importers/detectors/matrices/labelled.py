"""Finding squares by the surest sign: the same names above them and to their left."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from pairscale.core.panel import MOST_OBJECTS
from pairscale.sessions.importers.cells import is_summary, row_kinds
from pairscale.sessions.importers.detectors.matrices.edges import (
    completed,
    grown,
    without_summaries,
)
from pairscale.sessions.importers.detectors.matrices.grid import At, Grid, is_label
from pairscale.sessions.importers.detectors.matrices.naming import named_square
from pairscale.sessions.importers.detectors.matrices.square import NOWHERE, Square
from pairscale.sessions.names import folded

_ROWS_SEARCHED_FOR_WORDS = 2000  # further down, only a matrix with numbers is looked for
_LONGEST_RUN = MOST_OBJECTS + 2  # enough to refuse a matrix that is too large
_MOST_REMEMBERED = 50_000


def labelled_squares(grid: Grid) -> list[Square]:
    """From the top down. Their cells are marked as taken."""
    squares = []
    for corner in _corners(grid):
        square = _square_at(grid, corner)
        if square and _is_more_than_chance(square):
            grid.take(square.rows, square.columns)
            squares.append(square)
    return squares


def _is_more_than_chance(square: Square) -> bool:
    """Two words can recur anywhere."""
    if square.size > 2:
        return True
    return any(cell.kind == "number" for cell in [*square.entries(), square.cell(0, 0)])


def _corners(grid: Grid) -> Iterator[At]:
    """The cells whose label to the left, or the label under that, also stands in the row above."""
    rows = grid.sheet.rows
    fold = lru_cache(maxsize=_MOST_REMEMBERED)(folded)
    kinds = [*row_kinds(grid.sheet), ""]
    for row in range(1, len(rows)):
        if row > _ROWS_SEARCHED_FOR_WORDS and "n" not in kinds[row] + kinds[row + 1]:
            continue
        # A number under another is no first label.
        columns: Sequence[int] = grid.columns_outside_numbers(row)
        if columns:
            columns = _with_fitting_neighbours(grid, row, columns, fold)
        if not columns:
            continue
        headings = _distinct_folded(rows[row - 1], fold)
        if not headings:
            continue
        for column in columns:
            own = rows[row][column]
            may_match = fold(own) in headings or fold(grid.text(row + 1, column)) in headings
            if may_match and _may_be_corner(grid, row, column + 1):
                yield row, column + 1


def _with_fitting_neighbours(
    grid: Grid, row: int, columns: Sequence[int], fold: Callable[[str], str]
) -> list[int]:
    """A quick test for lists and prose: only between texts may the two first labels differ."""
    kinds = row_kinds(grid.sheet)
    texts = grid.sheet.rows[row]
    above = grid.sheet.rows[row - 1]
    fitting = []
    for column in columns:
        if column + 1 >= len(above):
            break
        has_number = "n" in (kinds[row][column], kinds[row - 1][column + 1])
        may_differ = not has_number and not kinds[row].startswith("t", column + 1)
        if may_differ or fold(texts[column]) == fold(above[column + 1]):
            fitting.append(column)
    return fitting


def _distinct_folded(texts: list[str], fold: Callable[[str], str]) -> set[str]:
    """A row of labels has at least two different ones."""
    distinct = set(texts) - {""}
    if len(distinct) < 2:
        return set()
    return set(map(fold, distinct))


def _may_be_corner(grid: Grid, row: int, column: int) -> bool:
    above = grid.text(row - 1, column)
    left = grid.text(row, column - 1)
    if grid.is_number(row - 1, column) or grid.is_number(row, column - 1):
        return above == left and _is_numbered(grid, row, column)
    if grid.is_taken(row, column) or not (is_label(above) and is_label(left)):
        return False
    return not grid.is_text(row, column) or folded(above) == folded(left)


def _is_numbered(grid: Grid, row: int, column: int) -> bool:
    """Whether the numbers along the top and the left are labels such as 1, 2, 3 or years."""
    if grid.is_number(row - 1, column - 1) or grid.mark(row, column) is None:
        return False
    if grid.is_taken(row, column - 1) or grid.is_taken(row, column):
        return False
    is_rising = grid.value(row - 1, column) < grid.value(row - 1, column + 1)
    return is_rising and grid.text(row - 1, column + 1) == grid.text(row + 1, column - 1)


def _run(grid: Grid, cells: Iterator[At]) -> list[str]:
    """Folded labels, up to a blank or a repeat."""
    labels: list[str] = []
    for at in cells:
        label = folded(grid.text(*at))
        if not is_label(grid.text(*at)) or label in labels:
            break
        labels.append(label)
    return labels


def _square_at(grid: Grid, corner: At) -> Square | None:
    top, left = corner
    across = _run(grid, ((top - 1, left + step) for step in range(_LONGEST_RUN)))
    down = _run(grid, ((top + step, left - 1) for step in range(_LONGEST_RUN)))
    size = _shared_size(across, down)
    if not size:
        return _triangle(grid, corner, across, down)
    if across[:size] == down[:size]:
        size = _ordered_size(grid, corner, size)
        columns = list(range(left, left + size))
    else:
        if is_summary(down[size - 1]) and down[size - 1] == across[size - 1]:
            size -= 1
        columns = [left + across.index(label) for label in down[:size]]
    square = named_square(grid, range(top, top + size), columns)
    return completed(replace(square, labels_match=True))


def _shared_size(across: list[str], down: list[str]) -> int:
    """The most labels, at least two, that start both runs, in any order."""
    size = 0
    unmatched: set[str] = set()
    for count, (column_label, row_label) in enumerate(zip(across, down, strict=False), 1):
        unmatched ^= {column_label}
        unmatched ^= {row_label}
        if count > 1 and not unmatched:
            size = count
    return size


def _ordered_size(grid: Grid, corner: At, size: int) -> int:
    top, left = corner
    mark = grid.mark(top + size - 1, left + size - 1)
    if mark:  # past a label that is spelled differently
        size = grown(grid, corner, size, mark)
    return without_summaries(grid, corner, size)


def _triangle(grid: Grid, corner: At, across: list[str], down: list[str]) -> Square | None:
    """A triangle without its diagonal: columns B, C, D over rows A, B, C, or the other way."""
    top, left = corner
    if not grid.is_number(top, left) or grid.is_number(top - 1, left):
        return None
    size = _shifted_size(down, across)
    is_upper = size > 0
    size = size or _shifted_size(across, down)
    if not size:
        return None
    rows = list(range(top, top + size))
    columns = list(range(left, left + size))
    beside = [grid.text(row, left - 1) for row in rows]
    above = [grid.text(top - 1, column) for column in columns]
    if is_upper:
        square = Square(grid.sheet, [*rows, NOWHERE], [NOWHERE, *columns], [*beside, above[-1]])
        last_label = (top - 1, columns[-1])
    else:
        square = Square(grid.sheet, [NOWHERE, *rows], [*columns, NOWHERE], [*above, beside[-1]])
        last_label = (rows[-1], left - 1)
    if not grid.is_text(*last_label):
        return None
    return replace(square, has_header=True, labels_match=True)


def _shifted_size(earlier: list[str], later: list[str]) -> int:
    """How many labels each run has, if `later` starts one object on; else 0."""
    shared = 0
    while shared + 1 < min(len(earlier), len(later)) and earlier[shared + 1] == later[shared]:
        shared += 1
    if not shared or later[shared] in earlier[: shared + 1]:
        return 0
    return shared + 1
