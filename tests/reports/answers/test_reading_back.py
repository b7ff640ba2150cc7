"""What export and the form write is read as the study that it came from."""

import csv
import io
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook
from studies import OFFICE, with_answers
from table_files import read

from pairscale.core import PairscaleError
from pairscale.reports.answers import size_limits
from pairscale.reports.answers.comparisons import comparisons_csv, comparisons_xlsx
from pairscale.reports.answers.form import blank_form
from pairscale.sessions.model import Comparison, Criterion, Expert, Object, Stamp, Study

WRITERS = pytest.mark.parametrize("writer", [comparisons_csv, comparisons_xlsx])
SITES = (Object("North"), Object("=South"), Object("Total"))
RENT = Criterion("Rent", measured=(("Total", 1 / 3), ("North", 1200.0)), lower_is_better=True)
AREA = Criterion("Area", measured=(("North", 0.0), ("=South", 40.0), ("Total", 55.5)))
CRITERIA = (Criterion("Cost", children=(RENT,)), AREA, Criterion("In › out"))


def read_back(data):
    path = Path("out.xlsx" if data.startswith(b"PK") else "out.csv")
    path.write_bytes(data)
    return read(path)


def answers_of(study):
    return [(session.expert, session.comparisons) for session in study.sessions]


def decision():
    under = ("In › out",)
    earlier = (
        Comparison("North", "Total", under=under),
        Comparison("Total", "North", grade=2, scale=5, under=under),
    )
    stamp = Stamp("2026-01-02T03:04:05Z", 2.5, round=2, replaced=earlier)
    study = Study("Sites", SITES, criteria=CRITERIA, experts=(Expert("E1", 2.0),))
    return with_answers(
        replace(study, synthesis="ideal"),
        E1=[Comparison("Area", "Cost", value=0.33)],
        E2=[
            Comparison("North", "Total", grade=3, under=under, stamp=stamp),
            Comparison("=South", "North", under=under),
        ],
        E3=[Comparison("Cost", "Area", grade=2, scale=3)],
    )


@WRITERS
def test_a_decision_with_measured_figures(writer):
    study = decision()
    found = read_back(writer(study))
    assert found == study
    assert answers_of(found) == answers_of(study)


def test_rows_without_an_answer_have_nothing_of_one():
    rows = list(csv.DictReader(io.StringIO(comparisons_csv(decision()).decode("utf-8-sig"))))
    others = [row for row in rows if not row["expert"]]
    assert [row["status"] for row in others] == [
        *["not compared"] * 2,
        *["measured, lower is better"] * 2,
        *["measured"] * 3,
    ]
    assert {row["second"] + row["grade"] + row["value"] for row in others} == {""}


@WRITERS
def test_a_study_without_objects(writer):
    criteria = (Criterion("Cost", children=(Criterion("Rent"),)), Criterion("Light"))
    study = with_answers(Study("Aims", (), criteria=criteria), E1=[Comparison("Light", "Cost", 3)])
    found = read_back(writer(study))
    assert found == study
    assert answers_of(found) == answers_of(study)


@WRITERS
def test_differences_and_simulated_answers(writer):
    study = Study("Sums", (Object("a"), Object("b")), kind="additive", simulated=True)
    study = with_answers(study, E1=[Comparison("b", "a", value=-1 / 3)])
    found = read_back(writer(study))
    assert found == study
    assert answers_of(found) == answers_of(study)


@pytest.mark.parametrize("objects", [(), OFFICE.objects])
def test_a_filled_form(objects):
    cost = Criterion("Cost", children=(Criterion("Tax"), Criterion("Fees")))
    study = Study("Aims", objects, criteria=(cost, Criterion("View")))
    book = load_workbook(io.BytesIO(blank_form(study)))
    sheet = book["Form"]
    sheet["B4"] = "E7"
    sheet["C9"] = "View"
    sheet["D9"] = 4
    book.save("form.xlsx")
    found = read(Path("form.xlsx"))
    assert (found.title, found.names, found.criteria) == ("Aims", study.names, study.criteria)
    assert answers_of(found) == [("E7", (Comparison("View", "Cost", value=4),))]


@WRITERS
def test_a_file_is_written_only_up_to_the_size_that_is_read(writer, monkeypatch):
    study = decision()
    monkeypatch.setattr(size_limits, "MOST_BYTES", len(writer(study)) - 1)
    with pytest.raises(PairscaleError, match=r"could not be read back\. Export"):
        writer(study)


@pytest.mark.parametrize(
    ("limit", "value", "words"),
    [
        ("MOST_BYTES", 1000, "when unpacked"),
        ("MOST_CELLS", 300, "300 cells"),
        ("MOST_SHEET_ROWS", 10, "10 rows"),
    ],
)
def test_endless_rows_are_refused_before_any_is_written(limit, value, words, monkeypatch):
    monkeypatch.setattr(size_limits, limit, value)
    room = size_limits.Room("It", "Split it.", is_workbook=True)
    with pytest.raises(PairscaleError, match=words):
        room.rows_that_fit(iter(lambda: ["Oak", "Ash", 3], None))
