"""Forms that come twice, late, or while something else holds or changes the files."""

import errno
import os
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from interviews import CIRCLE, answer, study_of
from visiting import Visitor

from pairscale.sessions import load
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview import desks
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.model import Comparison, Expert, Stamp
from pairscale.sessions.yaml import writer
from pairscale.sessions.yaml.dumping import dump


@pytest.fixture
def visitor():
    return Visitor(study_of("ABCD"))


def files_of(visitor):
    paths = [visitor.folder, *visitor.folder.rglob("*")]
    return {path: path.stat().st_mtime_ns for path in paths}


@pytest.mark.parametrize("restarts", [False, True])
@pytest.mark.parametrize("do", ["record", "skip", "undo"])
def test_a_form_that_is_sent_again_changes_nothing(visitor, do, restarts):
    tab = visitor.open().send(answer="1").send(answer="2")
    tab.send(do, answer="3")
    before = files_of(visitor)
    if restarts:
        visitor.restart()
    tab.send(do, answer="3")
    assert files_of(visitor) == before


@pytest.mark.parametrize("restarts", [False, True])
def test_an_answer_that_was_undone_does_not_come_back_with_its_form(visitor, restarts):
    tab = visitor.open().send(answer="1")
    drawn = {"shown": str(time.time() - 60)}
    tab.send(answer="3", **drawn).send("undo")
    if restarts:
        visitor.restart()
    asked = tab.send(answer="3", **drawn)
    assert "out of date" in asked.text
    assert len(visitor.answers) == 1
    asked.send()
    assert len(visitor.answers) == 2


def test_a_page_from_before_a_restart_is_answered_at_once(visitor):
    tab = visitor.open().send(answer="1")
    visitor.restart()
    assert "pair 3 of 6" in tab.send(answer="3").text


def test_clicks_at_once_record_once(visitor):
    tab = visitor.open()
    with ThreadPoolExecutor(6) as pool:
        tabs = list(pool.map(lambda _: tab.send(answer="3"), range(6)))
    assert all("pair 2 of 6" in one.text for one in tabs)
    assert [one.stamp.replaced for one in visitor.answers] == [()]


def test_a_change_from_a_stale_tab_is_kept_until_it_is_confirmed(visitor):
    stale = visitor.open()
    stale.send(answer="3")
    asked = stale.send(answer="-5")
    assert (asked.status, asked.fields["answer"]) == (409, "-5")
    assert "answered this pair already" in asked.text
    assert visitor.answers[0].grade == 4
    asked.send()
    stale.send(answer="3")
    assert [one.grade for one in visitor.answers] == [6]


def test_a_resent_form_does_not_bring_back_what_was_undone(visitor):
    tab = visitor.open()
    tab.send(answer="3").send("undo")
    assert tab.send(answer="3").status == 409
    assert visitor.answers == ()


def test_a_form_keeps_its_sides_when_objects_are_renamed_and_reordered():
    visitor = Visitor(study_of("AB"))
    tab = visitor.open()
    position = "-4" if tab.text.index(" A ") < tab.text.index(" B ") else "4"
    visitor.edit("  - A\n  - B\n", "  - C\n  - B\n  - {name: Z, formerly: [A]}\n")
    visitor.add("experts: [{name: Sales, formerly: [E1]}]")
    assert "Sales" in tab.send(answer=position).text
    assert [(one.prefer, one.over, one.grade) for one in visitor.answers] == [("Z", "B", 5)]


@pytest.mark.parametrize(
    "edit", [("- A\n", "- X\n"), ("multiplicative", "additive"), ("matters more", "costs less")]
)
def test_a_form_whose_meaning_has_changed_is_not_recorded(edit):
    visitor = Visitor(study_of("AB"))
    tab = visitor.open()
    visitor.edit(*edit)
    assert "out of date" in tab.send(answer="3").text
    assert visitor.answers == ()


@pytest.mark.parametrize("field", ["pair", "scale", "terms", "answer", "seen"])
@pytest.mark.parametrize("damage", ["", "99", "5b315d", "é"])
def test_a_damaged_form_records_nothing(visitor, field, damage):
    tab = visitor.open().send(**{"answer": "3", field: damage or " "})
    assert tab.status in (200, 409) and tab.choices
    assert visitor.answers == ()


