import numpy as np
import pytest

from pairscale.core.graph import is_linked, resistances
from pairscale.core.ordering import Ordering


def interview(n, seed, skips=()):
    """Each pair that is asked, with the answers and the open pairs at that moment."""
    ordering = Ordering(n, seed)
    y = np.full((n, n), np.nan)
    is_open = ~np.eye(n, dtype=bool)
    for turn in range(n * (n - 1) // 2):
        u, v = ordering.next_pair(y, is_open)
        yield (u, v), y.copy(), is_open.copy()
        is_open[u, v] = is_open[v, u] = False
        if turn not in skips:
            y[u, v] = y[v, u] = 0
    assert ordering.next_pair(y, is_open) is None


def asked(n, seed):
    return [pair for pair, _, _ in interview(n, seed)]


@pytest.mark.parametrize("n, skips", [(3, ()), (10, ()), (9, (0, 4, 12))])
def test_it_links_first_and_then_asks_the_largest_resistance(n, skips):
    for pair, y, is_open in interview(n, seed=5, skips=skips):
        answers = np.count_nonzero(~np.isnan(y)) // 2
        assert is_linked(y) == (answers >= n - 1)
        if is_linked(y):
            resistance = resistances(y)
            assert resistance[pair] == pytest.approx(resistance[is_open].max())


@pytest.mark.parametrize("n", [6, 7])
def test_the_sides_are_balanced(n):
    lean = np.zeros(n)
    for left, right in asked(n, seed=1):
        lean[left] += 1
        lean[right] -= 1
    assert np.abs(lean).max() <= 1


@pytest.mark.parametrize("n", [6, 7])
def test_the_order_follows_the_seed(n):
    assert asked(n, seed=1) == asked(n, seed=1)
    assert asked(n, seed=1) != asked(n, seed=2)
