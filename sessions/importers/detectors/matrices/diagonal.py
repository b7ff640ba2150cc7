"""Finding squares by their diagonal, where labels are missing or differ."""

from bisect import bisect
from collections.abc import Iterable, Iterator
from itertools import product

from pairscale.sessions.importers.cells import (
    Cell,
    is_summary,
    may_be_derived,
    on_saaty_scale,
    read_cell,
    row_kinds,
)
from pairscale.sessions.importers.detectors.matrices.edges import (
    completed,
    grown,
    without_summaries,
)
from pairscale.sessions.importers.detectors.matrices.grid import At, Grid
from pairscale.sessions.importers.detectors.matrices.judging import mirror_agreement
from pairscale.sessions.importers.detectors.matrices.naming import named_square
from pairscale.sessions.importers.detectors.matrices.square import Square

_MARKS = ("1", "0", "-", "")  # from the surest sign of a matrix to the least
# Amid numbers, a matrix starts only if others touch it on two sides. Large sheets hold none such.
_MOST_SEARCHED_THROUGHOUT = 20_000  # cells


def diagonal_squares(grid: Grid) -> list[Square]:
    """Those that are not patches of other tables. Their cells are marked as taken."""
    corners: dict[str | None, list[At]] = {}
    for corner in _corners(grid):
        corners.setdefault(grid.mark(*corner), []).append(corner)
    squares = []
    for mark in _MARKS:
        for corner in corners.get(mark, []):
            square = _square_at(grid, corner, mark)
            if square:
                grid.take(square.rows, square.columns)
                squares.append(square)
    return squares


def _corners(grid: Grid) -> Iterator[At]:
    """The cells that hold a diagonal's mark, and have a number beside them or under them."""
    sheet = grid.sheet
    is_large = sum(map(len, sheet.rows)) > _MOST_SEARCHED_THROUGHOUT
    after_gaps = list(filter(sheet.gap_before_column, range(len(sheet.column_numbers))))
    for row, kinds in enumerate(row_kinds(sheet)):
        columns: Iterable[int] = range(len(kinds) + 1)
        if is_large and not sheet.gap_before_row(row):
            columns = _edge_columns(grid, row, after_gaps)
        for column in grid.unclaimed_columns(row, columns):
            if kinds.startswith("t", column) or grid.mark(row, column) is None:
                continue
            text = grid.text(row, column)
            has_number = text or grid.is_number(row, column + 1) or grid.is_number(row + 1, column)
            if has_number and not _is_deep_inside(grid, row, column):
                yield row, column


def _edge_columns(grid: Grid, row: int, after_gaps: list[int]) -> list[int]:
    """The row's columns, without those that have numbers to the left, above, and between."""
    width = len(grid.sheet.rows[row])
    outside = grid.columns_outside_numbers(row)
    columns = {width, *outside, *after_gaps[: bisect(after_gaps, width)]}
    columns.update(column + 1 for column in outside)
    return sorted(columns)


def _is_deep_inside(grid: Grid, row: int, column: int) -> bool:
    """A quick test that rules out most cells of a large table of equal numbers."""
    left = grid.text(row, column - 1)
    if read_cell(left).kind != "number" or grid.sheet.gap_before_column(column):
        return False
    return left == grid.text(row, column - 2) == grid.text(row + 1, column - 1) == "1"


def _square_at(grid: Grid, corner: At, mark: str) -> Square | None:
    top, left = corner
    if grid.is_taken(top, left) or _continues_left(grid, corner) or _continues_up(grid, corner):
        return None
    size = without_summaries(grid, corner, grown(grid, corner, 1, mark))
    if size < 2:
        return None
    rows = range(top, top + size)
    columns = range(left, left + size)
    square = completed(named_square(grid, rows, columns))
    if _goes_on_below(grid, rows, columns) or _goes_on_right(grid, rows, columns):
        return None
    if _is_whole_sheet(square) and any(cell.value for cell in square.entries()):
        return square
    if _is_convincing(square, mark):
        return square
    return None


def _continues_up(grid: Grid, corner: At) -> bool:
    top, left = corner
    if grid.sheet.gap_before_row(top) or _is_titled(grid, corner):
        return False
    return _runs_on(grid, corner, (top - 1, left), (top - 1, left + 1))


def _is_titled(grid: Grid, corner: At) -> bool:
    top, left = corner
    return grid.is_text(top - 1, left) and not grid.is_number(top - 1, left - 1)


def _continues_left(grid: Grid, corner: At) -> bool:
    top, left = corner
    if grid.sheet.gap_before_column(left):
        return False
    return _runs_on(grid, corner, (top, left - 1), (top + 1, left - 1))


