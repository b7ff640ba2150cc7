from dataclasses import replace
from pathlib import Path

import pytest
from hostile import hostile_decision, hostile_study
from openpyxl import load_workbook
from support import ROOT, answered_study, run, stored

from pairscale.reports.document import Column, Table
from pairscale.reports.formats.spreadsheets import csv_bytes
from pairscale.sessions import aggregate, load
from pairscale.sessions.model import Comparison


def frozen_study_with_a_gap():
    study = load(ROOT / "tests" / "frozen" / "format-1-plain")
    session = study.sessions[0]
    with_gap = replace(session, comparisons=session.comparisons[1:])
    return replace(study, sessions=(with_gap,))


def additive_study():
    study = answered_study(("1.10", "NO", "'=q", "no"), experts=(), kind="additive")
    answers = (
        Comparison("'=q", "NO", value=-0.1 - 0.2),
        Comparison("1.10", "no", value=0.0),
    )
    return replace(study, sessions=(study.new_session("007", answers),))


def answers_of(study):
    return [(session.expert, session.comparisons) for session in study.sessions]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize(
    "make_study",
    [hostile_study, hostile_decision, frozen_study_with_a_gap, additive_study],
)
def test_exported_comparisons_read_back_without_loss(make_study, suffix):
    study = make_study()
    assert run("export", stored(study), "--output", f"out.{suffix}").exit_code == 0
    back = load(f"out.{suffix}")
    assert back.title == study.title
    assert back.names == study.names
    assert back.kind == study.kind
    assert back.criteria == study.criteria
    assert answers_of(back) == answers_of(study)
    assert back.experts == tuple(expert for expert in study.experts if expert.competence)
    assert back.simulated == study.simulated


@pytest.mark.parametrize("criteria", [(), ("--criteria", "Cost", "Light")])
def test_the_filled_form_imports(criteria):
    assert run("new", "s", "--objects", "=A", "B", "C", *criteria, "--form").exit_code == 0
    assert "holds no answers" in run("import", "s/form.xlsx", "--into", "s").stderr

    book = load_workbook("s/form.xlsx")
    sheet = book["Form"]
    sheet["B4"] = "E9"
    for first, second, winner, strength, *_ in sheet.iter_rows(min_row=9):
        if first.value != "B":
            winner.value = second.value
            strength.value = 2
    book.save("filled.xlsx")

    assert run("import", "filled.xlsx", "--into", "s").exit_code == 0
    study = load(Path("s"))
    assert study.sessions[0].expert == "E9"
    assert aggregate(study).modified == pytest.approx([0.2, 0.4, 0.4])


def test_csv_leaves_undefined_numbers_blank_and_marks_only_what_is_not_ascii():
    columns = [Column("Name"), Column("Value")]
    plain = Table("", columns, [["a", float("nan")], ["b", float("inf")]])
    assert csv_bytes(plain) == b"Name,Value\na,\nb,\n"
    wide = Table("", columns, [["東京", 1]])
    assert csv_bytes(wide).startswith(b"\xef\xbb\xbf")
