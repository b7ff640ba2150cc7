"""Several Unix users in one folder. Each step runs in a child process under a numeric user id."""

import importlib
import os
import pickle
import stat
import tempfile
from pathlib import Path

import pytest
from interviews import answer
from study_files import edit_study, finish
from support import answered_study, stored

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.files import SaveError, write_output
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.paths import session_file_name
from pairscale.sessions.folder.roster.roster_changes import (
    merge_experts,
    plan_merger,
    rename_expert,
)
from pairscale.sessions.folder.roster.to_send import save_to_send
from pairscale.sessions.folder.sharing import share
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.user_state import STATE_VARIABLE

IS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0
pytestmark = pytest.mark.skipif(not IS_ROOT, reason="only root can act as several Unix users")
ORGANIZER, FIRST, SECOND, STRANGER = 61001, 61002, 61003, 61004
TEAM = 61100
STUDY = answered_study("ABC", experts=())


@pytest.fixture(autouse=True)
def place(in_empty_folder, monkeypatch):
    """A folder that all can enter, with a home for each. pytest's own is private."""
    # The users may have no right to read Python's own files, so all is imported beforehand.
    finish(stored(STUDY, "warm-up"), "E1")
    importlib.import_module("grp")
    importlib.import_module("encodings.ascii")
    with tempfile.TemporaryDirectory() as name:
        monkeypatch.chdir(name)
        os.chmod(name, 0o755)
        for user in (ORGANIZER, FIRST, SECOND, STRANGER):
            folder(f"home{user}", 0o700, user, user)
        yield
        monkeypatch.chdir("/")


def folder(name, mode, owner=0, group=TEAM):
    os.mkdir(name)
    os.chown(name, owner, group)
    os.chmod(name, mode)
    return Path(name)


def become(user):
    os.setgroups([] if user == STRANGER else [TEAM])
    os.setgid(user)
    os.setuid(user)
    os.umask(0o077)
    os.environ[STATE_VARIABLE] = os.path.abspath(f"home{user}/state")


def as_user(user, action, *arguments, **keywords):
    """What the action gives or raises for that user, under the strictest umask."""
    reading, writing = os.pipe()
    child = os.fork()
    if child == 0:
        try:
            become(user)
            os.write(writing, pickle.dumps((action(*arguments, **keywords), None)))
        except BaseException as error:
            os.write(writing, pickle.dumps((None, f"{type(error).__name__}: {error}")))
        finally:
            os._exit(0)
    os.close(writing)
    with open(reading, "rb") as pipe:
        result, error = pickle.load(pipe)
    os.waitpid(child, 0)
    if error:
        raise PairscaleError(error)
    return result


def counts(path):
    return {session.expert: len(session.comparisons) for session in load(path).sessions}


def rights(path):
    status = path.stat()
    return status.st_gid, stat.S_IMODE(status.st_mode)


def undo_one(path, expert):
    with Sitting(load_definition(path), expert) as sitting:
        sitting.interview.undo()
        sitting.save()


@pytest.mark.parametrize("mode", [0o2770, 0o770, 0o3770, 0o777])
def test_a_study_made_in_a_shared_folder_is_shared(mode):
    study = as_user(ORGANIZER, stored, STUDY, folder("team", mode) / "2026" / "office")
    as_user(FIRST, finish, study, "E1")
    as_user(SECOND, finish, study, "E2")
    as_user(ORGANIZER, edit_study, study, question="Which is better?")
    as_user(FIRST, undo_one, study, "E1")
    assert as_user(ORGANIZER, counts, study) == {"E1": 2, "E2": 3}
    assert rights(study) == (TEAM, mode | stat.S_ISGID)


@pytest.mark.parametrize("mode, owner", [(0o1777, 0), (0o755, ORGANIZER)])
def test_elsewhere_a_study_stays_private_until_it_is_shared(mode, owner):
    study = as_user(ORGANIZER, stored, STUDY, folder("open", mode, owner) / "office")
    assert rights(study) == (ORGANIZER, 0o700)
    with pytest.raises(PairscaleError, match="Ask its owner"):
        as_user(FIRST, finish, study, "E1")

    assert as_user(ORGANIZER, share, study, str(TEAM)) == []
    as_user(FIRST, finish, study, "E1")
    assert as_user(ORGANIZER, counts, study) == {"E1": 3}
    with pytest.raises(PairscaleError, match="Permission denied"):
        as_user(STRANGER, counts, study)


