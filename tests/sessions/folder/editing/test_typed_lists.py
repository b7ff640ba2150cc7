from pairscale.sessions.folder.editing.typed_lists import (
    experts_text,
    figures_text,
    objects_text,
    typed_experts,
    typed_figures,
    typed_objects,
)
from pairscale.sessions.model import Criterion, Expert, Object


def test_a_pasted_list_of_objects():
    objects = typed_objects("Rent\tPer month\n\n 12:30 | a | b \nA|B", (), {})
    assert objects == (Object("Rent", "Per month"), Object("12:30", "a | b"), Object("A|B"))


def test_objects_read_back_with_bars_in_their_names_and_with_their_truths():
    objects = (Object("x | y", "z"), Object("w", truth=2.0))
    assert typed_objects(objects_text(objects), objects, {}) == objects


def test_experts_read_back():
    experts = (Expert("Ann", 1 / 3), Expert("Bob"))
    assert experts_text(experts) == "Ann | 1/3\nBob"
    assert typed_experts(experts_text(experts)) == experts


def test_figures_read_back_and_may_be_left_open():
    cost = Criterion("Cost", measured=(("Oak", 0),))
    text = figures_text(cost, ["Oak", "Ash"])
    assert text == "Oak | 0\nAsh | "
    assert typed_figures(text, ["Oak", "Ash"]) == cost.measured
