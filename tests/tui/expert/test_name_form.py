from contextlib import asynccontextmanager
from pathlib import Path

import pytest
from piloting import Person, using
from study_files import ANSWERS, STUDY
from support import session_yaml, write

from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.roster import Roster
from pairscale.tui.name_app import NameApp

S = Path("s")


@pytest.fixture(autouse=True)
def study():
    write("s/study.yaml", STUDY + "experts: [{name: Finance, formerly: [Money]}, E10]\n")
    write("s/a.yaml", session_yaml(*ANSWERS, expert="Money"))
    write("s/b.yaml", session_yaml(ANSWERS[0], expert="Legal"))
    write("s/broken.yaml", "a: [")


@asynccontextmanager
async def asked(given=""):
    app = NameApp(Roster(load_definition(S)), S, given)
    async with app.run_test() as pilot:
        person = Person(pilot)
        await person.settle()
        yield person
    if app.sitting:
        app.sitting.store.close()


def answering(person):
    session = person.app.sitting.interview.session
    return session.expert, len(session.comparisons)


async def test_a_name_is_picked_from_the_home_screen():
    async with using(S) as person:
        await person.press("a")
        assert "Money" not in person.words
        await person.press("enter")
        assert "Type your name, then press Enter." in person.words
        await person.click("Legal (has started)")
        assert answering(person) == ("Legal", 1)


@pytest.mark.parametrize("given", ["finance", "Finanse", "Money", "Mony"])
async def test_a_near_miss_is_confirmed(given):
    async with asked(given) as person:
        assert "Is this you?" in person.words
        assert person.app.sitting is None
        await person.press("enter")
        assert answering(person) == ("Finance", 2)


async def test_a_similar_name_may_be_someone_else():
    async with asked("legal") as person:
        await person.press("down", "enter")
        assert answering(person) == ("legal", 0)


async def test_enter_does_not_take_a_longer_name():
    async with asked() as person:
        await person.type("E1")
        assert "E1 is not on this study's list" in person.words
        await person.press("enter")
        assert answering(person) == ("E1", 0)


async def test_two_thousand_names():
    names = ", ".join(f"E{number}" for number in range(2000))
    write("s/study.yaml", f"{STUDY}experts: [{names}]\n")
    async with asked() as person:
        assert "Not all names are shown" in person.words
        await person.type("1987")
        await person.press("down", "enter")
        assert answering(person) == ("E1987", 0)
