from pathlib import Path

from piloting import using
from support import write

from pairscale.sessions import load


async def test_opening_a_survey_asks_for_its_coding():
    write("survey.csv", "A vs B,A vs C,B vs C\n-4,-2,2\n")
    async with using() as person:
        await person.press("o", "down", "enter")
        assert "cannot be guessed" in person.words
        await person.press("down", "enter")
        assert "A over B: 4 times" in person.words
        await person.press("t")
        assert "B over A: 4 times" in person.words
        await person.press("enter")
        assert "B comes first" in person.text
        await person.press("escape", "k", "enter")
    assert load("survey").sessions[0].comparisons[0].prefer == "B"


async def test_a_coding_can_come_from_a_file():
    survey = write("survey.csv", "A vs B,A vs C,B vs C\n-4,-2,2\n")
    async with using(survey) as person:
        await person.press("end", "enter")
        assert "A file of answer words" in person.text
        await person.type("words.csv\n")
        assert "words.csv" in person.text
        assert "that is right" not in person.text


async def test_more_options_name_the_objects():
    write("bare.csv", "1,3\n,1\n")
    async with using(Path("bare.csv")) as person:
        await person.press("m")
        await person.type("Oak\n\nAsh")
        await person.press("ctrl+s")
        assert "Oak over Ash: 3 times" in person.words
