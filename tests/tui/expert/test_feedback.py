"""The feedback and the review, and what they lead to."""

from pathlib import Path

from interviews import CIRCLE, saved_answers, study_of, unanswered_decision
from piloting import answering, using
from support import stored


async def test_second_thoughts_change_nothing_by_themselves():
    folder = stored(study_of(given=CIRCLE))
    before = saved_answers(folder)
    async with answering(folder, size=(120, 40)) as person:
        assert "pull against each other" in person.text
        assert "A circle: A over B over C over A" in person.text
        assert "The rest imply A over C: 25 times" in person.words
        await person.press("tab", "enter", "escape")
        assert "Thank you" in person.text
        assert saved_answers(folder) == before
        await person.press("r", "m")
        assert "unified scale" in person.text
        assert "1/5" in person.text
        await person.press("m", "down", "enter", "1", "enter")
        assert "circle" not in person.text
    assert saved_answers(folder)[-1].stamp.replaced == (before[2],)


async def test_feedback_can_be_turned_off():
    async with answering(stored(study_of(given=CIRCLE, feedback=False))) as person:
        assert "Thank you" in person.text
        assert "weight" not in person.text
        assert "circle" not in person.text


async def test_a_missing_link_is_offered():
    async with answering(stored(study_of(feedback=False))) as person:
        await person.press("left", "enter", "s", "s")
        assert "Nothing links" in person.text
        await person.press("tab", "enter", "left", "enter")
        assert "Thank you" in person.text
        assert "Nothing links" not in person.text


async def test_from_the_end_one_can_undo_or_go_beyond_the_budget():
    async with answering(stored(study_of(given=CIRCLE[:2], budget=2))) as person:
        await person.press("u")
        assert "pair 2 of 2" in person.text
        await person.press("enter", "m")
        assert "pair 3 of 3" in person.text


async def test_review_reaches_another_question_and_a_double_enter_closes_it_once():
    async with answering(stored(unanswered_decision())) as person:
        await person.press("r", "ctrl+end")
        for _ in range(2):
            person.app.screen.focused.action_select_cursor()
        await person.settle()
        assert "Question 5 of 5" in person.text


async def test_the_example_decision_from_interview_to_html_report():
    async with using(stored(unanswered_decision())) as person:
        await person.press("a", "E", "enter")
        assert "Question 1 of 5 · Goal" in person.text
        assert "pair 1 of 13" in person.text
        await person.press("c", "end", "enter")
        assert "Question 5 of 5 · Workspace" in person.text
        await person.pilot.press(*["left", "enter"] * 13)
        await person.press("q", "r", "x", "enter", "enter")
        assert "comes first" in person.text
    [report] = Path().glob("*.html")
    assert "What each criterion contributes" in report.read_text("utf-8")
