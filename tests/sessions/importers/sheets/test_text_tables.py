import csv
from itertools import combinations
from pathlib import Path

import pytest
from support import write

from pairscale.sessions.importers.sheets.containers import read_sheets
from pairscale.sessions.problems import FileError


def sheet_of(text):
    return read_sheets(write("in.csv", text))[0][0]


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("objects", [70, 100])
def test_a_survey_with_thousands_of_long_headings(objects, separator):
    question = "Which matters more to the project, and by how much? [Thing {} vs Thing {}]"
    headings = [question.format(*pair) for pair in combinations(range(objects), 2)]
    rows = [headings, ["3"] * len(headings), ["0,5"] * len(headings)]
    with open("in.csv", "w", newline="") as file:
        csv.writer(file, delimiter=separator).writerows(rows)
    assert read_sheets(Path("in.csv"))[0][0].rows == rows


def test_empty_rows_and_columns_are_closed_up():
    sheet = sheet_of(",a,,b,\n, ,,,\n,,,1,\n,2,,,\n")
    assert sheet.rows == [["a", "b"], ["", "1"], ["2"]]
    assert sheet.address(1, 1) == "D3"
    assert [sheet.gap_before_row(row) for row in range(3)] == [True, True, False]


def test_an_unclosed_quote_is_placed():
    with pytest.raises(FileError, match=r"line 2: .*unclosed quote"):
        sheet_of('a,1\n"b,2\n' + "c,3\n" * 40_000)


@pytest.mark.parametrize(
    "piece, times, words",
    [
        ("1,", 100_001, "row 1: this row has more than 100,000 columns"),
        ("\n", 4_000_000, "larger than the limit"),
        ("1 2 3 4 5 6 7 8 9\n", 200_000, "set out with spaces"),
    ],
)
def test_limits(piece, times, words):
    with pytest.raises(FileError, match=words):
        sheet_of(piece * times)


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_every_line_end_parts_the_rows_beside_an_emoji(end):
    Path("in.csv").write_bytes(f"😀,1{end}{end}b,2{end}".encode())
    sheet = read_sheets(Path("in.csv"))[0][0]
    assert sheet.rows == [["😀", "1"], ["b", "2"]]
    assert sheet.row_numbers == [1, 3]
