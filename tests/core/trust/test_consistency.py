import numpy as np
import pytest
from support import random_panel

from pairscale.core import aggregate
from pairscale.core.trust.consistency import consistency, random_index
from pairscale.sessions import aggregate as aggregate_study
from pairscale.sessions import load_example


def test_saatys_published_eigenvector():
    expert = aggregate_study(load_example("drinks")).single.experts[0]
    published = [0.177, 0.019, 0.042, 0.116, 0.190, 0.129, 0.327]
    assert expert.eigenvector == pytest.approx(published, abs=6e-4)
    assert expert.cr == pytest.approx(0.022, abs=6e-4)


def principal(matrix):
    """λmax and its eigenvector."""
    values, vectors = np.linalg.eig(matrix)
    largest = values.real.argmax()
    return values.real[largest], np.abs(vectors[:, largest])


def completed_entry_by_entry(y):
    matrix = np.exp(np.nan_to_num(y))
    missing = np.argwhere(np.triu(np.isnan(y), 1))
    for _ in range(150):
        for u, v in missing:
            _, left = principal(matrix.T)
            _, right = principal(matrix)
            matrix[u, v] = np.sqrt(left[v] * right[u] / (left[u] * right[v]))
            matrix[v, u] = 1 / matrix[u, v]
    return matrix


@pytest.mark.parametrize("n, keep, noise", [(5, 0.7, 0.5), (7, 0.5, 1.5), (12, 0.3, 1.0)])
def test_the_completion_is_that_of_a_slow_search_entry_by_entry(n, keep, noise):
    y = random_panel(1, n, seed=1, keep=keep, noise=noise).matrix(0)
    lambda_max, vector = principal(completed_entry_by_entry(y))
    found = consistency(y, "multiplicative")
    assert found.lambda_max == pytest.approx(lambda_max, abs=1e-8)
    assert found.eigenvector == pytest.approx(vector / vector.sum(), abs=1e-6)


@pytest.mark.parametrize(
    "matrix",
    [
        [[1, 3], [None, 1]],
        [[1, 2, 3], [None, None, None], [None, None, None]],
    ],
)
def test_cr_is_undefined_without_a_cycle(matrix):
    expert = aggregate(matrix).experts[0]
    assert expert.cr is None
    assert expert.gci is None
    assert expert.lambda_max == pytest.approx(len(matrix))


def test_gci():
    matrix = [[1, 2, 1], [None, 1, 4], [None, None, None]]
    expert = aggregate(matrix).experts[0]
    assert expert.gci == pytest.approx(np.log(8) ** 2 / 3)


def test_the_random_index():
    assert random_index(4) == pytest.approx(0.9)
    assert random_index(4, missing=1) == pytest.approx(0.6)
    assert random_index(11) == pytest.approx(1.51176)
