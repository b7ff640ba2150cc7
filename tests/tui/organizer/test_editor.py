from pathlib import Path

from piloting import using
from support import answered_study, session_yaml, stored, write

from pairscale.sessions import load

TREES = """\
format: pairscale-study/1
title: Trees # ours
objects:
  - Oak
  - Ash
  - Elm
  - Yew # toxic
"""


async def retype_objects(person, *names):
    select_all = "f7"
    await person.press("e", "tab", "tab", select_all)
    await person.type("\n".join(names))


async def test_editing_asks_about_a_rename_and_about_what_it_would_drop():
    definition = write("s/study.yaml", TREES)
    write("s/a.yaml", session_yaml("{prefer: Oak, over: Ash, value: 2}"))
    async with using(Path("s")) as person:
        await retype_objects(person, "Oaks", "Ash", "Elm")
        await person.press("ctrl+s")
        assert "What became of Oak?" in person.text

        await person.press("enter")
        assert "# toxic" in person.text
        assert definition.read_text() == TREES
        await person.press("down", "enter")

    assert load("s").sessions[0].comparisons[0].prefer == "Oaks"
    assert "# ours" in definition.read_text()


async def test_a_name_unlike_any_new_one_is_taken_for_removed():
    folder = stored(answered_study(["Oak", "Ash", "Elm"], ()))
    async with using(folder) as person:
        await retype_objects(person, "Fir", "Ashes", "Elm")
        await person.press("ctrl+s", "enter")
        assert "What became of Ash?" in person.text
        await person.press("enter")

    fir, ashes, _elm = load(folder).objects
    assert fir.formerly == ()
    assert ashes.formerly == ("Ash",)


async def test_cancelling_a_question_saves_nothing():
    folder = stored(answered_study("XY", ()))
    async with using(folder) as person:
        await retype_objects(person, "X", "Z")
        await person.press("ctrl+s", "escape")
        assert "Edit Trial" in person.lines[0]
    assert load(folder).names == ("X", "Y")


async def test_leaving_asks_only_after_a_change(paper):
    async with using(paper) as person:
        await person.press("e", "escape")
        assert "See results" in person.text

        await person.press("e", "X", "escape")
        assert "Leave without saving?" in person.text
        await person.press("down", "enter")
        assert "See results" in person.text
    assert load(paper).title == "The paper's example"
