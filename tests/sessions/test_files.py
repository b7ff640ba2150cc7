import os
from pathlib import Path

import pytest
from support import write

from pairscale.sessions.files import SaveError, remove_drafts, write_atomically


def test_a_replaced_file_keeps_its_permissions():
    path = write("a.txt", "old")
    path.chmod(0o640)
    mode = path.stat().st_mode
    write_atomically(path, b"new")
    assert path.read_text() == "new"
    assert path.stat().st_mode == mode
    assert os.listdir() == ["a.txt"]


def test_a_missing_folder_is_not_blamed_on_a_full_disk():
    with pytest.raises(SaveError, match=r"\. Choose another place\.$"):
        write_atomically(Path("nowhere/a.txt"), b"")


def test_only_the_drafts_of_one_file_are_removed():
    write(".a.yaml.0123abcd.tmp", "")
    write(".b.yaml.0123abcd.tmp", "")
    remove_drafts(Path("a.yaml"))
    assert os.listdir() == [".b.yaml.0123abcd.tmp"]
