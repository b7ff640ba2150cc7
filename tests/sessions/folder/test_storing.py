import errno
import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest
from support import ODD_NAMES, answered_study, session_yaml, stored, write

from pairscale.core import PairscaleError
from pairscale.sessions import aggregate, load
from pairscale.sessions.files import SaveError
from pairscale.sessions.folder.edit import plan_edit
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.study_changes import consequences, renamed, successor
from pairscale.sessions.folder.typed_lists import objects_text, typed_objects
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.model import Expert, Object

HAND_WRITTEN = """\
# Drafted in March
format: pairscale-study/1
title: Trees   # working title
owner: facilities
objects:
  - NO  # the country
  - 1.10
  - {name: Elm, colour: green}
  - Yew  # poisonous
experts:
  - {name: E1, competence: 2.0}
"""


def finish(folder, expert):
    """Answer whatever is left, and return the pairs that were asked."""
    asked = []
    with Sitting(load_definition(folder), expert) as sitting:
        while marker := sitting.interview.marker:
            asked.append({marker.left, marker.right})
            marker.move(1)
            sitting.interview.record()
            sitting.save()
    return asked


def edited(folder, **changes):
    before = load(folder)
    plan_edit(before, successor(before, replace(before, **changes))).save()


def test_any_name_gets_its_own_file_and_twenty_work_at_once():
    folder = stored(answered_study(ODD_NAMES, ()))
    names = [
        "../x",
        "study",
        "ann",
        "Ann",
        "Олена",
        "東京",
        "CON",
        "a/b",
        ".",
        "x" * 300,
        *map(str, range(10)),
    ]
    with ThreadPoolExecutor(20) as pool:
        list(pool.map(lambda name: finish(folder, name), names))
    assert {it.expert: len(it.comparisons) for it in load(folder).sessions} == dict.fromkeys(
        names, 6
    )
    assert (
        os.listdir() == ["study"]
        and len({it.name.casefold() for it in folder.glob("*.yaml")}) == 21
    )


def test_a_second_interview_is_refused_until_the_first_ends(paper):
    with (
        Sitting(load_definition(paper), "E1"),
        pytest.raises(PairscaleError, match="already answering"),
    ):
        Sitting(load_definition(paper), "E1")
    assert finish(paper, "E1") == []


def test_a_full_disk_leaves_the_old_file_and_another_place_works(paper, monkeypatch):
    def full(_file):
        raise OSError(errno.ENOSPC, "No space left on device")

    with Sitting(load_definition(paper), "E1") as sitting:
        before = sitting.store.path.read_bytes()
        sitting.interview.undo()
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", full)
            with pytest.raises(SaveError, match="No space"):
                sitting.save()
        assert sitting.store.path.read_bytes() == before and not list(paper.glob(".*.tmp"))
        assert "NOT be saved" in sitting.farewell()
        sitting.store.save_elsewhere(Path("spare"), sitting.interview.session)
        assert sitting.is_saved and len(load("spare").sessions[0].comparisons) == 5


def test_a_file_changed_meanwhile_is_not_overwritten(paper):
    with Sitting(load_definition(paper), "E1") as sitting:
        sitting.store.path.write_text("# changed")
        with pytest.raises(SaveError, match="someone else"):
            sitting.save()


def test_a_hand_written_session_is_resumed_and_its_comments_are_kept():
    text = session_yaml("{prefer: Oak, over: Ash, value: 2}  # from the call")
    write("s/mine.yaml", text)
    write("s/broken.yaml", "expert: E2\n[")
    assert len(finish(Path("s"), "E1")) == 2
    assert Path("s/mine.yaml.bak").read_text() == text
    with pytest.raises(PairscaleError, match=r"broken\.yaml"):
        finish(Path("s"), "E2")


