import numpy as np
import pytest
from support import random_panel

from pairscale.core.graph import least_squares
from pairscale.core.trust.doubts import circles, misfits


def wins(*answers):
    y = np.full((5, 5), np.nan)
    for winner, loser in answers:
        y[winner, loser] = 1
        y[loser, winner] = -1
    return y


def test_a_misfit_is_what_the_rest_imply():
    y = random_panel(1, 6, noise=0.1).matrix(0)
    y[1, 4] += 3
    y[4, 1] -= 3
    worst = misfits(y)[0]
    assert (worst.u, worst.v) == (1, 4)
    y[1, 4] = y[4, 1] = np.nan
    x = least_squares(y)
    assert worst.implied == pytest.approx(x[1] - x[4])


def test_an_answer_that_no_other_can_check_is_no_misfit():
    y = wins((0, 1), (1, 2), (0, 2), (2, 3), (3, 4))
    checked = {(misfit.u, misfit.v) for misfit in misfits(y)}
    assert checked == {(0, 1), (0, 2), (1, 2)}


def test_circles_longer_than_three():
    chain = [(0, 1), (1, 2), (2, 3), (0, 4)]
    assert circles(wins(*chain)) == []
    assert circles(wins(*chain, (3, 0))) == [(0, 1, 2, 3)]
