"""Interviews and study folders for the tests of what an expert is asked and told."""

from dataclasses import replace

from support import stored

from pairscale.sessions import load, load_example
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.marker import LEFT
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.model import Comparison, Object, Rules, Study
from pairscale.sessions.settings import Settings

CIRCLE = (Comparison("A", "B", 5), Comparison("B", "C", 5), Comparison("C", "A", 2))


def study_of(names="ABC", given=(), kind="multiplicative", **rules):
    """A study in which E1 has given these answers, if any."""
    objects = tuple(Object(name) for name in names)
    study = Study("T", objects, kind=kind, rules=Rules(**rules))
    if not given:
        return study
    return replace(study, sessions=(study.new_session("E1", tuple(given)),))


def unanswered_decision():
    return replace(load_example("decision"), sessions=())


def with_equal_voice(study):
    return replace(study, analysis=Settings(equal_voice=True))


def interview_on(study):
    """The interview of the study's first expert, or else a new one of E1."""
    if study.sessions:
        return Interview(study, study.sessions[0])
    return Interview(study, study.new_session("E1"))


def sitting_on(study, expert="E1"):
    return Sitting(load_definition(stored(study)), expert)


def answer(interview, grade=3):
    """Let the left object win by this grade. Gives the answer as it was recorded."""
    interview.marker.move(LEFT)
    interview.marker.jump(grade)
    assert interview.record()
    return interview.session.comparisons[-1]


def saved_answers(folder):
    return load(folder).sessions[0].comparisons
