"""Telling a matrix of comparisons from the other square tables that people keep."""

from collections import Counter
from dataclasses import dataclass

from pairscale.core.scales import Kind
from pairscale.sessions.importers.cells import Cell, cells_agree, on_saaty_scale
from pairscale.sessions.importers.detectors.matrices.fuzzy import TRIPLE
from pairscale.sessions.importers.detectors.matrices.grid import diagonal_mark
from pairscale.sessions.importers.detectors.matrices.square import Square
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED

_SUM_ROUNDING = 0.03
_MOSTLY = 0.7  # of the pairs, since tallies have slips


@dataclass(frozen=True)
class OtherTable:
    description: str
    advice: str
    looks_like_answers: bool = False


_WORDS = OtherTable(
    "a matrix in words or signs",
    "Write each entry as a number such as 3 or 1/3.",
    looks_like_answers=True,
)
_PRIORITIES = OtherTable(
    "a table of priorities",
    "Its columns hold shares, as in a normalised matrix or a supermatrix, so it is a result. "
    "Use the comparisons that it was made from.",
)
_COMPUTED = OtherTable(
    "a table of computed figures",
    "A matrix of comparisons has 1 on its diagonal. Use the comparisons that it was made from.",
)
_WINS = OtherTable(
    "a table of wins or points without strengths",
    "Pairscale needs to know how many times one object beats the other.",
    looks_like_answers=True,
)
_FOUR_VALUES = OtherTable(
    "a fuzzy matrix with four values for each entry",
    "Give each entry as one number, or as a triple: low, middle and high.",
    looks_like_answers=True,
)
_UNCALCULATED = OtherTable(
    "a table of formulas without stored values",
    "If it holds answers, open the workbook in a spreadsheet and save it.",
    looks_like_answers=True,
)
_SYMMETRIC = OtherTable(
    "a symmetric table, such as one of distances or correlations",
    "In a matrix of comparisons, 3 on one side of the diagonal is 1/3 on the other.",
)


def other_table(square: Square, kind: Kind) -> OtherTable | None:
    """What the square is, if it is no matrix of comparisons."""
    if square.column_step > TRIPLE:
        return _FOUR_VALUES
    cells = square.entries()
    if square.text(0, 0) == UNCALCULATED and not any(cell.value for cell in cells):
        return _UNCALCULATED
    diagonal = [square.cell(u, u) for u in range(square.size)]
    texts = sum(cell.kind == "text" for cell in [*cells, *diagonal])
    if 2 * texts > square.size**2:
        return _WORDS
    filled, agreeing = mirror_agreement(square)
    are_reciprocal = filled > 0 and 2 * agreeing >= filled
    if _has_odd_diagonal(square, are_reciprocal, has_mirrors=filled > 0):
        return _PRIORITIES if _columns_sum_to_one(square) else _COMPUTED
    if kind == "additive":
        return None
    if _shares_points(square) or _is_ones_and_zeros(square):
        return _WINS
    if are_reciprocal:
        return None
    return _unmirrored_table(square, filled)


def _unmirrored_table(square: Square, filled: int) -> OtherTable | None:
    """What a square is whose mirror cells do not vouch for it. `filled` pairs have both cells."""
    is_off_scale = not all(on_saaty_scale(cell) for cell in square.entries() if cell.value)
    if is_off_scale and (_columns_sum_to_one(square) or _is_supermatrix(square)):
        return _PRIORITIES
    if _is_symmetric(square, filled) and (is_off_scale or square.cell(0, 0).value != 1):
        return _SYMMETRIC
    if _counts_wins(square, filled):
        return _WINS
    return None


def mirror_agreement(square: Square) -> tuple[int, int]:
    """How many pairs have both cells filled, and in how many of those the two agree."""
    filled = 0
    agreeing = 0
    for upper, lower in square.mirrors():
        if upper.value and lower.value:
            filled += 1
            agreeing += _agree(upper, lower)
    return filled, agreeing


def _agree(upper: Cell, lower: Cell) -> bool:
    if upper.value < 0 or lower.value < 0:
        return cells_agree(upper, lower, "additive")
    return cells_agree(upper, lower, "multiplicative", coarse=True)


def _has_odd_diagonal(square: Square, are_reciprocal: bool, has_mirrors: bool) -> bool:
    """One slip on the diagonal of a true matrix is an error to report, not another table."""
    odd = sum(diagonal_mark(square.text(u, u)) is None for u in range(square.size))
    if odd > 1 and 2 * odd >= square.size:
        return True
    return odd > 0 and has_mirrors and not are_reciprocal


def _columns_sum_to_one(square: Square) -> bool:
    sums = _filled_column_sums(square)
    return bool(sums) and all(abs(total - 1) < _SUM_ROUNDING for total in sums)


def _is_supermatrix(square: Square) -> bool:
    """Before it is weighted, each cluster's shares in a column sum to 1."""
    if square.cell(0, 0).value or not all(0 <= cell.value <= 1 for cell in square.entries()):
        return False
    sums = _filled_column_sums(square)
    return len(sums) > 1 and all(abs(total - round(total)) < _SUM_ROUNDING for total in sums)


def _filled_column_sums(square: Square) -> list[float]:
    places = range(square.size)
    sums = [sum(square.cell(u, v).value for u in places) for v in places]
    return [total for total in sums if total]


def _is_symmetric(square: Square, filled: int) -> bool:
    return filled > 1 and all(upper.value == lower.value for upper, lower in square.mirrors())


def _shares_points(square: Square) -> bool:
    """Whether each pair divides the same points, as with 1 for the winner and 0 for the loser."""
    if square.size < 3:
        return False
    pairs = [(upper.value, lower.value) for upper, lower in square.mirrors()]
    totals = Counter(round(upper + lower, 2) for upper, lower in pairs)
    total, count = totals.most_common(1)[0]
    if count < _MOSTLY * len(pairs) or all(upper == lower for upper, lower in pairs):
        return False
    if all(upper and lower for upper, lower in pairs):
        return 2 * mirror_agreement(square)[1] < len(pairs)  # 3 and 1/3 throughout add up alike too
    uses_both_triangles = any(upper for upper, _ in pairs) and any(lower for _, lower in pairs)
    return uses_both_triangles and 0 < total <= 2 and max(map(max, pairs)) <= total


def _is_ones_and_zeros(square: Square) -> bool:
    """As ratios they would all be "equal", which people write with ones on the diagonal."""
    numbers = {cell.value for cell in square.entries() if cell.kind == "number"}
    return numbers == {0, 1} and square.cell(0, 0).value != 1


def _counts_wins(square: Square, filled: int) -> bool:
    if square.size < 3 or filled < square.size or square.cell(0, 0).value == 1:
        return False
    are_whole = all(cell.value % 1 == 0 and cell.value >= 0 for cell in square.entries())
    return are_whole and any(upper.value != lower.value for upper, lower in square.mirrors())
