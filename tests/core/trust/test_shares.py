import numpy as np
import pytest
from support import random_panel

from pairscale.core.solve import solve
from pairscale.core.trust.shares import share_factors


@pytest.mark.parametrize("equal_voice", [False, True])
def test_the_factors_multiply_to_the_share(equal_voice):
    panel = random_panel(4, 5, seed=3, keep=0.85)
    result = solve(panel, np.array([1.0, 2, 0.5, 1]), equal_voice)
    shares = [expert.share for expert in result.experts]
    products = share_factors(result.sums).prod(axis=1)
    assert products / panel.m == pytest.approx(shares)
