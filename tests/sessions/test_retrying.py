"""Windows' refusal of a file that is open elsewhere, injected."""

import errno
import os
from pathlib import Path

import pytest
from support import write

from pairscale.sessions import retrying
from pairscale.sessions.files import SaveError, read_bytes, write_atomically


@pytest.fixture
def pauses(monkeypatch):
    taken = []
    monkeypatch.setattr(retrying, "sleep", taken.append)
    return taken


def failing(function, times, number=errno.EACCES):
    errors = [OSError(number, "The file is being used by another process")] * times

    def refusing(*arguments, **keywords):
        if errors:
            raise errors.pop()
        return function(*arguments, **keywords)

    return refusing


def test_replacing_waits_for_a_file_in_use(monkeypatch, pauses):
    path = write("a.yaml", "old")
    monkeypatch.setattr(os, "replace", failing(os.replace, 3))
    write_atomically(path, b"new")
    assert path.read_text() == "new"
    assert pauses == [0.01, 0.02, 0.05]


def test_reading_waits_too(monkeypatch, pauses):
    path = write("a.yaml", "old")
    monkeypatch.setattr(Path, "open", failing(Path.open, 2))
    assert read_bytes(path, 100) == b"old"
    assert len(pauses) == 2


def test_a_file_that_stays_in_use_is_left_as_it_is(monkeypatch, pauses):
    path = write("a.yaml", "old")
    monkeypatch.setattr(os, "replace", failing(os.replace, 100))
    with pytest.raises(SaveError, match="Close any program that has it open"):
        write_atomically(path, b"new")
    assert sum(pauses) == pytest.approx(1.98)
    assert path.read_text() == "old"
    assert os.listdir() == ["a.yaml"]


def test_other_errors_are_not_waited_for(monkeypatch, pauses):
    monkeypatch.setattr(os, "replace", failing(os.replace, 1, errno.EIO))
    with pytest.raises(SaveError):
        write_atomically(Path("a.yaml"), b"new")
    assert pauses == []
