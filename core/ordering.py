"""Which pair to ask next so that stopping early costs least, and what more answers would add."""

import random

import numpy as np

from pairscale.core.graph import answered, linked_groups, resistances
from pairscale.core.panel import Flags, Floats, Ints

_NEED_OF_A_LINK = 1000.0  # more than the answers that two objects can have between them
_ROUNDING = 1e-9


class Ordering:
    """One expert's order over n objects. The seed breaks ties and decides the sides.

    `on_left[u, v]` says whether u is on the left when it is shown with v.
    """

    def __init__(self, n: int, seed: int) -> None:
        # Not numpy's generator, whose import would delay the interview's first screen.
        rng = random.Random(seed)
        seats = np.array(rng.sample(range(n), n))
        self.on_left = _sides(seats)
        draws = [rng.random() for _ in range(n * n)]
        self._luck = np.array(draws).reshape(n, n)

    def next_pair(self, y: Floats, is_open: Flags) -> tuple[int, int] | None:
        """The open pair that the answers `y` pin down worst, as (left, right).

        None when no pair is open.
        """
        candidates = is_open & self.on_left
        if not candidates.any():
            return None
        need = _need(y)
        greatest_need = need[candidates].max()
        neediest = candidates & (need >= greatest_need - _ROUNDING)
        # Of those, take the pair that does most to even out the sides.
        lean = self._lean(y)
        preference = lean - lean[:, None] + self._luck
        best = np.where(neediest, preference, -np.inf).argmax()
        left, right = divmod(int(best), len(y))
        return left, right

    def _lean(self, y: Floats) -> Floats:
        """How many more times each object has been on the left than on the right."""
        shown = answered(y) * self.on_left
        return np.asarray(shown.sum(axis=1) - shown.sum(axis=0))


def _sides(seats: Ints) -> Flags:
    """Seated in a circle, an object is on the left of the half that follows it.

    So over all pairs each object is on each side equally often, give or take one.
    """
    n = len(seats)
    ahead = (seats - seats[:, None]) % n
    follows = (ahead > 0) & (2 * ahead < n)
    is_opposite = 2 * ahead == n
    has_later_seat = seats > seats[:, None]
    return np.asarray(follows | (is_opposite & has_later_seat))


def _need(y: Floats) -> Floats:
    """How much each pair wants an answer.

    Until all objects are linked, a pair that joins two groups comes first, and of those the one
    whose objects have the fewest answers.
    """
    groups = linked_groups(y)
    if len(groups) == 1:
        return resistances(y)
    group = np.zeros(len(y))
    for number, members in enumerate(groups):
        group[members] = number
    link = np.where(group[:, None] != group, _NEED_OF_A_LINK, 0.0)
    degree = answered(y).sum(axis=1)
    return np.asarray(link - degree[:, None] - degree)


def error_left(y: Floats, more: Flags) -> float:
    """The part of linked answers' error that is left once the `more` pairs are answered too."""
    fuller = np.where(more | more.T, 0.0, y)
    variance_now = resistances(y).sum()
    variance_then = resistances(fuller).sum()
    return float(np.sqrt(variance_then / variance_now))
