from pathlib import Path

import pytest
from spreadsheets import csv_file, decision, matrix, workbook
from support import run, run_json, write

from pairscale.core import PairscaleError
from pairscale.sessions import aggregate, load

PRICE = (4, 2, 1)
SHADE = (1, 2, 4)
FIRST = decision((4, 1), Price=PRICE, Shade=SHADE)


def test_a_file_for_each_expert_gives_one_decision_whatever_its_order_and_case():
    second = decision((1, 1), shade=SHADE, PRICE=PRICE)
    study = load(csv_file("a.csv", FIRST), workbook("b.xlsx", {"All": second}))
    outcome = aggregate(study)
    assert outcome.experts == ["a", "b"]
    assert outcome.ordinary == pytest.approx([3 / 7, 2 / 7, 2 / 7])
    assert study.warnings == ()


def test_a_folder_of_spreadsheets_is_read_as_its_files_are():
    files = [csv_file(f"panel/e{k}.csv", FIRST) for k in (2, 10)]
    write("panel/~$e2.xlsx", "Excel's lock")
    write("panel/notes.txt", "Ask again in May.")
    study = load("panel")
    assert [session.expert for session in study.sessions] == ["e2", "e10"]
    assert study.title == "panel"
    assert study.folder is None
    assert run("import", "panel", "--into", "kept").exit_code == 0
    assert run_json("aggregate", "kept")["group"] == run_json("aggregate", *files)["group"]


def test_spreadsheets_beside_a_study_are_not_read(paper):
    csv_file(paper / "other.csv", FIRST)
    assert len(load(paper).sessions) == 3


def test_a_criterion_that_only_a_later_file_has_counts_and_is_named():
    second = decision((4, 1, 1), Price=PRICE, Shade=SHADE, Bloom=(1, 1, 2))
    study = load(csv_file("a.csv", FIRST), csv_file("b.csv", second))
    assert [criterion.name for criterion in study.criteria] == ["Price", "Shade", "Bloom"]
    assert study.warnings == ("b.csv adds Bloom to the criteria of the files before it.",)
    assert aggregate(study).ordinary[0] == pytest.approx(17 / 42 + 1 / 24)


def test_a_misspelt_criterion_is_pointed_out():
    second = decision((4, 1), Price=PRICE, Shadde=SHADE)
    study = load(csv_file("a.csv", FIRST), csv_file("b.csv", second))
    assert study.warnings[0].endswith('Did you mean "Shade"?')


@pytest.mark.parametrize("order", [("a.csv", "b.csv"), ("b.csv", "a.csv")])
def test_a_file_with_only_the_criteria_matrix_answers_the_goal(order):
    csv_file("a.csv", FIRST)
    csv_file("b.csv", matrix((1, 1), ("Price", "Shade")))
    study = load(*order)
    assert study.names == ("Oak", "Elm", "Ash")
    assert aggregate(study).ordinary == pytest.approx([3 / 7, 2 / 7, 2 / 7])


DIVIDED = [
    *matrix((4, 1), ("Price", "Shade")),
    *matrix((2, 1), ("Seed", "Care"), title="Price"),
    *matrix(PRICE, title="Seed"),
    *matrix(PRICE, title="Care"),
    *matrix(SHADE, title="Shade"),
]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (matrix(PRICE), "b.csv: it compares Oak, Elm and Ash under no criterion"),
        (decision((2, 1), Bloom=PRICE, Roots=SHADE), "b.csv: it has the criteria Bloom and Roots"),
        (DIVIDED, "a.csv: .* under Price, which another file divides into Seed and Care"),
    ],
)
def test_a_file_of_another_decision_is_refused(rows, words):
    with pytest.raises(PairscaleError, match=words):
        load(csv_file("a.csv", FIRST), csv_file("b.csv", rows))


def test_a_warning_names_the_files_that_it_is_about():
    two = [*matrix(PRICE), *matrix(SHADE)]
    files = [csv_file("a.csv", two), csv_file("b.csv", matrix(PRICE)), csv_file("c.csv", two)]
    (warning,) = load(*files).warnings
    assert warning.startswith("a.csv and c.csv: 2 matrices")


def test_no_interview_is_kept_in_a_folder_of_spreadsheets():
    csv_file("panel/a.csv", FIRST)
    result = run("new", "panel", "--form")
    assert "Make one with `pairscale import`" in result.stderr
    assert list(Path("panel").iterdir()) == [Path("panel/a.csv")]
