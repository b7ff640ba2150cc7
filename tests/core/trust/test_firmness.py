import numpy as np
import pytest
from support import random_panel

from pairscale.core import aggregate
from pairscale.core.solve import solve
from pairscale.core.trust.firmness import firmness, summarise

TWO_CLOSE = np.array([8, 3.01, 3, 1])


def noisy_result(truth, experts, noise, rng):
    n = len(truth)
    matrices = truth[:, None] / truth * rng.lognormal(0, noise, (experts, n, n))
    above_diagonal = np.triu(np.ones((n, n), dtype=bool), 1)
    return aggregate(np.where(above_diagonal, matrices, np.nan))


def test_close_objects_cannot_be_told_apart():
    result = noisy_result(TWO_CLOSE, experts=12, noise=0.2, rng=np.random.default_rng(0))
    firm = firmness(result.sums)
    assert firm.basis == "experts"
    assert [set(tie) for tie in firm.ties(result.modified)] == [{1, 2}]
    assert (firm.low < result.modified).all()
    assert (result.modified < firm.high).all()


def test_a_lone_experts_firmness_comes_from_their_trees():
    result = noisy_result(TWO_CLOSE, experts=1, noise=0.2, rng=np.random.default_rng(0))
    assert firmness(result.sums).basis == "trees"


def test_a_single_tree_has_no_firmness():
    result = solve(random_panel(1, 2), np.ones(1))
    assert firmness(result.sums) is None


def test_an_interval_is_the_middle_95_percent_of_the_draws():
    draws = np.linspace([0, 1], [1, 0], 1001)
    firm = summarise(draws, "experts")
    assert firm.low == pytest.approx([0.025, 0.025])
    assert firm.high == pytest.approx([0.975, 0.975])


@pytest.mark.parametrize("reversed_draws, is_tie", [(40, False), (60, True)])
def test_an_order_is_firm_when_it_holds_in_95_percent_of_the_draws(reversed_draws, is_tie):
    draws = np.array([[0.6, 0.4]] * 1000)
    draws[:reversed_draws] = [0.4, 0.6]
    ties = summarise(draws, "experts").ties(np.array([0.6, 0.4]))
    assert bool(ties) == is_tie


def test_the_intervals_of_a_large_panel_hold_the_truth_about_95_times_in_100():
    truth = np.array([0.5, 0.3, 0.2])
    rng = np.random.default_rng(0)
    held = []
    for _ in range(120):
        result = noisy_result(truth, experts=30, noise=0.3, rng=rng)
        firm = firmness(result.sums)
        held.append((firm.low < truth) & (truth < firm.high))
    assert 0.90 < np.mean(held) < 0.98
