from dataclasses import replace

from interviews import CIRCLE, answer, interview_on, study_of, unanswered_decision, with_equal_voice

from pairscale.sessions.interview.help import interview_help
from pairscale.sessions.interview.prompts import outlook
from pairscale.sessions.interview.say import notes_on_say
from pairscale.sessions.model import Revision

DONE = "You have done what was asked. Each further answer gives you more say."


def test_by_the_papers_rule_nothing_is_enough_until_the_end():
    interview = interview_on(study_of("ABCD"))
    for left in ("6 pairs", "5 pairs", "4 pairs", "3 pairs", "2 pairs", "1 pair"):
        warning = f"Your answers count in full only when finished: {left} to go."
        assert outlook(interview) == warning
        assert notes_on_say(interview) == [warning]
        answer(interview)
    assert notes_on_say(interview) == []
    assert "only when finished" in interview_help(interview).paragraphs[1]


def test_a_budget_is_the_finish_and_more_pairs_give_more_say():
    interview = interview_on(study_of("ABCD", budget=4))
    assert outlook(interview).endswith("4 pairs to go.")
    for _ in range(4):
        answer(interview)
    assert notes_on_say(interview) == [DONE]
    interview.go_on()
    assert outlook(interview) == DONE


def test_not_sure_lowers_the_say_only_by_the_papers_rule():
    plain = interview_on(study_of())
    equal = interview_on(with_equal_voice(study_of()))
    for interview in (plain, equal):
        interview.skip()
        answer(interview)
        answer(interview)
    assert notes_on_say(plain) == ["1 pair is marked “not sure”, which lowers your say."]
    assert notes_on_say(equal) == []


def test_equal_voice_still_needs_answers_that_link():
    interview = interview_on(with_equal_voice(study_of()))
    answer(interview)
    assert "until they link everything" in notes_on_say(interview)[0]
    assert interview_help(interview).paragraphs[1].startswith("You may stop early")


def test_with_criteria_each_question_is_finished_by_itself():
    interview = interview_on(unanswered_decision())
    expected = "Answers on a question count in full only when it is finished: 3 pairs to go."
    assert outlook(interview) == expected


def test_a_pair_that_is_due_again_still_counts():
    study = replace(study_of(given=CIRCLE), revise=(Revision(("A", "B")),))
    assert notes_on_say(interview_on(study)) == []
