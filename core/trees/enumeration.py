"""Every spanning tree of an expert's answers, in blocks.

A tree is a choice of parent for each object but the root. Objects choose in turn, for a whole block
of half-built forests at once, and a choice is open unless it closes a cycle. They choose from the
farthest to the nearest, so the neighbour towards the root has not chosen yet and is always open.
No forest is thus a dead end, and the work follows the number of trees however sparse the answers.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pairscale.core.graph import breadth_first
from pairscale.core.panel import Floats, Ints

BLOCK = 16384


class Trees(NamedTuple):
    """A block of trees, a column each."""

    x: Floats  # objects × trees, up to a constant in each column
    log_bits: Floats  # Σ ln log₂N over each tree's edges
    parents: Ints  # objects × trees; the root is its own parent. No rows unless asked for


class _Forests(NamedTuple):
    x: Floats  # relative to each object's present root
    log_bits: Floats
    parents: Ints
    roots: Ints

    def columns(self, which: slice) -> "_Forests":
        return _Forests(
            self.x[:, which], self.log_bits[which], self.parents[:, which], self.roots[:, which]
        )


def block_size(n: int) -> int:
    """Trees in a block: enough to hide Python's overhead, few enough to keep memory flat."""
    return min(BLOCK, 16 * BLOCK // n)


def all_trees(
    y: Floats, log_bits: Floats, part: int = 0, parts: int = 1, with_parents: bool = False
) -> Iterator[Trees]:
    """Each spanning tree of linked answers once. The `parts` split them evenly between workers."""
    n = len(y)
    known = ~np.isnan(y)
    turns = breadth_first(y, int(known.sum(axis=1).argmax()))[:0:-1]
    neighbours = [np.flatnonzero(row) for row in known]

    def attach(forests: _Forests, v: int) -> _Forests:
        there = neighbours[v]
        roots_there = forests.roots[there]
        is_open = roots_there != v
        chosen = np.flatnonzero(is_open)
        counts = [np.count_nonzero(row) for row in is_open]
        forest = chosen - np.repeat(np.arange(len(there)) * is_open.shape[1], counts)
        moved = (forests.roots == v).take(forest, axis=1)
        x = forests.x.take(forest, axis=1)
        x += moved * (forests.x[there] + y[v, there, None]).take(chosen)
        bits = forests.log_bits.take(forest) + np.repeat(log_bits[v, there], counts)
        roots = forests.roots[:0]
        if v != turns[-1]:
            roots = forests.roots.take(forest, axis=1) + moved * (roots_there.take(chosen) - v)
        parents = forests.parents.take(forest, axis=1)
        if with_parents:
            parents[v] = np.repeat(there, counts)
        return _Forests(x, bits, parents, roots)

    def finish(forests: _Forests, turn: int) -> Iterator[Trees]:
        if turn == n - 1:
            yield Trees(*forests[:3])
            return
        v = turns[turn]
        choices = np.count_nonzero(forests.roots[neighbours[v]] != v)
        width = len(forests.log_bits)
        step = -(-width // -(-int(choices) // block_size(n)))
        for start in range(0, width, step):
            yield from finish(attach(forests.columns(slice(start, start + step)), v), turn + 1)

    alone = np.arange(n, dtype=np.int8)[:, None]
    forests, turn = (
        _Forests(np.zeros((n, 1)), np.zeros(1), alone if with_parents else alone[:0], alone),
        0,
    )
    while turn < n - 1 and len(forests.log_bits) < 32 * parts:
        forests, turn = attach(forests, turns[turn]), turn + 1
    if part < len(forests.log_bits):
        yield from finish(forests.columns(slice(part, None, parts)), turn)


def from_parents(parents: Ints, y: Floats, log_bits: Floats) -> Trees:
    """The trees with these parents. Each round doubles the length of the summed path to the root."""
    n, count = parents.shape
    own = np.arange(n)[:, None]
    x = np.nan_to_num(y)[own, parents].ravel()
    above = (parents.astype(np.intp) * count + np.arange(count)).ravel()
    for _ in range((n - 2).bit_length()):
        x += x.take(above)
        above = above.take(above)
    return Trees(x.reshape(n, count), log_bits[own, parents].sum(axis=0), parents)
