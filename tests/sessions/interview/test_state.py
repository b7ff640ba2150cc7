from dataclasses import replace

import pytest
from interviews import answer, interview_on, study_of

from pairscale.core import PairscaleError
from pairscale.sessions import load_example
from pairscale.sessions.interview.marker import RIGHT
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.model import Expert, Revision


def test_nothing_is_recorded_until_a_side_is_chosen():
    interview = interview_on(study_of("ABCD"))
    marker = interview.marker
    marker.jump(5)
    assert not interview.record()
    marker.move(RIGHT)
    assert interview.marker.answer().prefer == marker.right
    assert interview.marker.grade == 5


@pytest.mark.parametrize(("fixed", "wanted"), [(False, 4), (True, 5)])
def test_later_pairs_open_on_the_last_scale_unless_it_is_fixed(fixed, wanted):
    interview = interview_on(study_of("ABCD", scale=5, fixed_scale=fixed))
    interview.marker.refine(-1)
    answer(interview)
    resumed = Interview(interview.study, interview.session)
    assert interview.marker.scale == wanted
    assert resumed.marker.scale == wanted


def test_a_budget_ends_it_but_not_before_all_is_linked():
    interview = interview_on(study_of("ABCDEF", budget=5))
    interview.skip()
    while interview.marker:
        answer(interview)
    assert interview.progress() == (6, 6)
    assert interview.standing(0).linked
    assert interview.can_go_on
    interview.go_on()
    this_pair, all_open = interview.gains()
    assert interview.progress() == (6, 15)
    assert 0 < this_pair < all_open < 1


def test_skipping_everything_ends_too():
    interview = interview_on(study_of("ABC"))
    for _ in range(3):
        interview.skip()
    assert interview.marker is None
    assert not interview.standing(0).linked


def test_another_round_asks_once_and_the_answer_may_stay():
    study = replace(load_example("paper"), revise=(Revision(("A3", "A1")),))
    interview = Interview(study, study.sessions[1])
    assert interview.is_due_again()
    assert interview.progress() == (5, 6)
    assert interview.record()
    assert interview.marker is None
    kept = interview.session.comparisons[-1]
    assert (kept.prefer, kept.grade, kept.scale) == ("A1", 4, 4)
    assert kept.stamp.round == 2


def test_experts_get_only_their_questions():
    study = load_example("decision")
    cost, *others = study.criteria
    only_e1 = (Expert("E1"),)
    cost = replace(cost, experts=only_e1)
    study = replace(study, criteria=(cost, *others), goal_experts=only_e1)
    assert Interview(study, study.new_session("E1")).progress() == (0, 13)
    assert Interview(study, study.new_session("E2")).progress() == (0, 6)
    with pytest.raises(PairscaleError, match=r"no question for E2\. Its experts are E1"):
        Interview(replace(study, criteria=(cost,)), study.new_session("E2"))
