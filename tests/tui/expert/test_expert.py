import errno
import os
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import pytest
from piloting import answering, using
from support import (
    LONG_NAME,
    MODIFIED,
    ODD_NAMES,
    ORDINARY,
    PAPER_OBJECTS,
    TABLE_1,
    TABLE_2,
    answered_study,
    stored,
)

from pairscale.sessions import aggregate, load, load_example
from pairscale.sessions.figure_study import figure_study
from pairscale.sessions.model import Comparison, Object, Rules, Study


def empty(names="ABC", **settings):
    return stored(answered_study(names, (), **settings))


def answers(folder):
    return load(folder).sessions[0].comparisons


async def test_tables_1_and_2_by_keys_alone_give_both_published_vectors():
    folder, order = empty(PAPER_OBJECTS), list(combinations(PAPER_OBJECTS, 2))
    for expert in TABLE_1:
        async with answering(folder, expert) as person:
            scale = 9
            for _ in order:
                left, right = next(
                    line.replace("│", " ").split()
                    for line in person.lines
                    if line.count("│") == 4 and "A" in line
                )
                index = order.index((min(left, right), max(left, right)))
                steps, scale = TABLE_1[expert][index] - scale, TABLE_1[expert][index]
                keys = ["up" if steps > 0 else "down"] * abs(steps) + [
                    "left" if left < right else "right"
                ]
                await person.pilot.press(*keys, str(TABLE_2[expert][index]))
                await person.press("enter")
            assert "Thank you" in person.text
    outcome = aggregate(load(folder))
    assert outcome.ordinary == pytest.approx(ORDINARY, abs=1e-9)
    assert outcome.modified == pytest.approx(MODIFIED, abs=1e-9)


async def test_saying_saving_skipping_undoing_and_resuming():
    folder = empty()
    async with answering(folder) as person:
        await person.press("enter")
        assert not load(folder).sessions
        await person.press("down", "down", "down", "down", "right", "right")
        assert (
            f"{person.marker.right} over {person.marker.left}: strongly (about 4.5 times)"
            in person.text
        )
        await person.press("enter", "s")
        assert [(it.grade, it.scale) for it in answers(folder)] == [(3, 5), (None, 9)]
        await person.press("u", "u")
        assert answers(folder) == ()
        await person.press("y", "question_mark")
        assert len(answers(folder)) == 1 and "3 strongly: 4.5 times" in person.words
    async with answering(folder) as person:
        assert "pair 2 of 3" in person.text and "[5]" in person.text
        await person.press("=", "enter")
        assert "Enough for a result" in person.text and answers(folder)[1].grade == 1


async def test_the_mouse_alone():
    folder = empty()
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
        await person.click("4 extremely")
        await person.click("enter next")
    assert answers(folder)[0].prefer == left and [
        (it.grade, it.scale) for it in answers(folder)
    ] == [(4, 4), (4, 4)]


async def test_guided_steps_and_typed_values():
    folder = empty("ABCD", rules=Rules(mode="guided"))
    async with answering(folder) as person:
        await person.press(
            "left", "enter", "left", "up", "left", "enter", "right", "4", "up", "9", "enter", "v"
        )
        await person.type("0\n")
        assert "must be above 0" in person.words
        await person.press("backspace", "2", ",", "5")
        assert "2.5 times. Enter records it" in person.words
        await person.press("enter")
    assert [(it.grade, it.scale, it.value) for it in answers(folder)] == [
        (2, 2, None),
        (4, 4, None),
        (9, 9, None),
        (None, 9, 2.5),
    ]


def circular(**rules):
    study = Study("T", tuple(map(Object, "ABC")), rules=Rules(**rules))
    session = study.new_session(
        "E1", (Comparison("A", "B", 5), Comparison("B", "C", 5), Comparison("C", "A", 2))
    )
    return stored(replace(study, sessions=(session,)))


async def test_second_thoughts_change_nothing_by_themselves():
    folder = circular()
    before = answers(folder)
    async with answering(folder, size=(120, 40)) as person:
        assert (
            "pull against each other" in person.text
            and "A circle: A over B over C over A" in person.text
        )
        assert "The rest imply A over C: 25 times" in person.words
        await person.press("tab", "enter", "escape")
        assert "Thank you" in person.text and answers(folder) == before
        await person.press("r", "m")
        assert "unified scale" in person.text and "1/5" in person.text
        await person.press("m", "down", "enter", "1", "enter")
        assert "circle" not in person.text
    assert answers(folder)[-1].stamp.replaced == (before[2],)


