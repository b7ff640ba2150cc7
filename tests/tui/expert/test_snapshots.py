"""Every screen that an expert sees, at 80×24."""

import errno
import os
from dataclasses import replace

import studies
from piloting import answering, using
from studies import OFFICE, with_answers
from support import stored

from pairscale.sessions import load_example
from pairscale.sessions.figure_study import figure_study
from pairscale.sessions.model import Comparison, Revision, Rules


async def test_a_pair(pinned):
    async with answering(stored(OFFICE)) as person:
        pinned(person, "first pair")
        await person.press("4")
        pinned(person, "grade without a side")
        await person.press("right", "down", "down", "down", "down")
        pinned(person, "chosen on five grades")
        await person.press("question_mark")
        pinned(person, "help")
        await person.press("end")
        pinned(person, "end of help")
        await person.press("escape", "enter", "v")
        await person.type("1/3")
        pinned(person, "typing a value")
        await person.press("enter", "=")
        pinned(person, "equal, one answer from a result")
        await person.press("enter", "ctrl+t")
        pinned(person, "enough for a result, light theme")


async def test_guided_steps(pinned):
    async with answering(stored(replace(OFFICE, rules=Rules(mode="guided")))) as person:
        await person.press("left")
        pinned(person, "side")
        await person.press("up")
        pinned(person, "strength")
        await person.press("up")
        pinned(person, "grade")


async def test_differences(pinned):
    async with answering(stored(studies.additive()), "New") as person:
        await person.press("left")
        pinned(person, "chosen")
        await person.press("enter", "v")
        await person.type("x\n")
        pinned(person, "no number")
    async with answering(stored(studies.additive(), "answered")) as person:
        pinned(person, "feedback")


async def test_review_and_feedback(pinned):
    answers = [
        Comparison("Rent", "Commute", 5),
        Comparison("Commute", "Light", 3, 4),
        Comparison("Light", "Rent", value=2.5),
        Comparison("Rent", "Space"),
    ]
    async with answering(stored(with_answers(OFFICE, E1=answers))) as person:
        await person.press("f")
        pinned(person, "feedback while unlinked")
        await person.press("escape", "r")
        pinned(person, "review")
        await person.press("m")
        pinned(person, "matrices")
        await person.press("end")
        pinned(person, "end of matrices")
        await person.press("m", "enter")
        pinned(person, "an answered pair again")
        await person.press("escape", "s", "s")
        pinned(person, "the end, with a missing link")
        await person.press("tab", "enter", "left", "enter")
        pinned(person, "the end, with doubts")


async def test_a_budget(pinned):
    async with answering(stored(replace(OFFICE, rules=Rules(budget=3)))) as person:
        await person.press(*["left", "enter"] * 3)
        pinned(person, "the end, with more to answer")


async def test_another_round(pinned):
    study = replace(load_example("paper"), revise=(Revision(("A1", "A3")),))
    async with answering(stored(study)) as person:
        pinned(person, "due again")


async def test_criteria(pinned):
    async with answering(stored(load_example("decision")), "New") as person:
        await person.press("left", "enter", "left", "enter")
        pinned(person, "one question linked")
        await person.press("c")
        pinned(person, "questions")
        await person.press("end", "enter")
        pinned(person, "another question")
        await person.press("r")
        pinned(person, "review")
    async with answering(stored(load_example("decision"), "answered"), "Simulated 1") as person:
        pinned(person, "the end")


async def test_figures(pinned):
    study = figure_study(3, rules=Rules(scale=5, fixed_scale=True, reveal_truth=True))
    async with answering(stored(study)) as person:
        pinned(person, "figures")
        await person.press(*["left", "enter"] * 3)
        pinned(person, "the truth")


async def test_a_full_disk(pinned, monkeypatch):
    def full(_file):
        raise OSError(errno.ENOSPC, "No space left on device")

    async with answering(stored(OFFICE)) as person:
        monkeypatch.setenv("HOME", "/home/expert")
        monkeypatch.setattr(os, "fsync", full)
        await person.press("left", "enter")
        pinned(person, "another place")
        await person.press("escape")
        pinned(person, "not saved")


async def test_giving_a_name(pinned):
    async with using(stored(load_example("paper"))) as person:
        await person.press("a")
        await person.type("E2")
        pinned(person, "a known name")
        await person.press("backspace", "backspace")
        await person.type("e2")
        pinned(person, "a name in another case")
