from dataclasses import replace

import pytest
from study_files import edit_study, finish
from support import answered_study, stored

from pairscale.core import PairscaleError
from pairscale.sessions import aggregate, load
from pairscale.sessions.folder.editing.study_changes import consequences, renamed, successor
from pairscale.sessions.model import Criterion, Expert, Object


def test_adding_removing_and_renaming_objects_midway():
    folder = stored(answered_study("ABC", ["E1"]))
    a, b, c = load(folder).objects
    z = renamed(a, "Z")
    weights = aggregate(load(folder)).modified.tolist()

    edit_study(folder, title="Renamed", objects=(z, b, c))
    assert finish(folder, "E1") == []
    assert aggregate(load(folder)).modified.tolist() == weights

    edit_study(folder, objects=(z, b, Object("D")))
    asked = [sorted(pair) for pair in finish(folder, "E1")]
    study = load(folder)
    assert sorted(asked) == [["B", "D"], ["D", "Z"]]
    assert "2 answers on C stay in the files" in study.warnings[0]
    assert load(study.sessions[0].path).names == ("Z", "B", "D")

    edit_study(folder, objects=(z, b, c, Object("D")))
    assert finish(folder, "E1") == [{"C", "D"}]


def test_a_mistaken_rename_can_be_taken_back():
    folder = stored(answered_study("ABC", ["E1"]))
    a, b, c = load(folder).objects
    edit_study(folder, objects=(renamed(a, "Z"), b, c))
    before = load(folder)
    after = replace(before, objects=(*before.objects, a))
    assert "will count for A again" in consequences(before, after)[0]
    edit_study(folder, objects=after.objects)
    assert all("Z" in pair for pair in finish(folder, "E1"))


def test_removing_an_expert_does_not_remove_the_answers():
    before = replace(answered_study("AB", ["E1"]), experts=(Expert("E1", 2),))
    (sentence,) = consequences(before, replace(before, experts=()))
    assert sentence.startswith("The answers of E1 go on counting")


def test_figures_follow_a_rename_and_a_new_object_lacks_one():
    cost = Criterion("Cost", measured=(("A", 1), ("B", 2)))
    before = answered_study("AB", (), criteria=(cost,))
    after = replace(before, objects=(renamed(Object("A"), "Z"), Object("C")))
    (sentence,) = consequences(before, after)
    assert sentence.startswith("Cost has no measured figure for C,")
    assert successor(before, after).criteria[0].measured == (("Z", 1),)


@pytest.mark.parametrize(
    "old, new, words",
    [("multiplicative", "additive", "are ratios"), ("additive", "multiplicative", "differences")],
)
def test_the_kind_cannot_change_once_there_are_answers(old, new, words):
    before = answered_study("AB", kind=old)
    with pytest.raises(PairscaleError, match=words):
        successor(before, replace(before, kind=new))
