from itertools import combinations

import pytest
from interviews import saved_answers, study_of, unanswered_decision, with_equal_voice
from piloting import answering
from support import MODIFIED, ORDINARY, PAPER_OBJECTS, TABLE_1, TABLE_2, stored

from pairscale.sessions import aggregate, load

PAPER_PAIRS = list(combinations(PAPER_OBJECTS, 2))


def names_on_cards(person):
    for line in person.lines:
        if line.count("│") == 4 and "A" in line:
            return line.replace("│", " ").split()
    raise AssertionError(person.text)


async def answer_as_in_the_paper(person, expert):
    scale = 9
    for _ in PAPER_PAIRS:
        left, right = names_on_cards(person)
        index = PAPER_PAIRS.index((min(left, right), max(left, right)))
        steps = TABLE_1[expert][index] - scale
        scale = TABLE_1[expert][index]
        detail = "up" if steps > 0 else "down"
        side = "left" if left < right else "right"
        grade = str(TABLE_2[expert][index])
        await person.pilot.press(*[detail] * abs(steps), side, grade)
        await person.press("enter")


def grades_and_scales(folder):
    return [(answer.grade, answer.scale) for answer in saved_answers(folder)]


async def test_tables_1_and_2_by_keys_alone_give_both_published_vectors():
    folder = stored(study_of(PAPER_OBJECTS))
    for expert in TABLE_1:
        async with answering(folder, expert) as person:
            await answer_as_in_the_paper(person, expert)
            assert "Thank you" in person.text
    outcome = aggregate(load(folder))
    assert outcome.ordinary == pytest.approx(ORDINARY, abs=1e-9)
    assert outcome.modified == pytest.approx(MODIFIED, abs=1e-9)


async def test_saying_saving_skipping_undoing_and_resuming():
    folder = stored(study_of())
    async with answering(folder) as person:
        await person.press("enter")
        assert not load(folder).sessions
        await person.press("down", "down", "down", "down", "right", "right")
        marker = person.marker
        assert f"{marker.right} over {marker.left}: strongly (about 4.5 times)" in person.text
        await person.press("enter", "s")
        assert grades_and_scales(folder) == [(3, 5), (None, 9)]
        await person.press("u", "u")
        assert saved_answers(folder) == ()
        await person.press("y", "question_mark")
        assert len(saved_answers(folder)) == 1
        assert "3 strongly: 4.5 times" in person.words
    async with answering(folder) as person:
        assert "pair 2 of 3" in person.text
        assert "[5]" in person.text
        await person.press("=", "enter")
        assert "count in full only when finished: 1 pair to go" in person.text
        assert saved_answers(folder)[1].grade == 1


async def test_with_nothing_to_undo_or_redo_that_is_said():
    async with answering(stored(study_of())) as person:
        await person.press("u")
        await person.wait_for("There is nothing to undo.")
        await person.press("y")
        await person.wait_for("There is nothing to redo.")


async def test_the_mouse_alone():
    folder = stored(study_of())
    async with answering(folder) as person:
        left = person.marker.left
        await person.click("4  5  6")
        await person.click("○")
        await person.click("enter next")
        await person.click("not sure")
        await person.click("undo")
        await person.click("mode")
        await person.click("this one ▶")
        await person.click("how strongly")
        await person.click("×8.2 extremely")
        await person.click("enter next")
    assert saved_answers(folder)[0].prefer == left
    assert grades_and_scales(folder) == [(4, 4), (4, 4)]


async def test_guided_steps_and_typed_values():
    folder = stored(study_of("ABCD", mode="guided"))
    async with answering(folder) as person:
        await person.press("left", "enter")
        await person.press("left", "up", "left", "enter")
        await person.press("right", "4", "up", "9", "enter")
        await person.press("v")
        await person.type("0\n")
        assert "must be above 0" in person.words
        await person.press("backspace", "2", ",", "5")
        assert "2.5 times. Enter records it" in person.words
        await person.press("enter")
    assert grades_and_scales(folder) == [(2, 2), (4, 4), (9, 9), (None, 9)]
    assert [answer.value for answer in saved_answers(folder)] == [None, None, None, 2.5]


async def test_a_result_needs_every_question():
    async with answering(stored(with_equal_voice(unanswered_decision()))) as person:
        assert "9 more answers give a first result" in person.text


async def test_brackets_step_through_the_questions_and_round_the_end():
    async with answering(stored(unanswered_decision())) as person:
        await person.press("right_square_bracket")
        assert "Question 2 of 5" in person.text
        await person.press("left_square_bracket", "left_square_bracket")
        assert "Question 5 of 5" in person.text
