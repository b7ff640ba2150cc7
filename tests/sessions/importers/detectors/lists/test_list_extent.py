"""Where lists start and end, and whose they are."""

import pytest
from table_files import TREES, answers, experts, parts, read, workbook

from pairscale.sessions.importers.detectors.lists.find import find_lists
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Source
from pairscale.sessions.importers.sheets.containers import read_sheets

HEAD = "first,second,value\n"
ROWS = "Oak,Ash,3\nOak,Elm,1/7\nAsh,Elm,2\n"
OTHER_ROWS = "Oak,Ash,5\nOak,Elm,4\nAsh,Elm,6\n"
OTHERS = {"Oak/Ash": 5, "Oak/Elm": 4, "Ash/Elm": 6}


@pytest.mark.parametrize("head", [HEAD, ""])
@pytest.mark.parametrize(
    "below",
    [
        "\nResults\nOak,0.2\nAsh,0.3\nElm,0.5\n",
        "\nTree,Weight,Rank\nOak,0.2,3\nAsh,0.3,2\nElm,0.5,1\n",
        "Tree,Weight,Rank\nOak,0.2,3\nAsh,0.3,2\nElm,0.5,1\n",
        "\nTree,Kind,Age\nOak,tall,30\nAsh,short,20\nElm,wide,10\n",
        "Total,,5.14\n",
        "\nNote,filled in by phone\n",
    ],
)
def test_a_list_ends_before_the_sheet_does(head, below):
    study = read(head + ROWS + below)
    assert study.names == ("Oak", "Ash", "Elm")
    assert answers(study) == TREES


def test_rows_that_were_passed_over_are_named():
    study = read(HEAD + ROWS + "\nMore\nOak,Yew,3\nAsh,Fir,2\n")
    assert answers(study) == TREES
    assert "another table: cells A7:C8" in study.warnings[0]


def test_years_among_the_names_do_not_end_a_list():
    rows = "{0},2023,2024,2\n\n{0},2023,Now,3\n{0},2024,Now,5\n"
    study = read("expert," + HEAD + rows.format("P") + "\n" + rows.format("Q"))
    assert answers(study, 1) == {"2023/2024": 2, "2023/Now": 3, "2024/Now": 5}


def test_an_object_may_be_called_total():
    assert answers(read(HEAD + "Oak,Ash,3\nTotal,Oak,2\n")) == {"Oak/Ash": 3, "Total/Oak": 2}


@pytest.mark.parametrize("head", [HEAD, "", "Baum,Gegen,Wert\n"])
def test_lists_under_each_other(head):
    study = read(f"Expert: P\n{head}{ROWS}\nExpert: Q\n{head}{OTHER_ROWS}")
    assert experts(study) == ["P", "Q"]
    assert [answers(study, 0), answers(study, 1)] == [TREES, OTHERS]


@pytest.mark.parametrize(("head", "gap"), [(HEAD, ",,"), (HEAD, ","), ("", ",,")])
def test_lists_beside_each_other(head, gap):
    left = ("North,,\n" + head + ROWS).splitlines()
    right = ("South,,\n" + head + OTHER_ROWS).splitlines()
    study = read("\n".join(gap.join(both) for both in zip(left, right, strict=True)))
    assert experts(study) == ["North", "South"]
    assert [answers(study, 0), answers(study, 1)] == [TREES, OTHERS]


def test_repeated_headings_and_empty_rows_do_not_part_a_list():
    study = read(HEAD + "Oak,Ash,3\n\nOak,Elm,1/7\n" + HEAD + "Ash,Elm,2\n")
    assert len(study.sessions) == 1
    assert answers(study) == TREES


def test_an_expert_is_named_once_over_a_run_of_rows():
    text = "expert,first,second,value,competence\nP,Oak,Ash,3,2\n,Oak,Elm,5\n\nQ,Oak,Ash,2\n"
    study = read(text)
    assert experts(study) == ["P", "Q"]
    assert answers(study) == {"Oak/Ash": 3, "Oak/Elm": 5}
    assert study.experts[0].competence == 2


@pytest.mark.parametrize(
    "text",
    [
        "criterion,first,second,value\n,Cost,Risk,4\nCost,Oak,Ash,3\nRisk,Oak,Ash,5\n",
        "criterion,first,second,value\nBest tree,Cost,Risk,4\nCost,Oak,Ash,3\nRisk,Oak,Ash,5\n",
        "first,second,value,Aspekt\nCost,Risk,4,\nOak,Ash,3,Cost\nOak,Ash,5,Risk\n",
        "Cost,Oak,Ash,3\nRisk,Oak,Ash,5\nRisk,Ash,Oak,1/5\nGoal,Cost,Risk,4\n",
        "up,Cost,Risk,4\ndown,Oak,Ash,3,Cost\ndown,Oak,Ash,5,Risk\ndown,Ash,Oak,1/5,Risk\n",
        f"Goal\n{HEAD}Cost,Risk,4\n\nCost\n{HEAD}Oak,Ash,3\n\nRisk\n{HEAD}Oak,Ash,5\n",
    ],
)
def test_criteria_from_a_column_or_from_titles(text):
    study = read(text)
    assert study.names == ("Oak", "Ash")
    assert len(study.sessions) == 1
    assert answers(study) == {"Cost/Risk": 4}
    assert answers(study, under=("Cost",)) == {"Oak/Ash": 3}
    assert answers(study, under=("Risk",)) == {"Oak/Ash": 5}


def test_a_criterion_is_named_once_over_a_run_of_rows():
    text = "criterion," + HEAD + "Cost,Oak,Ash,3\n,Oak,Elm,5\nRisk,Oak,Ash,2\n,Oak,Elm,4\n"
    assert [part.under for part in parts(text)] == [("Cost",), ("Risk",)]


def test_an_unknown_column_that_divides_the_list_is_named():
    text = "first,second,value,site\nOak,Ash,3,N\nOak,Elm,5,N\nOak,Ash,2,S\nOak,Elm,4,S\n"
    assert [part.titles[Source.LINE_1] for part in parts(text)] == ["N", "S"]
    assert any("--columns expert=D" in warning for warning in read(text).warnings)
    assert experts(read(text, columns="expert=D")) == ["N", "S"]


def test_hidden_rows_are_named_and_not_read():
    rows = [line.split(",") for line in (HEAD + ROWS).splitlines()]
    [sheet], _ = read_sheets(workbook({"Pairs": rows}))
    sheet.hidden_rows.add(3)
    [part] = find_lists([sheet], ImportOptions())
    assert [spot[:2] for spot in part.answers[0].spots] == [("Oak", "Ash"), ("Ash", "Elm")]
    assert 'hidden rows were not read (sheet "Pairs": 3)' in part.warnings[0]
