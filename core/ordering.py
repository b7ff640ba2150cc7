"""Which pair to ask next so that stopping early costs least, and what more answers would add."""

import random

import numpy as np

from pairscale.core.graph import answered, is_linked, linked_groups, resistances
from pairscale.core.panel import Flags, Floats


class Ordering:
    """One expert's order over n objects. The seed breaks ties and decides the sides."""

    def __init__(self, n: int, seed: int) -> None:
        rng = random.Random(
            seed
        )  # not numpy's, whose import would delay the interview's first screen
        seats = np.array(rng.sample(range(n), n))
        ahead = (seats - seats[:, None]) % n
        # Seated in a circle, an object is on the left of the half that follows it, so over all
        # pairs each object is on each side equally often, give or take one.
        self.on_left: Flags = ((ahead > 0) & (2 * ahead < n)) | (
            (2 * ahead == n) & (seats > seats[:, None])
        )
        self._luck = np.array([rng.random() for _ in range(n * n)]).reshape(n, n)

    def next_pair(self, y: Floats, is_open: Flags) -> tuple[int, int] | None:
        """The open pair, as (left, right), that the answers pin down worst; None when none is open."""
        candidates = is_open & self.on_left
        if not candidates.any():
            return None
        known = answered(y)
        if is_linked(y):
            need = resistances(y)
        else:
            group = np.zeros(len(y))
            for number, members in enumerate(linked_groups(y)):
                group[members] = number
            degree = known.sum(axis=1)
            need = (group[:, None] != group) * 1000.0 - degree[:, None] - degree
        lean = (known * self.on_left).sum(axis=1) - (known * self.on_left).sum(axis=0)
        best = candidates & (need >= need[candidates].max() - 1e-9)
        score = np.where(best, lean - lean[:, None] + self._luck, -np.inf)
        left, right = divmod(int(score.argmax()), len(y))
        return left, right


def error_left(y: Floats, more: Flags) -> float:
    """The error of linked answers once the `more` pairs are answered too, as a part of today's error."""
    fuller = np.where(more | more.T, 0.0, y)
    return float(np.sqrt(resistances(fuller).sum() / resistances(y).sum()))
