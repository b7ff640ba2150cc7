"""Renaming and merging while a round runs, among second files, and before an edit."""

from pathlib import Path

import pytest
from piloting import using
from study_files import ANSWERS, STUDY, finish
from support import run, run_json, session_yaml, write
from textual.widgets import TextArea

from pairscale.sessions import load
from pairscale.sessions.analysis.anonymity import aliases

S = Path("s")
CLASH = "{prefer: Elm, over: Ash, value: 7}"
EARLIER = "{prefer: Ash, over: Elm, value: 2.5, reason: shade}"
LATER = "{prefer: Ash, over: Elm, value: 2.5, reason: roots, round: 2}"


@pytest.fixture(autouse=True)
def study():
    write("s/study.yaml", STUDY)
    write("s/e1.yaml", session_yaml(ANSWERS[0], EARLIER))
    write("s/e2.yaml", session_yaml(ANSWERS[0], CLASH, expert="E2"))


def names():
    return [session.expert for session in load(S).sessions]


def reasons(path=S):
    return {(one["expert"], one["reason"]) for one in run_json("aggregate", path)["reasons"]}


async def retype(person, old, new):
    """Change the editor's list that holds `old`, and save."""
    (area,) = [one for one in person.app.screen.query(TextArea) if old in one.text]
    area.text = area.text.replace(old, new)
    await person.press("ctrl+s")


async def test_renaming_keeps_the_order_of_a_study_without_a_list():
    write("s/e3.yaml", session_yaml(*ANSWERS, expert="E3"))
    async with using(S) as person:
        await person.press("b", "down", "down", "r")
        await person.type("Board\n")
        await person.press("up", "r")
        await person.type("Legal\n")
        assert [line.split()[0] for line in person.lines[2:5]] == ["E1", "Legal", "Board"]
    assert names() == ["E1", "Legal", "Board"]
    assert aliases(load(S))["Board"] == "Expert 3"


async def test_a_merger_keeps_both_reasons_and_the_answer_to_the_round():
    run("revise", S, "--pair", "Ash", "Elm")
    write("s/e3.yaml", session_yaml(LATER, expert="E3"))
    write("back.yaml", session_yaml(LATER, expert="E3"))
    async with using(S) as person:
        await person.press("b", "down", "down", "m", "enter", "enter", "i", "t")
        await person.type("back.yaml\n")
        await person.wait_for("has all these answers of E1 already")
    assert reasons() == {("E1", "shade"), ("E1", "roots")}
    (told,) = run_json("aggregate", S)["rounds"]
    assert (told["answered"], told["waiting"]) == (["E1"], ["E2"])
    assert finish(S, "E1") == [{"Oak", "Elm"}]
    run("export", S, "--output", "all.csv")
    assert reasons("all.csv") >= {("E1", "roots")}
    assert "shade" in Path("all.csv").read_text()


async def test_an_answer_that_gives_way_in_a_merger_is_no_move_in_the_round():
    run("revise", S, "--pair", "Ash", "Elm")
    write("s/e3.yaml", session_yaml(CLASH.replace("}", ", round: 2}"), expert="E3"))
    async with using(S) as person:
        await person.press("b", "down", "down", "m", "enter", "enter", "escape", "r", "r")
        assert "Nobody has answered in this round yet" in person.words
    assert "value: 7" in (S / "e1.yaml").read_text()
    assert {"Ash", "Elm"} in finish(S, "E1")


async def test_the_board_leads_from_two_files_to_their_mending():
    write("s/e2 (1).yaml", session_yaml(*ANSWERS, expert="E2"))
    write("s/e1 (1).yaml", session_yaml(ANSWERS[0]))
    write("s/.e7.yaml.icloud", "")
    async with using(S) as person:
        await person.press("escape", "b")
        assert "LEFT OUT, two files differ" in person.words
        assert "two files, part way" in person.words
        assert "BROKEN: iCloud" in person.words
        assert "1 broken file" in person.words
        await person.press("down", "down", "m", "enter")
        assert "E2 has two files that differ" in person.words
        await person.press("enter", "i")
        assert "1 expert to go" in person.words
        await person.press("escape", "up", "r")
        await person.type("Zed\n")
    assert "expert: Zed" in (S / "e1 (1).yaml").read_text()
    assert "expert: Zed" in (S / "e1.yaml").read_text()


async def test_a_name_can_be_taken_back():
    finish(S, "E1")  # leaves a lock file under that name
    async with using(S) as person:
        await person.press("b", "r")
        await person.type("Zed\n")
        await person.press("r")
        await person.type("E1\n")
    assert sorted(names()) == ["E1", "E2"]


async def test_the_editor_after_a_round_a_renaming_and_an_exclusion():
    run("revise", S, "--pair", "Ash", "Elm", "--share", "--message", "Again")
    async with using(S) as person:
        await person.press("b", "r")
        await person.type("Zed\n")
        await person.press("x", "escape", "e")
        await retype(person, "Zed", "Legal")
        await person.press("enter", "e")
        await retype(person, "Elm", "Yew")
        await person.press("enter")
    assert "expert: Legal" in (S / "e1.yaml").read_text()
    study = load(S)
    assert study.analysis.without_experts == ("Legal",)
    assert len(study.rounds[0].shared) == 2
    assert {"Ash", "Yew"} in finish(S, "E2")


async def test_renaming_and_merging_follow_the_questions_of_criteria():
    criteria = "criteria: [{name: Cost, experts: [E1]}, {name: Look, experts: [E2]}]\n"
    write("c/study.yaml", STUDY + criteria)
    assert [len(finish(Path("c"), name)) for name in ("E1", "E2")] == [4, 4]
    async with using(Path("c")) as person:
        await person.press("b", "r")
        await person.type("Zed\n")
        await person.press("down", "m", "enter", "enter")
        assert "1 of 1 expert done" in person.words
        assert "7/7" in person.words


async def test_a_study_without_answers_gets_one_calm_message():
    write("n/study.yaml", STUDY + "experts: [E1]\nanalysis: {without_experts: [E1]}\n")
    async with using(Path("n")) as person:
        await person.press("r")
        assert "Nobody has answered yet" in person.words
        assert "did not work" not in person.words
        await person.press("enter", "i")
        assert "Text to send" in person.words


def test_a_round_on_a_closed_study_says_how_to_reopen_it():
    write("s/study.yaml", STUDY + "interview: {closed: true}\n")
    result = run("revise", S, "--disputed", "1")
    assert 'press c under "Watch progress"' in " ".join(result.stderr.split())
    assert load(S).rules.closed and load(S).revise
