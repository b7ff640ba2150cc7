from dataclasses import replace

import numpy as np
import pytest
from support import ROOT, stored, write

from pairscale.core import PairscaleError
from pairscale.core.trees.effort import Effort
from pairscale.reports.results.decision import tippings
from pairscale.sessions import aggregate, load, load_example
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.analysis.settings import Settings
from pairscale.sessions.model import Expert

AHP = """\
Version: 2.0
Alternatives: &all
  North: {cost: 10}
  South:
Goal:
  name: Site
  decision-makers:
    - P: 3/4
    - Q: 0.25
  preferences:
    P:
      pairwise:
        - [Cost, Light, 3]
    Q:
      priority:
        - Cost: 1/2
        - Light: 0.5
  children:
    Cost:
      preferences:
        P:
          score: {North: 1, South: 4}
      children: *all
    Light:
      preferences:
        Q:
          pairwise: [[North, South, 1/1]]
      children: *all
"""


def test_the_weighted_sum_worked_by_hand():
    study = load(ROOT / "tests" / "frozen" / "format-1-criteria")
    north = 3 / 8 * 3 / 4 + 3 / 8 * 1 / 3 + 1 / 4 * 4 / 5
    assert evaluate(study, Settings(ideal=False)).modified == pytest.approx([north, 1 - north])
    assert evaluate(study).ordinary == pytest.approx([13 / 22, 9 / 22])


@pytest.mark.parametrize("ideal", [False, True])
def test_contributions_add_up_and_the_winner_tips_where_it_is_said_to(ideal):
    outcome = evaluate(load_example("decision"), Settings(ideal=ideal))
    tree, winner = outcome.hierarchy("modified"), outcome.modified.argmax()
    assert sum(tree.contribution((name,)) for name in tree.children[()]) == pytest.approx(
        outcome.modified
    )
    for tipping in tippings(outcome):
        changed = [
            w
            for w in np.linspace(0, 1, 401)
            if tree.with_weight(tipping.node, w).overall().argmax() != winner
        ]
        nearest = min(changed, key=lambda w: abs(w - tipping.weight), default=None)
        assert tipping.tips_at == (None if nearest is None else pytest.approx(nearest, abs=0.003))


def test_an_unanswered_node_is_named_and_never_taken_as_equal():
    study = load_example("decision")
    sessions = [
        replace(it, comparisons=tuple(c for c in it.comparisons if c.under != ("Commute",)))
        for it in study.sessions
    ]
    study = replace(study, sessions=tuple(sessions))
    with pytest.raises(PairscaleError, match="Commute: Nobody has answered"):
        aggregate(study)
    assert evaluate(study, partial=True).ordinary is None


def test_assigned_experts_and_their_competence_reach_down_the_tree():
    study = load_example("decision")
    cost, *others = study.criteria
    study = replace(
        study,
        criteria=(
            replace(cost, experts=(Expert("Simulated 1", 3), Expert("Simulated 2"))),
            *others,
        ),
    )
    found = {
        it.label: [own.competence for own in result.experts]
        for it, result in aggregate(study).results
    }
    assert found["Cost › Fitting out"] == [3, 1] and found["Goal"] == found["Commute"] == [1, 1, 1]


def test_sessions_alone_give_the_decision():
    study = load_example("decision")
    assert (
        aggregate(load(*(it.path for it in study.sessions))).modified.tolist()
        == aggregate(study).modified.tolist()
    )


def test_sampled_nodes_give_the_overall_weights_an_error():
    outcome = evaluate(load_example("decision"), Settings(effort=Effort(samples=2)))
    assert not outcome.exact and (outcome.standard_error > 0).all()


def test_an_ahp_file_with_voting_powers_scores_and_priorities():
    study = load(write("site.ahp", AHP))
    cost = 3**0.75 / (1 + 3**0.75)
    assert aggregate(study).ordinary[0] == pytest.approx(cost / 5 + (1 - cost) / 2)
    assert aggregate(load(stored(study))).modified == pytest.approx(aggregate(study).modified)


def test_r_code_is_named_and_left_to_be_answered():
    study = load(
        write(
            "site.ahp",
            AHP.replace("score: {North: 1, South: 4}", 'scoreFunction: function(a) stop("ran")'),
        )
    )
    with pytest.raises(
        PairscaleError, match=r"(?s)Cost: the preferences of P are R code.*Cost: Nobody"
    ):
        aggregate(study)
    assert [it.under for it in load(stored(study)).sessions[0].comparisons] == [()]


def test_one_voter_and_a_score_of_zero():
    text = (
        "Alternatives: &a\n  N:\n  S:\nGoal:\n  children:\n    Fun:\n      preferences:\n        score: [N: 5, S: "
        "0]\n      children: *a\n"
    )
    assert aggregate(load(write("one.ahp", text))).modified.tolist() == [1, 0]


def test_a_slip_in_an_ahp_file():
    with pytest.raises(PairscaleError, match=r'line 13: "Ligth".*Did you mean "Light"'):
        load(write("site.ahp", AHP.replace("Light, 3", "Ligth, 3")))


def test_one_experts_intervals_come_from_the_trees_of_every_question():
    study = load_example("decision")
    outcome = aggregate(replace(study, sessions=study.sessions[:1]))
    firm = outcome.firmness
    assert (
        firm.basis == "trees"
        and (firm.low < outcome.modified).all()
        and (outcome.modified < firm.high).all()
    )
