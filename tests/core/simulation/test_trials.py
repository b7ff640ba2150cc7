import numpy as np
import pytest

from pairscale.core.simulation.model import Model
from pairscale.core.simulation.trials import trials


def test_the_modified_method_gains_on_blunders_and_not_on_noise():
    noise, reversed_answer, erratic, *_ = trials(Model((1, 2, 3, 4, 5, 6)), runs=100)
    assert abs(noise.difference.value) < 0.004
    assert reversed_answer.difference.value < -reversed_answer.difference.margin
    assert erratic.experts == 3
    assert erratic.modified.value < erratic.ordinary.value / 2


def test_relative_errors_of_differences_do_not_depend_on_the_unit():
    small = trials(Model((1, 2, 3), "additive"), runs=20)
    large = trials(Model((10, 20, 30), "additive"), runs=20)
    for one, other in zip(small, large, strict=True):
        assert one.ordinary.value == pytest.approx(other.ordinary.value)


def test_without_noise_each_fault_has_its_known_error():
    truth = np.array([1, 2, 4]) / 7

    def error(power):
        estimate = truth**power / (truth**power).sum()
        return np.mean(abs(estimate - truth) / truth)

    found = {trial.scenario: trial for trial in trials(Model((1, 2, 4)), runs=10, noise=0)}
    assert [mean.value for mean in found["noise"].means.values()] == pytest.approx([0] * 5)
    assert len(found["noise"].ranking) == 1
    for scenario, power in (("equal", 4 / 5), ("backwards", 3 / 5)):
        means = found[scenario].means
        assert found[scenario].experts == 5
        assert means["ordinary"].value == pytest.approx(error(power))
        assert means["eigenvector"].value == pytest.approx(error(power))
        assert means["median"].value == pytest.approx(0)
        assert found[scenario].ranking[0] == ["median"]
    average = (4 * truth + 1 / 3) / 5
    assert found["equal"].means["average"].value == pytest.approx(np.mean(abs(average / truth - 1)))


def test_the_ranking_holds_each_method_once_from_the_smallest_error_up():
    for trial in trials(Model((1, 2, 3, 4)), runs=40):
        errors = [trial.means[method].value for place in trial.ranking for method in place]
        assert errors == pytest.approx(sorted(mean.value for mean in trial.means.values()))


def test_differences_have_no_eigenvectors():
    trial = trials(Model((1, 2, 3), "additive"), runs=10)[0]
    assert list(trial.means) == ["modified", "ordinary", "median"]