def test_adding_removing_and_renaming_objects_midway():
    folder = stored(answered_study("ABC", ["E1"]))
    a, b, c = load(folder).objects
    before = aggregate(load(folder)).modified.tolist()
    edited(folder, title="Renamed", objects=(renamed(a, "Z"), b, c))
    assert finish(folder, "E1") == [] and aggregate(load(folder)).modified.tolist() == before
    edited(folder, objects=(renamed(a, "Z"), b, Object("D")))
    assert sorted(map(sorted, finish(folder, "E1"))) == [["B", "D"], ["D", "Z"]]
    assert "2 answers on C stay in the files" in load(folder).warnings[0]
    assert load(load(folder).sessions[0].path).names == ("Z", "B", "D")
    edited(folder, objects=(renamed(a, "Z"), b, c, Object("D")))
    assert finish(folder, "E1") == [{"C", "D"}]


def test_editing_keeps_comments_unknown_keys_and_spelling():
    path = write("s/study.yaml", HAND_WRITTEN)
    before = load("s")
    no, number, elm, yew = before.objects
    after = replace(
        before,
        objects=(Object("yes"), no, number, renamed(elm, "Oak"), yew),
        experts=(*before.experts, Expert("E2")),
    )
    edit = plan_edit(before, after)
    edit.save()
    assert edit.dropped == () and load("s") == after
    for kept in (
        "# Drafted in March",
        "# working title",
        "owner: facilities",
        "- 1.10",
        "colour: green",
        "2.0",
    ):
        assert kept in path.read_text()
    assert any("NO" in line and "# the country" in line for line in path.read_text().splitlines())


def test_editing_says_beforehand_what_it_would_drop():
    path = write("s/study.yaml", HAND_WRITTEN)
    before = load("s")
    assert set(plan_edit(before, replace(before, objects=before.objects[:2])).dropped) == {
        "# poisonous",
        'the key "colour"',
    }
    assert path.read_text() == HAND_WRITTEN
    path.write_text(HAND_WRITTEN.replace("Yew", "Fir"))
    with pytest.raises(PairscaleError, match="someone else"):
        plan_edit(before, before)


def test_a_pasted_list_of_objects():
    objects = typed_objects("Rent\tPer month\n\n 12:30 | a | b \nA|B", (), {})
    assert [(it.name, it.description) for it in objects] == [
        ("Rent", "Per month"),
        ("12:30", "a | b"),
        ("A|B", ""),
    ]
    odd = (Object("x | y", "z"), Object("w", truth=2.0))
    assert typed_objects(objects_text(odd), odd, {}) == odd


def test_a_listed_expert_is_one_expert_in_any_letter_case():
    write(
        "s/study.yaml",
        "format: pairscale-study/1\ntitle: Trees\nobjects: [Oak, Ash, Elm]\nexperts: [Ann]\n",
    )
    write("s/a.yaml", session_yaml("{prefer: Oak, over: Ash, value: 2}", expert="ann"))
    assert [len(finish(Path("s"), name)) for name in ("ANN", "Ann", "ann")] == [2, 0, 0]
    assert [session.expert for session in load("s").sessions] == ["Ann"]


def test_a_mistaken_rename_can_be_taken_back():
    folder = stored(answered_study("ABC", ["E1"]))
    a, b, c = load(folder).objects
    edited(folder, objects=(renamed(a, "Z"), b, c))
    before = load(folder)
    assert (
        "will count for A again"
        in consequences(before, replace(before, objects=(*before.objects, a)))[0]
    )
    edited(folder, objects=(*before.objects, a))
    assert all("Z" in pair for pair in finish(folder, "E1"))


@pytest.mark.parametrize("failure", [OSError(errno.ENOSPC, "No space left"), KeyboardInterrupt()])
def test_a_study_that_cannot_be_written_whole_leaves_no_file(monkeypatch, failure):
    real_replace = Path.replace
    written = []

    def fail_on_the_third_file(draft, target):
        if len(written) == 2:
            raise failure
        written.append(real_replace(draft, target))

    write("study/notes.txt", "mine")
    monkeypatch.setattr(Path, "replace", fail_on_the_third_file)
    with pytest.raises((SaveError, KeyboardInterrupt)):
        stored(answered_study("ABC"))
    assert len(written) == 2
    assert os.listdir("study") == ["notes.txt"]
