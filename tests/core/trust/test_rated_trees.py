import numpy as np
import pytest
from support import random_panel

from pairscale.core.solve import solve
from pairscale.core.trust.rated_trees import best_and_worst


def total_ratings(trees):
    return [tree.rating.sum() for tree in trees]


def test_best_and_worst_trees_survive_the_streaming():
    sums = solve(random_panel(2, 7), np.ones(2)).sums
    few = best_and_worst(sums, owner=0, each=3).trees
    everything = best_and_worst(sums, owner=0, each=9000).trees
    assert [tree.rank for tree in few] == [1, 2, 3, 16805, 16806, 16807]
    ends = everything[:3] + everything[-3:]
    assert total_ratings(few) == pytest.approx(total_ratings(ends))
