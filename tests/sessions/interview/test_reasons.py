from dataclasses import replace

import pytest
from interviews import CIRCLE, answer, interview_on, study_of

from pairscale.core import PairscaleError
from pairscale.sessions.interview.reasons import checked_reason
from pairscale.sessions.model import Revision


def reasons(interview):
    return [given.reason for given in interview.session.comparisons]


def test_a_reason_waits_for_its_answer_or_for_not_sure():
    interview = interview_on(study_of())
    interview.give_reason("Cheaper")
    assert reasons(interview) == []
    answer(interview)
    interview.give_reason("Never seen")
    interview.skip()
    assert reasons(interview) == ["Cheaper", "Never seen"]
    assert interview.reason == ""


def test_undo_and_redo_keep_a_reason_that_was_added_later():
    interview = interview_on(study_of())
    first = answer(interview)
    answer(interview)
    interview.change_reason(first.key, "Cheaper")
    interview.undo()
    assert reasons(interview) == ["Cheaper"]
    interview.undo()
    assert interview.reason == "Cheaper"
    interview.give_reason("Nearer")
    interview.redo()
    interview.redo()
    assert reasons(interview) == ["Nearer", ""]


def test_changing_only_the_reason_is_no_new_answer():
    interview = interview_on(study_of(given=CIRCLE))
    interview.ask(0, "A", "B")
    interview.give_reason("Cheaper")
    interview.record()
    assert interview.session.comparisons == (replace(CIRCLE[0], reason="Cheaper"), *CIRCLE[1:])


def test_a_changed_answer_leaves_the_old_reason_with_the_old_answer():
    interview = interview_on(study_of(given=[replace(CIRCLE[0], reason="Cheaper")]))
    interview.ask(0, "A", "B")
    interview.marker.jump(2)
    interview.give_reason("Not by much")
    interview.record()
    (changed,) = interview.session.comparisons
    assert (changed.grade, changed.reason) == (2, "Not by much")
    assert changed.stamp.replaced[0].reason == "Cheaper"


def test_keeping_an_answer_in_a_round_keeps_its_reason():
    study = study_of(given=[replace(CIRCLE[0], reason="Cheaper")])
    interview = interview_on(replace(study, revise=(Revision(("A", "B")),)))
    interview.record()
    (kept,) = interview.session.comparisons
    assert (kept.reason, kept.stamp.round) == ("Cheaper", 2)


def test_a_reason_is_one_safe_line_of_bounded_length():
    assert checked_reason(" a\x1b[31m  b ") == "a b"
    with pytest.raises(PairscaleError, match="Shorten it to 1000 characters; it has 1001"):
        checked_reason("x" * 1001)
