"""Rating a lone expert's many millions of trees without building them.

Cut a tree at the last object's edge towards object 0. It falls into a branch, which holds the last
object, and a trunk, which holds object 0. Every branch goes with every trunk on the other objects,
so a half's own distance and detail are worked out once. Only the pairs across the cut are left to
do for each tree: 15 of 45 on average, for 10 objects.

With several raters, building each tree once for all of them is as fast. The steps here are too
small to gain from threads.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from pairscale.core.distances import Distances
from pairscale.core.graph import is_linked
from pairscale.core.panel import Floats, Panel
from pairscale.core.ratings import divisor, expert_detail, tree_detail
from pairscale.core.scales import Kind
from pairscale.core.trees.enumeration import all_trees

TREES_PER_CUT = 50_000  # with fewer, setting a cut up costs more than it saves
_MOST_OBJECTS = 13  # so that the smaller half has few trees
_JOINED = 1 << 15  # trees rated at once


class Totals(NamedTuple):
    """Over some trees: their number, Σ sᵏᑫ, Σ R and Σ R·x."""

    trees: int
    detail: float
    s: float
    v: Floats


class _Half(NamedTuple):
    """Some trees on one side of a cut."""

    objects: list[int]
    x: Floats  # objects × trees
    detail: Floats  # its factor in the whole tree's detail
    distance: Floats  # over the pairs inside it


def pays(panel: Panel, trees: float) -> bool:
    """Whether halves are the faster way for a panel whose first expert has this many trees."""
    if panel.m != 1 or panel.n > _MOST_OBJECTS:
        return False
    cuts = 1 << (panel.n - 2)
    return trees >= TREES_PER_CUT * cuts


def rate_by_halves(panel: Panel) -> Iterator[Totals]:
    """The totals over the only expert's trees, a block of trees at a time."""
    y = panel.matrix(0)
    log_bits = panel.log_bits(0)
    own_detail = float(expert_detail(panel.y, panel.scales)[0])
    last = panel.n - 1
    for branch, trunk in _cuts(y):
        joints = [u for u in trunk if not np.isnan(y[last, u])]
        for few, many in _pairs_of_halves(panel, branch, trunk):
            for u in joints:
                ends = {last: y[last, u], u: 0.0}  # so that the joining edge holds
                found = _join(_placed(few, ends), _placed(many, ends), y, panel.kind)
                edge_detail = float(tree_detail(log_bits[last, u], panel.n))
                factor = edge_detail * own_detail
                yield Totals(
                    trees=found.trees,
                    detail=edge_detail * found.detail,
                    s=factor * found.s,
                    v=factor * found.v,
                )


def _cuts(y: Floats) -> Iterator[tuple[list[int], list[int]]]:
    """Each way to part the objects into a branch and a trunk that both have trees."""
    last = len(y) - 1
    for size in range(last):
        for others in combinations(range(1, last), size):
            branch = [*others, last]
            trunk = [u for u in range(last) if u not in others]
            if _has_trees(y, branch) and _has_trees(y, trunk):
                yield branch, trunk


def _has_trees(y: Floats, objects: list[int]) -> bool:
    return is_linked(y[np.ix_(objects, objects)])


def _pairs_of_halves(
    panel: Panel, branch: list[int], trunk: list[int]
) -> Iterator[tuple[_Half, _Half]]:
    """Trees of the smaller side with trees of the larger, so many as can be joined at once."""
    smaller, larger = sorted((branch, trunk), key=len)
    for few in _halves(panel, smaller, _JOINED):
        for many in _halves(panel, larger, _JOINED // len(few.detail)):
            yield few, many


def _halves(panel: Panel, objects: list[int], step: int) -> Iterator[_Half]:
    """The trees on some of the objects, at most `step` at a time."""
    if len(objects) == 1:
        yield _Half(objects, x=np.zeros((1, 1)), detail=np.ones(1), distance=np.zeros(1))
        return
    inside = panel.only_objects(objects)
    distances = Distances(inside)
    for trees in all_trees(inside.matrix(0), inside.log_bits(0)):
        distance = distances.of_trees(trees.x)[0]
        detail = tree_detail(trees.log_bits, panel.n)
        for start in range(0, len(detail), step):
            piece = slice(start, start + step)
            yield _Half(objects, trees.x[:, piece], detail[piece], distance[piece])


def _placed(half: _Half, ends: dict[int, float]) -> _Half:
    """The half shifted so that its end of the joining edge has the x that `ends` gives it."""
    (end,) = ends.keys() & half.objects
    row = half.objects.index(end)
    excess = half.x[row] - ends[end]
    return half._replace(x=half.x - excess)


def _join(few: _Half, many: _Half, y: Floats, kind: Kind) -> Totals:
    """The totals over every tree made of one of `few` and one of `many`.

    The joining edge's detail and the rater's are the same for all of them, and are left out.
    """
    inverse = 1 / divisor(_joined_distances(few, many, y), kind)
    ratings_of_few = few.detail * (inverse @ many.detail)
    ratings_of_many = many.detail * (few.detail @ inverse)
    v = np.zeros(len(y))
    v[few.objects] = few.x @ ratings_of_few
    v[many.objects] = many.x @ ratings_of_many
    return Totals(
        trees=inverse.size,
        detail=float(few.detail.sum() * many.detail.sum()),
        s=float(ratings_of_few.sum()),
        v=v,
    )


def _joined_distances(few: _Half, many: _Half, y: Floats) -> Floats:
    """D of each joined tree, as few × many: that inside its halves, and that across the cut."""
    distance = few.distance[:, None] + many.distance
    gap = np.empty_like(distance)
    for u, x_u in zip(few.objects, few.x, strict=True):
        for v, x_v in zip(many.objects, many.x, strict=True):
            if np.isnan(y[u, v]):
                continue
            implied = x_u - y[u, v]
            np.subtract(implied[:, None], x_v, out=gap)
            distance += np.abs(gap, out=gap)
    return np.asarray(distance)
