"""D, the distance of trees from experts' answers. Most of an aggregation's time is spent here.

With d = xᵤ − xᵥ, D = Σ |d − y| is computed as 2 Σ max(d, y) − Σ d − Σ y. That takes one pass fewer
over the largest array, and a missing answer needs no mask: it is y = −∞, with its d taken out
again.
"""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pairscale.core.panel import Floats, Ints, Panel, incidence, pairs

_CACHED_NUMBERS = 3 << 15  # handled at once: what stays in the processor's cache


def product(a: Floats, b: Floats) -> Floats:
    """a @ b. For more than one row BLAS would start threads of its own, which fight with ours."""
    if len(a) == 1:
        return np.asarray(a @ b)
    return np.asarray(np.einsum("ij,jk->ik", a, b))


class _PairRun(NamedTuple):
    """The pairs (u, v), (u, v + 1), … in one tile.

    Their differences are one subtraction of slices, which is faster than gathering rows.
    """

    u: int
    others: slice  # v, v + 1, …
    places: slice  # their rows in the tile


class _Tile(NamedTuple):
    """As many pairs as are handled at once."""

    y: Floats  # pairs × experts
    runs: list[_PairRun]


def _pair_runs(u: Ints, v: Ints) -> list[_PairRun]:
    u_changes = np.diff(u, prepend=-1) != 0
    v_jumps = np.diff(v, prepend=-1) != 1
    starts = np.flatnonzero(u_changes | v_jumps).tolist()
    runs = []
    for start, end in pairwise([*starts, len(u)]):
        others = slice(v[start], v[start] + end - start)
        runs.append(_PairRun(int(u[start]), others, places=slice(start, end)))
    return runs


def _how_many_fit(size: int, most: int) -> int:
    """How many arrays of `size` numbers stay in the cache together: from 1 to `most`."""
    return min(most, max(1, _CACHED_NUMBERS // size))


class Distances:
    """A panel's answers, laid out to measure a block of trees against all experts at once."""

    def __init__(self, panel: Panel) -> None:
        known = ~np.isnan(panel.y)
        used = known.any(axis=0)
        u, v = pairs(panel.n)
        self._u = u[used]
        self._v = v[used]
        self._y = np.ascontiguousarray(panel.y.T[used])  # pairs × experts
        self._sum_y = np.nansum(self._y, axis=0)[:, None]
        self._y[np.isnan(self._y)] = -np.inf
        # An answered pair's d is taken out once, and a missing pair's twice.
        times_out = 2.0 - known[:, used]
        self._x_to_sum_d = times_out @ incidence(self._u, self._v, panel.n)
        self._tiles = lru_cache(maxsize=8)(self._cut_into_tiles)

    def of_trees(self, x: Floats) -> Floats:
        """D of each tree (column) from each expert (row). `x` is objects × trees."""
        maxima = self._twice_the_maxima(x)
        distance = product(-self._x_to_sum_d, x)
        distance += maxima
        distance -= self._sum_y
        np.maximum(distance, 0.0, out=distance)
        return distance

    def _cut_into_tiles(self, rows: int) -> list[_Tile]:
        tiles = []
        for start in range(0, len(self._y), rows):
            piece = slice(start, start + rows)
            runs = _pair_runs(self._u[piece], self._v[piece])
            tiles.append(_Tile(self._y[piece], runs))
        return tiles

    def _twice_the_maxima(self, x: Floats) -> Floats:
        """2 Σ max(d, y), as experts × trees."""
        pair_count, experts = self._y.shape
        trees = x.shape[1]
        # The longer side goes innermost, where numpy is fast.
        outer, inner = sorted((experts, trees))
        experts_innermost = experts > trees
        rows = _how_many_fit(inner, most=pair_count)
        layers = _how_many_fit(rows * inner, most=outer)
        total = np.zeros((outer, inner))
        differences = np.empty((rows, trees))
        if experts == 1:
            # Each difference is needed once, and can be overwritten.
            scratch = differences[None]
        else:
            scratch = np.empty((layers, rows, inner))

        for y, runs in self._tiles(rows):
            for u, others, places in runs:
                np.subtract(x[u], x[others], out=differences[places])
            d = differences[: len(y)]
            if experts_innermost:
                _add_maxima(total, d, y, scratch)
            else:
                _add_maxima(total, y, d, scratch)
        return total.T if experts_innermost else total


def _add_maxima(total: Floats, short: Floats, long: Floats, scratch: Floats) -> None:
    """Add 2 Σ max(short[p, i], long[p, j]), summed over the pairs p, to each total[i, j]."""
    pair_count = len(long)
    layers = len(scratch)
    twos = np.full(pair_count, 2.0)
    for first in range(0, len(total), layers):
        piece = slice(first, first + layers)
        some = short.T[piece, :, None]
        maxima = np.maximum(long, some, out=scratch[: len(some), :pair_count])
        total[piece] += twos @ maxima
