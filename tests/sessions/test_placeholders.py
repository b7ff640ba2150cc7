import errno
from pathlib import Path
from types import SimpleNamespace

import pytest
from accidents import OAK_ASH, trees
from study_files import finish, load_error
from support import run, write

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.folder.paths import session_file_name

LFS = "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 312\n"
PLACEHOLDERS = pytest.mark.parametrize(
    "pattern, content, words",
    [
        (".{}.icloud", "bplist00", "Download Now"),
        ("{}.nextcloud", " ", "Make always available locally"),
        ("{}", "", "the file is empty"),
        ("{}", "\0" * 300, "only zeros"),
        ("{}", LFS, "git lfs pull"),
    ],
    ids=["icloud", "nextcloud", "empty", "zeros", "lfs"],
)


@PLACEHOLDERS
@pytest.mark.parametrize("name", [session_file_name("E1"), "e1.yaml"])
def test_an_expert_neither_vanishes_nor_starts_afresh(pattern, content, words, name):
    folder = trees()
    write(folder / pattern.format(name), content)
    assert words in load_error(folder)
    assert words in load(folder, skip_invalid=True).warnings[0]
    with pytest.raises(PairscaleError, match=f"(?s){words}.*may hold your answers"):
        finish(folder, "E1")
    assert len(finish(folder, "E3")) == 3


@PLACEHOLDERS
def test_sessions_do_not_stand_in_for_a_study_that_is_not_downloaded(pattern, content, words):
    folder = trees()
    (folder / "study.yaml").unlink()
    placeholder = write(folder / pattern.format("study.yaml"), content)
    for path in (folder, folder / "study.yaml", placeholder):
        result = run("aggregate", path, "--skip-invalid")
        assert result.exit_code == 1
        assert words in result.stderr
    with pytest.raises(PairscaleError, match=words):
        finish(folder, "E2")
    assert run("new", folder, "--objects", "A", "B").exit_code == 1


@PLACEHOLDERS
def test_a_spreadsheet_that_is_not_downloaded(pattern, content, words):
    write(pattern.format("form.xlsx"), content)
    assert words in load_error("form.xlsx")


def test_a_placeholder_beside_its_downloaded_file_is_no_fault():
    write(trees() / ".e2.yaml.icloud", "bplist00")
    assert load("s").warnings == ()


def test_a_file_that_windows_cannot_recall(monkeypatch):
    path = write("e1.yaml", OAK_ASH)
    status = SimpleNamespace(st_mode=path.stat().st_mode, st_file_attributes=0x400020)

    def offline(*_arguments, **_keywords):
        raise OSError(errno.EINVAL, "The cloud file provider is not running")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "stat", lambda *_arguments, **_keywords: status)
        patch.setattr(Path, "open", offline)
        message = load_error(path)
    assert "Always keep on this device" in message
