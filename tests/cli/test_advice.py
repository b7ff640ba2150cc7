"""A message never advises a flag that the command lacks or will reject."""

import re
import shlex
from dataclasses import replace
from pathlib import Path

import pytest
from spreadsheets import AHP, TREES, csv_file, decision, matrix, workbook
from support import answered_study, run, session_yaml, stored, write

from pairscale.cli.main import pairscale
from pairscale.sessions import load_example
from pairscale.sessions.model import Object

UP = (1, 2, 4)
DOWN = (4, 2, 1)
COMMANDS = [
    "aggregate",
    "check",
    "inspect",
    "export",
    "import --into made",
    "replay",
    "revise --pair Oak Elm",
    "ask --expert E9",
    "new --form",
]
FLAG = re.compile(r"(?<![\w-])--[a-z][a-z-]*")
OTHER_COMMAND = re.compile(r"pairscale (\w+)([^`\n]*)")


def study_with_truths():
    study = answered_study(TREES, seed=1)
    objects = tuple(Object(name, truth=k) for k, name in enumerate(study.names, 1))
    return stored(replace(study, objects=objects))


def broken_session():
    write(study_with_truths() / "x.yaml", "format: pairscale-session/1\n")
    return "study"


def unreadable_study():
    (study_with_truths() / "study.yaml").write_bytes(b"\xef\xbb\xbftitle: \xff\n")
    return "study"


def session_in_a_code_page():
    answer = "{prefer: Oak, over: Elm, value: 2}"
    text = session_yaml(answer, expert="Économie", study="Trial")
    write(study_with_truths() / "x.yaml", text, "cp1252")
    return "study"


def all_equal_and_incomplete():
    answers = ["{prefer: Oak, over: Elm, value: 1}", "{prefer: Oak, over: Ash, value: 1}"]
    write(study_with_truths() / "x.yaml", session_yaml(*answers, expert="X", study="Trial"))
    return "study"


def one_truth_missing():
    study = answered_study(TREES, seed=1)
    return stored(
        replace(study, objects=(Object("Oak", truth=1), Object("Elm", truth=2), Object("Ash")))
    )


def mirrors_that_clash():
    rows = matrix(DOWN)
    rows[2][1] = 5
    return csv_file("f.csv", rows)


def folder_of_spreadsheets():
    csv_file("panel/a.csv", matrix(UP))
    csv_file("panel/b.csv", matrix(DOWN))
    return "panel"


def table(rows, encoding="utf-8"):
    return lambda: csv_file("f.csv", rows, encoding)


def unlabelled(rows):
    return [row[1:] for row in rows[1:]]


# How to make each input, and the flags to add for each flag that a message about it advises.
CASES = {
    "broken session": (broken_session, ["--skip-invalid"]),
    "unreadable study": (unreadable_study, []),
    "session in a code page": (session_in_a_code_page, ["--encoding cp1252", "--equal-voice"]),
    "all equal": (all_equal_and_incomplete, ["--equal-voice", "--drop-all-equal"]),
    "one truth missing": (one_truth_missing, ["--without-object Ash"]),
    "no truths": (lambda: stored(answered_study(TREES, seed=1)), []),
    "folder of spreadsheets": (folder_of_spreadsheets, ["--transpose"]),
    "no comparisons": (table([["Nothing", "here"]]), []),
    "ahp": (lambda: write("f.ahp", AHP), ["--transpose"]),
    "no labels": (table(unlabelled(matrix(UP))), ["--objects A B C", "--transpose"]),
    "code page": (
        table(matrix(UP, ("Chêne", "Érable", "Frêne")), "cp1252"),
        ["--encoding cp1252", "--transpose"],
    ),
    "mirrors": (mirrors_that_clash, ["--mirror upper"]),
    "differences": (
        table([["", "Oak", "Elm"], ["Oak", 0, 2], ["Elm", -2, 0]]),
        ["--kind additive", "--transpose --kind additive"],
    ),
    "survey": (
        table([["Oak vs Elm", "Oak vs Ash", "Elm vs Ash"], [3, 5, 2], [2, 4, 3]]),
        ["--answers ratio", "--transpose --answers ratio"],
    ),
    "two columns of values": (
        table(
            [["x", "y", "p", "q"], ["Oak", "Elm", 3, 2], ["Oak", "Ash", 5, 4], ["Elm", "Ash", 2, 3]]
        ),
        ["--columns first=A,second=B,value=C", "--as experts"],
    ),
    "two sets": (table([*matrix(UP), *matrix(UP, ("A", "B", "C"))]), ["--block 2"]),
    "two matrices": (
        lambda: workbook("f.xlsx", {"North": matrix(UP), "South": matrix(DOWN)}),
        ["--as experts", "--range South!B2:D4", "--transpose"],
    ),
    "no goal": (
        table([*matrix(UP, title="Cost"), *matrix(DOWN, title="Quality")]),
        ["--as experts", "--range B3:D5"],
    ),
    "a stray matrix": (
        table([*decision((3, 1), Price=UP, Shade=DOWN), *matrix(UP, ("A", "B", "C"))]),
        ["--role B18:D20=unused", "--range B18:D20", "--transpose"],
    ),
}
# Random answers may earn any flag.
PANEL_REMEDIES = ["--max-cr 0.2", "--drop-flat"]
# The advice for a file without comparisons is for those who know where theirs are.
UNFOLLOWABLE = {"no comparisons": {"--range", "--columns", "--objects", "--answers"}}


