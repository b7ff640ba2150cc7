"""The answers of one expert that deserve a second look."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.graph import least_squares, resistances
from pairscale.core.panel import Floats, pairs


@dataclass(frozen=True)
class Misfit:
    """An answer on u over v, and what all the other answers imply for it, both as y."""

    u: int
    v: int
    given: float
    implied: float


def misfits(y: Floats) -> list[Misfit]:
    """The answers that the rest can check, worst first. Answers must link all objects."""
    x, leverage = least_squares(y), resistances(y)
    found = []
    for u, v in zip(*pairs(len(y)), strict=True):
        if not np.isnan(y[u, v]) and leverage[u, v] < 1 - 1e-9:
            # The leave-one-out residual of least squares: no refit is needed.
            gap = (y[u, v] - (x[u] - x[v])) / (1 - leverage[u, v])
            found.append(Misfit(int(u), int(v), float(y[u, v]), float(y[u, v] - gap)))
    return sorted(found, key=lambda misfit: -abs(misfit.given - misfit.implied))


def circles(y: Floats, most: int = 3) -> list[tuple[int, ...]]:
    """The shortest chains A over B over … over A."""
    beats = np.nan_to_num(y) > 0
    found = set()
    for start in range(len(y)):
        came_from, front = {}, [start]
        while front and start not in came_from:
            reached = {
                int(v): u for u in front for v in np.flatnonzero(beats[u]) if v not in came_from
            }
            came_from.update(reached)
            front = list(reached)
        if start in came_from:
            chain = [came_from[start]]
            while chain[0] != start:
                chain.insert(0, came_from[chain[0]])
            first = chain.index(min(chain))
            found.add(tuple(chain[first:] + chain[:first]))
    return sorted(found, key=lambda chain: (len(chain), chain))[:most]
