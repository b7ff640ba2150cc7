"""What the Laplacian of the answered pairs tells without enumerating a tree.

`y` is always an n × n matrix of logarithms, with NaN on the diagonal and for missing pairs.
"""

from collections.abc import Iterable

import numpy as np

from pairscale.core.panel import Floats


def breadth_first(y: Floats, root: int) -> list[int]:
    """The objects that answers link to `root`, nearest first, starting with `root` itself."""
    return _reached(np.isnan(y).tolist(), root)


def _reached(missing: list[list[bool]], root: int) -> list[int]:
    """On plain lists: for the usual few objects, each numpy call costs more than the search."""
    order = [root]
    front = [root]
    left = set(range(len(missing))) - {root}
    while front and left:
        found: set[int] = set()
        for u in front:
            found.update([v for v in left if not missing[u][v]])
        left -= found
        front = sorted(found)
        order += front
    return order


def linked_groups(y: Floats) -> list[list[int]]:
    """The objects in sorted groups, with no answer between one group and another."""
    missing = np.isnan(y).tolist()
    groups = []
    left = set(range(len(y)))
    while left:
        group = sorted(_reached(missing, min(left)))
        groups.append(group)
        left -= set(group)
    return groups


def group_numbers(n: int, links: Iterable[tuple[int, int]]) -> list[int]:
    """A number for each of n objects, which is the same just for those that `links` join."""
    numbers = list(range(n))
    for u, v in links:
        kept = numbers[u]
        merged = numbers[v]
        if kept != merged:
            numbers = [kept if number == merged else number for number in numbers]
    return numbers


def is_linked(y: Floats) -> bool:
    """Whether a chain of answers leads from any object to any other."""
    return len(breadth_first(y, 0)) == len(y)


def laplacian(weights: Floats) -> Floats:
    """The Laplacian of the graph whose edges have these weights."""
    degrees = weights.sum(axis=1)
    return np.asarray(np.diag(degrees) - weights)


def answered(y: Floats) -> Floats:
    """1 for each pair with an answer, and 0 elsewhere."""
    known = ~np.isnan(y)
    return known.astype(float)


def log_tree_count(y: Floats) -> float:
    """ln T by Kirchhoff's theorem, −∞ when there is no tree."""
    if not is_linked(y):
        return -np.inf
    minor = laplacian(answered(y))[1:, 1:]
    return float(np.linalg.slogdet(minor).logabsdet)


def least_squares(y: Floats, weights: Floats | None = None) -> Floats:
    """The logarithmic least squares solution of linked answers, centred on 0.

    Without `weights` every answer counts alike, and it is the plain mean of x over all trees.
    """
    if weights is None:
        weights = answered(y)
    row_sums = np.nansum(weights * y, axis=1)
    # x is fixed only up to a constant, so the first object is held at 0.
    minor = laplacian(weights)[1:, 1:]
    x = np.zeros(len(y))
    x[1:] = np.linalg.solve(minor, row_sums[1:])
    return np.asarray(x - x.mean())


def resistances(y: Floats) -> Floats:
    """The effective resistance between any two objects, for linked answers.

    It is the variance of their fitted ratio when every answer is equally noisy.
    """
    inverse = np.linalg.inv(laplacian(answered(y)) + 1 / len(y))
    own = np.diag(inverse)
    return np.asarray(own[:, None] + own - 2 * inverse)
