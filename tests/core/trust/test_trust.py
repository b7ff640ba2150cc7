import numpy as np
import pytest
from support import random_panel

from pairscale.core import aggregate
from pairscale.core.graph import least_squares
from pairscale.core.solve import solve
from pairscale.core.trust.consensus import clusters, consensus
from pairscale.core.trust.consistency import consistency, random_index
from pairscale.core.trust.disputes import disputes
from pairscale.core.trust.doubts import circles, misfits
from pairscale.core.trust.firmness import firmness, summarise
from pairscale.sessions import aggregate as aggregate_study
from pairscale.sessions import load_example


def test_saatys_published_eigenvector():
    expert = aggregate_study(load_example("drinks")).single.experts[0]
    assert expert.eigenvector == pytest.approx(
        [0.177, 0.019, 0.042, 0.116, 0.190, 0.129, 0.327], abs=6e-4
    )
    assert expert.cr == pytest.approx(0.022, abs=6e-4)


@pytest.mark.parametrize("n, keep, noise", [(5, 0.7, 0.5), (7, 0.5, 1.5), (12, 0.3, 1.0)])
def test_the_completion_is_that_of_a_slow_search_entry_by_entry(n, keep, noise):
    y = random_panel(1, n, 1, keep, noise=noise).matrix(0)
    matrix = np.exp(np.nan_to_num(y))

    def perron(a):
        values, vectors = np.linalg.eig(a)
        return values.real.max(), np.abs(vectors[:, values.real.argmax()])

    for _ in range(150):
        for u, v in np.argwhere(np.triu(np.isnan(y), 1)):
            left, right = perron(matrix.T)[1], perron(matrix)[1]
            matrix[u, v] = np.sqrt(left[v] * right[u] / (left[u] * right[v]))
            matrix[v, u] = 1 / matrix[u, v]
    value, vector = perron(matrix)
    found = consistency(y, "multiplicative")
    assert found.lambda_max == pytest.approx(value, abs=1e-8)
    assert found.eigenvector == pytest.approx(vector / vector.sum(), abs=1e-6)


def test_cr_is_undefined_without_a_cycle():
    for matrix in ([[1, 3], [None, 1]], [[1, 2, 3], [None] * 3, [None] * 3]):
        expert = aggregate(matrix).experts[0]
        assert (expert.cr, expert.gci, expert.lambda_max) == (
            None,
            None,
            pytest.approx(len(matrix)),
        )


def test_gci_and_the_random_index():
    assert aggregate([[1, 2, 1], [None, 1, 4], [None] * 3]).experts[0].gci == pytest.approx(
        np.log(8) ** 2 / 3
    )
    assert [random_index(4), random_index(4, 1), random_index(11)] == pytest.approx(
        [0.9, 0.6, 1.51176]
    )


def test_a_misfit_is_what_the_rest_imply():
    y = random_panel(1, 6, noise=0.1).matrix(0)
    y[1, 4] += 3
    y[4, 1] -= 3
    worst = misfits(y)[0]
    y[1, 4] = y[4, 1] = np.nan
    assert (worst.u, worst.v, worst.implied) == (
        1,
        4,
        pytest.approx(least_squares(y)[1] - least_squares(y)[4]),
    )


def test_circles_longer_than_three():
    y = np.full((5, 5), np.nan)
    for u, v in [(0, 1), (1, 2), (2, 3), (0, 4)]:
        y[u, v], y[v, u] = 1, -1
    assert circles(y) == []
    y[3, 0], y[0, 3] = 1, -1
    assert circles(y) == [(0, 1, 2, 3)]


def test_consensus_runs_from_opposed_extremes_to_unanimity():
    extremes = (np.ones((3, 3)) + 8 * np.eye(3)) / 11
    assert (consensus(extremes), consensus(extremes[[0, 0]])) == pytest.approx((0, 1))
    assert clusters(extremes[[0, 1, 0, 1, 0]]) == [[0, 2, 4], [1, 3]]
    camps_and_a_neutral = np.array([[0.7, 0.3], [0.7, 0.3], [0.5, 0.5], [0.3, 0.7]])
    assert clusters(camps_and_a_neutral) == [[0, 1, 2], [3]]


def test_the_most_disputed_pair_comes_first():
    panel = random_panel(4, 4, noise=0.05)
    panel.y[0, 4] += 2
    first = disputes(panel, range(4), 3)[0]
    assert (first.first, first.second, len(first.answers)) == ("O1", "O3", 4)


def test_close_objects_cannot_be_told_apart():
    w, rng = np.array([8, 3.01, 3, 1]), np.random.default_rng(0)
    noisy = np.where(
        np.triu(np.ones((4, 4)), 1) > 0, w[:, None] / w * rng.lognormal(0, 0.2, (12, 4, 4)), np.nan
    )
    result = aggregate(noisy)
    firm = firmness(result.sums)
    assert firm.basis == "experts" and [set(tie) for tie in firm.ties(result.modified)] == [{1, 2}]
    assert (firm.low < result.modified).all() and (result.modified < firm.high).all()
    assert firmness(aggregate(noisy[0]).sums).basis == "trees"
    assert firmness(solve(random_panel(1, 2), np.ones(1)).sums) is None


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
    above_diagonal = np.triu(np.ones((3, 3), dtype=bool), 1)
    held = []
    for _ in range(120):
        noisy = truth[:, None] / truth * rng.lognormal(0, 0.3, (30, 3, 3))
        firm = firmness(aggregate(np.where(above_diagonal, noisy, np.nan)).sums)
        held.append((firm.low < truth) & (truth < firm.high))
    assert 0.90 < np.mean(held) < 0.98
