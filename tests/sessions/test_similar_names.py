import pytest

from pairscale.sessions.similar_names import likely_twins, may_be_one_person

SLIPS = [
    ("Finance", "finance"),
    ("Finance", "Finanse"),
    ("Finance", "Fniance"),
    ("Café", "Cafe"),
    ("Head Office", "Office, Head"),
    ("Head Office", "Office"),
    ("Head Office", "H. Office"),
    ("Head Office", "HeadOffice"),
    ("Operations", "Oper"),
    ("E1", "e 01"),
    ("Expert 2", "Exprt 2"),
    ("Відділ", "Віділ"),
]
OTHERS = [
    ("E2", "E3"),
    ("E1", "E10"),
    ("E1", "F1"),
    ("E", "E1"),
    ("Expert 12", "Expert 21"),
    ("Team A", "Team B"),
    ("Head Office", "Post Office"),
    ("HR", "IT"),
    ("Finance", "Legal"),
    ("?", "!"),
]


@pytest.mark.parametrize(("one", "other"), SLIPS)
def test_a_slip_is_noticed_either_way_round(one, other):
    assert may_be_one_person(one, other)
    assert may_be_one_person(other, one)
    assert likely_twins([one, other], distinct={one}) == {one: other, other: one}
    assert likely_twins([one, other], distinct={one, other}) == {}


@pytest.mark.parametrize(("one", "other"), OTHERS)
def test_different_people_are_left_alone(one, other):
    assert not may_be_one_person(one, other)


def test_twins_among_two_thousand():
    names = [f"Expert {number}" for number in range(1999)] + ["Exprt 77"]
    assert likely_twins(names, ()) == {"Expert 77": "Exprt 77", "Exprt 77": "Expert 77"}
