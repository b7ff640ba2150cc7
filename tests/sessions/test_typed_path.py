import os
import unicodedata
from pathlib import Path

import pytest
from support import run, write

from pairscale.core import PairscaleError
from pairscale.sessions.typed_path import argument_path, typed_path

NAME = "Café's files/study (1).yaml"
on_unix = pytest.mark.skipif(os.name == "nt", reason="a backslash escapes only on Unix")


@pytest.mark.parametrize("meant", [typed_path, argument_path])
@pytest.mark.parametrize(
    "text",
    [
        pytest.param(r"Café\'s\ files/study\ \(1\).yaml ", marks=on_unix),
        f'"{NAME}"',
        f"“{NAME}”",
        f"{NAME}  \n",
        f"\u202a{NAME}",
        r"'Café'\''s files/study (1).yaml' ",
        r"& 'Café''s files\study (1).yaml'",
        unicodedata.normalize("NFD", NAME),
    ],
)
def test_a_pasted_path_leads_to_its_file(meant, text):
    path = write(NAME, "x")
    assert meant(text).samefile(path)


def test_a_file_url_and_a_name_that_is_decomposed_on_the_disk():
    path = write(unicodedata.normalize("NFD", NAME), "x").absolute()
    assert typed_path(path.as_uri()) == path
    assert typed_path(path.as_uri().replace("//", "//localhost", 1)) == path
    assert typed_path(NAME).samefile(path)


@on_unix
def test_the_literal_path_comes_first():
    write("a b", "x")
    write(r"a\ b", "x")
    assert argument_path(r"a\ b") == Path(r"a\ b")


@on_unix
def test_a_new_path_is_tidied_in_a_dialog_but_hardly_on_the_command_line(tmp_path):
    assert typed_path(r"new\ folder ") == Path("new folder")
    assert typed_path(r"C:\Users\E1") == Path(r"C:\Users\E1")
    assert argument_path("'new'") == Path("'new'")
    assert argument_path((tmp_path / "a b").as_uri()) == tmp_path / "a b"


@pytest.mark.parametrize("text", ["", " ", "''", "a\0b", "file:///a%00"])
def test_what_is_no_path_is_refused(text):
    with pytest.raises(PairscaleError, match="Type the name"):
        typed_path(text)


def test_commands_take_a_pasted_path(paper):
    for text in (f"& '{paper}' ", paper.as_uri()):
        assert run("check", text).stdout == "3 sessions read; 0 errors, 0 warnings.\n"
    assert "no such file" in run("check", "'nowhere'").stderr
