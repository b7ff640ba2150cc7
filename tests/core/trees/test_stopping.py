"""Sampling that stops once the group's weights are precise."""

import numpy as np
import pytest
from support import random_panel

from pairscale.core.panel import to_vector
from pairscale.core.solve import solve
from pairscale.core.trees import effort as budgets
from pairscale.core.trees.effort import Effort, plan
from pairscale.core.trees.own_trees import own_estimate
from pairscale.core.trees.stopping import WANTED_ERROR

EXACT = Effort(exact=True)


@pytest.fixture(autouse=True)
def sampling_small_panels(monkeypatch):
    """So that the exact result is at hand to compare with."""
    monkeypatch.setattr(budgets, "EXACT_WORK", 0)
    monkeypatch.setattr(budgets, "MOST_SAMPLES", 8000)


def samples_of(result):
    return max(pilot.samples for pilot in result.sums.pilots.values())


def relative_errors(result):
    if result.kind == "additive":
        return result.standard_error / np.ptp(result.modified)
    return result.standard_error / result.modified


@pytest.mark.parametrize("kind", ["multiplicative", "additive"])
def test_it_stops_under_the_wanted_error_and_not_far_past_it(kind):
    result = solve(random_panel(6, 7, kind=kind), np.ones(6))
    assert WANTED_ERROR / 3 < relative_errors(result).max() < WANTED_ERROR
    assert samples_of(result) < 4000


def test_a_seed_gives_the_same_result_and_that_of_as_many_samples():
    panel = random_panel(6, 7)
    result = solve(panel, np.ones(6), effort=Effort(seed=3))
    again = solve(panel, np.ones(6), effort=Effort(seed=3))
    by_number = solve(panel, np.ones(6), effort=Effort(samples=samples_of(result), seed=3))
    assert result.modified.tolist() == again.modified.tolist() == by_number.modified.tolist()


def test_a_number_of_samples_is_taken_as_given():
    result = solve(random_panel(30, 7), np.ones(30), effort=Effort(samples=3000))
    assert samples_of(result) == 3000


def test_where_the_budget_is_too_small_the_error_says_so():
    result = solve(random_panel(1, 9, noise=4), np.ones(1))
    assert relative_errors(result).max() > WANTED_ERROR
    assert 7000 < samples_of(result) <= 8000 and not result.sums.stopped_early


def test_an_expert_with_few_trees_stays_exact():
    panel = random_panel(20, 7)
    panel.y[0, 17:] = np.nan
    result = solve(panel, np.ones(20))
    assert samples_of(result) < result.experts[0].trees < 8000
    assert result.experts[0].standard_error is None
    assert not plan(panel, result.sums.log_trees, Effort()).sampled[0]
    exact = solve(panel, np.ones(20), effort=EXACT)
    assert result.experts[0].modified == pytest.approx(exact.experts[0].modified)


@pytest.mark.parametrize(("m", "noise"), [(6, 0.5), (15, 0.3)])
def test_the_errors_of_the_group_and_of_each_expert_stay_honest(m, noise):
    panel = random_panel(m, 7, seed=m, noise=noise)
    panel.y[0, 3] *= -1
    exact = solve(panel, np.ones(m), effort=EXACT)
    of_group = []
    of_experts = []
    stops = 0
    for seed in range(60):
        found = solve(panel, np.ones(m), effort=Effort(seed=seed))
        stops += found.sums.stopped_early
        of_group.append(abs(found.modified - exact.modified) < 2 * found.standard_error)
        for own, true in zip(found.experts, exact.experts, strict=True):
            of_experts.append(abs(own.modified - true.modified) < 2 * own.standard_error)
    assert stops > 50
    assert 0.92 < np.mean(of_group) < 0.98
    assert 0.92 < np.mean(of_experts) < 0.98


@pytest.mark.parametrize(("kind", "keep"), [("multiplicative", 0.8), ("additive", 1)])
def test_own_results_come_to_the_exact_ones(kind, keep):
    panel = random_panel(2, 6, seed=1, kind=kind, keep=keep)
    exact = solve(panel, np.ones(2), effort=EXACT)
    x, error = own_estimate(panel, 1, exact.sums.plain[1], samples=40_000, seed=0)
    assert (abs(to_vector(x, kind) - exact.experts[1].modified) < 3 * error).all()
    assert error.max() < abs(exact.experts[1].ordinary - exact.experts[1].modified).max() / 10


def test_own_results_in_a_large_panel_do_not_rest_on_its_few_trees():
    panel = random_panel(60, 7)
    result = solve(panel, np.ones(60))
    as_few = solve(panel, np.ones(60), effort=Effort(samples=samples_of(result)))
    assert samples_of(result) < 300
    own = np.mean([expert.standard_error for expert in result.experts])
    assert own < 0.8 * np.mean([expert.standard_error for expert in as_few.experts])


def test_a_what_if_that_leaves_few_experts_samples_anew():
    panel = random_panel(40, 7)
    whole = solve(panel, np.ones(40))
    nearly_all = solve(panel, np.minimum(np.arange(40.0), 1), sums=whole.sums)
    assert nearly_all.sums.s is whole.sums.s

    few = solve(panel, (np.arange(40) < 3).astype(float), sums=whole.sums)
    assert relative_errors(few).max() < WANTED_ERROR
    assert samples_of(few) > samples_of(whole)


def test_a_replay_spends_the_whole_budget():
    panel = random_panel(6, 7)
    stopped = solve(panel, np.ones(6))
    whole = Effort(stops_early=False)
    assert samples_of(solve(panel, np.ones(6), effort=whole, sums=stopped.sums)) == 8000