def test_a_second_user_can_go_on_with_the_organizers_work():
    study = as_user(ORGANIZER, stored, STUDY, folder("open", 0o755, ORGANIZER) / "office")
    as_user(ORGANIZER, finish, study, "E1")
    definition = load_definition(study)
    as_user(ORGANIZER, save_to_send, definition, "invitation.txt", "", b"Hello")
    assert as_user(ORGANIZER, share, study, str(TEAM)) == []

    text = as_user(FIRST, save_to_send, definition, "invitation.txt", "", b"Welcome")
    assert as_user(ORGANIZER, Path.read_text, text) == "Welcome"
    as_user(ORGANIZER, rename_expert, study, "E1", "Finance")
    assert rights(study / f".{session_file_name('Finance')}.lock") == (TEAM, 0o660)
    as_user(SECOND, finish, study, "E2")
    as_user(FIRST, lambda: merge_experts(plan_merger(study, "E2", "Finance"), "E2"))
    assert as_user(ORGANIZER, counts, study) == {"Finance": 3}
    assert [rights(path) for path in (study / "set-aside").iterdir()] == [(TEAM, 0o660)] * 2


def test_sharing_says_what_stands_in_its_way():
    study = as_user(ORGANIZER, stored, STUDY, f"home{ORGANIZER}/office")
    with pytest.raises(PairscaleError, match=f"in no group .* {TEAM}"):
        as_user(ORGANIZER, share, study, str(STRANGER))
    (warning,) = as_user(ORGANIZER, share, study, str(TEAM))
    assert "cannot get through" in warning
    assert rights(study.parent) == (ORGANIZER, 0o700)


def test_a_report_follows_the_umask_alone():
    report = folder("team", 0o2770) / "report.html"
    as_user(ORGANIZER, write_output, report, b"x", ())
    assert rights(report) == (TEAM, 0o600)


def test_rewriting_keeps_the_group_and_root_keeps_the_owner():
    study = as_user(ORGANIZER, stored, STUDY, folder("own", 0o755, ORGANIZER, ORGANIZER))
    file = study / "study.yaml"
    os.chown(file, ORGANIZER, TEAM)
    file.chmod(0o640)
    as_user(ORGANIZER, edit_study, study, question="Which is better?")
    assert rights(file) == (TEAM, 0o640)
    edit_study(study, question="Which is best?")
    assert file.stat().st_uid == ORGANIZER


def test_a_session_that_was_saved_as_private_is_opened_when_its_expert_returns():
    study = as_user(ORGANIZER, stored, STUDY, folder("team", 0o2770))
    as_user(FIRST, finish, study, "E1")
    next(study.glob("e1-*.yaml")).chmod(0o600)
    with pytest.raises(PairscaleError, match="Ask its owner"):
        as_user(ORGANIZER, counts, study)
    with pytest.raises(PairscaleError, match="Ask its owner"):
        as_user(SECOND, finish, study, "E1")
    as_user(FIRST, finish, study, "E1")
    assert as_user(ORGANIZER, counts, study) == {"E1": 3}


@pytest.mark.parametrize("mode", [0o2770, 0o770, 0o777])
def test_a_lock_that_one_user_made_works_for_the_next(mode):
    study = as_user(ORGANIZER, stored, STUDY, folder("team", 0o2770, ORGANIZER))
    study.chmod(mode)

    def open_twice():
        with Sitting(load_definition(study), "E1"):
            Sitting(load_definition(study), "E1")

    for user in (FIRST, SECOND):
        with pytest.raises(PairscaleError, match="already answering"):
            as_user(user, open_twice)


def answer_one(study):
    """Saves at home if it must. Gives how many answers there were, and the farewell."""
    with Sitting(load_definition(study), "E1") as sitting:
        before, _ = sitting.interview.progress()
        answer(sitting.interview)
        try:
            sitting.save()
        except SaveError:
            sitting.store.save_elsewhere(Path(f"home{FIRST}/spare"), sitting.interview.session)
        return before, sitting.farewell()


def test_answers_saved_elsewhere_are_resumed_and_come_back():
    study = as_user(ORGANIZER, stored, STUDY, folder("team", 0o2750, ORGANIZER))
    before, farewell = as_user(FIRST, answer_one, study)
    assert before == 0
    assert "Run the same command to go on. Your answers go back" in farewell
    assert as_user(FIRST, answer_one, study)[0] == 1
    assert as_user(ORGANIZER, counts, study) == {}

    as_user(ORGANIZER, share, study, str(TEAM))
    assert as_user(FIRST, answer_one, study)[0] == 2
    assert as_user(ORGANIZER, counts, study) == {"E1": 3}
