import errno
import os
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest
from study_files import STUDY, finish
from support import ODD_NAMES, answered_study, session_yaml, stored, write

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.files import SaveError
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.sitting import Sitting

AWKWARD_NAMES = ["../x", "study", "ann", "Ann", "Олена", "東京", "CON", "a/b", ".", "x" * 300]
ANSWER = "{prefer: Oak, over: Ash, value: 2}"


def full_disk(_file):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_any_name_gets_its_own_file_and_twenty_work_at_once():
    folder = stored(answered_study(ODD_NAMES, ()))
    names = AWKWARD_NAMES + [str(number) for number in range(10)]
    with ThreadPoolExecutor(20) as pool:
        list(pool.map(partial(finish, folder), names))
    counts = {session.expert: len(session.comparisons) for session in load(folder).sessions}
    file_names = {path.name.casefold() for path in folder.glob("*.yaml")}
    assert counts == dict.fromkeys(names, 6)
    assert os.listdir() == ["study"]
    assert len(file_names) == 21


def test_a_second_interview_is_refused_until_the_first_ends(paper):
    with (
        Sitting(load_definition(paper), "E1"),
        pytest.raises(PairscaleError, match="already answering"),
    ):
        Sitting(load_definition(paper), "E1")
    assert finish(paper, "E1") == []


def test_a_full_disk_leaves_the_old_file_and_another_place_works(paper, monkeypatch):
    with Sitting(load_definition(paper), "E1") as sitting:
        before = sitting.store.path.read_bytes()
        sitting.interview.undo()
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", full_disk)
            with pytest.raises(SaveError, match="No space"):
                sitting.save()
        assert sitting.store.path.read_bytes() == before
        assert not list(paper.glob(".*.tmp"))
        assert "NOT be saved" in sitting.farewell()

        sitting.store.save_elsewhere(Path("spare"), sitting.interview.session)
        assert sitting.is_saved
        assert len(load("spare").sessions[0].comparisons) == 5


def test_a_file_changed_meanwhile_is_not_overwritten(paper):
    with Sitting(load_definition(paper), "E1") as sitting:
        sitting.store.path.write_text("# changed")
        with pytest.raises(SaveError, match="someone else"):
            sitting.save()


def test_a_hand_written_session_is_resumed_and_its_comments_are_kept():
    text = session_yaml(f"{ANSWER}  # from the call")
    write("s/mine.yaml", text)
    write("s/broken.yaml", "expert: E2\n[")
    assert len(finish(Path("s"), "E1")) == 2
    assert Path("s/mine.yaml.bak").read_text() == text
    with pytest.raises(PairscaleError, match=r"broken\.yaml"):
        finish(Path("s"), "E2")


def test_an_earlier_backup_is_not_overwritten():
    text = session_yaml(f"{ANSWER}  # from the call")
    write("s/mine.yaml", text)
    write("s/mine.yaml.bak", "earlier")
    finish(Path("s"), "E1")
    assert Path("s/mine.yaml.bak").read_text() == "earlier"
    assert Path("s/mine.yaml.bak.bak").read_text() == text


def test_an_expert_with_two_files_that_differ_is_refused():
    write("s/study.yaml", STUDY)
    write("s/a.yaml", session_yaml(ANSWER))
    write("s/b.yaml", session_yaml(ANSWER.replace("2", "3")))
    with pytest.raises(PairscaleError, match="Keep one file for each expert"):
        finish(Path("s"), "E1")


def test_a_listed_expert_is_one_expert_in_any_letter_case():
    write("s/study.yaml", STUDY + "experts: [Ann]\n")
    write("s/a.yaml", session_yaml(ANSWER, expert="ann"))
    assert len(finish(Path("s"), "ANN")) == 2
    assert finish(Path("s"), "Ann") == []
    assert finish(Path("s"), "ann") == []
    assert [session.expert for session in load("s").sessions] == ["Ann"]
