"""A hierarchy without objects, whose result is the global weights of its leaves."""

from dataclasses import replace

import numpy as np
import pytest
import studies
from support import ROOT, stored, write

from pairscale.core import PairscaleError
from pairscale.core.trees.effort import Effort
from pairscale.sessions import aggregate, load
from pairscale.sessions.analysis.anonymity import anonymous
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.folder.create import import_into
from pairscale.sessions.model import Comparison, Criterion, Expert
from pairscale.sessions.questions import leaves, questions
from pairscale.sessions.settings import Settings
from pairscale.sessions.yaml.validation import checked
from pairscale.sessions.yaml.writer import session_text

SAMPLE = ROOT / "tests" / "frozen" / "format-1-no-objects"


@pytest.mark.parametrize("path", [SAMPLE, SAMPLE / "e1.yaml"], ids=["study", "session alone"])
def test_the_products_worked_by_hand(path):
    outcome = aggregate(load(path))
    expected = [1 / 2 * 3 / 4, 1 / 2 * 1 / 4, 1 / 4 * 4 / 5, 1 / 4 * 1 / 5, 1 / 4]
    assert outcome.objects == ("Rent", "Cost › Other", "Light", "Comfort › Other", "Safety")
    assert outcome.ordinary == pytest.approx(expected)
    assert outcome.modified == pytest.approx(expected)


def test_a_leaf_is_no_question():
    assert [question.label for question in questions(studies.FACTORS)] == [
        "Goal",
        "Cost",
        "Comfort",
    ]


def test_an_only_child_takes_its_parents_weight():
    criteria = (Criterion("All", children=studies.FACTORS.criteria),)
    outcome = evaluate(studies.weighed_factors(replace(studies.FACTORS, criteria=criteria)))
    weights = [outcome.decision.global_weight(node, "modified") for node in leaves(criteria)]
    assert outcome.modified == pytest.approx(weights)
    assert outcome.intervals.low.shape == (6,)


def test_trust_is_that_of_any_decision():
    study = studies.weighed_factors()
    outcome = evaluate(study)
    without_first = aggregate(study, without_experts=["E1"])
    first_alone = aggregate(study, without_experts=["E2", "E3"])
    assert np.all(outcome.intervals.low < outcome.modified)
    assert np.all(outcome.modified < outcome.intervals.high)
    assert outcome.leave_one_out[0] == pytest.approx(without_first.modified)
    assert outcome.alone("E1", "modified") == pytest.approx(first_alone.modified)
    assert first_alone.intervals.basis == "answers"


def test_sampled_weights_lie_within_their_errors():
    wide = tuple(Criterion(name) for name in "ABCDEF")
    criteria = (Criterion("Wide", children=wide), Criterion("Rest"))
    study = studies.weighed_factors(replace(studies.FACTORS, criteria=criteria))
    sampled = evaluate(study, Settings(effort=Effort(samples=200)))
    distance = np.abs(sampled.modified - evaluate(study).modified)
    assert np.all(sampled.standard_error[:6] > 0)
    assert np.all(distance <= 4 * sampled.standard_error + 1e-12)


def test_the_first_leaf_tips_where_it_is_said_to():
    outcome = aggregate(load(SAMPLE))
    tips = {
        tipping.node: (tipping.tips_at, tipping.winner) for tipping in outcome.decision.tippings
    }
    assert tips[("Safety",)] == (pytest.approx(1 / 3), "Safety")
    assert tips[("Cost", "Rent")][0] == pytest.approx(1 / 2)
    assert tips[("Comfort", "Light")] == (None, None)
    assert outcome.decision.contribution(("Comfort",)) == pytest.approx([0, 0, 0.2, 0.05, 0])


def test_what_ifs_about_objects_are_refused():
    study = studies.weighed_factors()
    with pytest.raises(PairscaleError, match="no object to leave out"):
        aggregate(study, without_objects=["Rent"])
    with pytest.raises(PairscaleError, match="Leave --ideal out"):
        evaluate(study, Settings(ideal=True))
    assert not evaluate(replace(study, synthesis="ideal")).ideal


def test_an_expert_named_only_at_a_leaf_can_be_hidden():
    criteria = (Criterion("Cost", experts=(Expert("E9"),)), Criterion("Light"))
    outcome = evaluate(studies.weighed_factors(replace(studies.FACTORS, criteria=criteria)))
    assert anonymous(outcome).modified == pytest.approx(outcome.modified)


@pytest.mark.parametrize(
    "criteria, message",
    [
        ((), '"objects" is missing'),
        ((Criterion("Cost"),), "there is only one"),
        ((Criterion("Cost", children=(Criterion("Rent"),)),), "there is only one"),
        ((Criterion("Cost", measured=(("North", 1),)), Criterion("Light")), "belong to objects"),
    ],
)
def test_a_study_with_nothing_to_weigh_is_refused(criteria, message):
    with pytest.raises(PairscaleError, match=message):
        checked(replace(studies.FACTORS, criteria=criteria))


def test_an_answer_under_a_leaf_is_refused():
    text = (SAMPLE / "e1.yaml").read_text() + "  - {under: Safety, prefer: A, over: B, value: 2}\n"
    with pytest.raises(PairscaleError, match=r"line 13.*nothing to compare under Safety"):
        load(write("e1.yaml", text))


def test_it_is_stored_and_added_to_and_read_without_its_study_file():
    study = studies.weighed_factors()
    folder = stored(replace(study, sessions=study.sessions[:1]))
    import_into(replace(study, sessions=study.sessions[1:]), folder)
    expected = aggregate(study).modified
    assert aggregate(load(folder)).modified == pytest.approx(expected)
    (folder / "study.yaml").unlink()
    assert aggregate(load(folder)).modified == pytest.approx(expected)


@pytest.mark.parametrize(
    "other",
    [studies.OFFICE, replace(studies.FACTORS, criteria=(Criterion("Hue"), Criterion("Size")))],
)
def test_sessions_of_unlike_studies_are_not_mixed(other):
    ours = write("a.yaml", session_text(studies.FACTORS.new_session("E1")))
    theirs = write("b.yaml", session_text(other.new_session("E2")))
    for paths in ((ours, theirs), (theirs, ours)):
        with pytest.raises(PairscaleError, match="unlike the files before it"):
            load(*paths)


def test_answers_on_objects_that_were_removed_stay_and_are_named():
    on_sites = Comparison("North", "South", value=2, under=("Safety",))
    session = studies.weighed_factors().sessions[0]
    session = replace(session, comparisons=(*session.comparisons, on_sites))
    study = load(stored(replace(studies.FACTORS, sessions=(session,))))
    assert study.sessions[0].comparisons[-1] == on_sites
    assert "1 answer on North" in study.warnings[0]
