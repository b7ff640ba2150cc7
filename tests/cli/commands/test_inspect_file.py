import shlex
from pathlib import Path

import pytest
from spreadsheets import AHP, csv_file, decision, matrix, workbook
from support import run, run_json, write

TWO_SETS = [*matrix((4, 2, 1)), *matrix((1, 3, 9), ("Red", "Green", "Blue"))]


def test_a_decision_is_described_part_by_part():
    path = csv_file("d.csv", decision((3, 1), Price=(4, 2, 1), Shade=(1, 2, 4)))
    found = run_json("inspect", path)
    assert list(found) == ["parts", "blocks", "study", "error", "choices", "warnings", "notes"]
    assert [(part["range"], part["role"], part["path"]) for part in found["parts"]] == [
        ("B2:C3", "goal", []),
        ("B7:D9", "criterion", ["Price"]),
        ("B13:D15", "criterion", ["Shade"]),
    ]
    goal = found["parts"][0]
    assert list(goal) == ["range", "role", "path", "compares", "experts", "columns", "why"]
    assert goal["compares"] == ["Price", "Shade"]
    assert "same labels" in goal["why"]
    assert found["study"] == {
        "experts": ["d"],
        "objects": ["Oak", "Elm", "Ash"],
        "criteria": [["Price"], ["Shade"]],
    }
    assert found["error"] is None
    assert list(Path().iterdir()) == [path]


def test_a_question_is_shown_and_the_blocks_have_the_numbers_of_the_flag():
    path = csv_file("two.csv", TWO_SETS)
    found = run_json("inspect", path)
    assert found["study"] is None
    assert found["choices"] == [["--block", "1"], ["--block", "2"]]
    assert found["blocks"][1].startswith("Red, Green and Blue")
    assert run_json("aggregate", path, *found["choices"][1])["objects"] == ["Red", "Green", "Blue"]
    shown = run("inspect", path)
    assert shown.exit_code == 0
    assert "It needs a choice" in shown.stdout


def test_what_is_left_unused_comes_with_its_reason():
    shown = run("inspect", csv_file("two.csv", TWO_SETS), "--block", "1").stdout
    unused = shown.partition("Left unused")[2]
    assert "B7:D9" in unused
    assert "It compares Red, Green and Blue." in unused


def test_the_columns_of_a_list_can_be_given_back_as_they_are_shown():
    rows = [
        ["expert", "first", "second", "value"],
        ["E1", "Oak", "Elm", 3],
        ["E2", "Oak", "Elm", 2],
    ]
    path = csv_file("l.csv", rows)
    (part,) = run_json("inspect", path)["parts"]
    assert part["columns"] == {"expert": "A", "first": "B", "second": "C", "value": "D"}
    assert part["experts"] == ["E1", "E2"]
    columns = run("inspect", path).stdout.partition("Columns: ")[2].split()[0]
    assert run_json("aggregate", path, "--columns", columns) == run_json("aggregate", path)


def test_a_bad_cell_is_shown_beside_the_parts():
    rows = matrix((4, 2, 1))
    rows[1][2] = -2
    found = run_json("inspect", csv_file("bad.csv", rows))
    assert found["parts"][0]["range"] == "B2:D4"
    assert "cell C2" in found["error"]


@pytest.mark.parametrize("sheet", ["The long name of a sheet, 2 = b", "Owner's", "東京"])
def test_ranges_stay_whole_at_80_columns_and_can_be_pasted(sheet, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    path = workbook("w.xlsx", {"First": matrix((4, 2, 1)), sheet: matrix((1, 2, 4))})
    lines = run("inspect", path).stdout.splitlines()
    assert max(len(line) for line in lines) <= 80
    rows = [line for line in lines if line.startswith("'")]
    (cells,) = shlex.split(rows[1].partition("  ")[0])
    alone = run_json("aggregate", path, "--range", cells)
    assert alone["group"]["ordinary"] == pytest.approx([1 / 7, 2 / 7, 4 / 7])
    without = run_json("aggregate", path, "--role", f"{cells}=unused")
    assert without["group"]["ordinary"] == pytest.approx([4 / 7, 2 / 7, 1 / 7])


def test_users_text_stays_text():
    path = csv_file("[b].csv", matrix((4, 2, 1), ("Cost [usd]", "[/]", "\x1b[31mRed")))
    shown = run("inspect", path).stdout
    assert shown.startswith("[b].csv\n")
    assert "Objects (3): Cost [usd], [/] and Red." in shown
    assert "\x1b" not in shown


def test_a_study_a_session_and_an_ahp_file_say_what_they_hold(paper):
    assert "Experts (3): E1, E2 and E3." in run("inspect", paper).stdout
    assert run_json("inspect", next(paper.glob("e2*")))["study"]["experts"] == ["E2"]
    found = run_json("inspect", write("t.ahp", AHP))
    assert found["parts"] == []
    assert found["study"]["objects"] == ["Oak", "Elm"]


def test_it_fails_where_there_is_nothing_to_describe():
    assert run("inspect", "missing.xlsx").exit_code == 1
    mistyped = run("inspect", csv_file("m.csv", matrix((4, 2, 1))), "--range", "top")
    assert mistyped.exit_code == 1
    assert "is no range of cells" in mistyped.stderr