def test_looking_changes_nothing_and_saving_sets_an_older_copy_aside():
    visitor = Visitor(study_of("ABCD", given=CIRCLE))
    older = study_of("ABCD").new_session("E1", CIRCLE[:1])
    (visitor.folder / "copy.yaml").write_text(writer.session_text(older))
    visitor.restart()
    before = files_of(visitor)
    for query in ("?page=review", "?page=result", "?question=0&one=0&other=1", "/"):
        assert visitor.open(query).status == 200
    assert files_of(visitor) == before
    visitor.open().send(answer="1")
    assert len(visitor.answers) == 4
    assert (visitor.folder / "set-aside" / "copy.yaml").exists()


def test_a_file_that_is_brought_in_by_hand_is_resumed(visitor, monkeypatch):
    monkeypatch.setattr("pairscale.sessions.folder.answering.session_index._PAUSE_FOR_EACH_FILE", 0)
    visitor.restart()
    visitor.open()
    session = study_of("ABCD").new_session("E1", CIRCLE)
    (visitor.folder / "mail.yaml").write_text(writer.session_text(session))
    os.utime(visitor.folder, (1, 1))
    visitor.open().send(answer="1")
    assert [len(one.comparisons) for one in load(visitor.folder).sessions] == [4]


def test_a_terminal_and_a_browser_at_once(visitor):
    visitor.open().send(answer="1")
    tab = visitor.open("?question=0").send(answer="1").send(answer="1")
    with Sitting(load_definition(visitor.folder), "E1") as sitting:
        held = tab.send(answer="4")
        assert "in a terminal" in held.text and held.fields["answer"] == "4"
        sitting.interview.undo()
        answer(sitting.interview, 9)
        sitting.save()
    held.send()
    assert [one.grade for one in visitor.answers] == [2, 2, 9, 5]


def test_a_full_disk_keeps_the_choice(visitor, monkeypatch):
    def full(_file):
        raise OSError(errno.ENOSPC, "No space left on device")

    tab = visitor.open()
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        held = tab.send(answer="4", reason="Why")
    assert (held.status, "could not save" in held.text) == (503, True)
    assert "pair 1 of 6" in visitor.open().text
    held.send()
    assert [(one.grade, one.reason) for one in visitor.answers] == [(5, "Why")]


@pytest.mark.parametrize("lines", ["interview: {closed: true}", "objects: ["])
def test_a_closed_or_broken_study_keeps_the_choice(visitor, lines):
    tab = visitor.open()
    visitor.add(lines)
    held = tab.send(answer="4")
    assert "not saved yet" in held.text and held.status >= 409
    visitor.edit(lines, "")
    assert visitor.answers == ()
    held.send()
    assert visitor.answers[0].grade == 5


def test_seconds_are_those_on_the_page_or_absent(visitor):
    now = time.time()
    tab = visitor.open()
    visitor.restart()
    for shown in (now - 600, now + 600, now - 90_000, "nan"):
        tab = tab.send(answer="1", shown=str(shown))
    first, *others = [one.stamp.seconds for one in visitor.answers]
    assert first >= 600 and others == [None] * 3


def test_an_answer_lists_no_folder(visitor, monkeypatch):
    tab = visitor.open().send(answer="1")
    with monkeypatch.context() as patch:
        patch.delattr(os, "listdir")
        patch.delattr(os, "scandir")
        assert "pair 3 of 6" in tab.send(answer="1").text


def test_only_so_many_interviews_are_kept(visitor, monkeypatch):
    monkeypatch.setattr(desks, "MOST_DESKS", 2)
    in_hand = desks.Desks(visitor.folder)
    for name in "VWXYZ":
        with in_hand.visit(in_hand.study.edition(), name):
            pass
    assert len(in_hand) == 2


@pytest.mark.parametrize("text", ["NO", "a, b]", "1.10", "x: #y", "it's", "Ціна", "a\nb", "- ?"])
def test_a_line_from_cached_words_is_what_pyyaml_writes(text):
    earlier = Comparison(text, "B", value=1 / 3)
    stamp = Stamp("2026-01-01T00:00:00Z", 1e-7, 2, (earlier,))
    data = writer._answer_with_stamp(Comparison(text, "B", stamp=stamp, reason=text))
    assert writer._inline(data) + "\n" == dump(data)


def test_a_name_that_is_deleted_by_hand_loses_its_link_at_once():
    listed = replace(study_of("ABCD"), experts=(Expert("E1"), Expert("E2")))
    visitor = Visitor(listed)
    tab = visitor.open()
    visitor.edit("E1", "{name: Finance, formerly: [E1]}")
    assert tab.send(answer="1").status == 200
    visitor.edit("{name: Finance, formerly: [E1]}", "E3")
    assert visitor.open().status == 404
