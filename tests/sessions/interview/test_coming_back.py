"""What an expert's earlier answers mean for their later ones."""

import pytest
from revising import asking, first_round

from pairscale.sessions.interview.prompts import reason_line
from pairscale.sessions.interview.state import Interview


def legal_in_a_round():
    """Legal has Rent over Light 3 times, with a reason."""
    study = asking(first_round(), 2, ((), "Rent", "Light"))
    interview = Interview(study, study.sessions[2])
    interview.ask(0, "Rent", "Light", as_given=True)
    return interview


def record(interview, value):
    interview.marker.value = value
    interview.record()
    return interview.answer_to("Rent", "Light")


@pytest.mark.parametrize(("value", "reason"), [(5, "=SUM(A1)"), (1, "=SUM(A1)"), (1 / 2, "")])
def test_a_reason_does_not_pass_to_the_other_winner(value, reason):
    interview = legal_in_a_round()
    interview.marker.value = value
    assert bool(reason_line(interview)) == bool(reason)
    answer = record(interview, value)
    assert answer.reason == reason
    assert answer.stamp.replaced[-1].reason == "=SUM(A1)"


def test_a_new_reason_goes_with_the_other_winner():
    interview = legal_in_a_round()
    interview.give_reason("The lease is short")
    assert record(interview, 1 / 2).reason == "The lease is short"


def test_undo_does_not_reach_back_before_a_round():
    interview = legal_in_a_round()
    before = interview.session.comparisons
    assert not interview.undo()
    record(interview, 5)
    later = Interview(interview.study, interview.session)
    for one in (interview, later):
        assert one.undo() and not one.undo()
        assert set(one.session.comparisons) == set(before)
