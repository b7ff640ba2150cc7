from itertools import combinations

import literal
import numpy as np
import pytest
from support import random_panel

from pairscale.core.simulation.replay import replay
from pairscale.core.solve import solve


def mean_relative_error(vector, truth):
    weights = truth / truth.sum()
    return np.mean(np.abs(vector - weights) / weights)


def test_every_group_of_a_replay_is_that_group_aggregated_literally():
    panel = random_panel(5, 4)
    truth = np.array([4.0, 1, 2, 3])
    competence = np.array([1.0, 2, 1, 3, 1])
    found = replay(solve(panel, competence).sums, truth, size=3)
    assert not found.sampled
    assert sum(found.wins().values()) == 10
    for row, members in enumerate(combinations(range(5), 3)):
        wanted = literal.aggregate(panel.only_experts(list(members)), competence[list(members)])
        ordinary = mean_relative_error(wanted.ordinary, truth)
        modified = mean_relative_error(wanted.modified, truth)
        assert found.errors("ordinary")[row] == pytest.approx(ordinary)
        assert found.errors("modified")[row] == pytest.approx(modified)


def test_too_many_groups_are_sampled():
    sums = solve(random_panel(30, 3), np.ones(30)).sums
    found = replay(sums, truth=np.ones(3), size=15, most=200)
    assert found.sampled
    different_groups = {tuple(members) for members in found.members.tolist()}
    assert len(different_groups) == 200
