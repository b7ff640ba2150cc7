from dataclasses import replace

from studies import OFFICE

from pairscale.reports.answers.cost import cost_text, questions_table
from pairscale.sessions.model import Criterion, Expert, Object, Rules, Study

TEN_OBJECTS = Study("Many", tuple(Object(name) for name in "ABCDEFGHIJ"))


def test_a_plain_study():
    assert cost_text(OFFICE) == "Each expert answers 6 pairs."


def test_many_objects_get_advice():
    expected = "Each expert answers 45 pairs. Consider a limit: Most pairs 20."
    assert cost_text(TEN_OBJECTS) == expected


def test_a_limit_ends_the_advice():
    study = replace(TEN_OBJECTS, rules=Rules(budget=20))
    assert cost_text(study) == "Each expert answers 20 pairs."


def test_criteria_are_counted():
    study = replace(OFFICE, criteria=(Criterion("Now"), Criterion("Later")))
    assert cost_text(study) == "Each expert answers 13 pairs on 2 criteria."


def test_assigned_experts_have_costs_of_their_own():
    criteria = (Criterion("Now", experts=(Expert("E1"),)), Criterion("Later"))
    study = replace(OFFICE, criteria=criteria)
    assert cost_text(study) == "Pairs to answer: E1 13; anyone else 7."


def test_a_row_for_each_question():
    price = Criterion("Price", measured=tuple((name, 1.0) for name in OFFICE.names))
    risk = Criterion("Risk", experts=(Expert("E1"), Expert("E2")))
    study = replace(OFFICE, criteria=(Criterion("Cost", children=(price, risk)),))
    assert questions_table(study).rows == [
        ["Goal", "criteria under it", 0, "–"],
        ["· Cost", "criteria under it", 1, "everyone"],
        ["· · Price", "measured figures", 0, "–"],
        ["· · Risk", "the objects", 6, "E1 and E2"],
    ]
