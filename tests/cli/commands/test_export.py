from pathlib import Path

import pytest
from spreadsheets import csv_file, matrix
from support import run


@pytest.mark.parametrize("name", ["x.json", "x.md", "x.html", "x.HTM", "x.pdf"])
def test_a_name_that_promises_another_format_is_refused(name, paper):
    result = run("export", paper, "-o", name)
    assert result.exit_code == 2
    assert "Use one of csv, xlsx" in result.stderr
    assert not Path(name).exists()


@pytest.mark.parametrize("words", ["x.csv", "x.txt", "x", "x.dat --format csv"])
def test_other_names_get_csv(words, paper):
    name, *flags = words.split()
    assert run("export", paper, "-o", name, *flags).exit_code == 0
    assert Path(name).read_text("utf-8-sig").startswith("expert,first,second,")


def test_it_says_how_a_spreadsheet_was_read():
    assert "Read m.csv: a matrix" in run("export", csv_file("m.csv", matrix((4, 2, 1)))).stderr
