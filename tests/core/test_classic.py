from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from support import random_panel

from pairscale.core.classic import CLASSICS, classic_vector, weighted_medians
from pairscale.core.panel import square
from pairscale.core.solve import solve

COMPETENCE = np.array([1.0, 3, 2, 0, 2])


def principal(matrix):
    values, vectors = np.linalg.eig(matrix)
    vector = vectors[:, values.real.argmax()].real
    return vector / vector.sum()


def ratio_matrices(panel):
    return np.exp([np.nan_to_num(panel.matrix(k)) for k in range(panel.m)])


def test_the_eigenvector_of_the_geometric_mean():
    panel = random_panel(5, 4)
    powers = (COMPETENCE / COMPETENCE.sum())[:, None, None]
    wanted = principal(np.prod(ratio_matrices(panel) ** powers, axis=0))
    assert classic_vector("eigenvector", panel, COMPETENCE) == pytest.approx(wanted)


def test_the_average_leaves_out_those_without_an_eigenvector():
    panel = random_panel(5, 4)
    own = [principal(matrix) for matrix in ratio_matrices(panel)]
    panel.y[0, 1:] = np.nan
    wanted = np.average(own[1:], axis=0, weights=COMPETENCE[1:])
    assert classic_vector("average", panel, COMPETENCE) == pytest.approx(wanted)


@pytest.mark.parametrize("seed", range(10))
def test_the_median_word_for_word_with_gaps(seed):
    panel = random_panel(5, 5, seed, keep=0.6, kind="additive")
    rows = []
    medians = []
    for pair, (u, v) in enumerate(combinations(range(5), 2)):
        repeated = np.repeat(panel.y[:, pair], COMPETENCE.astype(int))
        answers = repeated[~np.isnan(repeated)]
        for _ in answers:
            rows.append(np.eye(5)[u] - np.eye(5)[v])
            medians.append(np.median(answers))
    wanted = np.linalg.pinv(rows) @ medians
    assert classic_vector("median", panel, COMPETENCE) == pytest.approx(wanted)


def test_a_tie_is_met_halfway_whatever_the_rounding():
    y = np.array([[[1.0], [2], [4]]])
    assert weighted_medians(y, np.array([[[0.1], [0.2], [0.3]]])).tolist() == [[3]]


@pytest.mark.parametrize("method", CLASSICS)
def test_all_methods_agree_on_consistent_answers_with_gaps(method):
    panel = random_panel(3, 5, keep=0.7, noise=0)
    wanted = solve(panel, np.ones(3)).modified
    assert classic_vector(method, panel, np.ones(3)) == pytest.approx(wanted)


def test_differences_have_no_eigenvectors():
    panel = random_panel(2, 3, kind="additive")
    assert classic_vector("eigenvector", panel, np.ones(2)) is None
    assert classic_vector("average", panel, np.ones(2)) is None


def test_the_eigenvector_with_gaps_is_that_of_the_completed_means():
    panel = random_panel(2, 4)
    panel.y[0, 0] = np.nan
    panel.y[:, 2] = np.nan
    means = square(np.ma.masked_invalid(panel.y).mean(axis=0).filled(np.nan), 4)

    def completed(guess):
        logs = np.nan_to_num(means)
        logs[0, 3], logs[3, 0] = guess, -guess
        return np.exp(logs)

    guesses = np.linspace(-4, 4, 4001)
    best = min(guesses, key=lambda guess: np.linalg.eigvals(completed(guess)).real.max())
    found = classic_vector("eigenvector", panel, np.ones(2))
    assert found == pytest.approx(principal(completed(best)), abs=2e-4)


@pytest.mark.parametrize(
    ("above_diagonal", "published"),
    [
        pytest.param(
            [1 / 3, 1 / 4, 1 / 5, 1 / 2, 1 / 2, 1 / 2, 3, 1 / 2, 3, 4],
            [0.061861, 0.191652, 0.267520, 0.387894, 0.091074],
            id="an export of AHP-OS",
        ),
        pytest.param(
            [3, 1 / 3, 1 / 4, 1 / 5, 1 / 6, 1 / 2],
            [0.133594, 0.061401, 0.310242, 0.494763],
            id="Goepel's calculator",
        ),
    ],
)
def test_the_eigenvector_that_other_tools_give(above_diagonal, published):
    panel = replace(random_panel(1, len(published)), y=np.log([above_diagonal]))
    found = classic_vector("eigenvector", panel, np.ones(1))
    assert found == pytest.approx(published, abs=1e-5)


@pytest.mark.parametrize("method", CLASSICS)
def test_ratios_of_any_size_give_weights(method):
    panel = random_panel(3, 6, noise=12)
    found = classic_vector(method, panel, np.ones(3))
    assert found.sum() == pytest.approx(1) and (found > 0).all()
