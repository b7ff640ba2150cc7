"""A study file that lies beside another study, whose experts have the same names."""

from pathlib import Path

import pytest
from piloting import using
from study_files import ANSWERS, STUDY, STUDY_HEAD
from support import run, run_json, session_yaml, write

from pairscale.sessions import load
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.reading.named_study import path_to_give

MINE = Path("d/study (1).yaml")
CLASH = "{prefer: Elm, over: Ash, value: 7}"


@pytest.fixture(autouse=True)
def other_study_stays_as_it_is(in_empty_folder):
    theirs = {
        "d/study.yaml": STUDY.replace("Trees", "Timber"),
        "d/t1.yaml": session_yaml(CLASH, study="Timber"),
        "d/t9.yaml": session_yaml(CLASH, study="Timber", expert="E9"),
    }
    for name, text in theirs.items():
        write(name, text)
    write(MINE, STUDY)
    write("d/e1.yaml", session_yaml(*ANSWERS))
    write("d/e2.yaml", session_yaml(ANSWERS[0], CLASH, expert="E2"))
    yield
    assert {name: Path(name).read_text() for name in theirs} == theirs


def counts():
    return {session.expert: len(session.comparisons) for session in load(MINE).sessions}


async def test_the_board_changes_only_the_named_study():
    async with using(MINE) as person:
        await person.press("b", "r")
        await person.type("Zed\n")
        assert counts() == {"Zed": 2, "E2": 2}
        await person.press("down", "m", "enter", "enter")
        assert counts() == {"Zed": 2}
        await person.press("x", "c")
        assert "CLOSED, 0 of 1 expert done, 1 excluded" in person.words


async def test_the_other_study_lends_no_names():
    async with using(MINE) as person:
        await person.press("a")
        assert "E2 (has started)" in person.words
        assert "E9" not in person.words


async def test_a_returned_file_replaces_only_its_own():
    third = "{prefer: Oak, over: Elm, value: 4}"
    write("mail/back.yaml", session_yaml(*ANSWERS, third))
    write("mail/study (2).yaml", STUDY)
    async with using(MINE) as person:
        await person.press("i", "c", "t")
        assert f'ask "{MINE.absolute()}"' in person.app.clipboard
        await person.type("mail\n")
        await person.wait_for("Replaces the earlier file of E1")
        assert "not taken in" not in person.words
        await person.press("enter", "t")
        await person.type("d/t1.yaml\n")
        await person.wait_for('belongs to the study "Timber"')
    assert counts() == {"E1": 3, "E2": 2}


async def test_rounds_and_choices_go_into_the_named_file():
    async with using(MINE) as person:
        await person.press("r", "5", "m", "a", "ctrl+s", "6", "space", "k", "r")
        assert "Nobody has answered in this round yet" in person.words
    study = load(MINE)
    assert [revision.round for revision in study.revise] == [2]
    assert study.analysis != load_definition(Path("d/study.yaml")).analysis


def test_rename_remembers_the_name_without_a_study_yaml():
    write("alone/trees.yaml", STUDY)
    write("alone/e1.yaml", session_yaml(*ANSWERS))
    assert run("rename", "alone/trees.yaml", "E1", "Zed").exit_code == 0
    assert load("alone/trees.yaml").experts[0].formerly == ("E1",)


def test_the_path_to_give_is_the_file_only_among_others():
    assert path_to_give(load_definition(MINE)) == MINE
    write("alone/study.yaml", STUDY)
    assert path_to_give(load_definition(Path("alone"))) == Path("alone")


async def test_a_title_that_matches_no_session_is_explained():
    write(MINE, STUDY.replace(STUDY_HEAD, STUDY_HEAD.replace("Trees", "Woods")))
    assert 'e1.yaml answers "Trees", not "Woods"' in " ".join(run("aggregate", MINE).stderr.split())
    async with using(MINE) as person:
        await person.press("r")
        assert "e1.yaml answers" in person.words
    write(MINE, STUDY)
    found = run_json("aggregate", MINE)
    assert (found["rounds"], found["reasons"]) == ([], [])
