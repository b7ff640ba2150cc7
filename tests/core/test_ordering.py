import numpy as np
import pytest

from pairscale.core.graph import is_linked, resistances
from pairscale.core.ordering import Ordering


def interview(n, seed, skips=()):
    ordering, y, is_open = Ordering(n, seed), np.full((n, n), np.nan), ~np.eye(n, dtype=bool)
    for turn in range(n * (n - 1) // 2):
        u, v = ordering.next_pair(y, is_open)
        yield u, v, y.copy(), is_open.copy()
        is_open[u, v] = is_open[v, u] = False
        if turn not in skips:
            y[u, v] = y[v, u] = 0
    assert ordering.next_pair(y, is_open) is None


@pytest.mark.parametrize("n, skips", [(3, ()), (10, ()), (9, (0, 4, 12))])
def test_it_links_first_and_then_asks_the_largest_resistance(n, skips):
    for u, v, y, is_open in interview(n, 5, skips):
        assert is_linked(y) == (np.count_nonzero(~np.isnan(y)) // 2 >= n - 1)
        if is_linked(y):
            assert resistances(y)[u, v] == pytest.approx(resistances(y)[is_open].max())


@pytest.mark.parametrize("n", [6, 7])
def test_sides_are_balanced_and_the_order_follows_the_seed(n):
    asked = [step[:2] for step in interview(n, 1)]
    lean = np.bincount([u for u, _ in asked], minlength=n) - np.bincount(
        [v for _, v in asked], minlength=n
    )
    assert np.abs(lean).max() <= 1
    assert asked == [step[:2] for step in interview(n, 1)] != [step[:2] for step in interview(n, 2)]
