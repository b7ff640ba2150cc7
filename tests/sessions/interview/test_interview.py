from dataclasses import replace

import pytest

from pairscale.core import PairscaleError
from pairscale.sessions import load_example
from pairscale.sessions.interview.marker import LEFT, RIGHT, Marker
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.model import Comparison, Expert, Object, Revision, Rules, Study
from pairscale.sessions.wording import sentence


def start(n=4, **rules):
    study = Study("T", tuple(map(Object, "ABCDEFGH"[:n])), rules=Rules(**rules))
    return Interview(study, study.new_session("E1"))


def answer(interview, grade=3):
    interview.marker.move(LEFT)
    interview.marker.jump(grade)
    assert interview.record()
    return interview.session.comparisons[-1]


def test_nothing_is_recorded_until_a_side_is_chosen():
    interview = start()
    interview.marker.jump(5)
    assert not interview.record()
    interview.marker.move(RIGHT)
    assert (interview.marker.answer().prefer, interview.marker.grade) == (interview.marker.right, 5)


def test_the_scale_keeps_the_nearest_value_and_the_side():
    marker = Marker("A", "B")
    marker.place(-6)
    grades = []
    for direction in [-1] * 8 + [1] * 8:
        marker.refine(direction)
        grades.append(marker.grade)
    assert (
        grades == [6, 6, 5, 4, 4, 3, 2, 2, 3, 4, 4, 5, 6, 6, 7, 7] and marker.answer().prefer == "A"
    )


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
        assert [position + 1 for position in marker.positions()] == grades and marker.scale == 9
        marker.refine(-1)
        assert marker.grade == band
    marker.jump(1)
    assert (marker.answer().grade, marker.scale) == (1, 2)


def test_later_pairs_open_on_the_last_scale_unless_it_is_fixed():
    for fixed, wanted in ((False, 4), (True, 5)):
        interview = start(scale=5, fixed_scale=fixed)
        interview.marker.refine(-1)
        answer(interview)
        assert (
            interview.marker.scale
            == Interview(interview.study, interview.session).marker.scale
            == wanted
        )


def test_undo_redo_and_what_an_answer_replaced():
    interview = start()
    first = answer(interview, 3)
    assert interview.undo() and interview.session.comparisons == () and interview.marker.grade == 3
    assert not interview.undo()
    assert interview.redo() and interview.session.comparisons == (first,) and not interview.redo()
    interview.ask(0, first.prefer, first.over)
    second = answer(interview, 7)
    assert (
        second.stamp.replaced == (first,)
        and second.stamp.at.endswith("Z")
        and second.stamp.seconds >= 0
    )
    resumed = Interview(interview.study, interview.session)
    assert resumed.undo() and resumed.session.comparisons == (first,)


def test_a_budget_ends_it_but_not_before_all_is_linked():
    interview = start(6, budget=5)
    interview.skip()
    while interview.marker:
        answer(interview)
    assert interview.progress() == (6, 6) and interview.standing(0).linked and interview.can_go_on
    interview.go_on()
    this, rest = interview.gains()
    assert interview.progress() == (6, 15) and 0 < this < rest < 1


def test_skipping_everything_ends_too():
    interview = start(3)
    for _ in range(3):
        interview.skip()
    assert interview.marker is None and not interview.standing(0).linked


def test_another_round_asks_once_and_the_answer_may_stay():
    study = replace(load_example("paper"), revise=(Revision(("A3", "A1")),))
    interview = Interview(study, study.sessions[1])
    assert interview.is_due_again() and interview.progress() == (5, 6)
    assert interview.record() and interview.marker is None
    kept = interview.session.comparisons[-1]
    assert (kept.prefer, kept.grade, kept.scale, kept.stamp.round) == ("A1", 4, 4, 2)


def test_experts_get_only_their_questions():
    study = load_example("decision")
    cost, *others = study.criteria
    study = replace(
        study,
        criteria=(replace(cost, experts=(Expert("E1"),)), *others),
        goal_experts=(Expert("E1"),),
    )
    assert [Interview(study, study.new_session(name)).progress() for name in ("E1", "E2")] == [
        (0, 13),
        (0, 6),
    ]
    with pytest.raises(PairscaleError, match="no question for E2"):
        Interview(replace(study, criteria=study.criteria[:1]), study.new_session("E2"))


def test_additive_answers_are_worded_as_differences():
    assert (
        sentence(Comparison("A", "B", 3, 5), "additive")
        == "A over B: strongly (by about 3.5 points)"
    )
    assert (
        sentence(Comparison("A", "B", 3, 5), "multiplicative")
        == "A over B: strongly (about 4.5 times)"
    )
    assert sentence(Comparison("A", "B", value=0.25), "multiplicative") == "B over A: 4 times"