async def test_feedback_can_be_turned_off():
    async with answering(circular(feedback=False)) as person:
        assert (
            "Thank you" in person.text
            and "weight" not in person.text
            and "circle" not in person.text
        )


async def test_a_full_disk_is_said_and_another_place_is_offered(monkeypatch):
    def full(_file):
        raise OSError(errno.ENOSPC, "No space left on device")

    async with answering(empty()) as person:
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", full)
            await person.press("left", "enter")
            assert "No space left" in person.words
            await person.press("escape")
            assert "NOT SAVED" in person.text
            await person.press("left", "enter")
        await person.type("spare\n")
        await person.press("left", "enter")
    assert len(answers(Path("spare"))) == 3


async def test_odd_names_and_long_descriptions_survive_resizing_and_themes():
    study = Study("[b]T", tuple(Object(name, "word " * 150) for name in ODD_NAMES))
    seen = ""
    async with answering(stored(study), "[@click=app.quit]E") as person:
        for size in [(80, 24), (30, 8), (80, 24)]:
            await person.pilot.resize_terminal(*size)
            await person.press("left", "ctrl+t")
        assert all(
            part in person.text
            for part in ("[b]T · [@click=app.quit]E", "times)", "Detail", "q quit")
        )
        await person.pilot.resize_terminal(200, 50)
        for _ in range(6):
            await person.press("left")
            seen += person.text
            await person.press("enter")
        for text in (seen, person.text):
            assert all(name in text for name in ODD_NAMES)
        await person.press("r")
        assert LONG_NAME in person.text and "[/]" in person.text


@pytest.mark.parametrize("reveal", [False, True])
async def test_figures_show_every_pixel_and_the_truth_only_to_someone_alone(reveal):
    study = figure_study(3, rules=Rules(scale=5, fixed_scale=True, reveal_truth=reveal))
    truth = {item.name: item.truth for item in study.objects}
    async with answering(stored(study)) as person:
        for _ in range(3):
            pixels = sum({"█": 2, "▀": 1, "▄": 1}.get(it, 0) for it in person.text)
            assert (
                pixels == truth[person.marker.left] + truth[person.marker.right]
                and "scale of 5 grades" in person.text
            )
            await person.press("f")
            assert "Truth" not in person.text
            await person.press("escape", "up", "left", "enter")
        assert ("Truth" in person.text) == reveal
    assert {it.scale for it in answers(Path("study"))} == {5}


async def test_the_example_decision_from_interview_to_html_report():
    folder = stored(replace(load_example("decision"), sessions=()))
    async with using(folder) as person:
        await person.press("a", "E", "enter")
        assert "Question 1 of 5 · Goal" in person.text and "pair 1 of 13" in person.text
        await person.press("c", "end", "enter")
        assert "Question 5 of 5 · Workspace" in person.text
        await person.pilot.press(*["left", "enter"] * 13)
        await person.press("q", "r", "x", "enter", "enter")
        assert "comes first" in person.text
    assert "What each criterion contributes" in next(Path().glob("*.html")).read_text("utf-8")


async def test_a_result_needs_every_question_and_a_missing_link_is_offered():
    async with answering(
        stored(replace(load_example("decision"), sessions=()), "decision")
    ) as person:
        assert "9 more answers give a first result" in person.text
    async with answering(empty(rules=Rules(feedback=False))) as person:
        await person.press("left", "enter", "s", "s")
        assert "Nothing links" in person.text
        await person.press("tab", "enter", "left", "enter")
        assert "Thank you" in person.text and "Nothing links" not in person.text


async def test_clicking_a_card_makes_it_win():
    async with answering(empty(["Oak", "Ash"])) as person:
        await person.press("left", "5")
        await person.click(person.marker.right)
        assert f"{person.marker.right} over {person.marker.left}: strongly" in person.text


async def test_review_reaches_another_question_and_a_double_enter_closes_it_once():
    async with answering(stored(replace(load_example("decision"), sessions=()))) as person:
        await person.press("r", "ctrl+end")
        for _ in range(2):
            person.app.screen.focused.action_select_cursor()
        await person.settle()
        assert "Question 5 of 5" in person.text
