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


VERSION_1 = """\
Version: 1.0
Alternatives: &a
  N: {rent: 3}
  S: {rent: 5}
Goal:
  preferences:
    - [Cost, Light, 3]
  children:
    Cost:
      preferences:
        - [N, S, 1/4]
      children: *a
    Light:
      preferences: [[N, S, 1,5]]
      children: *a
"""


@pytest.mark.parametrize(
    "text",
    [VERSION_1, VERSION_1.replace("Version: 1.0\n", "").replace("children", "criteria")],
    ids=["declared", "earliest"],
)
def test_version_1_lists_its_pairs_directly(text):
    outcome = aggregate(load(write("old.ahp", text)))
    assert outcome.ordinary[0] == pytest.approx(0.75 * 0.2 + 0.25 * 0.6)


def test_r_code_of_version_1_is_named():
    code = "preferenceFunction: function(a, b) a$rent / b$rent"
    study = load(write("old.ahp", VERSION_1.replace("preferences: [[N, S, 1,5]]", code)))
    assert "Light: the preferences of Decision maker are R code" in study.warnings[0]
    with pytest.raises(PairscaleError, match="Light: Nobody"):
        aggregate(study)


def test_a_pair_with_two_answers():
    text = VERSION_1.replace("[[N, S, 1,5]]", "[[N, S, 2], [S, N, 2]]")
    with pytest.raises(PairscaleError, match="line 14: S and N have a different answer"):
        load(write("old.ahp", text))


def test_a_database_named_ahp_is_not_taken_for_yaml():
    path = write("model.ahp", "\x00\x01\x00\x00Standard Jet DB\x00")
    with pytest.raises(PairscaleError, match="Expert Choice"):
        load(path)
