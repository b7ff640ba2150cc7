"""The rating of trees against experts: formulas [3] to [6], competence left out."""

import numpy as np

from pairscale.core.distances import Distances
from pairscale.core.panel import Floats, Ints, Panel
from pairscale.core.scales import COARSEST, FINEST, Kind

# Beyond this D, e⁻ᴰ is lost in rounding, and computing it would slow to denormal speed.
_FAR = 40.0


def tree_detail(log_bits: Floats, n: int) -> Floats:
    """[5] sᵏᑫ, the geometric mean of log₂N over a tree's edges, from Σ ln log₂N."""
    return np.asarray(np.exp(log_bits / (n - 1)))


def expert_detail(y: Floats, scales: Ints) -> Floats:
    """[6] sˡ for each row. The exponent counts all pairs, so missing answers lower it."""
    known = ~np.isnan(y)
    sizes = range(COARSEST, FINEST + 1)
    answers_on_each = [((scales == size) & known).sum(axis=1) for size in sizes]
    log_bits = np.log(np.log2(sizes)) @ np.array(answers_on_each)
    pair_count = y.shape[1]
    return np.asarray(np.exp(log_bits / pair_count))


def additive_divisor(distance: Floats) -> Floats:
    """The denominator of [3]: ln(D + e)."""
    return np.asarray(np.log(distance + np.e))


def multiplicative_divisor(distance: Floats) -> Floats:
    """The denominator of [4]: ln(eᴰ + e − 1), as D + ln(1 + (e − 1) e⁻ᴰ) since eᴰ overflows."""
    rest = np.exp(-np.minimum(distance, _FAR))
    rest *= np.e - 1
    rest += 1
    np.log(rest, out=rest)
    return np.asarray(distance + rest)


def divisor(distance: Floats, kind: Kind) -> Floats:
    """The denominator of a rating, for each distance D."""
    if kind == "additive":
        return additive_divisor(distance)
    return multiplicative_divisor(distance)


class Raters:
    """A panel's experts, ready to rate blocks of trees. `detail` is sˡ of each expert."""

    def __init__(self, panel: Panel) -> None:
        self._kind = panel.kind
        self._distances = Distances(panel)
        self.detail = expert_detail(panel.y, panel.scales)

    def distances(self, x: Floats) -> Floats:
        """D of each tree (column) from each expert (row). `x` is objects × trees."""
        return self._distances.of_trees(x)

    def rate(self, x: Floats, detail: Floats) -> Floats:
        """[3], [4] R of each tree (column) against each expert (row), with both competences 1.

        `x` is objects × trees, and `detail` is sᵏᑫ of each tree.
        """
        ratings = divisor(self.distances(x), self._kind)
        np.divide(detail, ratings, out=ratings)
        ratings *= self.detail[:, None]
        return ratings
