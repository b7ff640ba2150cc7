"""Which pair to ask next so that stopping early costs least, and what more answers would add."""

import random

import numpy as np

from pairscale.core.graph import group_numbers, resistances
from pairscale.core.panel import Flags, Floats, Ints

Pair = tuple[int, int]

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
        self._lefts, self._rights = np.nonzero(self.on_left)

    def next_pair(self, y: Floats, is_open: Flags) -> Pair | None:
        """The open pair that the answers `y` pin down worst, as (left, right).

        None when no pair is open. It works on plain lists, since a server does this for every
        answer, and on a few objects each numpy call costs more than the work that it does.
        """
        pairs = list(zip(self._lefts.tolist(), self._rights.tolist(), strict=True))
        open_rows = is_open.tolist()
        candidates = [(u, v) for u, v in pairs if open_rows[u][v]]
        if not candidates:
            return None
        missing = np.isnan(y).tolist()
        answers = [(u, v) for u, v in pairs if not missing[u][v]]
        needs = _needs(y, answers, candidates)
        enough = max(needs) - _ROUNDING
        neediest = [pair for pair, need in zip(candidates, needs, strict=True) if need >= enough]
        # Of those, take the pair that does most to even out the sides.
        lean = _lean(answers, len(y))
        return max(neediest, key=lambda pair: lean[pair[1]] - lean[pair[0]] + self._luck.item(pair))


def _lean(answers: list[Pair], n: int) -> list[int]:
    """How many more times each object has been on the left than on the right."""
    lean = [0] * n
    for left, right in answers:
        lean[left] += 1
        lean[right] -= 1
    return lean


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


def _needs(y: Floats, answers: list[Pair], candidates: list[Pair]) -> list[float]:
    """How much each of the candidates wants an answer.

    Until all objects are linked, a pair that joins two groups comes first, and of those the one
    whose objects have the fewest answers.
    """
    group_of = group_numbers(len(y), answers)
    if len(set(group_of)) == 1:
        variances = resistances(y).tolist()
        return [variances[u][v] for u, v in candidates]
    degree = [0] * len(y)
    for u, v in answers:
        degree[u] += 1
        degree[v] += 1
    needs = []
    for u, v in candidates:
        link = _NEED_OF_A_LINK if group_of[u] != group_of[v] else 0.0
        needs.append(link - degree[u] - degree[v])
    return needs


def error_left(y: Floats, more: Flags) -> float:
    """The part of linked answers' error that is left once the `more` pairs are answered too."""
    fuller = np.where(more | more.T, 0.0, y)
    variance_now = resistances(y).sum()
    variance_then = resistances(fuller).sum()
    return float(np.sqrt(variance_then / variance_now))
