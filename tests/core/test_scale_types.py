import numpy as np
import pytest
from support import random_panel

from pairscale.cli.options.what_if import SCALE_TYPE_NAMES
from pairscale.core.scale_types import SCALE_TYPES, is_beyond_scale, ratio_of, read_on

VALUES = np.arange(1.0, 10)


@pytest.mark.parametrize(
    ("scale_type", "published"),
    [
        ("balanced", [1, 11 / 9, 12 / 8, 13 / 7, 14 / 6, 15 / 5, 16 / 4, 17 / 3, 9]),
        ("ma-zheng", [1, 9 / 8, 9 / 7, 9 / 6, 9 / 5, 9 / 4, 9 / 3, 9 / 2, 9]),
        ("linear", VALUES),
    ],
)
def test_the_published_fractions(scale_type, published):
    assert ratio_of(VALUES, scale_type, n=5) == pytest.approx(published)


@pytest.mark.parametrize(
    ("scale_type", "published"),
    [
        ("power", [1, 1.316, 3, 9]),
        ("donegan", [1, 1.132, 1.720, 13.93]),  # the last by their formula; their table has 9
        ("balanced-n", [1, 1.417, 3.222, 9]),
    ],
)
def test_the_published_decimals(scale_type, published):
    found = ratio_of(np.array([1.0, 2, 5, 9]), scale_type, n=5)
    assert found == pytest.approx(published, rel=4e-4)


def test_balanced_n_on_two_objects_is_balanced():
    assert ratio_of(VALUES, "balanced-n", n=2) == pytest.approx(ratio_of(VALUES, "balanced", n=2))


def test_a_ratio_below_1_is_read_from_the_other_side_and_a_gap_stays():
    panel = random_panel(1, 3)
    panel.y[0] = np.log([5, 1 / 5, np.nan])
    found = np.exp(read_on(panel, "power").y[0])
    assert found == pytest.approx([3, 1 / 3, np.nan], nan_ok=True)


def test_the_scale_ends_at_9_either_way():
    beyond = [is_beyond_scale(value) for value in (9, 1 / 9, 9.001, 0.11)]
    assert beyond == [False, False, True, True]


def test_the_flag_offers_every_type():
    assert SCALE_TYPE_NAMES == SCALE_TYPES
