import re
from pathlib import Path

from piloting import using
from support import stored

from pairscale.sessions.figure_study import simulated_study

WORDS_AFTER_KEY = {
    "2": "Figure 3",
    "3": "Truth",
    "enter": "do not link",
    "ctrl+end": "Answer 6 of 6",
}


async def test_replaying():
    async with using(stored(simulated_study(5, 4))) as person:
        await person.press("t")
        assert "in all 10 groups of 3" in person.text
        assert "nearest to the truth" in person.text
        await person.press("end")
        assert "(its Table 5)" in person.text

        await person.press("g", "4", "enter")
        assert "5 groups of 4" in person.text
        for key, words in WORDS_AFTER_KEY.items():
            await person.press(key)
            assert words in person.text
            assert "SIMULATED" in person.lines[0]

        await person.press("5", *["down"] * 5, "space", "3")
        assert set(re.findall(r"Figure ([A-Z])\b", person.text)) == {"B", "C", "D"}
        await person.press("x", "down", "down", "enter", "enter")

    (exported,) = Path().glob("*.csv")
    assert len(exported.read_text().splitlines()) == 1 + 5 * 5
