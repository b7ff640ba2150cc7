import csv
import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from table_files import (
    TREE_MATRIX,
    TREE_NAMES,
    TREE_VALUES,
    as_text,
    experts,
    read,
    square,
    upper_values,
    workbook,
)

from pairscale.core import PairscaleError


@pytest.mark.parametrize(
    "text",
    [
        TREE_MATRIX,
        TREE_MATRIX + "Sum,8.33,4.5,3.14\n,16.66,9,6.28\n",
        ",Oak,Ash,Elm\nOak,1,3,1/7\nAsh,,1,2\n",
        ",Oak,Ash\nOak,1\nAsh,1/3,1\nElm,7,1/2\n",
        ",Oak,Ash,Elm,Rank\nOak,1,3,1/7,2\nAsh,,1,2,1\nElm,,,1,3\n",
        "My trees\n      Oak  Ash  Elm  Sum\nOak   1    3    1/7  4.14\n"
        "Ash        1    2    3\nElm             1    1\n",
        "Oak Ash Elm\nOak 1 3 1/7\nAsh 1 2\nElm 1\n",
        '"Oak","Ash","Elm"\n"Oak",1,3,0.143\n"Ash",0.333,1,2\n"Elm",7,0.5,1\n',
        "Elm,Ash,Oak,\n1/7,3,1,Oak\n2,1,1/3,Ash\n1,1/2,7,Elm\n",
        "sep=|\n" + TREE_MATRIX.replace(",", "|"),
        ";Oak;Ash;Elm\nOak;1;3;0,14\nAsh;0,33;1;2\nElm;7;0,5;1\n",
        "\tOak\tAsh\tElm\r\nOak\t1\t3:1\t1:7\r\nAsh\t\t1\t2\r\nElm\t\t\t1\r\n",
        ",Oak,Ash,Elm\nOak,-,-,-\nAsh,0.33,-,-\nElm,7,0.5,-\n",
        ",Oak,Ash,Elm\nOak,,3,0.143\nAsh,,,2\nElm,,,\n",
        "Oak,Ash,Elm\n0,3,0.14\n0,0,2\n0,0,0\n",
        ",Ash,Elm\nOak,3,1/7\nAsh,,2\n",
        ",Elm,Oak,Ash\nOak,1/7,1,3\nAsh,2,1/3,1\nElm,1,7,1/2\n",
        ",Oak,Ash,Elm\nOak,1,3,07-Jan\nAsh,1 March,1,2\nElm,7,2024-01-02,1\n",
        ",Oak, ASH ,Elm\n\nOak,1,3,1/7\n\nAsh,1/3,1,2\n\nElm,7,1/2,1\n",
        "Trees,by age\nOak,,1,3,1/7\nAsh,,1/3,1,2\nElm,,7,1/2,1\n",
        ",Oak,Ash,Elm\nOak,1,3,0.142857139999999\nAsh,1/3,1,2\nElm,7,1/2,1\n",
        "Oak Ash Elm\n1 3 1/7\n1/3 1 2\n7 1/2 1\n",
        "Title\n\n,,Oak,Ash,Elm,Weight\n,Oak,1,3,1/7,0.2\n,Ash,1/3,1,2,0.3\n"
        ",Elm,7,1/2,1,0.5\n,Sum,8.33,4.5,3.14,1\n",
        TREE_MATRIX + "\nNormalised\n,Oak,Ash,Elm\nOak,.12,.67,.05\nAsh,.04,.22,.64\n"
        "Elm,.84,.11,.32\nSum,1,1,1\n",
        'sep=,\nAHP priorities,"2026.01.01"\n3\n"Oak","Ash","Elm"\n1.000,3.000,0.143\n'
        "0.333,1.000,2.000\n7.000,0.500,1.000\n0.2,0.3,0.5\n4.7,1.5\n",
        "Votes\n,Bad,Fair,Good,Best\nOak,0,0,4,5\nAsh,0,0,3,6\nElm,1,0,3,5\n\n" + TREE_MATRIX,
        ",Tall,Old,Sound\nOak,1,1,0\nAsh,1,1,0\nElm,1,1,1\n\n" + TREE_MATRIX,
    ],
)
def test_one_matrix_in_many_layouts(text):
    study = read(text)
    assert study.names == TREE_NAMES
    assert len(study.sessions) == 1
    assert upper_values(study) == TREE_VALUES


@pytest.mark.parametrize("last", ["Total", "Max", "Suma", "Weight", "Mean"])
@pytest.mark.parametrize("diagonal", ["1", "-"])
def test_an_object_may_have_the_name_of_a_result(last, diagonal):
    d = diagonal
    study = read(f",Oak,Ash,{last}\nOak,{d},3,1/7\nAsh,,{d},2\n{last},,,{d}\n")
    assert study.names == ("Oak", "Ash", last)
    assert upper_values(study) == TREE_VALUES


def test_a_total_that_is_one_is_no_object():
    study = read(",Oak,Ash,Total\nOak,1,3,4\nAsh,0.33,1,1.33\nTotal,1.33,4,5.33\n")
    assert study.names == ("Oak", "Ash")


def test_real_answers_that_equal_the_sums_stay():
    assert upper_values(read("1,1,0.5\n1,1,0.5\n2,2,1\n")) == [1, 0.5, 0.5]


def test_objects_called_a_and_b_are_no_headings_of_a_list():
    rows = square(["A", "B", "C"], TREE_VALUES)
    beside = [[*row, None, *row] for row in rows]
    beside[0][4:4] = ["Weight"]
    for row in beside[1:]:
        row[4:4] = [0.3]
    study = read(as_text(beside))
    assert study.names == ("A", "B", "C")
    assert upper_values(study) == TREE_VALUES


