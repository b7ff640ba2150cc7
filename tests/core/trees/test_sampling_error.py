import numpy as np
import pytest
from support import random_panel

from pairscale.core.solve import solve
from pairscale.core.trees.effort import Effort


def within_two_errors(sampled, exact):
    return np.abs(sampled.modified - exact.modified) <= 2 * sampled.standard_error


@pytest.mark.parametrize(
    "m, keep, kind, competence",
    [
        (1, 1, "multiplicative", [1]),
        (3, 0.85, "multiplicative", [1, 3, 0]),
        (4, 1, "additive", [1, 2, 1, 1]),
    ],
)
def test_about_95_percent_of_exact_values_lie_within_two_standard_errors(m, keep, kind, competence):
    panel = random_panel(m, 6, seed=2, keep=keep, kind=kind)
    competence = np.array(competence, dtype=float)
    exact = solve(panel, competence)
    of_group = []
    of_expert = []
    for seed in range(150):
        sampled = solve(panel, competence, effort=Effort(samples=120, seed=seed))
        of_group.append(within_two_errors(sampled, exact))
        of_expert.append(within_two_errors(sampled.experts[0], exact.experts[0]))
    assert 0.91 < np.mean(of_group) < 0.98
    assert 0.90 < np.mean(of_expert) < 0.98
