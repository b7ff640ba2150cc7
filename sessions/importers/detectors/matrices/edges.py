"""Where a matrix ends, when sums, weights or spare rows touch it. `corner` is its first cell."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from pairscale.core.panel import MOST_OBJECTS
from pairscale.sessions.importers.cells import (
    Cell,
    cells_agree,
    is_summary,
    may_be_derived,
    on_saaty_scale,
    read_cell,
)
from pairscale.sessions.importers.detectors.matrices.grid import At, Grid
from pairscale.sessions.importers.detectors.matrices.square import NOWHERE, Square
from pairscale.sessions.names import folded

_SUM_ROUNDING = 0.06
_MIRROR_ROUNDING = 0.05

Rim = list[tuple[Cell, Cell]]


def _rim(grid: Grid, corner: At, index: int) -> Rim:
    """The mirror cells of one object against each object before it."""
    top, left = corner
    rim = []
    for earlier in range(index):
        rim.append((grid.cell(top + earlier, left + index), grid.cell(top + index, left + earlier)))
    return rim


def _is_reciprocal(rim: Rim) -> bool:
    return all(abs(upper.value * lower.value - 1) < _MIRROR_ROUNDING for upper, lower in rim)


def grown(grid: Grid, corner: At, size: int, mark: str) -> int:
    """The size of the matrix, adding a row and a column for as long as they belong."""
    while size <= MOST_OBJECTS and _belongs(grid, corner, size, mark):
        size += 1
    return size


def _belongs(grid: Grid, corner: At, index: int, mark: str) -> bool:
    top, left = corner
    row = top + index
    column = left + index
    # The last row of an upper triangle with a blank diagonal is empty, and so not on the sheet.
    last_row = len(grid.sheet.rows) if mark == "" else len(grid.sheet.rows) - 1
    if row > last_row or grid.is_taken(row, column):
        return False
    if grid.sheet.gap_before_row(row) and grid.sheet.gap_before_column(column):
        return False
    rim = _rim(grid, corner, index)
    if grid.mark(row, column) != mark:
        return index > 1 and _is_reciprocal(rim)  # a slip on the diagonal must not cut one off
    cells = [cell for pair in rim for cell in pair]
    texts = sum(cell.kind == "text" for cell in cells)
    if texts >= index:
        return False
    if any(cell.value for cell in cells):
        return True
    # Without an answer, only a name tells an object from a template's spare row.
    is_named = grid.is_text(row, left - 1) or grid.is_text(top - 1, column)
    return bool(mark) and (is_named or _has_later_answer(grid, corner, index, mark))


def _has_later_answer(grid: Grid, corner: At, index: int, mark: str) -> bool:
    """Whether the next object has answers, so that this one only has gaps so far."""
    top, left = corner
    if grid.mark(top + index + 1, left + index + 1) != mark:
        return False
    rim = _rim(grid, corner, index + 1)
    return any(upper.value or lower.value for upper, lower in rim)


def without_summaries(grid: Grid, corner: At, size: int) -> int:
    """The size without the sums and weights that pass for one more object."""
    while size > 2 and _is_summary_rim(grid, corner, size):
        size -= 1
    return size


def _is_summary_rim(grid: Grid, corner: At, size: int) -> bool:
    top, left = corner
    last = size - 1
    above = grid.text(top - 1, left + last)
    beside = grid.text(top + last, left - 1)
    rim = _rim(grid, corner, last)
    fits_diagonal = grid.mark(top + last, left + last) == grid.mark(top, left)
    if fits_diagonal and _is_reciprocal(rim):
        return False
    if is_summary(above) or is_summary(beside):
        has_one_name = folded(above) == folded(beside)
        is_object = has_one_name and fits_diagonal and _holds_answers(rim)
        return not is_object or _ends_in_sums(grid, corner, size)
    sounds_derived = may_be_derived(above) and may_be_derived(beside)
    has_own_mark = fits_diagonal and (grid.text(top, left) != "" or _holds_answers(rim))
    if sounds_derived and not has_own_mark and grid.value(top + last, left + last) != 1:
        return True
    # Real answers can equal the sums by chance, so something else must be odd as well.
    first_label = folded(grid.text(top - 1, left))
    is_labelled = bool(first_label) and first_label == folded(grid.text(top, left - 1))
    labels_differ = folded(above) != folded(beside)
    has_odd_labels = labels_differ and (is_labelled or may_be_derived(above or beside))
    return (_clashes(rim) or has_odd_labels) and _ends_in_sums(grid, corner, size)


def _clashes(rim: Rim) -> bool:
    for upper, lower in rim:
        is_filled = upper.value > 0 and lower.value > 0
        if is_filled and not cells_agree(upper, lower, "multiplicative", coarse=True):
            return True
    return False


def _holds_answers(rim: Rim) -> bool:
    filled = [cell for pair in rim for cell in pair if cell.value]
    return bool(filled) and all(on_saaty_scale(cell) for cell in filled)


def _ends_in_sums(grid: Grid, corner: At, size: int) -> bool:
    top, left = corner
    rows = []
    for row in range(top, top + size):
        rows.append([grid.value(row, column) for column in range(left, left + size)])
    columns = list(zip(*rows, strict=True))
    return _all_end_in_sums(rows[:-1]) or _all_end_in_sums(columns[:-1])


def _all_end_in_sums(lines: Iterable[Sequence[float]]) -> bool:
    for *terms, total in lines:
        if total <= 0 or abs(sum(terms) - total) >= _SUM_ROUNDING:
            return False
    return True


def completed(square: Square) -> Square:
    """With the last object of a triangle, whose row (or column) people leave out."""
    if list(square.columns) != sorted(square.columns):
        return square
    return _with_last_column(square) or _with_last_row(square) or square


def _with_last_column(square: Square) -> Square | None:
    sheet = square.sheet
    column = square.columns[-1] + 1
    if sheet.gap_before_column(column):
        return None
    columns = [*square.columns, column]
    lines = [[sheet.text(row, index) for index in columns] for row in square.rows]
    wider = replace(square, rows=[*square.rows, NOWHERE], columns=columns)
    return _if_last_object(square, wider, lines, sheet.text(square.top - 1, column))


def _with_last_row(square: Square) -> Square | None:
    sheet = square.sheet
    row = square.rows[-1] + 1
    if sheet.gap_before_row(row):
        return None
    rows = [*square.rows, row]
    lines = [[sheet.text(index, column) for index in rows] for column in square.columns]
    taller = replace(square, rows=rows, columns=[*square.columns, NOWHERE])
    return _if_last_object(square, taller, lines, sheet.text(row, square.left - 1))


def _if_last_object(
    square: Square,
    larger: Square,
    lines: list[list[str]],
    label: str,
) -> Square | None:
    """`larger` if the ends of the lines are answers; the square with a warning if in doubt."""
    if may_be_derived(label) or bool(label) != bool(square.names):
        return None
    last_cells = _ends_of_triangle(lines)
    if not last_cells:
        return None
    if all(on_saaty_scale(cell) for cell in last_cells):
        if square.names:
            return replace(larger, names=[*square.names, label])
        return larger
    if label:
        text = (
            f'"{label}" beside the matrix was not read. If it is an object, name it on both sides.'
        )
        return replace(square, warning=text)
    return None


def _ends_of_triangle(lines: list[list[str]]) -> list[Cell]:
    """The numbers that end a triangle's lines, unless they are its sums."""
    values = [[read_cell(text).value for text in line] for line in lines]
    is_triangle = not any(any(line[:index]) for index, line in enumerate(values))
    if not is_triangle or _all_end_in_sums(values):
        return []
    ends = [read_cell(line[-1]) for line in lines]
    filled = [cell for cell in ends if cell.kind != "blank"]
    if all(cell.value > 0 for cell in filled):
        return filled
    return []
