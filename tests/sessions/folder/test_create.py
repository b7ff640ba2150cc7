import errno
import os
from dataclasses import replace

import pytest
from support import answered_study, stored, write

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.files import SaveError
from pairscale.sessions.folder.create import import_into
from pairscale.sessions.model import Expert


@pytest.mark.parametrize("failure", [OSError(errno.ENOSPC, "No space left"), KeyboardInterrupt()])
def test_a_study_that_cannot_be_written_whole_leaves_no_file(monkeypatch, failure):
    real_replace = os.replace
    written = []

    def fail_on_the_third_file(draft, target):
        if len(written) == 2:
            raise failure
        written.append(real_replace(draft, target))

    write("study/notes.txt", "mine")
    monkeypatch.setattr(os, "replace", fail_on_the_third_file)
    with pytest.raises((SaveError, KeyboardInterrupt)):
        stored(answered_study("ABC"))
    assert len(written) == 2
    assert os.listdir("study") == ["notes.txt"]


@pytest.mark.parametrize(
    "name, words",
    [("Study.yml", "already holds a study"), ("a.yaml", "would be taken for a session")],
)
def test_a_folder_with_yaml_files_is_not_used(name, words):
    write(f"study/{name}", "")
    with pytest.raises(PairscaleError, match=words):
        stored(answered_study("AB"))


def test_experts_keep_their_order():
    folder = stored(answered_study("AB", ["Zoe", "Ann"]))
    assert [session.expert for session in load(folder).sessions] == ["Zoe", "Ann"]


@pytest.mark.parametrize(
    "objects, expert, words",
    [
        ("AB", "E1", "already has a session of E1"),
        ("AX", "E2", 'does not ask about "X", so nothing was imported. Use one of A and B.'),
    ],
)
def test_an_import_that_does_not_fit_adds_nothing(objects, expert, words):
    folder = stored(answered_study("AB", ["E1"]))
    with pytest.raises(PairscaleError, match=words):
        import_into(answered_study(objects, [expert]), folder)
    assert len(load(folder).sessions) == 1


def test_an_import_says_that_it_leaves_competences_behind():
    folder = stored(answered_study("AB", ["E1"]))
    source = replace(answered_study("AB", ["E2"]), experts=(Expert("E2", 3),))
    warnings = import_into(source, folder)
    assert warnings == ["The competence of E2 was not copied. Set it in study.yaml."]
    assert len(load(folder).sessions) == 2
