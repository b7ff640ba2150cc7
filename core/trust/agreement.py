"""Agreement beyond chance, and who agrees with whom.

`x` always has a row for each expert: their ordinary logarithms or scores, centred on 0.
"""

import numpy as np

from pairscale.core.panel import Floats
from pairscale.core.trust.student import LEVEL

CLOSE_AGREEMENT = 0.75
_FLAT = 1e-18  # a squared length that is only rounding
_ROUNDING = 1e-9
_NUMBERS_SHUFFLED = 2_000_000
_FEWEST_SHUFFLES = 99
_MOST_SHUFFLES = 1999


def agreement(x: Floats) -> float | None:
    """The mean of xₖ · xₗ over k ≠ l, divided by the mean of |xₖ|².

    1 when all agree, 0 by chance, negative when they oppose. None when all are flat, or for one.
    """
    m = len(x)
    squares = float((x**2).sum())
    if m < 2 or squares < _FLAT:
        return None
    total = x.sum(axis=0)
    products = float(total @ total) - squares
    return products / (m - 1) / squares


def is_beyond_chance(x: Floats) -> bool:
    """Whether shuffling each expert's objects gives as much agreement at most 1 time in 20.

    Shuffling leaves every |xₖ| as it is, so only the length of the sum needs comparing.
    """
    shuffles = int(np.clip(_NUMBERS_SHUFFLED // x.size, _FEWEST_SHUFFLES, _MOST_SHUFFLES))
    rng = np.random.default_rng(0)
    totals = np.zeros((shuffles, x.shape[1]))
    for own in x:
        totals += rng.permuted(np.tile(own, (shuffles, 1)), axis=1)
    seen = float((x.sum(axis=0) ** 2).sum())
    as_much = int(((totals**2).sum(axis=1) >= seen * (1 - _ROUNDING)).sum())
    chance = (1 + as_much) / (1 + shuffles)
    return chance <= 1 - LEVEL + _ROUNDING


def _mutual_agreement(x: Floats) -> Floats:
    """The agreement of every two rows. Two flat ones are alike, and get 1."""
    squares = (x**2).sum(axis=1)
    mean_squares = (squares[:, None] + squares) / 2
    both_flat = mean_squares < _FLAT
    return np.where(both_flat, 1.0, x @ x.T / np.maximum(mean_squares, _FLAT))


def clusters(x: Floats) -> list[list[int]]:
    """Rows of which every two agree closely, the largest cluster first.

    The row that agrees with most others starts a cluster, and the rest join it, nearest first.
    A cluster's own agreement is a weighted mean of those of its pairs, so it is close too.
    """
    mutual = _mutual_agreement(x)
    is_close = mutual >= CLOSE_AGREEMENT
    is_free = np.ones(len(x), dtype=bool)
    free_friends = is_close.sum(axis=1)
    found = []
    while is_free.any():
        leader = int(np.where(is_free, free_friends, -1).argmax())
        members = []
        fits = is_close[leader] & is_free
        while fits.any():
            nearest = int(np.where(fits, mutual[leader], -1).argmax())
            members.append(nearest)
            is_free[nearest] = False
            fits &= is_close[nearest] & is_free
        found.append(sorted(members))
        free_friends -= is_close[:, members].sum(axis=1)
    return sorted(found, key=len, reverse=True)
