"""The answers of one expert that deserve a second look."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.graph import least_squares, resistances
from pairscale.core.panel import Flags, Floats, pairs

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Misfit:
    """An answer on u over v, and what all the other answers imply for it, both as y."""

    u: int
    v: int
    given: float
    implied: float


def misfits(y: Floats) -> list[Misfit]:
    """The answers that the rest can check, worst first. Answers must link all objects."""
    x = least_squares(y)
    leverages = resistances(y)
    found = []
    for u, v in zip(*pairs(len(y)), strict=True):
        given = y[u, v]
        leverage = leverages[u, v]
        is_only_link = leverage >= 1 - _ROUNDING
        if np.isnan(given) or is_only_link:
            continue
        # The leave-one-out residual of least squares: no refit is needed.
        fitted = x[u] - x[v]
        gap = (given - fitted) / (1 - leverage)
        found.append(Misfit(int(u), int(v), given=float(given), implied=float(given - gap)))
    return sorted(found, key=lambda misfit: -abs(misfit.given - misfit.implied))


def circles(y: Floats, most: int = 3) -> list[tuple[int, ...]]:
    """The shortest chains A over B over … over A, each starting at its lowest index."""
    beats = np.nan_to_num(y) > 0
    found = set()
    for start in range(len(y)):
        chain = _shortest_circle(beats, start)
        if chain:
            lowest = chain.index(min(chain))
            found.add(tuple(chain[lowest:] + chain[:lowest]))
    shortest_first = sorted(found, key=lambda chain: (len(chain), chain))
    return shortest_first[:most]


def _shortest_circle(beats: Flags, start: int) -> list[int]:
    """The objects on a shortest way from `start` back to itself; empty when there is none."""
    came_from: dict[int, int] = {}
    front = [start]
    while front and start not in came_from:
        reached = {}
        for u in front:
            for v in np.flatnonzero(beats[u]).tolist():
                if v not in came_from:
                    reached[v] = u
        came_from.update(reached)
        front = list(reached)
    if start not in came_from:
        return []
    chain = [came_from[start]]
    while chain[0] != start:
        chain.insert(0, came_from[chain[0]])
    return chain
