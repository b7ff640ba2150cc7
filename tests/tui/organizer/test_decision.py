import studies
from piloting import using
from support import stored

from pairscale.sessions import load_example

WORDS_ON_TAB = {
    "1": "would win if",
    "2": "Global",
    "3": "contributes",
    "4": "Tips at",
    "5": "stand without",
    "6": "Ideal mode",
}


async def test_a_decision_and_one_of_its_nodes():
    async with using(stored(load_example("decision"))) as person:
        await person.press("r")
        for tab, words in WORDS_ON_TAB.items():
            await person.press(tab)
            assert words in person.text
            assert "SIMULATED" in person.text

        await person.press("2", "ctrl+end", "enter", "s")
        assert "Workspace" in person.lines[0]
        assert "SIMULATED" in person.lines[0]
        assert "Completeness" in person.text


async def test_without_objects_only_inner_criteria_open():
    async with using(stored(studies.weighed_factors())) as person:
        await person.press("r", "2", "down", "down", "enter")
        assert "Its weight comes from Cost." in person.words
        await person.press("down", "down", "down", "enter")
        assert "Site factors · Comfort" in person.lines[0]
