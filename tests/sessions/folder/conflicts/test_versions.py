from dataclasses import replace

from studies import OFFICE
from support import write

from pairscale.sessions.folder.conflicts.versions import (
    combined,
    continues,
    copy_aside,
    differences,
)
from pairscale.sessions.model import Comparison, Stamp

RENT = Comparison("Rent", "Light", value=2)
OTHER_RENT = Comparison("Light", "Rent", value=3)
SPACE = Comparison("Space", "Light", value=4)


def session(*answers):
    return OFFICE.new_session("E1", answers)


def after(answer, *earlier):
    return replace(answer, stamp=Stamp(replaced=earlier))


def test_more_answers_and_changed_answers_continue_a_session():
    assert continues(session(RENT, SPACE), session(RENT))
    assert not continues(session(RENT), session(RENT, SPACE))
    assert continues(session(after(OTHER_RENT, RENT)), session(RENT))
    assert not continues(session(RENT), session(after(OTHER_RENT, RENT)))


def test_an_answer_changed_and_changed_back_is_the_later_one():
    back = session(after(RENT, RENT, OTHER_RENT))
    changed = session(after(OTHER_RENT, RENT))
    assert continues(back, changed)
    assert not continues(changed, back)


def test_another_answer_or_a_lost_reason_is_no_continuation():
    assert not continues(session(OTHER_RENT, SPACE), session(RENT))
    assert not continues(session(RENT, SPACE), session(replace(RENT, reason="Money")))


def test_clashes_are_listed_first():
    found = differences(session(SPACE, RENT), session(OTHER_RENT))
    assert [(one.one, one.other) for one in found] == [(RENT, OTHER_RENT), (SPACE, None)]


def test_combining_loses_no_answer():
    unsure = Comparison("Space", "Light")
    both = combined(session(RENT, unsure), session(OTHER_RENT, SPACE))
    assert both.comparisons == (after(RENT, OTHER_RENT), after(SPACE, unsure))


def test_a_copy_set_aside_never_replaces_another():
    path = write("study/e1.yaml", "one")
    first = copy_aside(path)
    write("study/e1.yaml", "two")
    assert [copy.read_text() for copy in (first, copy_aside(path))] == ["one", "two"]
