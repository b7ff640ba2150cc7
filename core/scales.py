"""Scales of 2 to 9 grades, and the one axis that they all map to (the paper's Tables 1 to 3)."""

import math
from typing import Literal

from pairscale.core.errors import PairscaleError

Kind = Literal["multiplicative", "additive"]
KINDS: tuple[Kind, ...] = ("multiplicative", "additive")
COARSEST = 2
FINEST = 9
LARGEST_VALUE = 1e15
_LARGEST_EXPONENT = 700.0  # a little more, and math.exp overflows


def unified_value(grade: int, scale: int) -> float:
    """The ratio that a grade stands for: the middle of one of `scale - 1` equal parts of 1.5…9.5.

    >>> unified_value(3, 5)
    4.5
    """
    if scale not in range(COARSEST, FINEST + 1) or grade not in range(1, int(scale) + 1):
        raise PairscaleError(
            f"A scale has 2 to 9 grades, counted from 1, so there is no grade {grade} of {scale}."
        )
    if grade == 1:
        return 1.0
    return 1.5 + (grade - 1.5) * 8 / (scale - 1)


def grade_value(grade: int, scale: int, kind: Kind) -> float:
    """A grade as a ratio or, in an additive study, as a difference."""
    ratio = unified_value(grade, scale)
    if kind == "additive":
        return ratio - 1
    return ratio


def nearest_grade(ratio: float, scale: int) -> int:
    """The grade above "equal" whose unified value is nearest to `ratio`."""
    grades = range(2, scale + 1)
    return min(grades, key=lambda grade: abs(unified_value(grade, scale) - ratio))


def to_log(value: float, kind: Kind) -> float:
    """A ratio or a difference as y, on the axis that trees add along."""
    if kind == "multiplicative":
        return math.log(value)
    return value


def from_log(y: float, kind: Kind) -> float:
    """The ratio or the difference that y stands for."""
    if kind == "multiplicative":
        return math.exp(min(y, _LARGEST_EXPONENT))
    return y


def is_usable_size(value: float) -> bool:
    """Above 0, and neither so small nor so large that products of such values overflow."""
    return 1 / LARGEST_VALUE <= value <= LARGEST_VALUE


def value_fault(value: float, kind: Kind) -> str | None:
    """Why `value` cannot be a comparison, or None when it can."""
    if kind == "multiplicative":
        if value <= 0:
            return "a ratio must be above 0 (write 1/3 where the second object wins 3 times)"
        is_in_range = is_usable_size(value)
    else:
        is_in_range = abs(value) <= LARGEST_VALUE
    if not is_in_range:
        return "a comparison must stay within 15 orders of magnitude"
    return None
