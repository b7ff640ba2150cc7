"""Experts who deserve a second look. A flag never removes anyone by itself."""

from collections.abc import Collection
from typing import Literal

import numpy as np

from pairscale.core.graph import is_linked, least_squares
from pairscale.core.panel import Flags, Floats, Panel, answer_counts
from pairscale.core.scales import Kind
from pairscale.core.trees.sums import Sums
from pairscale.core.trust.consistency import consistency_of

Flag = Literal["flat", "opposed", "inconsistent", "hurried"]
ALL_FLAGS: tuple[Flag, ...] = ("flat", "opposed", "inconsistent", "hurried")

FLAT_RATIO = 1.5
FLAT_DIFFERENCE = 0.5
INCONSISTENT_CR = 0.2
HURRIED_SECONDS = 1.0
_OPPOSED_CORRELATION = -0.7
_FEWEST_TO_OPPOSE = 4  # both objects and experts
_ROUNDING = 1e-9


def in_order(flags: Collection[Flag]) -> tuple[Flag, ...]:
    return tuple(flag for flag in ALL_FLAGS if flag in flags)


def all_equal(y: Floats) -> Flags:
    """Who (row) answered "equal" to every pair that they answered. One answer is no pattern."""
    equal_answers = (y == 0).sum(axis=-1)
    return np.asarray((equal_answers > 1) & (equal_answers == answer_counts(y)))


def _spans_little(x: Floats, kind: Kind) -> bool:
    span = float(x.max() - x.min())
    if kind == "additive":
        return span <= FLAT_DIFFERENCE + _ROUNDING
    return span < float(np.log(FLAT_RATIO)) - _ROUNDING


def is_flat(panel: Panel, k: int) -> bool:
    """Whether expert k weighs all objects nearly alike or, without weights, said only "equal"."""
    y = panel.matrix(k)
    if is_linked(y):
        return _spans_little(least_squares(y), panel.kind)
    return bool(all_equal(panel.y[k]))


def is_inconsistent(cr: float | None, limit: float = INCONSISTENT_CR) -> bool:
    return cr is not None and cr > limit + _ROUNDING


def is_hurried(median_seconds: float | None) -> bool:
    return median_seconds is not None and median_seconds < HURRIED_SECONDS


def own_flags(panel: Panel, k: int) -> list[Flag]:
    """The flags that expert k's own answers show, which are all but "opposed"."""
    flags: list[Flag] = []
    if is_flat(panel, k):
        flags.append("flat")
    if is_inconsistent(consistency_of(panel, k).cr):
        flags.append("inconsistent")
    if is_hurried(panel.median_seconds.get(panel.experts[k])):
        flags.append("hurried")
    return flags


def opposed(x: Floats) -> Flags:
    """Whose centred x (row) runs against the mean of the others'."""
    if min(x.shape) < _FEWEST_TO_OPPOSE:
        return np.zeros(len(x), dtype=bool)
    others = x.sum(axis=0) - x
    own_lengths = np.linalg.norm(x, axis=1)
    other_lengths = np.linalg.norm(others, axis=1)
    has_direction = np.minimum(own_lengths, other_lengths) > _ROUNDING
    products = (x * others).sum(axis=1)
    runs_against = products < _OPPOSED_CORRELATION * own_lengths * other_lengths
    return np.asarray(has_direction & runs_against)


def quick_flags(sums: Sums) -> dict[int, tuple[Flag, ...]]:
    """For each member, all their flags but "inconsistent", which takes longer to find."""
    panel = sums.panel
    owners = sums.owners
    opposes = dict(zip(owners, opposed(sums.plain[owners]).tolist(), strict=True))
    found = {}
    for k in sums.members:
        flags: list[Flag] = []
        if k in opposes:
            flat = _spans_little(sums.plain[k], panel.kind)
        else:
            flat = is_flat(panel, k)
        if flat:
            flags.append("flat")
        if opposes.get(k):
            flags.append("opposed")
        if is_hurried(panel.median_seconds.get(panel.experts[k])):
            flags.append("hurried")
        found[k] = tuple(flags)
    return found
