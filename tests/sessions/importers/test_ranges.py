import pytest
from table_files import (
    TREE_MATRIX,
    TREE_NAMES,
    TREE_VALUES,
    TREES,
    answers,
    experts,
    read,
    square,
    upper_values,
    workbook,
)

from pairscale.core import PairscaleError

TWO_QUESTIONS = TREE_MATRIX + "\n,X,Y\nX,1,4\nY,1/4,1\n"


@pytest.mark.parametrize("cells", ["B2:D4", "A1:D4", "$b$2:$d$4", "D4:B2", "Any!A1:F5"])
def test_a_range_may_have_its_labels_or_not(cells):
    study = read(TWO_QUESTIONS, ranges=(cells,))
    assert study.names == TREE_NAMES
    assert upper_values(study) == TREE_VALUES


def test_a_range_may_take_fewer_objects():
    assert answers(read(TREE_MATRIX, ranges=("B2:C3",))) == {"Oak/Ash": 3}


def test_a_range_finds_a_matrix_inside_other_numbers():
    text = "5,5,5,5,5\n5,1,3,1/7,5\n5,1/3,1,2,5\n5,7,1/2,1,5\n5,5,5,5,5\n"
    assert answers(read(text, ranges=("B2:D4",), objects=TREE_NAMES)) == TREES


def test_several_ranges_are_several_experts():
    sheets = {name: square(TREE_NAMES, [value] * 3) for value, name in enumerate("PQR", 2)}
    study = read(workbook(sheets), ranges=("R!B2:D4", "'p'!B2:D4"))
    assert experts(study) == ["R", "P"]


@pytest.mark.parametrize("cells", ["Q!A1:C3", "Q!A1:D9"])
def test_a_range_is_read_as_the_other_sheets_show_it_to_be_meant(cells):
    first = [["Oak", "E", "Ash"], ["Oak", "<", "Elm"], ["Ash", "<", "Elm"]]
    second = [["Oak", "<<", "Ash"], ["Oak", "<", "Elm"], ["Ash", ">", "Elm"]]
    path = workbook({"P": first, "Q": second})
    assert answers(read(path, ranges=(cells,))) == answers(read(path), expert=1)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"ranges": ("B2-D4",)}, "is no range of cells"),
        ({"ranges": ("B2:D4",)}, "several sheets. Name one, as in P!B2:D4"),
        ({"ranges": ("Z!B2:D4",)}, 'No sheet "Z"'),
        ({"ranges": ("P!K20:L25",)}, "cells K20:L25: these cells hold no"),
        ({"roles": ("P!B2:D4",)}, "RANGE=ROLE"),
        ({"roles": ("P!B2:D4=exprt",)}, 'Did you mean "expert"'),
        ({"roles": ("P!K9=copy",)}, "no table was found here"),
        ({"roles": ("P!B2=copy", "Q!B2=unused")}, "leaves no table to read"),
    ],
)
def test_a_range_or_role_that_cannot_be_followed_is_refused(options, words):
    sheets = {"P": square(TREE_NAMES, TREE_VALUES), "Q": square(TREE_NAMES, [2, 2, 2])}
    with pytest.raises(PairscaleError, match=words):
        read(workbook(sheets), **options)
