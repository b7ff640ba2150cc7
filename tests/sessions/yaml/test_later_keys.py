"""Keys that came after the release: ours are read and written, and owners' own are left alone."""

from dataclasses import replace

import pytest
from support import MODIFIED, ROOT, session_yaml, stored, write

from pairscale.sessions import aggregate, load
from pairscale.sessions.folder.editing.edit import plan_edit
from pairscale.sessions.model import Comparison, Expert, Round, Rules
from pairscale.sessions.yaml.writer import study_text

SAMPLE = ROOT / "tests" / "frozen" / "format-1-rounds"


def test_the_frozen_sample_opens_whole():
    study = load(SAMPLE)
    assert study.notes == ()
    assert study.rules == Rules(
        introduction="We move in May.\n\nIt takes five minutes.",
        language="uk",
        grade_words=(("weakly", "a little"),),
        closed=True,
    )
    shared = Comparison("North", "South", value=3, under=("Cost",), reason="Rent, mostly")
    assert study.rounds == (Round(2, "We differ on this one.", (shared,)),)
    (session,) = study.sessions
    assert session.expert == "Finance"
    assert session.comparisons[1] == shared
    assert aggregate(study).modified == pytest.approx([0.625, 0.375])


def test_all_of_it_is_written_again():
    study = load(SAMPLE)
    assert study_text(study) == (SAMPLE / "study.yaml").read_text("utf-8")
    assert load(stored(study)).sessions == study.sessions


def test_all_of_it_is_added_and_removed_in_place(paper):
    path = paper / "study.yaml"
    path.write_text(f"# ours\n{path.read_text()}")
    before = load(paper)
    sample = load(SAMPLE)
    experts = (Expert("Finance", formerly=("E1",)),)
    after = replace(before, rules=sample.rules, rounds=sample.rounds, experts=experts)
    for old, new in ((before, after), (after, before)):
        edit = plan_edit(old, new)
        assert edit.dropped == ()
        edit.save()
        assert load(paper) == new


@pytest.mark.parametrize(
    "text",
    [
        "rounds: 3",
        "round: first",
        "goal_question: [a, b]",
        "interview: {language: our own, closed: in May, introduction: [a], grade_words: few}",
        "interview: {languages: many, close: soon}",
    ],
)
def test_an_owners_own_key_opens_and_survives_an_edit(paper, text):
    path = paper / "study.yaml"
    path.write_text(f"{path.read_text()}{text}\n")
    study = load(paper)
    assert study.rules == Rules()
    assert aggregate(study).modified == pytest.approx(MODIFIED)
    edit = plan_edit(study, replace(study, rules=Rules(budget=5)))
    assert edit.dropped == ()
    assert text.removesuffix("}") in edit.text


@pytest.mark.parametrize("own", ["reason: [a, b]", "reasons: many", "season: May"])
def test_an_owners_own_key_on_an_answer(own):
    path = write("e1.yaml", session_yaml(f"{{prefer: Oak, over: Ash, value: 2, {own}}}"))
    (answer,) = load(path).sessions[0].comparisons
    assert (answer.value, answer.reason) == (2, "")
