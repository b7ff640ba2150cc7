from pathlib import Path

import pytest

from pairscale.sessions.decoding import decode
from pairscale.sessions.problems import FileError

PATH = Path("table.csv")


@pytest.mark.parametrize(
    "text, page",
    [
        ("Größe,Müller", "cp1252"),
        ("Wrocław,Poznań,Częstochowa", "cp1250"),
        ("ağırlık,şehir", "cp1254"),
        ("вартість,оренда", "cp1251"),
        ("κόστος,ενοίκιο", "cp1253"),
        ("東京のオフィスは駅から近いです", "cp932"),
    ],
)
def test_a_code_page_is_worked_out_and_named(text, page):
    decoded, note = decode(PATH, text.encode(page))
    assert decoded == text
    assert f"read as {page}" in note


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "utf-32"])
def test_wide_encodings_need_no_note(encoding):
    assert decode(PATH, "Oak\r\nAsh\r".encode(encoding)) == ("Oak\nAsh\n", None)


@pytest.mark.parametrize(
    "data, encoding, words",
    [
        ("Київ\n".encode() + b"\xff", None, "line 2: this is not readable text"),
        ("Größe".encode("cp1252"), "ascii", "line 1: this is not readable text"),
        (b"Oak", "klingon", '"klingon" is not a known encoding'),
        (b"Oak, Ash\x00 and Elm", None, "not a text file"),
    ],
)
def test_what_cannot_be_decoded_is_refused(data, encoding, words):
    with pytest.raises(FileError, match=words):
        decode(PATH, data, encoding)
