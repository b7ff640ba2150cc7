from pathlib import Path

import pytest

from pairscale.core import PairscaleError
from pairscale.sessions.importers.detectors.surveys.find import find_surveys
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.sheets.sheet import Sheet

TOP = "Name,Oak vs Ash,Oak vs Elm,Ash vs Elm\n"
ROWS = TOP + "P,2,3,4\nQ,5,2,9\nR,3,6,1\n"


def experts(study):
    return [session.expert for session in study.sessions]


@pytest.mark.parametrize("name", ["Suma", "Total", "Mean", "Max"])
def test_a_name_alone_makes_no_summary(read, name):
    assert experts(read(ROWS + f"{name},4,2,2\n", answers="ratio")) == ["P", "Q", "R", name]


@pytest.mark.parametrize(
    "rows",
    [
        "Suma,10,11,14",
        "Max,5,6,9\nMin,2,2,1",
        "Median,3,3,4",
        "Mean,3.33,3.67,4.67\nSpread,1.53,2.08,4.04",
        "Panel,3.107,3.302,3.302",
        ",3.1,3.3,3.3",
        ",3,3,4",
        "Razem,10,11,14",
    ],
)
def test_summaries_are_told_by_their_numbers(read, rows):
    study = read(ROWS + rows, answers="ratio")
    assert experts(study) == ["P", "Q", "R"]
    assert "Left out as computed from the other answers: row 5" in study.warnings[0]


def test_a_summary_above_the_respondents(read):
    study = read(ROWS.replace("P,", "Mean,3.33,3.67,4.67\nP,"), answers="ratio")
    assert experts(study) == ["P", "Q", "R"]


def test_answers_that_may_be_a_mean_by_chance_stay_with_a_warning(read):
    study = read(TOP + "P,2,3,4\nQ,4,5,8\nR,3,4,6\n", answers="ratio")
    assert experts(study) == ["P", "Q", "R"]
    assert 'may be computed: row 4 ("R")' in study.warnings[0]


def test_respondents_who_agree_are_no_summary(read):
    study = read(TOP + "P,2,3,4\nQ,2,3,4\nMax,2,3,5\n,2,3,4\n", answers="ratio")
    assert (experts(study), study.warnings) == (["P", "Q", "Max", "E4"], ())


def test_what_is_passed_over_is_named(read):
    study = read(ROWS + TOP + "Survey Preview,9,9,9\nSilent,,,\n", answers="ratio")
    said = "\n".join([*study.notes, *study.warnings])
    assert experts(study) == ["P", "Q", "R"]
    assert "headings or remarks: row 5" in said
    assert "previews of the form: row 6" in said
    assert "Silent" in said


def with_row_3_hidden(text):
    sheet = Sheet(Path("in.xlsx"), hidden_rows={3})
    sheet.fill(line.split(",") for line in text.splitlines())
    return find_surveys([sheet], ImportOptions())[0]


def test_a_hidden_respondent_is_named():
    part = with_row_3_hidden(ROWS)
    assert [own.expert for own in part.answers] == ["P", "R"]
    assert 'hidden: row 3 ("Q")' in part.warnings[0]


def test_a_hidden_pair_is_named():
    part = with_row_3_hidden("Pair,P\nOak vs Ash,2\nOak vs Elm,3\nAsh vs Elm,4")
    assert [spot.row for spot in part.answers[0].spots] == [1, 3]
    assert 'hidden: row 3 ("Oak vs Elm")' in part.warnings[0]


def test_answers_under_a_heading_without_a_pair_are_named(read):
    study = read("No,Age,Oak vs Ash,Oak-Elm,Ash vs Elm\n1,9,2,3,4\n2,8,5,2,9\n", answers="ratio")
    assert len(study.warnings) == 1
    assert 'of this survey: column D ("Oak-Elm").' in study.warnings[0]


def test_a_column_for_each_expert(read, values):
    text = (
        "Pair,P,Q,Together,Remark,,Weight\n"
        "Oak vs Ash,2,5,3.162,,,0.5\n"
        "Oak vs Elm,3,1/2,1.225,hard,,0.3\n"
        "Ash vs Elm,4,,4,,,0.2\n"
    )
    study = read(text, answers="ratio")
    assert experts(study) == ["P", "Q"]
    assert [values(study, 0), values(study, 1)] == [[2, 3, 4], [5, 1 / 2, None]]
    assert 'column D ("Together")' in study.warnings[0]
    assert 'column G ("Weight")' in study.warnings[1]


def test_too_many_respondents(read):
    with pytest.raises(PairscaleError, match="at most 2,000 experts"):
        read(TOP + "P,2,3,4\n" * 2001, answers="ratio")


def test_numbers_too_small_to_average_are_an_ordinary_error(read):
    with pytest.raises(PairscaleError, match="orders of magnitude"):
        read(TOP + "P,1e-320,2,3\n" * 2 + "Q,2,2,3\n", answers="ratio")


@pytest.mark.parametrize(
    "rows",
    [
        "P,1/2,3,3\nTotal,2,3,3",
        "P,1/2,3,3\nQ,2,1/3,3\nTotal,2,3,3",
        "P,1/2,3,3\nQ,4,5,7\nTotal,2,2,2",
        "P,2,3,3\nMax,2,3,3",
        "P,2,,\nQ,5,,\nMax,5,,",
        "P,2,,\nQ,5,,\nTotal,,3,4",
    ],
)
def test_a_chance_likeness_is_not_called_computed(read, rows):
    study = read(TOP + rows, answers="ratio")
    assert len(study.sessions) == len(rows.splitlines())
    assert "Left out" not in " ".join(study.warnings)


def test_one_pair_with_a_column_for_each_expert(read, values):
    study = read("Pair,P,Q,Geomean\nOak vs Elm,2,1/6,0.577\n", answers="ratio")
    assert experts(study) == ["P", "Q"]
    assert [values(study, 0), values(study, 1)] == [[2], [1 / 6]]
