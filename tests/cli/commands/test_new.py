from pathlib import Path

from support import run

from pairscale.cli.commands import new
from pairscale.sessions import load
from pairscale.sessions.examples import EXAMPLES
from pairscale.sessions.figure_study import figure_study
from pairscale.sessions.model import Expert, Rules


def test_the_examples_spelled_out_for_speed_are_the_real_ones():
    assert list(new.EXAMPLES) == list(EXAMPLES)


def test_a_study_is_named_after_its_folder():
    result = run("new", "my office", "--objects=Rent", "Light", "--experts", "E1", "E2")
    assert result.stderr == "Created my office. Next: pairscale ask 'my office' --expert NAME\n"
    study = load("my office")
    assert study.title == "my office"
    assert study.names == ("Rent", "Light")
    assert study.experts == (Expert("E1"), Expert("E2"))


def test_the_rules_of_the_interview():
    rules = "--scale 5 --fixed-scale --budget 2 --no-feedback"
    run("new", "s", "--objects", "A", "B", "C", *rules.split())
    expected = Rules(scale=5, fixed_scale=True, budget=2, feedback=False)
    assert load("s").rules == expected


def test_the_starting_mode():
    run("new", "s", "--objects", "A", "B", "--mode", "guided")
    assert load("s").rules.mode == "guided"


def test_slashes_nest_criteria():
    run("new", "s", "--objects", "A", "B", "--criteria", "Cost/Rent", "Cost/Tax", "Light")
    cost, light = load("s").criteria
    assert [child.name for child in cost.children] == ["Rent", "Tax"]
    assert light.name == "Light"


def test_an_example_is_ready_to_aggregate():
    result = run("new", "s", "--example", "paper")
    assert result.stderr == "Created s. Next: pairscale aggregate s\n"


def test_figures_by_default_and_by_choice():
    run("new", "usual", "--figures")
    assert load("usual").objects == figure_study(7, 1).objects
    run("new", "chosen", "--figures", "--count", 3, "--seed", 0)
    assert load("chosen").objects == figure_study(3, 0).objects


def test_a_form_with_a_new_study():
    run("new", "s", "--objects", "A", "B", "--form")
    assert Path("s/study.yaml").exists()
    assert Path("s/form.xlsx").exists()


def test_a_form_for_an_existing_study(paper):
    result = run("new", paper, "--form")
    assert result.stderr.startswith("Wrote ")
    assert (paper / "form.xlsx").exists()


def test_criteria_alone_make_a_study():
    result = run("new", "factors", "--criteria", "Cost/Rent", "Cost/Tax", "Light")
    study = load("factors")
    assert result.exit_code == 0
    assert study.objects == ()
    assert [child.name for child in study.criteria[0].children] == ["Rent", "Tax"]
    assert "there is only one" in run("new", "lone", "--criteria", "Cost/Rent").stderr
