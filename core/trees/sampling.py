"""Spanning trees drawn uniformly at random."""

from collections.abc import Callable, Iterator

import numpy as np

from pairscale.core.panel import Flags, Floats, Ints
from pairscale.core.trees.enumeration import Trees, block_size, from_parents


def sampled_trees(
    y: Floats,
    log_bits: Floats,
    count: int,
    rng: np.random.Generator,
    tick: Callable[[], None] = lambda: None,
) -> Iterator[Trees]:
    """`count` independent trees of linked answers, in blocks, from matrices of y and ln log₂N.

    `tick` is called at every step of a random walk, and may raise to stop it.
    """
    n = len(y)
    known = ~np.isnan(y)
    is_complete = known.sum() == n * (n - 1)
    for start in range(0, count, block_size(n)):
        size = min(block_size(n), count - start)
        if is_complete:
            parents = _aldous(n, size, rng)
        else:
            parents = _wilson(known, size, rng, tick)
        yield from_parents(parents, y, log_bits)


def _aldous(n: int, count: int, rng: np.random.Generator) -> Ints:
    """Aldous's construction for complete answers, which needs no decoding as Prüfer sequences do.

    Object i hangs on min(U, i − 1) with U uniform over all objects; then the labels are shuffled.
    """
    shape = (n, count)
    own = np.arange(n)[:, None]
    previous = np.maximum(own - 1, 0)
    above = np.minimum(rng.integers(n, size=shape), previous)
    labels = rng.permuted(np.broadcast_to(own, shape), axis=0)
    labels_above = np.take_along_axis(labels, above, axis=0)
    parents = np.empty(shape, dtype=np.int8)
    np.put_along_axis(parents, labels, labels_above, axis=0)
    return parents


def _wilson(known: Flags, count: int, rng: np.random.Generator, tick: Callable[[], None]) -> Ints:
    """Wilson's algorithm: walk from each object until the tree is met, and keep the last exits."""
    walks = _WilsonWalks(known, count)
    for start in range(len(known)):
        walks.wander(start, rng, tick)
        walks.keep_path(start)
    return walks.parents


class _WilsonWalks:
    """Many trees that grow side by side, a column each."""

    def __init__(self, known: Flags, count: int) -> None:
        shape = (len(known), count)
        self._degree = known.sum(axis=1)
        # Each row starts with that object's neighbours.
        self._neighbours = np.argsort(~known, axis=1, kind="stable")
        root = int(self._degree.argmax())
        self.parents = np.full(shape, root, dtype=np.int8)
        self._outside = np.ones(shape, dtype=bool)
        self._outside[root] = False

    def wander(self, start: int, rng: np.random.Generator, tick: Callable[[], None]) -> None:
        """Walk at random from `start` until each tree is met, noting each exit as a parent."""
        trees = np.flatnonzero(self._outside[start])
        here = np.full(len(trees), start)
        while len(trees):
            tick()
            exits = (rng.random(len(trees)) * self._degree[here]).astype(np.intp)
            there = self._neighbours[here, exits]
            self.parents[here, trees] = there
            going_on = self._outside[there, trees]
            trees = trees[going_on]
            here = there[going_on]

    def keep_path(self, start: int) -> None:
        """Follow the last exits from `start`, and take what they pass into each tree."""
        trees = np.flatnonzero(self._outside[start])
        here = np.full(len(trees), start)
        while len(trees):
            self._outside[here, trees] = False
            there = self.parents[here, trees]
            going_on = self._outside[there, trees]
            trees = trees[going_on]
            here = there[going_on]
