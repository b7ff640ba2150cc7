import numpy as np
import pytest

from pairscale.core.hierarchy import Hierarchy


def two_criteria(under_light):
    local = {
        (): np.array([0.75, 0.25]),
        ("Cost",): np.array([0.8, 0.2]),
        ("Light",): np.array(under_light),
    }
    return Hierarchy({(): ["Cost", "Light"]}, local)


def test_the_winner_changes_at_the_tipping_point():
    weight, rival = two_criteria(under_light=[0.2, 0.8]).tipping_point(("Cost",))
    assert weight == pytest.approx(0.5)
    assert rival == 1


def test_a_winner_on_every_criterion_has_no_tipping_point():
    assert two_criteria(under_light=[0.6, 0.4]).tipping_point(("Cost",)) is None


def test_the_goal_cannot_vary():
    assert not two_criteria(under_light=[0.6, 0.4]).can_vary(())


def test_there_is_no_global_weight_below_criteria_that_were_not_weighed():
    children = {(): ["Cost", "Light"], ("Cost",): ["Rent", "Heat"]}
    hierarchy = Hierarchy(children, {("Cost",): np.array([0.5, 0.5])})
    assert hierarchy.weight(("Cost", "Rent")) == 0.5
    assert hierarchy.global_weight(("Cost", "Rent")) is None
