from dataclasses import replace

import pytest

from pairscale.core import PairscaleError
from pairscale.sessions.model import Criterion, Expert, Object, Study
from pairscale.sessions.questions import find_question, questions

STUDY = Study(
    title="Trees",
    objects=(Object("Oak"), Object("Ash")),
    criteria=(
        Criterion("Cost", children=(Criterion("Now"), Criterion("Later")), experts=(Expert("A"),)),
        Criterion("Shade", children=(Criterion("Now"),), question="When?"),
    ),
)


def test_each_question_has_its_own_wording_or_a_default():
    assert [question.wording for question in questions(STUDY)] == [
        "Which matters more for this decision?",
        "Which matters more for Cost?",
        "Which is better on Now?",
        "Which is better on Later?",
        "When?",
        "Which is better on Now?",
    ]


def test_an_expert_is_spared_what_is_assigned_to_others_or_has_no_pair():
    asked = [question.label for question in questions(STUDY) if question.is_for("B")]
    assert asked == ["Goal", "Shade › Now"]


def test_a_name_that_two_criteria_share_needs_its_path():
    assert find_question(STUDY, "later").node == ("Cost", "Later")
    assert find_question(STUDY, "Shade/Now").node == ("Shade", "Now")
    with pytest.raises(PairscaleError, match="not one of the criteria"):
        find_question(STUDY, "Now")


def test_the_goal_is_asked_in_the_words_of_the_study_only_where_criteria_are_all_it_weighs():
    study = replace(STUDY, question="Which tree is better?")
    assert questions(study)[0].wording == "Which matters more for this decision?"
    assert questions(replace(study, objects=()))[0].wording == "Which tree is better?"
    study = replace(study, goal_question="What counts?")
    assert questions(study)[0].wording == "What counts?"
    assert questions(replace(study, objects=()))[0].wording == "What counts?"
    assert questions(replace(study, criteria=()))[0].wording == "Which tree is better?"
