"""The figures in a report, against values worked out by hand."""

import csv
import io
import json
import re
from dataclasses import replace
from html import unescape

import pytest
import studies
from openpyxl import load_workbook
from studies import OFFICE, with_answers
from support import run, stored

from pairscale.sessions.model import Comparison, Criterion


def unlinked_study():
    """E1 has no tree, so the result is E2's only tree."""
    return with_answers(
        replace(OFFICE, objects=OFFICE.objects[:3]),
        E1=[Comparison("Rent", "Commute", value=9)],
        E2=[Comparison("Rent", "Commute", value=2), Comparison("Light", "Commute", value=5)],
    )


def consistent_scores():
    study = replace(OFFICE, objects=OFFICE.objects[:3], kind="additive")
    return with_answers(study, E1=studies.ratios(study.names, [1, 5, 4]))


def partial_decision():
    """The criteria are weighed, and the objects under them are not."""
    study = replace(OFFICE, criteria=(Criterion("Cost"), Criterion("Comfort")))
    return with_answers(study, E1=[Comparison("Cost", "Comfort", value=4)])


UNUSUAL = {
    "two objects": (studies.two_objects, {"Rent": 3 / 4, "Commute": 1 / 4}),
    "additive": (consistent_scores, {"Rent": 2, "Commute": 1, "Light": -3}),
    "pooled": (studies.pooled, {"Rent": 2 / 6, "Commute": 1 / 6, "Light": 3 / 6}),
    "unlinked": (unlinked_study, {"Rent": 2 / 8, "Commute": 1 / 8, "Light": 5 / 8}),
    "partial": (partial_decision, {"Cost": 4 / 5, "Comfort": 1 / 5}),
}


def rows_of_json(data):
    found = json.loads(data)
    if "nodes" in found:
        goal = found["nodes"][0]
        return zip(goal["compares"], goal["group"]["ordinary"], strict=True)
    return zip(found["objects"], found["group"]["ordinary"], strict=True)


def table_rows(data, form):
    """The rows of every table in a report, as lists of cells."""
    if form == "json":
        return rows_of_json(data)
    if form == "xlsx":
        return [row for sheet in load_workbook(io.BytesIO(data)) for row in sheet.values]
    text = data.decode("utf-8-sig")
    if form == "csv":
        return csv.reader(io.StringIO(text))
    if form == "html":
        rows = re.findall("<tr>.*?</tr>", text, re.DOTALL)
        return [unescape(re.sub("<.*?>", " ", row)).split() for row in rows]
    return [line.replace("|", " ").split() for line in text.splitlines()]


def first_figure(rows, name):
    """The number or percentage that follows the name, in the first row that has one."""
    for row in rows:
        cells = " ".join(str(cell) for cell in row).split()
        if name not in cells[:2]:
            continue
        cell = [*cells, ""][cells.index(name) + 1]
        if re.fullmatch(r"-?\d[\d.]*", cell):
            return float(cell)
        if re.fullmatch(r"\d[\d.]*%", cell):
            return float(cell[:-1]) / 100
    return None


@pytest.mark.parametrize("form", ["table", "json", "csv", "md", "html", "xlsx"])
@pytest.mark.parametrize("case", UNUSUAL)
def test_unusual_studies_give_their_weights_in_every_format(case, form):
    make, wanted = UNUSUAL[case]
    folder = stored(make())
    result = run("aggregate", folder, "--trust", "--breakdown", "--partial", "--format", form)
    assert result.exit_code == 0
    rows = list(table_rows(result.stdout_bytes, form))
    found = {name: first_figure(rows, name) for name in wanted}
    assert found == pytest.approx(wanted, abs=5e-4)
    assert "nan" not in {str(cell).lower() for row in rows for cell in row}
