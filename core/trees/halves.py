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

from pairscale.core.graph import is_linked
from pairscale.core.panel import Floats, Panel
from pairscale.core.ratings import Raters, divisor, expert_detail, tree_detail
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
    objects: list[int]
    x: Floats  # objects × trees
    detail: Floats  # its factor in the whole tree's detail
    distance: Floats  # over the pairs inside it


def pays(panel: Panel, trees: float) -> bool:
    return panel.m == 1 and panel.n <= _MOST_OBJECTS and trees >= TREES_PER_CUT * 2 ** (panel.n - 2)


def rate_by_halves(panel: Panel) -> Iterator[Totals]:
    """The only expert's trees, a block at a time."""
    y, log_bits, last = panel.matrix(0), panel.log_bits(0), panel.n - 1
    own_detail = float(expert_detail(panel.y, panel.scales)[0])
    for inner in (it for size in range(last) for it in combinations(range(1, last), size)):
        branch, trunk = [*inner, last], [u for u in range(last) if u not in inner]
        if not all(is_linked(y[np.ix_(half, half)]) for half in (branch, trunk)):
            continue
        small, large = sorted((branch, trunk), key=len)
        for few in _halves(panel, small, _JOINED):
            for many in _halves(panel, large, _JOINED // len(few.detail)):
                for u in (u for u in trunk if not np.isnan(y[last, u])):
                    ends = {last: y[last, u], u: 0.0}  # so that the joining edge holds
                    found = _join(_placed(few, ends), _placed(many, ends), y, panel)
                    joint = float(tree_detail(log_bits[last, u], panel.n))
                    scale = joint * own_detail
                    yield Totals(
                        found.trees, joint * found.detail, scale * found.s, scale * found.v
                    )


def _halves(panel: Panel, objects: list[int], step: int) -> Iterator[_Half]:
    """The trees on some of the objects, at most `step` at a time."""
    inside = panel.only_objects(objects)
    raters = Raters(inside) if len(objects) > 1 else None
    for trees in all_trees(inside.matrix(0), inside.log_bits(0)):
        distance = raters.distances(trees.x)[0] if raters else np.zeros(1)
        detail = tree_detail(trees.log_bits, panel.n)
        for start in range(0, len(detail), step):
            piece = slice(start, start + step)
            yield _Half(objects, trees.x[:, piece], detail[piece], distance[piece])


def _placed(half: _Half, ends: dict[int, float]) -> _Half:
    """The half shifted so that its end of the joining edge has the given x."""
    row, value = next((row, ends[u]) for row, u in enumerate(half.objects) if u in ends)
    return half._replace(x=half.x - (half.x[row] - value))


def _join(few: _Half, many: _Half, y: Floats, panel: Panel) -> Totals:
    """Each of the few with each of the many."""
    distance = few.distance[:, None] + many.distance
    gap = np.empty_like(distance)
    for a, own in zip(few.objects, few.x, strict=True):
        for b, other in zip(many.objects, many.x, strict=True):
            if not np.isnan(y[a, b]):
                np.subtract((own - y[a, b])[:, None], other, out=gap)
                distance += np.abs(gap, out=gap)
    inverse = 1 / divisor(distance, panel.kind)
    of_few, of_many = few.detail * (inverse @ many.detail), many.detail * (few.detail @ inverse)
    v = np.zeros(panel.n)
    v[few.objects], v[many.objects] = few.x @ of_few, many.x @ of_many
    return Totals(
        distance.size, float(few.detail.sum() * many.detail.sum()), float(of_few.sum()), v
    )
