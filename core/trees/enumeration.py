"""Every spanning tree of an expert's answers, in blocks.

A tree is a choice of parent for each object but the root. Objects choose in turn, for a whole block
of half-built forests at once, and a choice is open unless it closes a cycle. They choose from the
farthest to the nearest, so the neighbour towards the root has not chosen yet and is always open.
No forest is thus a dead end, and the work follows the number of trees however sparse the answers.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pairscale.core.graph import breadth_first
from pairscale.core.panel import Floats, Ints

BLOCK = 16384
_FORESTS_IN_PART = 32  # with so many each, the parts come out about equally large


class Trees(NamedTuple):
    """A block of trees, a column each."""

    x: Floats  # objects × trees, up to a constant in each column
    log_bits: Floats  # Σ ln log₂N over each tree's edges
    parents: Ints  # objects × trees; the root is its own parent. No rows unless asked for


def block_size(n: int) -> int:
    """Trees in a block: enough to hide Python's overhead, few enough to keep memory flat."""
    return min(BLOCK, 16 * BLOCK // n)


def all_trees(
    y: Floats,
    log_bits: Floats,
    part: int = 0,
    parts: int = 1,
    with_parents: bool = False,
) -> Iterator[Trees]:
    """Each spanning tree of linked answers once, from their n × n matrices of y and ln log₂N.

    Workers can split the trees evenly into `parts`, and each ask for one `part`.
    """
    grower = _Grower(y, log_bits, with_parents)
    forests = grower.bare_forest()
    turn = 0
    while turn < len(grower.turns) and forests.width < _FORESTS_IN_PART * parts:
        forests = grower.attach(forests, grower.turns[turn])
        turn += 1
    if part < forests.width:
        own_forests = forests.columns(slice(part, None, parts))
        yield from grower.finish(own_forests, turn)


def from_parents(parents: Ints, y: Floats, log_bits: Floats) -> Trees:
    """The trees with these parents (objects × trees), from matrices of y and ln log₂N."""
    n, count = parents.shape
    own = np.arange(n)[:, None]
    x = np.nan_to_num(y)[own, parents].ravel()
    above = (parents.astype(np.intp) * count + np.arange(count)).ravel()
    # Each round doubles the length of the summed path towards the root.
    rounds = (n - 2).bit_length()
    for _ in range(rounds):
        x += x.take(above)
        above = above.take(above)
    return Trees(
        x=x.reshape(n, count),
        log_bits=log_bits[own, parents].sum(axis=0),
        parents=parents,
    )


class _Forests(NamedTuple):
    """Half-built trees, a column each."""

    x: Floats  # relative to each object's present root
    log_bits: Floats
    parents: Ints
    roots: Ints

    @property
    def width(self) -> int:
        return len(self.log_bits)

    def columns(self, which: slice) -> "_Forests":
        return _Forests(
            x=self.x[:, which],
            log_bits=self.log_bits[which],
            parents=self.parents[:, which],
            roots=self.roots[:, which],
        )


class _Grower:
    """Grows forests into the trees of one matrix. `turns` is the order in which objects choose."""

    def __init__(self, y: Floats, log_bits: Floats, with_parents: bool) -> None:
        self._y = y
        self._log_bits = log_bits
        self._with_parents = with_parents
        known = ~np.isnan(y)
        self._neighbours = [np.flatnonzero(row) for row in known]
        root = int(known.sum(axis=1).argmax())
        nearest_first = breadth_first(y, root)[1:]
        self.turns = nearest_first[::-1]

    def bare_forest(self) -> _Forests:
        """The one forest without edges, where each object is its own root."""
        n = len(self._y)
        alone = np.arange(n, dtype=np.int8)[:, None]
        parents = alone if self._with_parents else alone[:0]
        return _Forests(x=np.zeros((n, 1)), log_bits=np.zeros(1), parents=parents, roots=alone)

    def attach(self, forests: _Forests, v: int) -> _Forests:
        """A new forest for each of these forests and each parent that is open to v in it."""
        there = self._neighbours[v]
        roots_there = forests.roots[there]
        is_open = roots_there != v  # neighbours × forests
        chosen = np.flatnonzero(is_open)
        counts = [np.count_nonzero(row) for row in is_open]
        row_starts = np.arange(len(there)) * forests.width
        source = chosen - np.repeat(row_starts, counts)  # the old column of each new forest

        # All that hangs on v moves with it.
        moved = (forests.roots == v).take(source, axis=1)
        x = forests.x.take(source, axis=1)
        x += moved * (forests.x[there] + self._y[v, there, None]).take(chosen)
        log_bits = forests.log_bits.take(source)
        log_bits += np.repeat(self._log_bits[v, there], counts)
        if v == self.turns[-1]:
            roots = forests.roots[:0]  # nobody is left to need them
        else:
            roots = forests.roots.take(source, axis=1)
            roots += moved * (roots_there.take(chosen) - v)
        parents = forests.parents.take(source, axis=1)
        if self._with_parents:
            parents[v] = np.repeat(there, counts)
        return _Forests(x, log_bits, parents, roots)

    def finish(self, forests: _Forests, turn: int) -> Iterator[Trees]:
        """The trees that these forests grow into, from this turn on, about a block at a time."""
        if turn == len(self._y) - 1:
            yield Trees(forests.x, forests.log_bits, forests.parents)
            return
        v = self.turns[turn]
        roots_there = forests.roots[self._neighbours[v]]
        choices = int(np.count_nonzero(roots_there != v))
        blocks = math.ceil(choices / block_size(len(self._y)))
        step = math.ceil(forests.width / blocks)
        for start in range(0, forests.width, step):
            some = forests.columns(slice(start, start + step))
            yield from self.finish(self.attach(some, v), turn + 1)
