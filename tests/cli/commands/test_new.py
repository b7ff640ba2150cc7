import os
from pathlib import Path

import pytest
from support import run

from pairscale.cli.commands import new
from pairscale.sessions import load
from pairscale.sessions.examples import EXAMPLES
from pairscale.sessions.figure_study import figure_study
from pairscale.sessions.model import LANGUAGES, Expert, Rules


def test_the_examples_spelled_out_for_speed_are_the_real_ones():
    assert list(new.EXAMPLES) == list(EXAMPLES)
    assert list(new.LANGUAGES) == list(LANGUAGES)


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


def test_equal_voice_an_introduction_and_a_language():
    options = ("--equal-voice", "--introduction", "We move.\nIn May.", "--language", "uk")
    run("new", "s", "--objects", "A", "B", *options)
    assert load("s").analysis.equal_voice
    assert load("s").rules == Rules(introduction="We move.\nIn May.", language="uk")
    run("new", "plain", "--objects", "A", "B")
    assert not load("plain").analysis.equal_voice


def test_options_that_have_no_effect_are_warned_of(paper):
    form = run("new", paper, "--form", "--title", "Other")
    assert form.exit_code == 0
    assert "this does not use --title." in form.stderr
    truth = run("new", "s", "--objects", "A", "B", "--reveal-truth")
    assert truth.exit_code == 0
    assert "Warning: --reveal-truth shows nothing" in truth.stderr
    assert "Warning" not in run("new", "f", "--figures", "--reveal-truth").stderr


@pytest.mark.skipif(not hasattr(os, "getegid"), reason="Unix groups")
def test_a_group_is_let_in_when_the_study_is_made_or_later(paper):
    group = str(os.getegid())
    assert run("new", "made", "--objects", "A", "B", "--group", group).exit_code == 0
    assert run("new", paper, "--group", group).exit_code == 0
    for folder in (Path("made"), paper):
        assert folder.stat().st_mode & 0o2070 == 0o2070
        assert (folder / "study.yaml").stat().st_mode & 0o060 == 0o060


def test_an_unknown_group_leaves_no_folder():
    assert run("new", "made", "--objects", "A", "B", "--group", "no such group").exit_code == 1
    assert not Path("made").exists()
