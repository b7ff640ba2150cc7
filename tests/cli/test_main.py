import os

import pytest
from support import run

from pairscale.cli.main import pairscale

BAD_INPUT = 1
WRONG_USAGE = 2


def test_the_help_shows_an_example():
    examples = run("--help").stdout.split("Example")[1]
    assert "  pairscale " in examples


@pytest.mark.parametrize("command", pairscale.commands)
def test_the_help_of_each_command_shows_an_example(command):
    examples = run(command, "--help").stdout.split("Example")[1]
    assert f"  pairscale {command}" in examples


@pytest.mark.parametrize(
    "command_line, code, words",
    [
        ("aggregate nowhere", BAD_INPUT, "no such file"),
        ("aggregate paper --without-expert E9", BAD_INPUT, "not one of the experts"),
        ("aggregate paper --competence E1=0", BAD_INPUT, "above 0"),
        ("aggregate paper --competence E1", WRONG_USAGE, "NAME=NUMBER"),
        ("aggregate paper --competence E1=much", WRONG_USAGE, "The value"),
        ("aggregate paper --exact --samples 9", WRONG_USAGE, "not both"),
        ("aggregate paper --format json --output paper/study.yaml", BAD_INPUT, "input files"),
        ("aggregate paper --format json --output x.csv", WRONG_USAGE, "does not go with"),
        ("aggregate paper --output no/where.html", BAD_INPUT, "Cannot write"),
        ("aggregate paper --output x.pdf", WRONG_USAGE, "no .pdf files"),
        ("aggregate paper --output .", BAD_INPUT, "Cannot write"),
        ("aggregate paper --tree 99", BAD_INPUT, "not on the list"),
        ("agregate paper", WRONG_USAGE, "No such command"),
        ("./nowhere", BAD_INPUT, "no such file"),
        ("new paper --objects A B", BAD_INPUT, "already holds a study"),
        ("new x --objects A", BAD_INPUT, "2 to 100 objects"),
        ("new x --objects A A", BAD_INPUT, "listed twice"),
        ("new x", WRONG_USAGE, "Give one of"),
        ("new x --figures --example paper", WRONG_USAGE, "Give one of"),
        ("new x --objects A B --seed 0", WRONG_USAGE, "go with --figures"),
        ("new x --example paper --kind additive", WRONG_USAGE, "fix its kind"),
        ("new x --figures --form", BAD_INPUT, "cannot show the figures"),
        ("revise paper", WRONG_USAGE, "Give --pair or --disputed"),
        ("replay paper", BAD_INPUT, "needs a truth"),
        ("stability --weights 1 -2", BAD_INPUT, "above 0"),
        ("stability --weights 1 2 --count 3", WRONG_USAGE, "not both"),
        ("stability --noise 0", WRONG_USAGE, "goes with --trials"),
        ("stability --delta 100", BAD_INPUT, "percentage"),
        ("stability --plot x.gif", BAD_INPUT, ".png"),
    ],
)
@pytest.mark.usefixtures("paper")
def test_mistakes_get_a_message_and_the_right_exit_code(command_line, code, words):
    result = run(*command_line.split())
    assert result.exit_code == code
    assert result.stdout == ""
    assert words in result.stderr
    assert os.listdir() == ["paper"]


def fail_with(error, monkeypatch):
    """Make `pairscale check` raise that error."""

    def fail(**_arguments):
        raise error

    monkeypatch.setattr(pairscale.commands["check"], "callback", fail)


def test_running_out_of_memory_gets_a_message(monkeypatch):
    fail_with(MemoryError(), monkeypatch)
    result = run("check", "anything")
    assert result.exit_code == BAD_INPUT
    assert result.stderr.startswith("Error: The machine ran out of memory.")


def test_control_characters_are_dropped_from_messages(monkeypatch):
    fail_with(OSError("one\x07\ntwo"), monkeypatch)
    assert run("check", "anything").stderr == "Error: one\ntwo\n"


def test_a_fault_of_ours_is_not_passed_off_as_bad_input(monkeypatch):
    fail_with(ZeroDivisionError(), monkeypatch)
    with pytest.raises(ZeroDivisionError):
        run("check", "anything")
