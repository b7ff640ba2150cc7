"""Several tables over the same objects."""

from itertools import combinations

import pytest
from openpyxl import load_workbook
from table_files import (
    TREE_MATRIX,
    TREE_NAMES,
    TREE_VALUES,
    as_text,
    experts,
    read,
    square,
    stacked,
    upper_values,
    workbook,
)

from pairscale.core import PairscaleError

OTHER_VALUES = [5, 1 / 2, 8]


def trees(values, title=None):
    return square(TREE_NAMES, values, title)


def panel(**further):
    return workbook({"North": trees(TREE_VALUES), "South": trees(OTHER_VALUES), **further})


def test_they_are_taken_as_experts_with_a_warning_that_names_them():
    study = read(panel())
    assert experts(study) == ["North", "South"]
    assert "taken as experts: North and South" in study.warnings[0]
    assert "--as criteria" in study.warnings[0]


def test_no_warning_is_needed_once_the_user_or_the_titles_say_so():
    assert not read(panel(), read_as="experts").warnings
    titled = stacked(trees(TREE_VALUES, "Expert 1"), trees(OTHER_VALUES, "Expert 2"))
    assert not read(as_text(titled)).warnings


def test_as_criteria_makes_them_a_decision_that_lacks_its_goal():
    study = read(panel(), read_as="criteria")
    assert [criterion.name for criterion in study.criteria] == ["North", "South"]
    assert "does not weigh its criteria" in study.warnings[0]


def test_tables_called_value_and_cost_are_asked_about():
    text = as_text(stacked(trees(TREE_VALUES, "Value"), trees(OTHER_VALUES, "Cost")))
    with pytest.raises(PairscaleError, match=r"(?s)Value is B3:D5 and Cost is B9:D11.*--as"):
        read(text)
    assert upper_values(read(text, ranges=("B9:D11",))) == OTHER_VALUES


@pytest.mark.parametrize("name", ["North (2)", "Copy of North", "Sheet3"])
def test_a_copy_is_no_expert(name):
    study = read(panel(**{name: trees(TREE_VALUES)}))
    assert experts(study) == ["North", "South"]
    assert any(f"{name}!B2:D4 (it repeats North!B2:D4)" in text for text in study.warnings)


def test_a_working_copy_without_labels_is_no_second_question():
    bare = [row[1:] for row in trees(TREE_VALUES)[1:]]
    study = read(as_text(stacked(trees(TREE_VALUES), bare)))
    assert study.names == TREE_NAMES
    assert "Left out as a copy: A6:C8 (it repeats B2:D4)." in study.notes


def test_two_people_may_answer_alike():
    study = read(panel(West=trees(TREE_VALUES)))
    assert experts(study) == ["North", "South", "West"]
    assert "The answers of West repeat another's exactly" in study.warnings[0]


@pytest.mark.parametrize("mean", [lambda a, b: (a * b) ** 0.5, lambda a, b: (a + b) / 2])
def test_the_groups_mean_is_no_expert_whatever_it_is_called(mean):
    study = read(panel(All=trees(list(map(mean, TREE_VALUES, OTHER_VALUES)))))
    assert experts(study) == ["North", "South"]
    assert any("All!B2:D4 (it is the mean of the others)" in text for text in study.warnings)


def test_values_off_the_others_scale_are_warned_of():
    study = read(panel(West=trees([2.5, 7.5, 1.5])))
    assert experts(study) == ["North", "South", "West"]
    assert any("values of West are not on the 1–9 scale" in text for text in study.warnings)


def test_a_hidden_sheet_counts_only_if_the_user_says_so():
    path = panel(Draft=trees([9, 9, 9]))
    book = load_workbook(path)
    book["Draft"].sheet_state = "hidden"
    book.save(path)
    study = read(path)
    assert experts(study) == ["North", "South"]
    assert any("Left out as hidden: Draft!B2:D4" in text for text in study.warnings)
    assert experts(read(path, roles=("Draft!B2:D4=expert",))) == ["North", "South", "Draft"]


def test_an_unfilled_matrix_is_named_and_stops_nothing():
    blank = [[None, *TREE_NAMES], ["Oak", 1], ["Ash", None, 1], ["Elm", None, None, 1]]
    study = read(panel(West=blank))
    assert experts(study) == ["North", "South"]
    assert "Left out as blank: West!B2:D4 (it holds no answers)." in study.notes


def test_tables_over_other_objects_are_blocks_to_choose_from():
    text = TREE_MATRIX + "\n,X,Y\nX,1,4\nY,1/4,1\n"
    choices = r"(?s)--block 1: Oak, Ash and Elm.*--block 2: X and Y"
    with pytest.raises(PairscaleError, match=choices):
        read(text)
    assert upper_values(read(text, block="2")) == [4]


def test_a_fault_in_a_block_that_is_not_read_stops_nothing():
    text = TREE_MATRIX + "\n,X,Y,Z\nX,1,4,lots\nY,1/4,1,2\nZ,3,1/2,1\n"
    assert upper_values(read(text, block="1")) == TREE_VALUES


def test_a_title_alone_drops_nobody():
    study = read(panel(Total=trees([1 / 9, 9, 1 / 9])))
    assert experts(study) == ["North", "South", "Total"]


@pytest.mark.parametrize("title", ["Group matrix (rounded)", "All 2 experts", "Experts 1-2"])
def test_a_rounded_group_matrix_is_no_expert(title):
    rows = stacked(
        trees(TREE_VALUES, "Expert 1"),
        trees(OTHER_VALUES, "Expert 2"),
        trees([4, 1 / 4, 4], title),
    )
    assert experts(read(as_text(rows))) == ["Expert 1", "Expert 2"]


def test_bare_matrices_that_are_alike_stay_experts():
    bare = [row[1:] for row in square("ABCD", [2, 3, 4, 5, 6, 7])[1:]]
    other = [row[1:] for row in square("ABCD", [7, 6, 5, 4, 3, 2])[1:]]
    assert experts(read(as_text(stacked(bare, other, bare)))) == ["E1", "E2", "E3"]


def test_matrices_that_show_a_lists_answers_are_copies():
    rows = [["expert", "first", "second", "value"]]
    for expert, values in (("North", TREE_VALUES), ("South", OTHER_VALUES)):
        for pair, value in zip(combinations(TREE_NAMES, 2), values, strict=True):
            rows.append([expert, *pair, value])
    assert experts(read(panel(Answers=rows))) == ["North", "South"]


def test_one_expert_with_two_tables_is_asked_about():
    sheets = {
        "Expert 1": stacked(trees(TREE_VALUES, "Use"), trees([2, 2, 2], "Looks")),
        "Expert 2": stacked(trees(OTHER_VALUES, "Use"), trees([3, 3, 3], "Looks")),
    }
    path = workbook(sheets)
    with pytest.raises(PairscaleError, match='"Expert 1" has more than one of the tables'):
        read(path)
    study = read(path, read_as="criteria")
    assert [criterion.name for criterion in study.criteria] == ["Use", "Looks"]
    assert experts(study) == ["Expert 1", "Expert 2"]


def test_an_experts_number_names_no_criterion():
    regions = square(["10 - Coast", "11 - Hills"], [3])
    tables = [trees([number - 7] * 3, f"Interviewee {number}") for number in (9, 10, 11)]
    assert len(read(as_text(stacked(*tables, regions)), block="1").sessions) == 3
