import io
from dataclasses import replace

import pytest
from openpyxl import load_workbook
from studies import OFFICE

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.form import blank_form
from pairscale.sessions.figure_study import figure_study
from pairscale.sessions.model import Criterion

HEADINGS_ROW = 8


def workbook(study):
    return load_workbook(io.BytesIO(blank_form(study)))


def values(row):
    return [cell.value for cell in row]


@pytest.mark.parametrize(
    "kind, heading, least",
    [("multiplicative", "How many times", "1"), ("additive", "How much more", "0")],
)
def test_the_answers_that_the_form_takes(kind, heading, least):
    sheet = workbook(replace(OFFICE, kind=kind))["Form"]
    assert values(sheet[HEADINGS_ROW]) == ["First", "Second", "Winner", heading, "Reason"]
    winner, strength = sheet.data_validations.dataValidation
    assert winner.sqref == "C9:C14"
    assert winner.formula1 == "$A9:$B9"
    assert strength.sqref == "D9:D14"
    assert strength.formula1 == least


def test_only_the_cells_to_fill_in_are_coloured():
    sheet = workbook(replace(OFFICE, objects=OFFICE.objects[:2]))["Form"]
    coloured = []
    for row in sheet.iter_rows():
        coloured.extend(cell.coordinate for cell in row if cell.fill.fill_type)
    assert coloured == ["B4", "C9", "D9"]


def test_with_criteria_each_row_names_its_question():
    sheet = workbook(replace(OFFICE, criteria=(Criterion("Now"), Criterion("Later"))))["Form"]
    assert values(sheet[HEADINGS_ROW])[4:7] == ["Asked", "Under", "About"]
    assert values(sheet[sheet.max_row])[4:7] == ["Which is better on Later?", "Later", "objects"]


def test_descriptions_get_a_sheet_if_there_are_any():
    descriptions = workbook(OFFICE)["Descriptions"]
    assert values(descriptions[2]) == ["Rent", "Monthly cost with utilities"]
    undescribed = replace(OFFICE, objects=OFFICE.objects[2:])
    assert workbook(undescribed).sheetnames == ["Form"]


def test_figures_cannot_go_on_a_form():
    with pytest.raises(PairscaleError, match="cannot show the figures"):
        blank_form(figure_study())
