"""Accidents with files, and their remedies in the app."""

from pathlib import Path

import pytest
from accidents import (
    ASH_ELM,
    ASH_OAK,
    CARS,
    OAK_ASH,
    OAK_ELM,
    downloads,
    names_in,
    trees,
    two_files,
    unmerged,
    values,
)
from piloting import answering, using
from study_files import STUDY, STUDY_HEAD
from support import session_yaml, write

from pairscale.sessions import load
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.sitting import Sitting


async def test_the_fuller_file_counts_and_the_other_can_be_set_aside():
    async with using(two_files([OAK_ASH], [OAK_ASH, ASH_ELM])) as person:
        assert "E1 has two files; the fuller one counts" in person.text
        await person.press("m")
        assert "Version 2 holds all the answers of version 1" in person.words
        await person.press("2")
        assert "Press m" not in person.text
    assert values() == [2, 3]
    assert names_in("s") == ["e1.yaml", "e2.yaml", "study.yaml"]


@pytest.mark.parametrize(
    "keys, kept, aside",
    [
        (["1"], [2, 3], ["e1 (1).yaml"]),
        (["2"], [5, 4], ["e1.yaml"]),
        (["c", "down", "enter"], [5, 4, 3], ["e1 (1).yaml", "e1.yaml"]),
    ],
)
async def test_files_that_differ_are_shown_on_opening(keys, kept, aside):
    async with using(two_files([OAK_ASH, ASH_ELM], [ASH_OAK, OAK_ELM])) as person:
        assert "Two versions of the answers of E1" in person.lines[0]
        await person.press(*keys)
        assert "2 sessions" in person.text
    assert values() == kept
    assert names_in("s/set-aside") == aside


async def test_a_choice_can_be_put_off_and_is_never_made_on_old_facts():
    folder = two_files([OAK_ASH], [ASH_OAK])
    async with using(folder) as person:
        await person.press("enter", "escape", "b", "escape")
        assert "E1 has two versions, and is left out" in person.text
        await person.press("m")
        write("s/e1.yaml", session_yaml(OAK_ASH, ASH_ELM))
        await person.press("2")
        assert "changed meanwhile" in person.words
        await person.press("enter")
        assert "with 2 answers: e1.yaml" in person.text
    assert not Path("s/set-aside").exists()


async def test_the_files_of_someone_who_is_answering_are_left_alone():
    folder = trees(e1=session_yaml(OAK_ASH))
    with Sitting(load_definition(folder), "E1"):
        write("s/e1 2.yaml", session_yaml(ASH_OAK))
        async with using(folder) as person:
            await person.press("2")
            assert "E1 is answering right now" in person.words


async def test_both_sides_of_an_unmerged_session_are_taken():
    text = unmerged(session_yaml(OAK_ASH), f"  - {ASH_ELM}", f"  - {OAK_ELM}")
    async with using(trees(e1=text)) as person:
        assert "git could not merge e1.yaml" in person.words
        await person.press("c")
    assert values() == [2, 3, 4]
    assert Path("s/set-aside/e1.yaml").read_text() == text


async def test_a_conflicted_copy_of_the_study_can_be_kept():
    copy = STUDY.replace("Elm", "Elm, Fir") + "# from the meeting\n"
    async with using(trees(**{"study (E1's conflicted copy 2026-03-01)": copy})) as person:
        assert "Dropbox" in person.words and "Fir" in person.text
        await person.press("escape")
        assert "Trees: 3 objects, 1 session" in person.text
        await person.press("m", "2")
        assert "Trees: 4 objects, 1 session" in person.text
    assert Path("s/study.yaml").read_text() == copy
    assert Path("s/set-aside/study.yaml").read_text() == STUDY


async def test_one_side_of_an_unmerged_study_is_kept():
    text = unmerged(STUDY_HEAD, "objects: [Oak, Ash, Elm, Fir]", "objects: [Oak, Ash, Elm, Yew]")
    async with using(trees(study=text)) as person:
        await person.press("escape", "m", "2")
    assert load("s").names[-1] == "Yew"


async def test_a_session_that_is_not_downloaded_is_pointed_out():
    write(trees() / ".e1.yaml.icloud", "bplist00")
    async with using(Path("s")) as person:
        assert "e1.yaml does not count. Press m." in person.text
        await person.press("m")
        assert "Download Now" in person.words


async def test_an_expert_is_warned_of_a_placeholder_that_may_be_theirs():
    write(trees() / ".mine.yaml.icloud", "bplist00")
    async with answering(Path("s")) as person:
        assert "Have you answered before?" in person.text
        await person.press("enter")
        assert "pair 1 of 3" in person.text


async def test_an_expert_is_told_which_file_goes_on():
    async with answering(two_files([OAK_ASH], [OAK_ASH, ASH_ELM])) as person:
        await person.wait_for("more than one file")
        assert "pair 3 of 3" in person.text


async def test_a_study_among_others_is_chosen_answered_and_edited():
    named = downloads()
    async with using(named.parent) as person:
        assert "Which study?" in person.text
        await person.press("down", "enter", "a")
        await person.type("E1\n")
        await person.press("left", "enter", "q", "b")
        assert "Trees" in person.lines[0]
        await person.press("escape", "e", "end", "x", "ctrl+s")
        assert "Treesx: 3 objects, 1 session" in person.text
    assert Path("Downloads/study.yaml").read_text() == CARS
