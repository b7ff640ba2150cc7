"""What the Laplacian of the answered pairs tells without enumerating a tree.

Every function takes an n × n matrix of logarithms with NaN on the diagonal and for missing pairs.
"""

import numpy as np

from pairscale.core.panel import Floats


def breadth_first(y: Floats, root: int) -> list[int]:
    """The objects that answers link to `root`, nearest first."""
    known = ~np.isnan(y)
    seen = front = np.arange(len(y)) == root
    order = []
    while front.any():
        order += np.flatnonzero(front).tolist()
        front = known[front].any(axis=0) & ~seen
        seen = seen | front
    return order


def linked_groups(y: Floats) -> list[list[int]]:
    groups = []
    left = set(range(len(y)))
    while left:
        groups.append(sorted(breadth_first(y, min(left))))
        left -= set(groups[-1])
    return groups


def is_linked(y: Floats) -> bool:
    return len(breadth_first(y, 0)) == len(y)


def laplacian(weights: Floats) -> Floats:
    return np.asarray(np.diag(weights.sum(axis=1)) - weights)


def answered(y: Floats) -> Floats:
    return (~np.isnan(y)).astype(float)


def log_tree_count(y: Floats) -> float:
    """ln T by Kirchhoff's theorem, −∞ when there is no tree."""
    return float(np.linalg.slogdet(laplacian(answered(y))[1:, 1:])[1]) if is_linked(y) else -np.inf


def least_squares(y: Floats, weights: Floats | None = None) -> Floats:
    """The logarithmic least squares solution, centred on 0. It is the plain mean of x over all trees."""
    weights = answered(y) if weights is None else weights
    x = np.zeros(len(y))
    x[1:] = np.linalg.solve(laplacian(weights)[1:, 1:], np.nansum(weights * y, axis=1)[1:])
    return np.asarray(x - x.mean())


def resistances(y: Floats) -> Floats:
    """Effective resistance between all linked objects: the variance of each ratio under equal noise."""
    inverse = np.linalg.inv(laplacian(answered(y)) + 1 / len(y))
    own = np.diag(inverse)
    return np.asarray(own[:, None] + own - 2 * inverse)
