import pytest
from support import write
from table_files import answers, experts, read, workbook

from pairscale.core import PairscaleError

NUMBERS = ["9", "7", "5", "3", "1", "3", "5", "7", "9"]
TICKED = [("Oak", "Ash", 3), ("Oak", "Elm", 7), ("Ash", "Elm", 4)]
MEANT = {"Oak/Ash": 3, "Elm/Oak": 7, "Ash/Elm": 1}


def rows(headings=NUMBERS, ticked=TICKED, tick="x", empty="", beside=False):
    lines = [("", "", headings)]
    for first, second, place in ticked:
        boxes = [empty] * len(headings)
        boxes[place] = tick
        lines.append((first, second, boxes))
    if beside:
        return [[first, second, *boxes] for first, second, boxes in lines]
    return [[first, *boxes, second] for first, second, boxes in lines]


def text(lines):
    return "".join(",".join(line) + "\n" for line in lines)


@pytest.mark.parametrize(
    "lines",
    [
        rows(),
        rows(beside=True),
        rows(tick="✓", empty="☐"),
        rows(tick="TRUE", empty="FALSE"),
        rows(tick="1", empty="0"),
        rows(["9", "7", "5", "3", "1", "1/3", "1/5", "1/7", "1/9"]),
        rows(["-9", "-7", "-5", "-3", "0", "3", "5", "7", "9"]),
        rows(["A9", "A7", "A5", "A3", "even", "B3", "B5", "B7", "B9"], beside=True),
        rows(
            [
                *("Extreme", "Very strong", "Strong", "Moderate", "Equal"),
                *("Moderate", "Strong", "Very strong", "Extreme"),
            ]
        ),
    ],
)
def test_one_questionnaire_in_many_layouts(lines):
    study = read(text(lines))
    assert answers(study) == MEANT
    assert study.warnings == ()


def test_headings_that_put_the_second_name_on_the_left():
    headings = ["B 9", "B 5", "same", "A 5", "A 9"]
    lines = rows(headings, [("Oak", "Ash", 0), ("Oak", "Elm", 3)], beside=True)
    assert answers(read(text(lines))) == {"Ash/Oak": 9, "Oak/Elm": 5}


def test_two_ticks_in_a_row_are_an_error():
    lines = rows()
    lines[2][2] = "x"
    with pytest.raises(PairscaleError, match="cell I3: Oak and Elm have a tick in C3 too"):
        read(text(lines))


def test_a_row_without_a_tick_is_a_missing_pair():
    lines = rows()
    lines[1][4] = ""
    assert answers(read(text(lines))) == {"Elm/Oak": 7, "Ash/Elm": 1}


def test_nine_boxes_with_unknown_headings_are_read_with_a_warning():
    study = read(text(rows([f"Stufe {letter}" for letter in "cdefghijk"])))
    assert answers(study) == MEANT
    assert "read as 9, 7, 5, 3 for the name on the left" in study.warnings[0]


def test_five_boxes_with_unknown_headings_need_a_file_of_words():
    headings = ["viel mehr", "mehr", "gleich", "weniger", "viel weniger"]
    lines = text(rows(headings, [("Oak", "Ash", 1), ("Ash", "Elm", 4)]))
    with pytest.raises(PairscaleError, match="give --answers a file"):
        read(lines)
    write("words.csv", "viel mehr,6\nmehr,2\ngleich,1\nweniger,1/2\nviel weniger,1/6\n")
    assert answers(read(lines, answers="words.csv")) == {"Oak/Ash": 2, "Elm/Ash": 6}


def test_a_questionnaire_for_each_expert_on_one_sheet():
    other = rows(ticked=[("Oak", "Ash", 0), ("Oak", "Elm", 2), ("Ash", "Elm", 5)])
    study = read(text([["Name: P"], *rows(), [], ["Name: Q"], *other]))
    assert experts(study) == ["P", "Q"]
    assert answers(study, 1) == {"Oak/Ash": 9, "Oak/Elm": 5, "Elm/Ash": 3}


def test_a_sheet_for_each_question_of_a_decision():
    sheets = {"Goal": rows(ticked=[("Cost", "Risk", 2)]), "Cost": rows(), "Risk": rows()}
    study = read(workbook(sheets))
    assert answers(study) == {"Cost/Risk": 5}
    assert answers(study, under=("Risk",)) == MEANT


def test_titles_above_repeated_headings_name_the_criteria():
    goal = rows(ticked=[("Cost", "Risk", 2)])
    study = read(text([["Goal"], *goal, [], ["Risk"], *rows(), [], ["Cost"], *rows()]))
    assert answers(study) == {"Cost/Risk": 5}
    assert answers(study, under=("Risk",)) == MEANT
