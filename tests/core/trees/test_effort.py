import numpy as np
import pytest
from support import random_panel

from pairscale.core import PairscaleError
from pairscale.core.panel import pair_index
from pairscale.core.solve import solve
from pairscale.core.trees.effort import Effort


def sampled_result(seed):
    effort = Effort(samples=60_000, seed=seed)
    return solve(random_panel(3, 9), np.ones(3), effort=effort)


def test_a_sampled_result_says_so_and_follows_its_seed():
    first = sampled_result(seed=1)
    again = sampled_result(seed=1)
    other = sampled_result(seed=2)
    assert not first.exact
    assert first.modified.tolist() == again.modified.tolist()
    assert first.modified.tolist() != other.modified.tolist()
    assert first.ordinary.tolist() == other.ordinary.tolist()


def test_a_ring_of_100_objects_has_few_trees_and_is_exact():
    panel = random_panel(1, 100)
    ring = [pair_index(u, u + 1, 100) for u in range(99)]
    ring.append(pair_index(0, 99, 100))
    others = np.setdiff1d(np.arange(4950), ring)
    panel.y[0, others] = np.nan
    result = solve(panel, np.ones(1))
    assert result.exact
    assert result.experts[0].trees == 100


@pytest.mark.parametrize("m, n, is_exact", [(1, 9, True), (18, 7, True), (1, 11, False)])
def test_the_work_decides_between_exact_and_sampled(m, n, is_exact):
    assert solve(random_panel(m, n), np.ones(m)).exact == is_exact


def test_hopeless_work_is_refused_with_the_estimate():
    with pytest.raises(PairscaleError, match=r"1\.95e\+15 trees.*years.*Sample them instead"):
        solve(random_panel(1, 15), np.ones(1), effort=Effort(exact=True))
