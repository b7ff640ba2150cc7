from dataclasses import replace

import numpy as np
import pytest
import studies
from support import ROOT

from pairscale.core import PairscaleError
from pairscale.sessions import aggregate, load, load_example
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.model import Criterion, Expert
from pairscale.sessions.settings import Settings


def test_the_weighted_sum_worked_by_hand():
    study = load(ROOT / "tests" / "frozen" / "format-1-criteria")
    north = 3 / 8 * 3 / 4 + 3 / 8 * 1 / 3 + 1 / 4 * 4 / 5
    assert evaluate(study, Settings(ideal=False)).modified == pytest.approx([north, 1 - north])
    assert evaluate(study).ordinary == pytest.approx([13 / 22, 9 / 22])


@pytest.mark.parametrize("ideal", [False, True])
def test_the_contributions_add_up(ideal):
    outcome = evaluate(load_example("decision"), Settings(ideal=ideal))
    contributions = [outcome.decision.contribution((name,)) for name in outcome.question.names]
    assert sum(contributions) == pytest.approx(outcome.modified)


def nearest_weight_with_another_winner(outcome, tipping):
    winner = outcome.modified.argmax()
    upsets = []
    for weight in np.linspace(0, 1, 401):
        if outcome.decision.weights_if(tipping.node, weight).argmax() != winner:
            upsets.append(weight)
    return min(upsets, key=lambda weight: abs(weight - tipping.weight), default=None)


@pytest.mark.parametrize("ideal", [False, True])
def test_the_winner_tips_where_it_is_said_to(ideal):
    outcome = evaluate(load_example("decision"), Settings(ideal=ideal))
    said = [tipping.tips_at for tipping in outcome.decision.tippings]
    found = [
        nearest_weight_with_another_winner(outcome, tipping)
        for tipping in outcome.decision.tippings
    ]
    assert any(said)
    assert said == pytest.approx(found, abs=0.003)


def test_an_unanswered_question_is_named_and_never_taken_as_equal():
    study = studies.unfinished_decision()
    with pytest.raises(PairscaleError, match="Commute: Nobody has answered"):
        aggregate(study)
    outcome = evaluate(study, partial=True)
    assert outcome.ordinary is None
    assert outcome.ranking == []
    assert [part.question.label for part in outcome.unanswered] == ["Commute"]


@pytest.mark.parametrize(
    "figures, words",
    [
        ((("Rent", 1),), "no measured figure for Commute"),
        ((("Rent", 0), ("Commute", 0)), "are all 0"),
    ],
)
def test_measured_figures_that_give_no_weights(figures, words):
    criteria = (Criterion("Cost", measured=figures),)
    study = replace(studies.OFFICE, objects=studies.OFFICE.objects[:2], criteria=criteria)
    with pytest.raises(PairscaleError, match=words):
        aggregate(study)


def test_assigned_experts_and_their_competence_reach_down_the_tree():
    study = load_example("decision")
    cost, *others = study.criteria
    cost = replace(cost, experts=(Expert("Simulated 1", 3), Expert("Simulated 2")))
    outcome = aggregate(replace(study, criteria=(cost, *others)))
    competence = {}
    for part in outcome.judged:
        competence[part.question.label] = [expert.competence for expert in part.single.experts]
    assert competence["Cost › Fitting out"] == [3, 1]
    assert competence["Goal"] == competence["Commute"] == [1, 1, 1]


def test_sessions_alone_give_the_decision():
    study = load_example("decision")
    from_sessions = load(*(session.path for session in study.sessions))
    assert aggregate(from_sessions).modified.tolist() == aggregate(study).modified.tolist()


def test_sampled_questions_give_the_overall_weights_an_error():
    outcome = aggregate(load_example("decision"), samples=2)
    assert not outcome.exact
    assert (outcome.standard_error > 0).all()


def test_one_experts_intervals_come_from_the_trees_of_every_question():
    study = load_example("decision")
    outcome = aggregate(replace(study, sessions=study.sessions[:1]))
    assert outcome.intervals.basis == "answers"
    assert (outcome.intervals.low < outcome.modified).all()
    assert (outcome.modified < outcome.intervals.high).all()
