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
    """`count` independent trees of linked answers, in blocks. `tick` may raise to stop a long walk."""
    n = len(y)
    known = ~np.isnan(y)
    for start in range(0, count, block_size(n)):
        size = min(block_size(n), count - start)
        parents = (
            _aldous(n, size, rng) if known.sum() == n * (n - 1) else _wilson(known, size, rng, tick)
        )
        yield from_parents(parents, y, log_bits)


def _aldous(n: int, count: int, rng: np.random.Generator) -> Ints:
    """Aldous's construction for complete answers, which needs no decoding as Prüfer sequences do.

    Object i hangs on min(U, i − 1) with U uniform over all objects; then the labels are shuffled.
    """
    own = np.arange(n)[:, None]
    above = np.minimum(rng.integers(n, size=(n, count)), np.maximum(own - 1, 0))
    labels = rng.permuted(np.broadcast_to(own, (n, count)), axis=0)
    parents = np.empty((n, count), dtype=np.int8)
    np.put_along_axis(parents, labels, np.take_along_axis(labels, above, axis=0), axis=0)
    return parents


def _wilson(known: Flags, count: int, rng: np.random.Generator, tick: Callable[[], None]) -> Ints:
    """Wilson's algorithm: walk from each object until the tree is met, and keep the last exits."""
    n = len(known)
    degree = known.sum(axis=1)
    neighbours = np.argsort(~known, axis=1, kind="stable")
    root = int(degree.argmax())
    parents = np.full((n, count), root, dtype=np.int8)
    outside = np.ones((n, count), dtype=bool)
    outside[root] = False
    for start in range(n):
        walkers = np.flatnonzero(outside[start])
        tree, here = walkers, np.full(len(walkers), start)
        while len(tree):
            tick()
            there = neighbours[here, (rng.random(len(tree)) * degree[here]).astype(np.intp)]
            parents[here, tree] = there
            going = outside[there, tree]
            tree, here = tree[going], there[going]
        tree, here = walkers, np.full(len(walkers), start)
        while len(tree):
            outside[here, tree] = False
            there = parents[here, tree]
            going = outside[there, tree]
            tree, here = tree[going], there[going]
    return parents
