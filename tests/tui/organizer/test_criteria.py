import studies
from piloting import using
from support import answered_study, stored

from pairscale.sessions import load
from pairscale.sessions.model import Criterion, Expert


async def test_editing_the_criteria_shows_their_cost():
    folder = stored(answered_study("XYZ", ()))
    async with using(folder) as person:
        await person.press("e", "ctrl+r", "a", "C", "enter", "a", "L", "enter")
        assert "Each expert answers 7 pairs on 2 criteria" in person.text

        await person.press("up", "e", "tab", "tab", "tab", "tab")
        await person.press("end", "4", "down", "end", "2", "down", "end", "1", "ctrl+s")
        assert "measured figures" in person.text
        assert "answers 4 pairs" in person.text

        await person.press("down", "s", "M", "enter")
        assert "· · M" in person.text
        await person.press("d", "down", "enter", "escape", "ctrl+s")

    measured, judged = load(folder).criteria
    assert measured.measured == (("X", 4), ("Y", 2), ("Z", 1))
    assert judged.name == "L"
    assert judged.children == ()


async def test_the_goal_gets_experts_and_cannot_be_deleted():
    folder = stored(answered_study("XY", (), criteria=(Criterion("C"), Criterion("L"))))
    async with using(folder) as person:
        await person.press("e", "ctrl+r", "d")
        assert "Delete" not in person.text
        await person.press("e", "E", "1", "ctrl+s", "escape", "ctrl+s")
    assert load(folder).goal_experts == (Expert("E1"),)


async def test_a_study_of_criteria_alone_is_made_from_scratch():
    async with using() as person:
        await person.press("n", "T", "ctrl+s")
        assert "There is nothing to weigh yet" in person.words
        await person.press("enter", "ctrl+r", "a", "C", "enter", "escape", "ctrl+s")
        assert "Without objects, a study weighs" in person.words
        await person.press("enter", "ctrl+r", "a", "L", "enter")
        assert "1 pair on 2 criteria, with no objects" in person.words
        await person.press("escape", "ctrl+s")

    study = load("t")
    assert study.objects == ()
    assert study.criteria == (Criterion("C"), Criterion("L"))


async def test_objects_are_added_later_and_the_answers_stay():
    before = studies.weighed_factors()
    folder = stored(before)
    async with using(folder) as person:
        await person.press("e", "tab", "tab")
        await person.type("X\nY")
        assert "13 pairs on 8 criteria." in person.words
        await person.press("ctrl+s")

    after = load(folder)
    assert after.names == ("X", "Y")
    assert after.warnings == ()
    assert after.sessions[0].comparisons == before.sessions[0].comparisons


async def test_removing_all_objects_says_what_goes_with_them():
    criteria = (Criterion("C", measured=(("X", 1), ("Y", 2))), Criterion("L"))
    folder = stored(answered_study("XY", (), criteria=criteria))
    async with using(folder) as person:
        await person.press("e", "tab", "tab", "delete", "delete", "delete", "ctrl+s")
        assert "measured figures of C will be deleted" in person.words
        await person.press("down", "enter")
    assert load(folder).criteria == (Criterion("C"), Criterion("L"))
    assert load(folder).objects == ()
