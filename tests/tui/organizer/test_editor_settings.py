"""What the editor says about its settings, what it keeps, and its preview."""

import textwrap
from dataclasses import replace
from pathlib import Path

import pytest
from interviews import study_of, unanswered_decision
from piloting import using
from support import stored

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.folder.editing.typed_lists import typed_grade_words
from pairscale.sessions.model import Expert, Revision, Round
from pairscale.sessions.settings import Settings
from pairscale.tui.organizer.editor_help import ABOUT_CRITERION, ABOUT_GOAL, ABOUT_STUDY


async def go_to(person, key):
    person.app.screen.query_one(f"#{key}").focus()
    await person.settle()


def files():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def test_every_explanation_fits_two_lines():
    for text in (*ABOUT_STUDY.values(), *ABOUT_CRITERION.values(), *ABOUT_GOAL.values()):
        assert len(textwrap.wrap(text, 78)) <= 2, text


async def test_a_new_study_lets_experts_stop_early():
    async with using() as person:
        await person.press("n")
        assert "Grade words" in person.text
        assert ABOUT_STUDY["title"] in person.words
        await person.type("T\n\nA\nB")
        await go_to(person, "introduction")
        assert ABOUT_STUDY["introduction"] in person.words
        await person.type("Hi\nall")
        await person.press("tab", "enter", "down", "enter", "tab")
        await person.type("more | up")
        await person.press("ctrl+s")
    study = load("t")
    assert study.analysis == Settings(equal_voice=True)
    assert study.rules.introduction == "Hi\nall"
    assert study.rules.language == "en"
    assert study.rules.grade_words == (("more", "up"),)


async def test_the_editor_keeps_what_it_does_not_edit():
    before = replace(
        study_of(closed=True, language="uk", grade_words=(("very, very strongly", "a lot"),)),
        experts=(Expert("Finance", 2, formerly=("E1",)),),
        revise=(Revision(("A", "B")),),
        rounds=(Round(2, "Again"),),
        analysis=Settings(drop_flat=True, without_objects=("C",)),
    )
    folder = stored(before)
    async with using(folder) as person:
        await person.press("e")
        await go_to(person, "early")
        await person.press("enter", "down", "enter", "ctrl+s")
    assert load(folder) == replace(before, analysis=replace(before.analysis, equal_voice=True))


async def test_the_preview_shows_every_wording_of_the_draft_and_saves_nothing():
    folder = stored(replace(unanswered_decision(), goal_experts=(Expert("E1"),)))
    before = files()
    async with using(folder) as person:
        await person.press("e", "ctrl+r", "e", "tab")
        assert ABOUT_GOAL["question"][:60] in person.words
        await person.type("Why?\n")
        await person.press("escape", "ctrl+p")
        assert "Goal: Why?" in person.text
        assert "Cost: Which matters more for Cost?" in person.text
        await person.press("enter", "left", "enter")
        assert "The study asks: Which matters more in choosing an office?" in person.text
        assert "nothing is saved" in person.lines[0]
        await person.press("escape")
        assert "Edit New office" in person.lines[0]
        assert files() == before
        await person.press("ctrl+s")
    assert load(folder).goal_question == "Why?"


async def test_a_new_study_is_previewed_to_its_end_once_it_has_objects():
    async with using() as person:
        await person.press("n", "ctrl+p")
        assert "There is nothing to weigh yet" in person.text
        await person.press("enter")
        await person.type("\n\nA\nB")
        await person.press("ctrl+p", "left", "enter")
        assert "This is a preview, so nothing is saved." in person.text
        await person.press("q")
        assert "ctrl+p" in person.text or "^p" in person.text
    assert files() == {}


@pytest.mark.parametrize(
    ("typed", "complaint"),
    [
        ("weekly | a bit", 'Did you mean "weakly"'),
        ("weakly: a bit", "needs a bar"),
        ("more | up\nMore | on", "has two lines"),
    ],
)
def test_slips_in_the_grade_words(typed, complaint):
    with pytest.raises(PairscaleError, match=complaint):
        typed_grade_words(typed)
