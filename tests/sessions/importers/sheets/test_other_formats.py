import gzip
import zipfile
from pathlib import Path

import pytest
from support import write

from pairscale.sessions.importers.sheets.containers import read_sheets
from pairscale.sessions.problems import FileError


@pytest.mark.parametrize(
    "data, words",
    [
        (b'{"rows": [[1, 3], [0.33, 1]]}', "JSON"),
        ("[[1, 3],\n [0.33, 1]]\n".encode("utf-16"), "JSON"),
        (b'{"a": 1}\n{"a": 2}\n', "JSON"),
        pytest.param(b"[" + b'{"a": 1}, ' * 50_000 + b"{}]", "JSON", id="long JSON"),
        (b'<?xml version="1.0"?>\n<model/>', "this is XML"),
        (b"<model>\n1,3\n</model>\n", "this is XML"),
        (b'<?xml version="1.0"?><a xmlns="urn:office:spreadsheet"/>', "spreadsheet in plain XML"),
        (b"<!DOCTYPE html>\n<p>1,3", "HTML"),
        (b"<meta charset=utf-8><table><tr><td>1</table>", "HTML"),
        (b"%PDF-1.7\n\xff", "PDF"),
        (b"{\\rtf1\\ansi 1,3}", "Word"),
        (b"$FL2@(#) SPSS DATA FILE", "SPSS"),
        pytest.param(gzip.compress(b"RDX3\nX\n"), "write.csv", id="RData"),
        pytest.param(gzip.compress(b"X\n\x00\x00\x00\x03"), "write.csv", id="rds"),
        pytest.param(gzip.compress(b"1,3\n"), "Unpack it", id="gzip"),
    ],
)
def test_other_content_is_named_whatever_the_suffix(data, words):
    Path("in.csv").write_bytes(data)
    with pytest.raises(FileError, match=words):
        read_sheets(Path("in.csv"))


@pytest.mark.parametrize(
    "name, member, words",
    [
        ("in.xlsx", "word/document.xml", "Word document"),
        ("in.xlsx", "xl/workbook.bin", "binary .xlsb"),
        ("in.zip", "answers.csv", "Unpack it"),
        ("in.ahpz", "model", "Expert Choice"),
        ("in.sdmod", "model", "SuperDecisions"),
    ],
)
def test_other_archives_are_named(name, member, words):
    with zipfile.ZipFile(name, "w") as archive:
        archive.writestr(member, "")
    with pytest.raises(FileError, match=words):
        read_sheets(Path(name))


@pytest.mark.parametrize("corner", ["{}", "{goal}", '{"a": 1}', "[1]", "<b>", "<table>", "PAR1"])
def test_a_table_whose_first_cell_only_starts_like_them(corner):
    sheets, _ = read_sheets(write("in.csv", f"{corner},A,B\nA,1,3\nB,1/3,1\n"))
    assert sheets[0].rows[0] == [corner, "A", "B"]