@pytest.fixture(autouse=True)
def with_interview_that_ends_at_once(monkeypatch):
    monkeypatch.setattr("pairscale.cli.commands.ask.has_terminal", lambda: True)
    monkeypatch.setattr("pairscale.tui.app.PairscaleApp.run", lambda _app: None)


def flags_of(command):
    flags = set()
    for param in pairscale.commands[command].params:
        flags.update(param.opts, param.secondary_opts)
    return flags


def advised(command, result):
    """The flags that the messages name for this command, once all are seen to exist."""
    text = result.stderr
    if command == "inspect":
        text += result.stdout.partition("\nResult\n")[2]
    for other, words in OTHER_COMMAND.findall(text):
        assert set(FLAG.findall(words)) <= flags_of(other)
    flags = set(FLAG.findall(OTHER_COMMAND.sub("", text)))
    assert flags <= flags_of(command), text
    return flags


@pytest.mark.parametrize("line", COMMANDS)
@pytest.mark.parametrize("case", CASES)
def test_every_advised_flag_exists_and_is_accepted(case, line):
    make, remedies = CASES[case]
    command, *words = line.split()
    path = make()
    flags = advised(command, run(command, path, *words)) - UNFOLLOWABLE.get(case, set())
    remedy_for = {remedy.split()[0]: remedy for remedy in [*remedies, *PANEL_REMEDIES]}
    assert flags <= set(remedy_for)
    for number, flag in enumerate(sorted(flags)):
        fresh = [word.replace("made", f"made{number}") for word in words]
        followed = run(command, path, *fresh, *shlex.split(remedy_for[flag]))
        assert followed.exit_code == 0, followed.stderr
        advised(command, followed)


@pytest.mark.parametrize("line", ["export", "import --into made", "revise --disputed 1"])
def test_a_skipped_session_is_named(line):
    command, *words = line.split()
    result = run(command, broken_session(), *words, "--skip-invalid")
    assert result.exit_code == 0
    assert f"Skipped as invalid: {Path('study/x.yaml')}" in result.stderr


def test_a_path_without_a_command_takes_the_flags_that_it_advises():
    assert "--skip-invalid" in run(broken_session()).stderr
    assert (
        run("study", "--skip-invalid").stdout == run("aggregate", "study", "--skip-invalid").stdout
    )


def test_partial_is_advised_where_it_helps():
    folder = stored(replace(load_example("decision"), sessions=()))
    assert advised("aggregate", run("aggregate", folder)) == {"--partial"}
    assert run("aggregate", folder, "--partial").exit_code == 0
    assert advised("replay", run("replay", folder)) == set()


@pytest.mark.parametrize("command", ["aggregate", "replay"])
def test_a_competence_of_zero_is_refused_with_the_remedy(command):
    folder = study_with_truths()
    assert "leave them out" in run(command, folder, "--competence", "E1=0").stderr
    assert run(command, folder, "--without-expert", "E1").exit_code == 0


def test_another_name_is_advised_only_where_it_can_be_given():
    one = csv_file("one.csv", matrix(UP))
    two = workbook("two.xlsx", {"North": matrix(UP), "South": matrix(DOWN)})
    session = write("x.yaml", session_yaml("{prefer: Oak, over: Elm, value: 2}", study="one"))
    errors = []
    for path in (one, two, session):
        assert run("import", path, "--into", "s").exit_code == 0
        errors.append(run("import", path, "--into", "s").stderr.partition("Error:")[2])
    assert all("already has a session" in error for error in errors)
    assert ["--expert" in error for error in errors] == [True, False, False]
    assert run("import", one, "--into", "s", "--expert", "Again").exit_code == 0


@pytest.mark.parametrize(
    "option", ["--range A1:C3", "--as experts", "--role A1:C3=copy", "--columns first=A"]
)
def test_an_option_for_cells_is_refused_where_there_are_none(option, paper):
    flag, value = option.split()
    for path in (paper, write("f.ahp", AHP)):
        result = run("aggregate", path, flag, value)
        assert result.exit_code == 1
        assert f"Leave out {flag}." in result.stderr


@pytest.mark.parametrize("value", ["experts", "criteria"])
def test_as_is_not_silently_ignored_for_one_matrix(value):
    result = run("aggregate", csv_file("f.csv", matrix(UP)), "--as", value)
    assert "--as had no effect" in result.stderr


def test_columns_are_not_silently_ignored_for_a_matrix():
    path = csv_file("f.csv", matrix(UP))
    result = run("aggregate", path, "--columns", "first=A,second=B,value=C")
    assert result.exit_code == 1 or "--columns had no effect" in result.stderr


def test_files_that_are_said_to_be_criteria_are_not_taken_as_experts():
    files = [csv_file("cost.csv", matrix(UP)), csv_file("risk.csv", matrix(DOWN))]
    result = run("aggregate", *files, "--as", "criteria")
    assert result.exit_code == 1
    assert "Put their matrices in one file" in result.stderr


def test_a_flag_that_fits_only_one_of_several_files_leads_to_importing_them_in_turn():
    one = workbook("one.xlsx", {"North": matrix(UP)})
    two = workbook("two.xlsx", {"Other": matrix(UP, ("A", "B", "C")), "South": matrix(DOWN)})
    asked = run("aggregate", one, two).stderr
    assert "--block 2" in asked
    assert "pairscale import FILE --into DIR" in asked
    misplaced = run("aggregate", one, two, "--range", "South!B2:D4").stderr
    assert 'one.xlsx: No sheet "South"' in misplaced
    assert run("import", one, "--into", "s").exit_code == 0
    assert run("import", two, "--into", "s", "--block", "2").exit_code == 0
