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
