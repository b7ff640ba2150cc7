from pathlib import Path

from pairscale.sessions.problems import ChoiceError, FileError, Problem


def test_a_long_list_of_problems_is_cut_short():
    problems = [Problem(Path("a.yaml"), "", "wrong.")] * 15
    lines = str(FileError(problems, "Mend them.")).splitlines()
    assert lines[:12] == ["a.yaml: wrong."] * 12
    assert lines[12:] == ["… and 3 more; `pairscale check` lists them all.", "Mend them."]


def test_a_choice_names_its_option_wherever_it_is_shown():
    error = ChoiceError(Path("a.csv"), "cell B3", "Which?", "sheet", {"1": "Old", "2": "New"})
    start = "a.csv, cell B3: Which? Say which applies:"
    assert error.question == "cell B3: Which?"
    assert str(error) == f"{start}\n  --sheet 1: Old\n  --sheet 2: New"
    assert str(error.problems[0]) == f"{start} --sheet 1: Old; --sheet 2: New"
