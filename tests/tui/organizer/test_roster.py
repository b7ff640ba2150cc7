from pathlib import Path

import pytest
from openpyxl import load_workbook
from piloting import using
from study_files import ANSWERS, STUDY_HEAD
from support import session_yaml, write

from pairscale.sessions import load
from pairscale.sessions.model import Expert

S = Path("s")
THIRD = "{prefer: Oak, over: Elm, value: 4}"
CLASH = "{prefer: Elm, over: Ash, value: 7}"
STUDY = """\
objects: [{name: Oak, truth: 3}, {name: Ash, truth: 2}, {name: Elm, truth: 1}]
experts: [{name: Finance, competence: 2, formerly: [Money]}, Head Office]
"""


@pytest.fixture(autouse=True)
def study():
    write("s/study.yaml", STUDY_HEAD + STUDY)
    write("s/a.yaml", session_yaml(*ANSWERS, expert="Finance"))


def values():
    found = {}
    for session in load(S).sessions:
        found[session.expert] = {answer.value for answer in session.comparisons}
    return found


async def take_in(person, path):
    await person.press("t")
    await person.type(f"{path}\n")


async def test_a_twin_is_pointed_at_and_merged():
    write("s/b.yaml", session_yaml(CLASH, THIRD, expert="Finanse"))
    async with using(S) as person:
        await person.press("b", "down", "down")
        assert "same as Finance?" in person.words
        await person.press("m", "enter")
        assert "clash on 1 pair" in person.words
        assert "Elm over Ash: 7 times" in person.words
        await person.press("down", "enter")
        assert "1 of 2 experts done" in person.words
    assert values() == {"Finance": {None, 7, 4}}


async def test_rename_add_exclude_and_close():
    async with using(S) as person:
        await person.press("b", "r")
        await person.type("head office\n")
        assert "merge the two" in person.words
        await person.press("ctrl+u")
        await person.type("[/]\n")
        await person.press("a")
        await person.type("E3\n")
        await person.press("x", "c")
        assert "CLOSED, 0 of 3 experts done, 1 excluded" in person.words
        assert "EXCLUDED" in person.words
        assert load(S).analysis.without_experts == ("[/]",)
        assert load(S).rules.closed
        await person.press("x", "c")
    study = load(S)
    assert (study.analysis.without_experts, study.rules.closed) == ((), False)
    assert study.experts[0] == Expert("[/]", 2, ("Money", "Finance"))
    assert values() == {"[/]": {None, 2.5}}


async def test_a_form_goes_out_and_comes_back():
    async with using(S) as person:
        await person.press("b", "i", "down", "down", "c", "s", "y", "f")
        assert '--expert "Head Office"' in person.app.clipboard
        assert (S / "to-send/invitation-head-office.txt").read_text() == person.app.clipboard
        copy = (S / "to-send/study.yaml").read_text()
        assert "Oak" in copy and "truth" not in copy and "competence" not in copy

        book = load_workbook(S / "to-send/form-head-office.xlsx")
        book["Form"]["C9"] = "Oak"
        book["Form"]["D9"] = 5
        book.save("f.xlsx")
        await take_in(person, "f.xlsx")
        await person.wait_for("f.xlsx: Taken in for Head Office.")
        await person.press("enter")

        book["Form"]["B4"] = None
        book.save("g.xlsx")
        await take_in(person, "g.xlsx")
        await person.wait_for("No name was typed")
        await person.press("escape")
        await person.wait_for("g.xlsx: Left out.")
    assert values() == {"Finance": {None, 2.5}, "Head Office": {5}}


async def test_a_folder_of_returned_files():
    write("in/1.yaml", session_yaml(*ANSWERS, THIRD, expert="Money"))
    write("in/2.yaml", session_yaml(ANSWERS[0], expert="Finance"))
    write("in/3.yaml", session_yaml(THIRD, expert="Office Head"))
    write("in/4.yaml", session_yaml(THIRD, expert="E7", study="Shrubs"))
    write("in/5.yaml", session_yaml(CLASH, expert="Finance"))
    write("in/6.yaml", "a: [")
    async with using(S) as person:
        await person.press("b", "i")
        await take_in(person, "in")
        await person.wait_for("Whose answers are in 3.yaml?")
        await person.press("enter")
        await person.wait_for("Finance has other answers already")
        await person.press("enter")
        await person.wait_for("Returned files")
        assert "1.yaml: Replaces the earlier file of Finance" in person.words
        assert "2.yaml: The study has all these answers" in person.words
        assert '4.yaml was not taken in: it belongs to the study "Shrubs"' in person.words
        assert "6.yaml was not taken in" in person.words
        await person.press("enter")
        assert "1 expert to go" in person.words
    assert values() == {"Finance": {None, 7, 4}, "Head Office": {4}}
    assert (S / "set-aside/a.yaml").read_text() == session_yaml(*ANSWERS, expert="Finance")
