import pytest

from pairscale.core.simulation.figures import make_figures


@pytest.mark.parametrize("count, seed", [(7, 0), (7, 1), (3, 2), (20, 3)])
def test_figures_differ_in_area_and_in_nothing_that_tells_it(count, seed):
    figures = make_figures(count, seed)
    areas = [int(figure.sum()) for figure in figures]
    assert len(set(areas)) == count
    assert max(areas) / min(areas) <= 9
    assert areas != sorted(areas)
    assert areas != sorted(areas, reverse=True)
    for figure in figures:
        borders = (figure[0], figure[-1], figure[:, 0], figure[:, -1])
        assert all(border.any() for border in borders)


def test_two_figures_can_be_made_though_any_order_of_them_rises_or_falls():
    assert len(make_figures(2, seed=0)) == 2
