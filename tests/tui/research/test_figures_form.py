from pathlib import Path

from piloting import using

from pairscale.sessions import load
from pairscale.sessions.model import Rules


async def test_one_choice_starts_the_figure_experiment():
    async with using() as person:
        await person.press("f", "enter")
        assert "more coloured area" in person.text
        assert "pair 1 of 21" in person.text
    truths = {item.truth for item in load("figures").objects}
    assert len(truths) == 7


async def test_a_second_try_has_new_figures():
    async with using() as person:
        await person.press("f", "enter", "q")
    async with using() as person:
        await person.press("f", "enter", "q")
    first, second = (load(folder) for folder in sorted(Path().glob("figures*")))
    assert not {item.figure for item in first.objects} & {item.figure for item in second.objects}


async def test_an_experiment_for_other_people_on_a_fixed_scale():
    async with using() as person:
        await person.press("f", "tab", "enter", "down", "enter")
        await person.press("tab", "tab", "tab", "enter", "down", "down", "enter", "ctrl+s")
        assert "Coloured figures: 7 objects, 0 sessions" in person.text
    assert load("figures").rules == Rules(scale=8, fixed_scale=True, reveal_truth=False)
