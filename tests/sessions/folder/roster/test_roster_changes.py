import itertools
import os
from dataclasses import replace
from pathlib import Path

import pytest
from study_files import ANSWERS, STUDY
from support import ODD_NAMES, run, session_yaml, write

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.folder.conflicts.versions import all_versions
from pairscale.sessions.folder.editing.edit import plan_edit
from pairscale.sessions.folder.editing.study_changes import consequences, successor
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.roster.expert_changes import with_edited_experts
from pairscale.sessions.folder.roster.expert_files import started_names
from pairscale.sessions.folder.roster.roster_changes import (
    add_expert,
    merge_experts,
    plan_merger,
    rename_expert,
    set_excluded,
)
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.model import Expert

S = Path("s")
CLASH = ("{prefer: Elm, over: Ash, value: 7}", "{prefer: Oak, over: Elm, value: 4}")
EVERYWHERE = """\
experts:
  - {name: E1, competence: 2}  # the chair
  - E2
goal_experts: [E1]
criteria:
  - {name: Cost, experts: [{name: E1, competence: 3}, E2]}
  - Looks
analysis: {without_experts: [e1], competence: {E1: 5}}
"""


def two_experts(more="experts: [E1, E2]\n"):
    write("s/study.yaml", STUDY + more)
    write("s/a.yaml", session_yaml(*ANSWERS, expert="E1  # by phone"))
    write("s/b.yaml", session_yaml(*CLASH, expert="E2"))


def counts():
    return {session.expert: len(session.comparisons) for session in load(S).sessions}


def test_renaming_reaches_every_place_and_keeps_comments():
    two_experts(EVERYWHERE)
    assert run("rename", S, "E1", "Finance").stderr == "E1 is now called Finance.\n"
    study = load(S)
    assert study.experts == (Expert("Finance", 2, ("E1",)), Expert("E2"))
    assert study.goal_experts == (Expert("Finance"),)
    assert study.criteria[0].experts == (Expert("Finance", 3), Expert("E2"))
    assert study.analysis.without_experts == ("Finance",)
    assert study.analysis.competence == {"Finance": 5}
    assert "# the chair" in (S / "study.yaml").read_text()
    assert "expert: Finance  # by phone" in (S / "a.yaml").read_text()


@pytest.mark.parametrize("more", ["", "experts: [E2]\n", "experts: [E1, E2]\n", None])
def test_a_change_of_case_odd_names_and_back(more):
    two_experts(more or "")
    if more is None:
        (S / "study.yaml").unlink()
    names = ["E1", "e1", *ODD_NAMES, "a # b", "E1"]
    for old, new in itertools.pairwise(names):
        rename_expert(S, old, new)
        assert counts() == {new: 2, "E2": 2}
        assert set(started_names(load_definition(S))) == {new, "E2"}
    assert (S / "study.yaml").exists() == (more is not None)


def test_two_experts_can_swap_names():
    two_experts()
    for old, new in (("E1", "X"), ("E2", "E1"), ("X", "E2")):
        rename_expert(S, old, new)
    firsts = {one.expert: one.comparisons[0].prefer for one in load(S).sessions}
    assert firsts == {"E2": "Oak", "E1": "Elm"}


def test_an_unusual_layout_is_copied_aside():
    text = "{format: pairscale-session/1, expert: E1, objects: [A, B], comparisons: []} # mine\n"
    write("s/a.yaml", text)
    rename_expert(S, "E1", "E5")
    assert counts() == {"E5": 0}
    assert (S / "set-aside" / "a.yaml").read_text() == text


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [("E1", "e2", "merge the two"), ("E9", "X", "not one of the experts"), ("E1", " ", "1 to 300")],
)
def test_refusals(old, new, words):
    two_experts()
    result = run("rename", S, old, new)
    assert result.exit_code == 1
    assert words in " ".join(result.stderr.split())
    assert counts() == {"E1": 2, "E2": 2}


def test_nothing_is_done_to_someone_who_is_answering():
    two_experts()
    with Sitting(load_definition(S), "E1"):
        with pytest.raises(PairscaleError, match="E1 is answering right now"):
            rename_expert(S, "E1", "X")
        with pytest.raises(PairscaleError, match="E1 is answering right now"):
            merge_experts(plan_merger(S, "E2", "E1"), "E1")


@pytest.mark.parametrize(("leading", "values"), [("E1", [7, 2.5]), ("E2", [2.5, 7])])
def test_merging_keeps_the_answer_that_gives_way(leading, values):
    two_experts("experts: [E1, E2]\nanalysis: {without_experts: [E2]}\n")
    assert "E2 was excluded, but E1 is not" in merge_experts(plan_merger(S, "E2", "E1"), leading)
    study = load(S)
    assert counts() == {"E1": 3}
    assert study.experts == (Expert("E1", formerly=("E2",)),)
    assert study.analysis.without_experts == ()
    (clash,) = [one for one in study.sessions[0].comparisons if one.key == ((), "Ash", "Elm")]
    assert [version.value for version in all_versions(clash)] == values
    assert sorted(os.listdir(S / "set-aside")) == ["a.yaml", "b.yaml"]


class Killed(BaseException):
    pass


def kill_at(monkeypatch, step):
    """Stop before that replacement, renaming or removal of a file."""
    steps = itertools.count()

    def dying(real):
        def call(path, *arguments, **keywords):
            is_last_step = real.__name__ == "replace" or str(path).endswith(".yaml")
            if is_last_step and next(steps) == step:
                raise Killed
            return real(path, *arguments, **keywords)

        return call

    for name in ("replace", "rename", "unlink"):
        monkeypatch.setattr(os, name, dying(getattr(os, name)))


@pytest.mark.parametrize("step", range(5))
def test_a_killed_merge_loses_nothing_and_can_be_done_again(step, monkeypatch):
    two_experts()
    with monkeypatch.context() as patch:
        kill_at(patch, step)
        with pytest.raises(Killed):
            merge_experts(plan_merger(S, "E2", "E1"), "E1")
    values = set()
    for session in load(S).sessions:
        for answer in session.comparisons:
            values.update(version.value for version in all_versions(answer))
    assert values == {None, 2.5, 4, 7}
    merge_experts(plan_merger(S, "E2", "E1"), "E1")
    assert counts() == {"E1": 3}


def test_a_killed_renaming_is_finished_by_the_next_interview(monkeypatch):
    two_experts()
    with monkeypatch.context() as patch:
        kill_at(patch, 1)
        with pytest.raises(Killed):
            rename_expert(S, "E1", "Finance")
    assert counts() == {"Finance": 2, "E2": 2}
    with Sitting(load_definition(S), "Finance") as sitting:
        assert len(sitting.interview.session.comparisons) == 2


def test_excluding_and_adding_without_a_study_file():
    two_experts()
    (S / "study.yaml").unlink()
    set_excluded(S, "E2", True)
    add_expert(S, "Legal")
    study = load(S)
    assert (study.analysis.without_experts, study.experts) == (("E2",), (Expert("Legal"),))
    assert counts() == {"E1": 2, "E2": 2}


def test_a_renaming_in_the_editor_leaves_one_expert():
    two_experts(EVERYWHERE)
    before = load(S)
    typed = replace(before, experts=(Expert("Finance", 4), Expert("E2")))
    edited = with_edited_experts(before, typed, {"E1": "Finance"})
    assert consequences(before, edited) == []
    plan_edit(before, successor(before, edited)).save()
    assert counts() == {"Finance": 2, "E2": 2}
    assert load(S).experts[0] == Expert("Finance", 4, ("E1",))
    assert load(S).goal_experts == (Expert("Finance"),)
