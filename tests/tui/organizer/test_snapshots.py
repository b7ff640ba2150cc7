"""Every screen that an organizer sees, at 80×24."""

from dataclasses import replace
from pathlib import Path

import pytest
import studies
from piloting import using
from studies import OFFICE
from support import stored, write

from pairscale.sessions import load_example
from pairscale.sessions.model import Expert

RESULT_TABS = ("result", "experts", "trust", "agreement", "disputes", "what if")
DECISION_TABS = ("overall", "criteria", "contributions", "sensitivity", "trust", "what if")


async def pin_tabs(person, pinned, tabs):
    for number, name in enumerate(tabs, 1):
        await person.press(str(number))
        pinned(person, name)


async def test_home(pinned):
    async with using() as person:
        pinned(person, "no study")
        await person.press("x")
        pinned(person, "examples")
        await person.press("enter", "escape")
        pinned(person, "an example")
        await person.press("k")
        pinned(person, "keeping it")
        await person.press("enter")
        person.app.clear_notifications()
        await person.settle()
        pinned(person, "a study in a folder")


async def test_opening_a_file(pinned, monkeypatch):
    stored(OFFICE, "office")
    write("notes/todo.txt", "")
    write("survey.csv", "A vs B,A vs C,B vs C\n-4,-2,2\n")
    async with using() as person:
        with monkeypatch.context() as patch:
            patch.setattr(Path, "cwd", Path)  # the real path differs from run to run
            await person.press("o")
        pinned(person, "browsing")
        await person.type("survey.csv\n")
        pinned(person, "a question")
        await person.press("m")
        pinned(person, "options")
        await person.press("tab")
        await person.type("negative-first\n")
        pinned(person, "what was read")


async def test_correcting_a_file(pinned):
    matrix = "{}\n,Oak,Ash,Elm\nOak,1,{},5\nAsh,,1,2\nElm,,,1\n\n"
    path = write("trees.csv", matrix.format("North", 3) + matrix.format("South", 2))
    async with using(path) as person:
        pinned(person, "parts")
        await person.press("down", "r")
        pinned(person, "roles")
        await person.press("end", "enter")
        pinned(person, "one left out")
        await person.press("right", "shift+down", "shift+right", "e")
        pinned(person, "a range")
        await person.press("escape", "c")
        pinned(person, "columns")
        await person.press("escape", "question_mark")
        pinned(person, "help")


async def test_a_new_study(pinned):
    async with using() as person:
        await person.press("n")
        pinned(person, "empty")
        await person.press("ctrl+s")
        pinned(person, "an error")
        await person.press("enter", "T", "escape")
        pinned(person, "leaving")


async def test_editing(pinned):
    study = replace(studies.messy(), experts=(Expert("Careful", 2), Expert("Flat")))
    async with using(stored(study)) as person:
        await person.press("e")
        pinned(person, "editor")
        await person.press("tab", "tab", "delete", "tab", "delete", "ctrl+s")
        pinned(person, "a rename")
        await person.press("enter")
        pinned(person, "consequences")


async def test_editing_criteria(pinned):
    async with using(stored(load_example("decision"))) as person:
        await person.press("e")
        pinned(person, "editor")
        await person.press("ctrl+r")
        pinned(person, "tree")
        await person.press("e")
        pinned(person, "the goal")
        await person.press("escape", "down", "down", "e")
        pinned(person, "a criterion")
        await person.press("escape", "d")
        pinned(person, "deleting")


async def test_the_board(pinned):
    folder = stored(replace(studies.messy(), experts=(Expert("Waiting"),)))
    write("study/broken.yaml", "format: pairscale-session/1\nexpert: Broken\n")
    async with using(folder) as person:
        await person.press("b")
        pinned(person, "board")


@pytest.mark.parametrize("name", ["troubled", "additive", "pooled", "lone_expert"])
async def test_results(pinned, name):
    async with using(stored(getattr(studies, name)())) as person:
        await person.press("r")
        await pin_tabs(person, pinned, RESULT_TABS)


async def test_the_papers_results(pinned):
    async with using() as person:
        await person.press("p")
        await pin_tabs(person, pinned, RESULT_TABS)
        await person.press(*["down"] * 5, "space", "ctrl+end", "c")
        pinned(person, "a competence")
        await person.type("3\n")
        pinned(person, "moved")
        await person.press("z", "s")
        await pin_tabs(person, pinned, ("shares", "raters", "trees"))
        await person.press("enter")
        await pin_tabs(person, pinned, ("a tree's rating", "its matrix", "its answers"))
        await person.press("escape", "escape", "5", "m", "o", "slash")
        await person.type("A1")
        pinned(person, "marked, sorted and filtered")


async def test_why_warnings_and_help(pinned):
    async with using(stored(studies.troubled())) as person:
        await person.press("r", "down", "enter")
        pinned(person, "why")
        await person.press("escape", "question_mark")
        pinned(person, "help")
        await person.press("question_mark")
        pinned(person, "all words")
        await person.press("escape", "escape", "w")
        pinned(person, "warnings")
        await person.press("enter", "escape")
        pinned(person, "leaving with what-ifs")


async def test_exporting(pinned):
    write("report.html", "")
    async with using() as person:
        await person.press("p", "x")
        pinned(person, "formats")
        await person.press("enter")
        pinned(person, "file")
        await person.type("report\n")
        pinned(person, "replacing")


async def test_a_decision(pinned):
    async with using(stored(load_example("decision"))) as person:
        await person.press("r")
        await pin_tabs(person, pinned, DECISION_TABS)
        await person.press("4", "enter")
        pinned(person, "a plot")
        await person.press("escape", "2", "ctrl+end", "enter")
        pinned(person, "one question")
        await person.press("3")
        pinned(person, "its trust")
        await person.press("escape", "1", "down", "enter")
        pinned(person, "why")


async def test_an_unfinished_decision(pinned):
    async with using(stored(studies.unfinished_decision())) as person:
        await person.press("r")
        await pin_tabs(person, pinned, DECISION_TABS)


async def test_criteria_without_objects(pinned):
    async with using(stored(studies.weighed_factors())) as person:
        pinned(person, "home")
        await person.press("e")
        pinned(person, "editor")
        await person.press("ctrl+r")
        pinned(person, "tree")
        await person.press("ctrl+end", "e")
        pinned(person, "a leaf")
        await person.press("escape", "escape", "escape", "r")
        await pin_tabs(person, pinned, ("overall", "criteria", "sensitivity", "trust", "what if"))
