from dataclasses import replace

import studies
from studies import OFFICE, with_answers

from pairscale.reports.answers.comparisons import (
    comparisons_table,
    export_warnings,
    first_answers,
    question_cells,
)
from pairscale.sessions.model import Comparison, Criterion, Expert, Stamp, Study
from pairscale.sessions.questions import questions


def column(table, heading):
    index = [column.name for column in table.columns].index(heading)
    return [row[index] for row in table.rows]


def test_earlier_versions_stand_above_their_answer():
    history = (Comparison("Rent", "Light"), Comparison("Light", "Rent", grade=2, scale=5))
    answer = Comparison("Rent", "Light", grade=3, stamp=Stamp(replaced=history))
    table = comparisons_table(with_answers(OFFICE, E1=[answer, Comparison("Rent", "Space")]))
    assert column(table, "status") == ["replaced skipped", "replaced", "answered", "skipped"]
    assert column(table, "scale") == [None, 5, 9, None]
    assert column(table, "first_no") == [1, 3, 1, 1]


def test_answers_on_removed_objects_are_left_out():
    study = with_answers(OFFICE, E1=[Comparison("Rent", "Parking", value=2)])
    assert comparisons_table(study).rows == []


def test_a_value_too_long_for_a_workbook_is_text():
    study = with_answers(OFFICE, E1=studies.ratios(OFFICE.names, [2.5, 1 / 3]))
    assert column(comparisons_table(study), "value") == [2.5, "0.3333333333333333"]


def test_a_criterion_that_would_be_misread_is_written_as_json():
    cost = Criterion("Cost", children=(Criterion("Tax"), Criterion("In › out")))
    study = replace(OFFICE, criteria=(cost,))
    assert [question_cells(question) for question in questions(study)] == [
        [None, "criteria"],
        ["Cost", "criteria"],
        ["Cost › Tax", "objects"],
        ['["Cost", "In › out"]', "objects"],
    ]


def test_what_the_list_has_no_place_for_is_warned_of():
    assert export_warnings(OFFICE) == []
    study = replace(OFFICE, criteria=(Criterion("Now", experts=(Expert("E1"),)),))
    assert export_warnings(study) == ["Assigned experts (Now) are in study.yaml, not in this list."]
    study = with_answers(OFFICE, E1=[Comparison("Rent", "Light", value=2)])
    assert export_warnings(study) == [
        "Objects that nobody compared (Commute and Space) are not in this list."
    ]


def test_the_preview_stops_after_ten_answers():
    objects, table = first_answers(studies.messy())
    assert objects.text == "Objects: Rent, Commute, Light and Space."
    assert column(table, "Expert") == ["Careful"] * 6 + ["Erratic"] * 4


def test_the_preview_of_criteria_without_objects_names_the_leaves():
    cost = Criterion("Cost", children=(Criterion("Rent"), Criterion("Tax")))
    study = Study("Factors", (), criteria=(cost, Criterion("Light")))
    assert first_answers(study)[0].text == "Criteria: Rent, Tax and Light."
