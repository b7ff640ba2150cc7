from interviews import answer, interview_on, study_of

from pairscale.sessions.interview.state import Interview


def test_undo_takes_an_answer_back_and_starts_from_it():
    interview = interview_on(study_of("ABCD"))
    answer(interview, 3)
    assert interview.undo()
    assert interview.session.comparisons == ()
    assert interview.marker.grade == 3
    assert not interview.undo()


def test_redo_brings_it_back_once():
    interview = interview_on(study_of("ABCD"))
    first = answer(interview, 3)
    interview.undo()
    assert interview.redo()
    assert interview.session.comparisons == (first,)
    assert not interview.redo()


def test_an_answer_keeps_what_it_replaced_and_a_later_sitting_can_go_back_to_that():
    interview = interview_on(study_of("ABCD"))
    first = answer(interview, 3)
    interview.undo()
    interview.redo()
    interview.ask(0, first.prefer, first.over)
    second = answer(interview, 7)
    assert second.stamp.replaced == (first,)
    assert second.stamp.at.endswith("Z")
    assert second.stamp.seconds >= 0

    resumed = Interview(interview.study, interview.session)
    assert resumed.undo()
    assert resumed.session.comparisons == (first,)


def test_an_undone_answer_is_kept_by_the_one_given_instead():
    interview = interview_on(study_of("ABCD"))
    first = answer(interview, 3)
    interview.undo()
    assert answer(interview, 7).stamp.replaced == (first,)
    assert not interview.redo()