def _runs_on(grid: Grid, corner: At, first: At, second: At) -> bool:
    """Whether the numbers beside a corner make it the middle of something. 1, 2 is an index."""
    if not (grid.is_number(*first) or grid.is_number(*second)):
        return False
    if grid.is_taken(*first) or grid.is_taken(*second):
        return False
    return not _is_index(grid, corner, first, second)


def _is_index(grid: Grid, corner: At, first: At, second: At) -> bool:
    """Whether these two cells start a count along the edge of a table."""
    top, left = corner
    third = (2 * second[0] - first[0], 2 * second[1] - first[1])
    beyond = (2 * first[0] - top, 2 * first[1] - left)
    if not grid.is_number(*first) or grid.is_number(top - 1, left - 1):
        return False
    if grid.is_number(*beyond) and not grid.is_taken(*beyond):
        return False
    start = grid.value(*first)
    return grid.value(*second) == start + 1 and grid.value(*third) == start + 2


def _goes_on_below(grid: Grid, rows: range, columns: range) -> bool:
    """Rows of whole numbers that go on are a survey, in which a diagonal of ones is chance."""
    if _starts_again(grid, rows, columns.start):
        return False
    for row in (rows.stop, rows.stop + 1):
        if grid.sheet.gap_before_row(row):
            return False
        cells = [grid.cell(row, column) for column in columns]
        if not all(cell.kind == "number" and cell.value % 1 == 0 for cell in cells):
            return False
    return True


def _goes_on_right(grid: Grid, rows: range, columns: range) -> bool:
    """A few columns of sums and ranks may follow a matrix, but no more columns of ones."""
    if grid.sheet.gap_before_column(columns.stop):
        return False
    further = (columns.stop, columns.stop + 1)
    return all(grid.value(row, column) == 1 for row, column in product(rows, further))


def _starts_again(grid: Grid, rows: range, left: int) -> bool:
    """Whether the next matrix follows at once."""
    has_ones = grid.value(rows.start, left) == grid.value(rows.stop, left) == 1
    return has_ones and grid.text(rows.stop, left - 1) == grid.text(rows.start, left - 1)


def _is_whole_sheet(square: Square) -> bool:
    """Then it is no patch of anything, and whatever is wrong with it deserves an error."""
    sheet = square.sheet
    has_left_labels = square.names is not None and square.left == 1
    height = square.size + int(square.has_header)
    width = square.size + int(has_left_labels)
    return len(sheet.rows) <= height and len(sheet.column_numbers) <= width


def _is_convincing(square: Square, mark: str) -> bool:
    """Whether the numbers themselves say that this is a matrix of comparisons."""
    if square.size == 2 and square.names is None:
        return False
    answers = [cell for cell in square.entries() if cell.value]
    if not answers:
        return False
    if all(cell.value == 1 for cell in answers):  # a table of links, unless it is full
        return mark == "1" and _is_all_equal(square) and not _has_further_row(square)
    if mark != "1" and not _is_plausible_without_ones(square):
        return False
    filled, agreeing = mirror_agreement(square)
    if not filled:
        return _is_convincing_triangle(square, mark, answers)
    if _has_foreign_labels(square) and all(cell.value % 1 == 0 for cell in answers):
        return False  # scores, among which ones can mirror each other
    return 2 * agreeing >= filled


def _is_convincing_triangle(square: Square, mark: str, answers: list[Cell]) -> bool:
    """One triangle has no mirror to vouch for it."""
    if any(is_summary(name) for name in square.names or ()) or len(answers) < square.size - 1:
        return False
    if square.size == 2:
        return mark == "1" and all(on_saaty_scale(cell) for cell in answers)
    return mark == "1" or all(on_saaty_scale(cell) for cell in answers)


def _is_all_equal(square: Square) -> bool:
    """Whether ones fill the square or one triangle, under labels that fit."""
    patterns = {(upper.value, lower.value) for upper, lower in square.mirrors()}
    return square.size > 2 and len(patterns) == 1 and not _has_foreign_labels(square)


def _has_foreign_labels(square: Square) -> bool:
    return bool(square.note) and not square.labels_match


def _has_further_row(square: Square) -> bool:
    """Whether a labelled row of numbers follows that is not the sums."""
    sheet = square.sheet
    row = max(square.rows) + 1
    label = sheet.text(row, square.left - 1)
    if sheet.gap_before_row(row) or not label or may_be_derived(label):
        return False
    is_next_matrix = label == sheet.text(square.top, square.left - 1)
    return not is_next_matrix and read_cell(sheet.text(row, square.right)).kind == "number"


def _is_plausible_without_ones(square: Square) -> bool:
    """Zeros and blanks line up in any table, so most pairs must be answered and the labels fit."""
    if _has_foreign_labels(square):
        return False
    answered = [bool(upper.value or lower.value) for upper, lower in square.mirrors()]
    return 2 * sum(answered) > len(answered)