def test_a_misspelt_label_does_not_cut_an_object_off():
    study = read(TREE_MATRIX.replace("\nElm", "\nEln"))
    assert upper_values(study) == TREE_VALUES
    assert "matched by position" in study.notes[1]


def test_a_templates_spare_rows_are_no_objects():
    rows = [[*row, "=Z1", "=Z2"] for row in square(TREE_NAMES, TREE_VALUES)]
    rows += [["=Z1", *["=Z3"] * 5], ["=Z2", *["=Z3"] * 5]]
    study = read(workbook({"Sheet1": rows}))
    assert study.names == TREE_NAMES
    assert upper_values(study) == TREE_VALUES


@pytest.mark.parametrize(
    "text",
    [
        ",\n",
        "Q1,Q2,Q3\n1,1,1\n1,1,1\n1,1,1\n3,5,2\n4,1,2\n",
        "Option,Tall,Old,Sound,Dry\nOak,0,1,1,1\nAsh,1,1,1,1\nElm,0,0,0,1\n",
        ("1," * 300 + "\n") * 5,
    ],
)
def test_a_patch_of_another_table_is_no_matrix(text):
    with pytest.raises(PairscaleError, match="no comparisons were found"):
        read(text)


def test_differences():
    study = read(",A,B,C\nA,0,-2,0\nB,2,0,1.5\nC,0,-1.5,0\n", kind="additive")
    assert upper_values(study) == [-2, 0, 1.5]


def typed(value, style):
    if value >= 1:
        return f"{value:.0f}"
    texts = {
        "fraction": f"1/{1 / value:.0f}",
        "long": f"{value:.15g}",
        "two": f"{value:.2f}",
        "comma": f"{value:.2f}".replace(".", ","),
    }
    return texts[style]


def cells_of(matrix, title, look):
    """By row and column, counted from the matrix's first cell."""
    n = len(matrix)
    has_top = look["labels"] in ("both", "top")
    has_left = look["labels"] in ("both", "left")
    cells = {(-1 - has_top, -has_left): title}
    for (u, v), value in np.ndenumerate(matrix):
        is_left_out = (look["shape"] == "upper" and u > v) or (look["shape"] == "lower" and u < v)
        cells[u, v] = look["filler"] if is_left_out else typed(value, look["style"])
    names = [f"Thing {index}" for index in range(n)]
    if look["sums"]:
        names.append("Sum")
        for index in range(n):
            cells[n, index] = f"{matrix[:, index].sum():.2f}"
            cells[index, n] = f"{matrix[index].sum():.2f}"
    for index, name in enumerate(names):
        if has_top:
            cells[-1, index] = name
        if has_left:
            cells[index, -1] = name
    return cells


LOOKS = st.fixed_dictionaries(
    {
        "labels": st.sampled_from(["both", "top", "left", "none"]),
        "shape": st.sampled_from(["full", "upper", "lower"]),
        "filler": st.sampled_from(["", "-", "0"]),
        "style": st.sampled_from(["fraction", "two", "comma", "long"]),
        "sums": st.booleans(),
    }
)


@settings(max_examples=300)
@given(
    n=st.integers(3, 7),
    count=st.integers(1, 3),
    seed=st.integers(0, 10**6),
    look=LOOKS,
    separator=st.sampled_from(",;\t"),
    offset=st.tuples(st.integers(2, 5), st.integers(1, 4)),
    sideways=st.booleans(),
)
def test_generated_layouts_give_the_right_matrices(
    n, count, seed, look, separator, offset, sideways
):
    rng = np.random.default_rng(seed)
    top, left = offset
    cells = {}
    wanted = []
    for k in range(count):
        upper = np.triu(np.log(rng.integers(1, 10, (n, n))) * rng.choice([-1, 1], (n, n)), 1)
        matrix = np.exp(upper - upper.T)
        wanted.append(matrix[np.triu_indices(n, 1)].tolist())
        for (row, column), text in cells_of(matrix, f"Expert {k}", look).items():
            cells[top + row, left + column] = text
        if sideways:
            left += n + 3
        else:
            top += n + 4
    height, width = np.max(list(cells), axis=0) + 1
    rows = [[cells.get((row, column), "") for column in range(width)] for row in range(height)]
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(rows)

    study = read(stream.getvalue())

    assert [upper_values(study, k) for k in range(len(study.sessions))] == wanted
    assert count == 1 or experts(study) == [f"Expert {k}" for k in range(count)]


def test_a_piece_of_a_matrix_is_not_passed_over_in_silence():
    piece = "5,5,5\n5,1,4\n5,1/4,1\n"
    study = read(f"{TREE_MATRIX}\n{piece}")
    assert upper_values(study) == TREE_VALUES
    assert "cells B7:C8, which look like a piece of a matrix" in study.warnings[0]
    with pytest.raises(PairscaleError, match=r"cells B2:C3: these cells look like.*--range"):
        read(piece)
    assert upper_values(read(piece, ranges=("B2:C3",))) == [4]


@pytest.mark.parametrize("matrix", [TREE_MATRIX, "1,3,1/7\n1/3,1,2\n7,1/2,1\n"])
def test_a_matrix_is_found_under_a_large_table_of_numbers(matrix):
    figures = "20,31,42,53,64,75,86,97\n" * 3000
    assert upper_values(read(figures + "\n" + matrix)) == upper_values(read(matrix))


def test_names_that_recur_in_a_list_make_no_matrix():
    text = "first,second,winner,value\nOak,Value,Value,4\nOak,Ash,Ash,2\nValue,Ash,Ash,3\n"
    assert read(text).names == ("Oak", "Value", "Ash")
