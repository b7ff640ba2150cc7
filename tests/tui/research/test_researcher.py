from pathlib import Path

from piloting import using
from support import stored

from pairscale.sessions import load
from pairscale.sessions.figure_study import simulated_study


async def test_one_choice_starts_the_figure_experiment():
    async with using() as person:
        await person.press("f", "enter")
        assert "more coloured area" in person.text and "pair 1 of 21" in person.text
    assert len({item.truth for item in load("figures").objects}) == 7


async def test_replaying():
    async with using(stored(simulated_study(5, 4))) as person:
        await person.press("t")
        assert (
            "Errors of all 10 groups of 3" in person.text and "The paper's Table 5" in person.text
        )
        await person.press("g", "4", "enter")
        assert "5 groups of 4" in person.text
        for key, words in (
            ("2", "as Figure 3"),
            ("3", "Truth"),
            ("enter", "do not link"),
            ("ctrl+end", "Answer 6 of 6"),
        ):
            await person.press(key)
            assert words in person.text and "SIMULATED" in person.lines[0]
        await person.press("5", "down", "down", "space")
        assert len(person.app.screen.replayed.groups.truth) == 3
        await person.press("x", "down", "down", "enter", "enter")
    assert len(next(Path().glob("*.csv")).read_text().splitlines()) == 11


async def test_the_stability_simulation():
    async with using() as person:
        await person.press("s")
        assert "as Figure 6" in person.text and "weights 1 2 3 4 5" in person.text
        await person.press("c", "tab", "tab")
        await person.type("1 2 4 8\n")
        await person.press("2")
        assert "11.36" in person.text and "δ = 10%, modified" in person.text
        await person.press("3")
        assert "one expert at random" in person.text
        await person.press("x", "end", "enter", "enter")
    assert "<svg" in Path("stability.svg").read_text()
