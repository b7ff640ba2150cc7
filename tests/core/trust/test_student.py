import math

import pytest

from pairscale.core.trust.student import student_t


@pytest.mark.parametrize(
    "freedom, published",
    [(1, 12.706), (2, 4.303), (3, 3.182), (5, 2.571), (10, 2.228), (30, 2.042), (1000, 1.962)],
)
def test_the_published_table(freedom, published):
    assert student_t(freedom) == pytest.approx(published, abs=5e-4)


def test_the_closed_forms_for_one_and_two_degrees():
    assert student_t(1) == pytest.approx(math.tan(0.475 * math.pi), rel=1e-9)
    assert student_t(2) == pytest.approx(0.95 * math.sqrt(2 / (1 - 0.95**2)), rel=1e-9)


def test_fractions_of_a_degree_fall_in_between_and_many_give_the_normal():
    values = [student_t(freedom) for freedom in (1, 1.01, 1.5, 2, 2.5, 1e6)]
    assert values == sorted(values, reverse=True)
    assert values[-1] == pytest.approx(1.959964, abs=1e-5)
