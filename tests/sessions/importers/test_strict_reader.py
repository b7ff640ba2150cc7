import datetime

import pytest
from openpyxl import load_workbook
from table_files import (
    TREE_MATRIX,
    TREE_NAMES,
    TREE_VALUES,
    experts,
    read,
    square,
    upper_values,
    workbook,
)

from pairscale.core import PairscaleError


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (TREE_MATRIX + TREE_MATRIX.replace("Oak,1,3", "Oak,about 1,3"), 'cell B6: "about 1"'),
        (TREE_MATRIX.replace("1/7", "much"), 'cell D2: "much" is not a comparison'),
        ("1,3,much\n1/3,1,2\n7,1/2,1\n", 'cell C1: "much"'),
        (TREE_MATRIX.replace("Ash,1/3,1", "Ash,1/3,4"), "Ash over itself"),
        ("1,3,1/7\n1/3,1,2\n7,1/2,5\n", "A3 over itself"),
        (TREE_MATRIX.replace("1/7", "03-Feb"), "became a date"),
        (",A,B\nA,0,-2\nB,2,0\n", "--kind additive"),
        ("first,second,value\nOak,Ash,3\nAsh,Oak,3\n", "different answer in row 2"),
    ],
)
def test_a_cell_that_is_no_answer_is_named(text, words):
    with pytest.raises(PairscaleError, match=words):
        read(text)


def test_rounded_values_are_read_as_fractions_and_that_is_said():
    study = read(TREE_MATRIX.replace("1/7", "0.14").replace("Elm,7", "Elm,"))
    assert upper_values(study) == TREE_VALUES
    assert "read as 1/3 and 1/7" in study.notes[1]


def test_rounded_values_stand_when_the_matrix_is_not_on_the_scale():
    assert upper_values(read("1,2.5,0.33\n,1,2\n,,1\n")) == [2.5, 0.33, 2]
    assert upper_values(read("1,0.333\n3.003,1\n")) == [1 / 3.003]


@pytest.mark.parametrize(("mirror", "value"), [("upper", 3), ("lower", 5), ("mean", 15**0.5)])
def test_mirror_cells_that_disagree_need_a_choice(mirror, value):
    text = TREE_MATRIX.replace("Ash,1/3", "Ash,1/5")
    question = "cells C2 and B3: Oak over Ash is 3, but Ash over Oak is 1/5"
    with pytest.raises(PairscaleError, match=question):
        read(text)
    assert upper_values(read(text, mirror=mirror))[0] == value


def test_every_clash_is_named_at_once():
    first = square(TREE_NAMES, TREE_VALUES)
    first[2][1] = 5
    second = square(TREE_NAMES, [2, 4, 6])
    second[3][2] = 2
    with pytest.raises(PairscaleError) as raised:
        read(workbook({"P": first, "Q": second}))
    assert 'sheet "P", cells C2 and B3; sheet "Q", cells D3 and C4' in str(raised.value)


def test_fractions_that_became_dates_and_times_are_read_back():
    first = square(TREE_NAMES, TREE_VALUES)
    first[1][3] = datetime.datetime(2026, 7, 1)
    second = [
        [None, "Elm", "Oak", "Ash"],
        ["Elm", 1, 7, datetime.time(1, 2)],
        ["Oak", None, 1, 3],
        ["Ash", None, None, 1],
    ]
    study = read(workbook({"North": first, "South": second}))
    assert experts(study) == ["North", "South"]
    assert upper_values(study, 0) == upper_values(study, 1) == TREE_VALUES


def test_numbers_in_cells_formatted_as_dates_stay_numbers():
    path = workbook({"P": [[None, *TREE_NAMES], ["Oak", 1, 5, 1 / 9], ["Ash", None, 1, 2]]})
    book = load_workbook(path)
    for address in ("C2", "D2"):
        book.active[address].number_format = "d-mmm"
    book.save(path)
    assert upper_values(read(path)) == [5, 1 / 9, 2]


def test_an_uncalculated_formula_matters_only_where_its_mirror_is_missing():
    rows = square(TREE_NAMES, TREE_VALUES)
    rows[2][1] = "=1/C2"
    assert upper_values(read(workbook({"P": rows}))) == TREE_VALUES
    rows[1][2] = "=1+2"
    with pytest.raises(PairscaleError, match="cell C2: this formula has no stored value"):
        read(workbook({"P": rows}))
