"""The rating of trees against experts: formulas [3] to [6], competence left out."""

import numpy as np

from pairscale.core.panel import Floats, Ints, Panel, pairs
from pairscale.core.scales import Kind
from pairscale.core.trees import Trees

_TILE = 1 << 17  # numbers handled at once: what stays in the processor's cache


def tree_detail(log_bits: Floats, n: int) -> Floats:
    """[5] sᵏᑫ, the geometric mean of log₂N over a tree's edges, from Σ ln log₂N."""
    return np.asarray(np.exp(log_bits / (n - 1)))


def expert_detail(y: Floats, scales: Ints) -> Floats:
    """[6] sˡ for each row. The exponent counts all pairs, so missing answers lower it."""
    log_bits = np.log(np.log2(np.arange(2, 10)))
    counts = np.array([((scales == scale) & ~np.isnan(y)).sum(axis=1) for scale in range(2, 10)])
    return np.asarray(np.exp(log_bits @ counts / y.shape[1]))


def divisor(distance: Floats, kind: Kind) -> Floats:
    """The denominator of [3], ln(D + e), or of [4], ln(eᴰ + e − 1) written so that eᴰ cannot overflow."""
    if kind == "additive":
        return np.asarray(np.log(distance + np.e))
    # Beyond 40 the exponential is lost in rounding, and computing it would slow to denormal speed.
    rest = np.exp(-np.minimum(distance, 40.0))
    rest *= np.e - 1
    rest += 1
    return np.asarray(distance + np.log(rest, out=rest))


class Raters:
    """A panel's answers, laid out to rate blocks of trees against all experts at once.

    D = Σ |d − y| is computed as 2 Σ max(d, y) − Σ d − Σ y. That takes one pass fewer over the
    largest array, and a missing answer needs no mask: it is y = −∞, with its d taken out again.
    """

    def __init__(self, panel: Panel) -> None:
        known = ~np.isnan(panel.y)
        used = known.any(axis=0)
        self._kind, self._n = panel.kind, panel.n
        self._u, self._v = (ends[used] for ends in pairs(panel.n))
        self._y = np.ascontiguousarray(panel.y.T[used])
        self._sum_y = np.nansum(self._y, axis=0)[:, None]
        self._y[np.isnan(self._y)] = -np.inf
        incidence = np.eye(panel.n)[self._u] - np.eye(panel.n)[self._v]
        self._sum_d = (2.0 - known[:, used]) @ incidence
        self.detail = expert_detail(panel.y, panel.scales)

    def distances(self, x: Floats) -> Floats:
        """D of each tree (column) from each expert (row)."""
        experts, trees = self._y.shape[1], x.shape[1]
        # The longer side goes innermost, where numpy is fast.
        swap = experts > trees
        total = np.zeros((trees, experts) if swap else (experts, trees))
        rows = min(len(self._y), max(1, _TILE // total.shape[1]))
        layers = min(len(total), max(1, _TILE // (rows * total.shape[1])))
        scratch = np.empty((layers, rows, total.shape[1]))
        for start in range(0, len(self._y), rows):
            tile = slice(start, start + rows)
            d = x[self._u[tile]]
            d -= x[self._v[tile]]
            short, long = (d, self._y[tile]) if swap else (self._y[tile], d)
            twos = np.full(len(d), 2.0)
            for first in range(0, len(total), layers):
                some = short.T[first : first + layers, :, None]
                total[first : first + layers] += twos @ np.maximum(long, some, out=scratch[: len(some), : len(d)])
        # einsum, not @: BLAS would start threads of its own for this, which fight with ours.
        distance = np.einsum("ln,nq->lq", -self._sum_d, x)
        distance += total.T if swap else total
        distance -= self._sum_y
        return np.asarray(np.maximum(distance, 0.0, out=distance))

    def rate(self, trees: Trees) -> Floats:
        """R of each tree (column) against each expert (row), with both competences 1."""
        ratings = divisor(self.distances(trees.x), self._kind)
        np.divide(tree_detail(trees.log_bits, self._n), ratings, out=ratings)
        ratings *= self.detail[:, None]
        return ratings
