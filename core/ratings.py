"""The rating of trees against experts: formulas [3] to [6], competence left out."""

from functools import lru_cache
from itertools import pairwise

import numpy as np

from pairscale.core.panel import Floats, Ints, Panel, pairs
from pairscale.core.scales import Kind

_TILE = 3 << 15  # numbers handled at once: what stays in the processor's cache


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


def product(a: Floats, b: Floats) -> Floats:
    """a @ b. For more than one row BLAS would start threads of its own, which fight with ours."""
    return np.asarray(a @ b if len(a) == 1 else np.einsum("ij,jk->ik", a, b))


class Raters:
    """A panel's answers, laid out to rate blocks of trees against all experts at once.

    D = Σ |d − y| is computed as 2 Σ max(d, y) − Σ d − Σ y. That takes one pass fewer over the
    largest array, and a missing answer needs no mask: it is y = −∞, with its d taken out again.
    """

    def __init__(self, panel: Panel) -> None:
        known = ~np.isnan(panel.y)
        used = known.any(axis=0)
        self._kind = panel.kind
        self._u, self._v = (ends[used] for ends in pairs(panel.n))
        self._tiles = lru_cache(maxsize=8)(self._tiled)
        self._y = np.ascontiguousarray(panel.y.T[used])
        self._sum_y = np.nansum(self._y, axis=0)[:, None]
        self._y[np.isnan(self._y)] = -np.inf
        incidence = np.eye(panel.n)[self._u] - np.eye(panel.n)[self._v]
        self._sum_d = (2.0 - known[:, used]) @ incidence
        self.detail = expert_detail(panel.y, panel.scales)

    def _tiled(self, rows: int) -> list[tuple[Floats, list[tuple[int, slice, slice]]]]:
        """The answers, `rows` pairs at a time, each with its runs of pairs (u, v), (u, v + 1), …

        A run's differences are one subtraction of slices, which is faster than gathering rows.
        """
        tiles = []
        for start in range(0, len(self._y), rows):
            u, v = self._u[start : start + rows], self._v[start : start + rows]
            starts = np.flatnonzero(
                (np.diff(u, prepend=-1) != 0) | (np.diff(v, prepend=-1) != 1)
            ).tolist()
            runs = [
                (int(u[a]), slice(v[a], v[a] + b - a), slice(a, b))
                for a, b in pairwise([*starts, len(u)])
            ]
            tiles.append((self._y[start : start + rows], runs))
        return tiles

    def distances(self, x: Floats) -> Floats:
        """D of each tree (column) from each expert (row)."""
        experts, trees = self._y.shape[1], x.shape[1]
        # The longer side goes innermost, where numpy is fast.
        swap = experts > trees
        total = np.zeros((trees, experts) if swap else (experts, trees))
        rows = min(len(self._y), max(1, _TILE // total.shape[1]))
        layers = min(len(total), max(1, _TILE // (rows * total.shape[1])))
        differences = np.empty((rows, trees))
        # With one expert, each difference is needed once and can be overwritten.
        scratch = differences[None] if experts == 1 else np.empty((layers, rows, total.shape[1]))
        for y, runs in self._tiles(rows):
            for u, others, places in runs:
                np.subtract(x[u], x[others], out=differences[places])
            d, twos = differences[: len(y)], np.full(len(y), 2.0)
            short, long = (d, y) if swap else (y, d)
            for first in range(0, len(total), layers):
                some = short.T[first : first + layers, :, None]
                total[first : first + layers] += twos @ np.maximum(
                    long, some, out=scratch[: len(some), : len(y)]
                )
        distance = product(-self._sum_d, x)
        distance += total.T if swap else total
        distance -= self._sum_y
        return np.asarray(np.maximum(distance, 0.0, out=distance))

    def rate(self, x: Floats, detail: Floats) -> Floats:
        """R of each tree (column) against each expert (row), with both competences 1."""
        ratings = divisor(self.distances(x), self._kind)
        np.divide(detail, ratings, out=ratings)
        ratings *= self.detail[:, None]
        return ratings
