"""The names that stand above a matrix and beside it."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.phrases import listed
from pairscale.sessions.importers.detectors.matrices.grid import At, Grid, is_label
from pairscale.sessions.importers.detectors.matrices.square import Square
from pairscale.sessions.names import folded


def named_square(grid: Grid, rows: Sequence[int], columns: Sequence[int]) -> Square:
    """The square on these rows and columns, with whatever labels touch it."""
    square = Square(grid.sheet, rows, columns)
    above_cells = [(square.top - 1, column) for column in columns]
    left_cells = [(row, square.left - 1) for row in rows]
    if not any(grid.text(*at) for at in left_cells):  # labels in merged cells, or before a spacer
        left_cells = [(row, column - 1) for row, column in left_cells]
    above_texts = [grid.text(*at) for at in above_cells]
    left_texts = [grid.text(*at) for at in left_cells]
    are_labels = all(above_texts) and len(set(above_texts)) > 1  # also numbers, such as years
    if are_labels and above_texts == left_texts:
        return replace(square, names=above_texts, has_header=True, labels_match=True)
    above = _labels(grid, above_cells)
    left = _labels(grid, left_cells)
    if above and left:
        return _with_both(square, above, left)
    return replace(square, names=above or left, has_header=bool(above))


def _labels(grid: Grid, cells: list[At]) -> list[str] | None:
    texts = [grid.text(*at) for at in cells]
    if not all(is_label(text) for text in texts) or len(set(texts)) < 2:
        return None
    if any(grid.is_taken(*at) for at in cells) or all(grid.is_number(*at) for at in cells):
        return None
    return texts


def _with_both(square: Square, above: list[str], left: list[str]) -> Square:
    """The longer labels stand, since the others are mostly abbreviations."""
    names = left if len("".join(left)) >= len("".join(above)) else above
    square = replace(square, names=names, has_header=True)
    differing = []
    for row_label, column_label in zip(left, above, strict=True):
        if folded(row_label) != folded(column_label):
            differing.append((row_label, column_label))
    square = replace(square, labels_match=2 * len(differing) < len(names))
    if not differing:
        return square
    column_labels = {folded(label) for label in above}
    misplaced = [row_label for row_label, _ in differing if folded(row_label) in column_labels]
    if misplaced:
        message = (
            f"the rows and the columns name different objects, or {listed(misplaced)} in another "
            "place. Make them agree."
        )
        return replace(square, fault=square.sheet.refusal(square.top, square.left, message))
    row_label, column_label = differing[0]
    note = (
        f'Rows and columns are labelled differently ("{row_label}", "{column_label}") '
        "and were matched by position."
    )
    return replace(square, note=note)
