import pytest
from support import stored, write

from pairscale.core import PairscaleError
from pairscale.sessions import aggregate, load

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


ONE_VOTER = """\
Alternatives: &a
  N:
  S:
Goal:
  children:
    Fun:
      preferences:
        score: [N: 5, S: 0]
      children: *a
"""


def test_voting_powers_scores_and_priorities():
    study = load(write("site.ahp", AHP))
    outcome = aggregate(study)
    cost = 3**0.75 / (1 + 3**0.75)
    assert outcome.ordinary[0] == pytest.approx(cost / 5 + (1 - cost) / 2)
    reloaded = load(stored(study))
    assert aggregate(reloaded).modified == pytest.approx(outcome.modified)


def test_r_code_is_named_and_left_to_be_answered():
    text = AHP.replace("score: {North: 1, South: 4}", 'scoreFunction: function(a) stop("ran")')
    study = load(write("site.ahp", text))
    words = r"(?s)Cost: the preferences of P are R code.*Cost: Nobody"
    with pytest.raises(PairscaleError, match=words):
        aggregate(study)
    answers = load(stored(study)).sessions[0].comparisons
    assert [answer.under for answer in answers] == [()]


def test_one_voter_and_a_score_of_zero():
    study = load(write("one.ahp", ONE_VOTER))
    assert aggregate(study).modified.tolist() == [1, 0]


def test_a_misspelt_name():
    path = write("site.ahp", AHP.replace("Light, 3", "Ligth, 3"))
    with pytest.raises(PairscaleError, match=r'line 13: "Ligth".*Did you mean "Light"'):
        load(path)
