from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import write
from table_files import TREE_MATRIX, TREE_NAMES, read, workbook

from pairscale.core import PairscaleError


def test_what_was_read_is_said_and_can_be_transposed():
    note = read(TREE_MATRIX).notes[0]
    assert "cells B2:D4; 1 expert, 3 objects" in note
    assert "Elm over Oak: 7 times" in note
    note = read(TREE_MATRIX, transpose=True).notes[0]
    assert "Oak over Elm: 7 times" in note
    assert "leave out --transpose" in note


def test_a_table_that_looks_like_answers_and_is_not_read_is_warned_of():
    rows = [line.split(",") for line in TREE_MATRIX.splitlines()]
    priced = [rows[0], *([name, "$1", "$2", "$3"] for name in TREE_NAMES)]
    study = read(workbook({"P": rows, "Q": priced}))
    assert 'sheet "Q", cells B2:D4' in study.warnings[0]


def test_a_likely_misspelling_is_warned_of():
    study = read("first,second,value\nOak,Ash,2\nOak,Elm,2\nOak,Yew,2\nOak.,Fir,2\n")
    assert '"Oak." is in only 1 answer' in study.warnings[0]


def test_a_likely_code_for_no_answer_is_warned_of():
    study = read("A vs B,A vs C,B vs C\n-99,2,3\n", answers="negative-first")
    assert "99 times" in study.warnings[0]


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        (("Größe", "Qualité", "Año"), "cp1252"),
        (("Вартість", "Якість", "Ризик"), "cp1251"),
        (("Jakość", "Łatwość", "Bezpieczeństwo"), "cp1250"),
        (("Κόστος", "Ποιότητα", "Άνεση"), "cp1253"),
        (("東京", "大阪", "名古屋"), "utf-16"),
    ],
)
def test_code_pages(names, encoding):
    text = TREE_MATRIX
    for old, new in zip(TREE_NAMES, names, strict=True):
        text = text.replace(old, new)
    path = write("in.csv", text, encoding)
    study = read(path)
    assert study.names == names
    assert read(path, encoding=encoding).names == names
    assert any(encoding in note for note in study.notes) == encoding.startswith("cp")


def test_text_in_two_encodings_is_refused():
    path = write("in.csv", "G\xc3\xb6\xc3\x9f\xc3\xa4\n\xeb" + TREE_MATRIX, "latin-1")
    with pytest.raises(PairscaleError, match="line 2: this is not readable text"):
        read(path)


STARTS = [
    b"",
    b"PK\x03\x04",
    b"\xd0\xcf\x11\xe0",
    TREE_MATRIX.encode(),
    b"first,second,value\n",
    b"format: pairscale-session/1\n",
]
LIKELY_TEXT = st.text('01/3,;\n"-.AB vs_:[]{}', max_size=80).map(str.encode)


@settings(max_examples=300)
@given(
    st.one_of(st.binary(max_size=200), LIKELY_TEXT),
    st.sampled_from(STARTS),
    st.sampled_from(["in.csv", "in.yaml", "in.ahp"]),
)
def test_random_bytes_give_a_study_or_a_clear_error(noise, start, name):
    Path(name).write_bytes(start + noise)
    try:
        found = read(Path(name)).notes[0]
    except PairscaleError as error:
        found = str(error)
    assert name in found
