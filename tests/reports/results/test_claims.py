"""The figures and sentences in a report, against values worked out by hand."""

import csv
import io
import json
import re
from dataclasses import replace
from html import unescape

import numpy as np
import pytest
import studies
from openpyxl import load_workbook
from studies import OFFICE, with_answers
from support import run, run_json, stored

from pairscale.reports.results.agreement import consensus_band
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
    """The first number to the right of the name, in the first row that has one."""
    for row in rows:
        cells = " ".join(str(cell) for cell in row).split()
        if name not in cells[:2]:
            continue
        for cell in cells[cells.index(name) :]:
            if re.fullmatch(r"-?\d[\d.]*", cell):
                return float(cell)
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
    assert found == pytest.approx(wanted, abs=1e-4)
    assert "nan" not in {str(cell).lower() for row in rows for cell in row}


def test_a_blunder_makes_the_methods_disagree_and_the_report_says_where():
    folder = stored(studies.methods_at_odds())
    group = run_json("aggregate", folder)["group"]
    assert group["modified"][0] > group["modified"][1]
    assert group["ordinary"][0] < group["ordinary"][1]
    text = run("aggregate", folder).stdout
    assert "The methods disagree: only the modified one puts Rent above Commute." in text


def test_the_methods_are_said_to_disagree_just_when_their_orders_differ():
    verdicts = set()
    for seed in range(20):
        study = with_answers(
            OFFICE,
            E1=studies.noisy_answers(OFFICE.names, seed),
            E2=studies.noisy_answers(OFFICE.names, seed + 100),
        )
        folder = stored(study, f"study-{seed}")
        group = run_json("aggregate", folder)["group"]
        differ = np.argsort(group["modified"]).tolist() != np.argsort(group["ordinary"]).tolist()
        text = run("aggregate", folder).stdout
        assert ("The methods disagree" in text) == differ
        assert ("Both methods give the same order" in text) != differ
        verdicts.add(differ)
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    "consensus, band",
    [(0.5, "very low"), (0.6, "low"), (0.7, "moderate"), (0.8, "high"), (0.9, "very high")],
)
def test_the_bands_of_consensus_are_those_of_ahp_os(consensus, band):
    assert consensus_band(consensus) == band
