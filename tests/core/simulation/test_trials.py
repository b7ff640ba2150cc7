import pytest

from pairscale.core.simulation.model import Model
from pairscale.core.simulation.trials import trials


def test_the_modified_method_gains_on_blunders_and_not_on_noise():
    noise, reversed_answer, erratic = trials(Model((1, 2, 3, 4, 5, 6)), runs=100)
    assert abs(noise.difference.value) < 0.004
    assert reversed_answer.difference.value < -reversed_answer.difference.margin
    assert erratic.experts == 3
    assert erratic.modified.value < erratic.ordinary.value / 2


def test_relative_errors_of_differences_do_not_depend_on_the_unit():
    small = trials(Model((1, 2, 3), "additive"), runs=20)
    large = trials(Model((10, 20, 30), "additive"), runs=20)
    for one, other in zip(small, large, strict=True):
        assert one.ordinary.value == pytest.approx(other.ordinary.value)
