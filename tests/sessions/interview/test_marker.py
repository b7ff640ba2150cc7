import pytest

from pairscale.sessions.interview.marker import LEFT, NO_SIDE, RIGHT, Marker
from pairscale.sessions.model import Comparison


def test_the_scale_keeps_the_nearest_value_and_the_side():
    marker = Marker("A", "B")
    marker.place(-6)
    grades = []
    for direction in [-1] * 8 + [1] * 8:
        marker.refine(direction)
        grades.append(marker.grade)
    assert grades == [6, 6, 5, 4, 4, 3, 2, 2, 3, 4, 4, 5, 6, 6, 7, 7]
    assert marker.answer().prefer == "A"


def test_a_guided_step_stays_within_the_step_before():
    marker = Marker("A", "B", 2, guided=True)
    marker.refine(1)
    assert marker.scale == 2
    marker.move(RIGHT)
    assert marker.answer() == Comparison("B", "A", 2, 2)
    for band, grades in {2: [2, 3, 4], 3: [5, 6, 7], 4: [8, 9]}.items():
        marker.jump(band)
        assert marker.answer() == Comparison("B", "A", band, 4)
        marker.refine(1)
        assert [position + 1 for position in marker.positions()] == grades
        assert marker.scale == 9
        marker.refine(-1)
        assert marker.grade == band
    marker.jump(1)
    assert marker.answer().grade == 1
    assert marker.scale == 2


def test_guided_mode_takes_over_an_answer_on_the_step_below():
    marker = Marker("A", "B", 7)
    marker.place(6)
    marker.set_guided(True, slider_scale=7)
    assert marker.answer() == Comparison("B", "A", 4, 4)


def test_the_slider_opens_on_its_own_scale_while_nothing_is_chosen():
    marker = Marker("A", "B", 2, guided=True)
    marker.set_guided(False, slider_scale=7)
    assert marker.scale == 7


@pytest.mark.parametrize(
    ("grade", "scale", "stays_guided"),
    [(1, 2, True), (3, 4, True), (1, 9, False), (3, 5, False)],
)
def test_an_earlier_answer_leaves_guided_mode_if_no_step_leads_to_it(grade, scale, stays_guided):
    earlier = Comparison("A", "B", grade, scale)
    marker = Marker("A", "B", 2, guided=True)
    marker.show(earlier, mirror=None)
    assert marker.answer() == earlier
    assert marker.guided == stays_guided


def test_a_fixed_scale_does_not_start_from_an_answer_on_another():
    marker = Marker("A", "B", 5, fixed=True)
    marker.show(Comparison("A", "B", 3, 9), mirror=None)
    assert marker.answer() is None


@pytest.mark.parametrize(
    ("value", "side"), [(None, NO_SIDE), (1, NO_SIDE), (3, LEFT), (0.5, RIGHT)]
)
def test_the_side_that_a_typed_ratio_lets_win(value, side):
    assert Marker("A", "B", value=value).winning_side("multiplicative") == side
