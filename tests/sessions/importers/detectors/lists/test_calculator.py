import pytest
from table_files import TREES, answers, experts, read, workbook

from pairscale.core import PairscaleError

ITEMS = ["Oak", "Ash", "Elm", "Yew"]
PAIRS = [(1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)]
FIRST = {(1, 2): ("A", 3), (1, 3): ("b", 7), (2, 3): ("A", 2)}
SECOND = {(1, 2): ("B", 5), (1, 3): (None, 1), (2, 3): ("A", 4)}


def participant(name, given, weight=1):
    rows = [["n", "Criteria"], *enumerate(ITEMS, 1), []]
    rows += [[None, name, None, weight], [None, "Name", None, "Weight", "Date"]]
    rows.append([None, "i", "j", "A", "B", "A or B", "(1-9)"])
    for i, j in PAIRS:
        rows.append([None, i, j, None, ITEMS[j - 1], *given.get((i, j), ())])
    working = [[None, 1, 2, 3], [1, 1, 1, 1], [2, 1, 1, 1], [3, 1, 1, 1]]
    return [*rows, [], *working]


def calculator(*participants, people=2, scale=1):
    sheets = {"Summary": [["n=", 3, None, "Scale:", scale], ["N=", people]]}
    for number, rows in enumerate(participants, 1):
        sheets[f"In{number}"] = rows
    return workbook(sheets)


def test_each_participants_own_rows_are_read():
    blank = participant("R", {})
    study = read(calculator(participant("P", FIRST), participant("Q", SECOND, weight=2.5), blank))
    assert study.names == ("Oak", "Ash", "Elm")
    assert experts(study) == ["P", "Q"]
    assert answers(study, 0) == TREES
    assert answers(study, 1) == {"Ash/Oak": 5, "Oak/Elm": 1, "Ash/Elm": 4}
    assert [expert.competence for expert in study.experts] == [1, 2.5]
    assert study.warnings == ()


def test_an_unfilled_participant_is_not_all_equal():
    study = read(calculator(participant("P", FIRST), participant("Q", {})))
    assert experts(study) == ["P"]


def test_answers_beyond_the_stated_numbers_are_named():
    more = participant("P", FIRST | {(1, 4): ("A", 9)})
    study = read(calculator(more, participant("Q", SECOND), people=1))
    assert experts(study) == ["P"]
    assert answers(study) == TREES
    assert (
        'set to 1 participant, so the answers on further sheets were not read ("In2")'
        in (study.warnings[0])
    )
    assert "set to 3 items" in study.warnings[1]


def test_a_strength_without_a_side_is_left_out_and_named():
    study = read(calculator(participant("P", FIRST | {(2, 3): (None, 2)}), people=1))
    assert answers(study) == {"Oak/Ash": 3, "Elm/Oak": 7}
    assert 'left out (sheet "In1", rows: 13)' in study.warnings[0]


def test_another_scale_is_warned_of():
    study = read(calculator(participant("P", FIRST), people=1, scale=5))
    assert answers(study) == TREES
    assert "not the linear one" in study.warnings[0]


def test_a_participant_with_no_weight_does_not_count():
    study = read(calculator(participant("P", FIRST), participant("Q", SECOND, weight=0)))
    assert experts(study) == ["P"]
    assert "its weight is 0" in study.warnings[0]


def test_a_side_that_is_neither():
    with pytest.raises(PairscaleError, match=r"cell F10: .* A for Oak or B for Ash"):
        read(calculator(participant("P", FIRST | {(1, 2): ("C", 3)}), people=1))


def test_the_name_and_the_weight_may_stand_below_the_pairs():
    sheets = []
    for rows in (participant("P", FIRST), participant("Q", SECOND, weight=0)):
        sheets.append([*rows[:6], *rows[8:15], [], *rows[6:8]])
    study = read(calculator(*sheets))
    assert experts(study) == ["P"]
    assert "its weight is 0" in study.warnings[0]
