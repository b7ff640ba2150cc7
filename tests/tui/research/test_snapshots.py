"""Every screen that a researcher sees, at 80×24."""

from piloting import using
from support import stored

from pairscale.sessions.figure_study import simulated_study


async def test_starting_the_experiment(pinned):
    async with using() as person:
        await person.press("f")
        pinned(person, "form")


async def test_replay(pinned):
    async with using(stored(simulated_study(5, 4))) as person:
        await person.press("t")
        for number, name in enumerate(["errors", "plots", "experts", "steps", "what if"], 1):
            await person.press(str(number))
            pinned(person, name)
        await person.press("4", "ctrl+end", "enter")
        pinned(person, "the last step")
        await person.press("escape", "g")
        pinned(person, "group size")


async def test_stability(pinned):
    async with using() as person:
        await person.press("s", "c")
        pinned(person, "form")
        await person.press("tab", "tab")
        await person.type("1 2 4\n")
        for number, name in enumerate(["curve", "matrices", "average case"], 1):
            await person.press(str(number))
            pinned(person, name)
        await person.press("x")
        pinned(person, "formats")
