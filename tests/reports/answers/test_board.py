from dataclasses import replace
from pathlib import Path

import pytest
from studies import OFFICE

from pairscale.reports.answers.board import board
from pairscale.sessions.analysis.participation import Participation, Turnout
from pairscale.sessions.problems import Problem

FINISHED = Participation(
    expert="E1",
    has_started=True,
    has_question=True,
    done=6,
    total=6,
    due=0,
    linked=True,
    cr=None,
)


@pytest.mark.parametrize(
    "changes, state",
    [
        ({}, "done"),
        ({"cr": 0.0}, "done, good consistency"),
        ({"cr": 0.0, "flags": ("flat",)}, "done, flat"),
        ({"cr": 0.3, "flags": ("inconsistent", "hurried")}, "done, inconsistent, hurried"),
        ({"done": 4}, "part way"),
        ({"done": 1, "linked": False, "cr": 0.0}, "part way, not linked"),
        ({"done": 4, "due": 2}, "2 to revise"),
        ({"done": 0, "due": 2, "linked": False}, "part way, not linked"),
        ({"has_started": False, "has_question": False}, "not started"),
        ({"has_question": False}, "has no question"),
    ],
)
def test_the_state_of_an_expert(changes, state):
    expert = replace(FINISHED, **changes)
    (row,) = board(Turnout(OFFICE, (expert,), ())).table.rows
    assert row[-1] == state


def test_broken_files_come_first_and_are_counted_apart():
    problem = Problem(Path("s/e2.yaml"), "line 3", "no objects.")
    found = board(Turnout(OFFICE, (FINISHED,), (problem,)))
    assert found.table.rows == [
        ["e2.yaml", None, None, None, "BROKEN, line 3: no objects."],
        ["E1", 1.0, "6/6", None, "done"],
    ]
    assert found.summary == "1 of 1 expert done, 1 broken file"


@pytest.mark.parametrize(
    "study, title",
    [
        (OFFICE, "New office"),
        (replace(OFFICE, simulated=True), "New office · SIMULATED"),
        (None, "Study"),
    ],
)
def test_the_title(study, title):
    assert board(Turnout(study, (), ())).title == title


def test_a_bar_is_full_only_when_the_expert_is_done():
    (fills,) = board(Turnout(OFFICE, (replace(FINISHED, done=3),), ())).table.fills()
    assert fills[1] == 0.5
