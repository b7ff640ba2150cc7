"""Introductions, reasons, rounds and a study's own words, as an expert meets them."""

from dataclasses import replace

import pytest
from interviews import CIRCLE, saved_answers, study_of, unanswered_decision
from piloting import answering
from support import stored

from pairscale.sessions.model import Comparison, Object, Revision, Round
from pairscale.tui.expert.card import Card

PANEL = (
    Comparison("B", "Old A", value=2, reason="Quiet [/]"),
    Comparison("Old A", "B", value=5),
    Comparison("Old A", "B", value=1),
    Comparison("B", "C", value=7, reason="Of another pair"),
)


def in_a_round(*rounds):
    objects = (Object("A", formerly=("Old A",)), Object("B"), Object("C"))
    study = study_of(given=CIRCLE)
    return stored(replace(study, objects=objects, revise=(Revision(("A", "B")),), rounds=rounds))


async def test_the_introduction_comes_first_and_later_only_on_request():
    folder = stored(study_of(introduction="We move [/] in May."))
    async with answering(folder) as person:
        assert "We move [/] in May." in person.text
        await person.press("enter", "left", "enter")
    async with answering(folder) as person:
        assert "pair 2 of 3" in person.text
        assert "We move" not in person.text
        await person.press("i")
        assert "We move" in person.text


async def test_a_reason_is_given_on_the_pair_and_changed_and_removed_in_the_review():
    folder = stored(study_of("AB"))
    async with answering(folder) as person:
        await person.press("w")
        await person.type("so [b]\n")
        assert "Your reason: so [b]" in person.text
        await person.press("s")
        (first,) = saved_answers(folder)
        assert (first.skipped, first.reason) == (True, "so [b]")

        await person.press("r", "w")
        await person.type("new\n")
        assert "new" in person.text
        assert saved_answers(folder) == (replace(first, reason="new"),)
        await person.press("w", "backspace", "enter")
        assert saved_answers(folder) == (replace(first, reason=""),)


async def test_a_round_shows_nobody_elses_answer_by_default():
    async with answering(in_a_round()) as person:
        assert "Round 2: the organizer asks everyone to think about this pair again." in person.text
        await person.press("p")
        assert "panel" not in person.text


async def test_a_round_shows_its_message_and_what_it_shares_on_this_pair():
    async with answering(in_a_round(Round(2, "We differ.", PANEL))) as person:
        assert "Round 2: We differ." in person.text
        assert "1 for A" in person.text
        assert "1 equal" in person.text
        await person.press("p")
        for line in ("A over B: 5 times", "A and B: equal", "B over A: 2 times", "Quiet [/]"):
            assert line in person.text
        assert "another pair" not in person.text


async def test_a_crowded_round_keeps_the_scale_in_sight():
    study = unanswered_decision()
    given = Comparison("Cost", "Commute", 3)
    study = replace(
        study,
        sessions=(study.new_session("E1", (given,)),),
        revise=(Revision(("Cost", "Commute")),),
        rounds=(Round(2, "word " * 99, (Comparison("Cost", "Commute", value=2),)),),
        rules=replace(study.rules, introduction="Hello"),
    )
    async with answering(stored(study)) as person:
        await person.press("w", "x", "enter")
        for part in (
            "Your reason",
            "shows the rest",
            "The panel",
            "The study asks",
            "●",
            "Detail",
            "q quit",
        ):
            assert part in person.words


async def test_the_studys_own_grade_words():
    folder = stored(study_of(grade_words=(("equal", "alike"), ("weakly", "a little"))))
    async with answering(folder) as person:
        assert "or = for alike" in person.text
        await person.press("left")
        assert "a little (about 2 times)" in person.text
        await person.press("question_mark")
        assert "key 2  a little: 2 times" in person.text
        await person.press("escape", "enter", "equals_sign", "enter", "r")
        assert "a little (about 2 times)" in person.text
        assert "alike (1 to 1)" in person.text


async def test_nothing_is_called_saved_before_the_first_answer():
    async with answering(stored(study_of())) as person:
        await person.press("f")
        assert "saved" not in person.text
        assert "only when finished: 3 pairs to go" in person.text


@pytest.mark.parametrize("keys", [["u"], ["r", "enter"]])
async def test_cards_keep_their_height_when_reopened_from_the_end(keys):
    async with answering(stored(study_of("AB"))) as person:
        await person.press("left", "enter", *keys)
        assert [card.outer_size.height for card in person.app.screen.query(Card)] == [5, 5]
