"""What a sent form does to an interview. Nothing is recorded twice, or dropped without a word."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import SaveError
from pairscale.sessions.folder.answering.locks import LockedError
from pairscale.sessions.interview import page_form, page_words
from pairscale.sessions.interview.desks import Desk
from pairscale.sessions.interview.dialogs import checked_value
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.page_form import Fields
from pairscale.sessions.interview.prompts import NOTHING_TO_REDO, NOTHING_TO_UNDO, said
from pairscale.sessions.interview.reasons import checked_reason
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _
from pairscale.sessions.model import Comparison

_ANSWERING = ("record", "skip", "value")


class Ending(Enum):
    DONE = auto()  # the desk has the interview as it now stands
    OPEN = auto()  # the same pair goes on
    CONFLICT = auto()
    FAILED = auto()


@dataclass(frozen=True)
class PageStep:
    """What to show next. Unless it is DONE, the interview is a fork that holds the choice."""

    interview: Interview
    ending: Ending = Ending.DONE
    notice: str = ""
    sent: Fields | None = None  # the form, where the same pair shows again
    cause: str = ""  # why saving FAILED; for the organizer only, as it names a file


def take_step(desk: Desk, fields: Fields) -> PageStep:
    """The button's name is in `do`. A form that is sent without one is taken as by its first."""
    action = fields.get("do") or _first_action(fields)
    if action in ("undo", "redo"):
        return _step_back_or_forth(desk, fields, action)
    fork = desk.interview.fork()
    if action == "more":
        fork.go_on()
    elif action == "leave":
        fork.advance()
    elif "pair" in fields or action in _ANSWERING:
        return _step_on_pair(desk, fork, fields, action)
    desk.keep(fork)
    return PageStep(fork)


def _first_action(fields: Fields) -> str:
    if "pair" in fields or "answer" in fields:
        return "record"
    return "start"


def _identity(fields: Fields) -> int:
    return hash(frozenset(fields.items()))


def _save(desk: Desk, fork: Interview, fields: Fields, unsaved: Interview) -> PageStep:
    try:
        desk.keep(fork)
    except LockedError:
        return PageStep(unsaved, Ending.CONFLICT, _(page_words.IN_A_TERMINAL), fields)
    except SaveError as error:
        return PageStep(unsaved, Ending.FAILED, _(page_words.NOT_SAVED), fields, str(error))
    desk.handled.append(_identity(fields))
    return PageStep(fork)


def _out_of_date(desk: Desk) -> PageStep:
    return PageStep(desk.interview, Ending.CONFLICT, _(page_words.OUT_OF_DATE))


def _step_back_or_forth(desk: Desk, fields: Fields, action: str) -> PageStep:
    if _identity(fields) in desk.handled:
        return PageStep(desk.interview)
    if fields.get("state") != page_form.session_state(desk.interview):
        return _out_of_date(desk)
    fork = desk.interview.fork()
    if action == "undo" and not fork.undo():
        return PageStep(desk.interview, Ending.OPEN, _(NOTHING_TO_UNDO))
    if action == "redo" and not fork.redo():
        return PageStep(desk.interview, Ending.OPEN, _(NOTHING_TO_REDO))
    step = _save(desk, fork, fields, unsaved=desk.interview)
    return replace(step, sent=None)


def _step_on_pair(desk: Desk, fork: Interview, fields: Fields, action: str) -> PageStep:
    if not page_form.show_named_pair(fork, fields):
        return _out_of_date(desk)
    assert fork.marker is not None
    is_allowed = page_form.restore_choice(fork.marker, fields)
    if not is_allowed or fields.get("terms") != page_form.terms(fork):
        return PageStep(fork, Ending.CONFLICT, _(page_words.OUT_OF_DATE), fields)
    if action not in _ANSWERING:
        return _adjust(fork, fields, action)
    try:
        answer = _answer_in(fork, fields, action)
        reason = checked_reason(fields.get("reason", fork.reason))
    except PairscaleError as error:  # these speak only of what was typed
        return PageStep(fork, Ending.OPEN, str(error), fields)
    return _answer(desk, fork, fields, answer, reason)


def _adjust(fork: Interview, fields: Fields, action: str) -> PageStep:
    """Another scale or mode, with the choice as near as it can be."""
    assert fork.marker is not None
    notice = ""
    scale = page_form.whole_number(action.removeprefix("scale-"))
    if action == "mode":
        fork.switch_mode()
    elif scale is not None:
        fork.marker.set_scale(scale)
        if fork.marker.guided and fork.marker.scale != scale:
            notice = _(page_words.CHOOSE)
    return PageStep(fork, Ending.OPEN, notice, fields)


def _answer_in(fork: Interview, fields: Fields, action: str) -> Comparison:
    marker = fork.marker
    assert marker is not None
    if action == "skip":
        return Comparison(marker.left, marker.right)
    typed = fields.get("value", "").strip()
    if action == "value" or typed:
        _check_typing(marker, action)
        value = checked_value(fork.study.kind, typed)
        return Comparison(marker.left, marker.right, value=value)
    answer = marker.answer()
    if answer is None:
        raise PairscaleError(_(page_words.NOTHING_CHOSEN))
    return answer


def _check_typing(marker: Marker, action: str) -> None:
    if marker.fixed:
        raise PairscaleError(_(page_words.OUT_OF_DATE))
    if action != "value" and marker.position is not None:
        raise PairscaleError(_(page_words.GRADE_AND_VALUE))


def _answer(
    desk: Desk, fork: Interview, fields: Fields, answer: Comparison, reason: str
) -> PageStep:
    on_record = fork.answer_to(answer.prefer, answer.over)
    is_resent = _identity(fields) in desk.handled
    is_fresh = fields.get("seen") == page_form.pair_state(fork) and not is_resent
    is_same = on_record is not None and on_record.agrees(answer, fork.study.kind)
    has_same_reason = is_resent or (on_record is not None and on_record.reason == reason)
    confirms_in_round = is_fresh and fork.is_due_again()

    if is_same and has_same_reason and not confirms_in_round:
        fork.advance()
        desk.keep(fork)
        return PageStep(fork)
    if not is_fresh:
        return PageStep(fork, Ending.CONFLICT, _conflict_notice(fork, on_record), fields)
    if _may_be_taken_back(desk, fields):
        return PageStep(fork, Ending.CONFLICT, _(page_words.OUT_OF_DATE), {**fields, "shown": ""})
    unsaved = fork.fork()
    _record(fork, answer, reason, page_form.seconds_on_page(fields))
    return _save(desk, fork, fields, unsaved)


def _may_be_taken_back(desk: Desk, fields: Fields) -> bool:
    """Whether the answers went on from this form and came back to it, before a restart."""
    if page_form.shown_at(fields) < desk.remembers_since:
        return fields.get("state") == page_form.session_state(desk.interview)
    return False


def _conflict_notice(fork: Interview, on_record: Comparison | None) -> str:
    if on_record is None:
        return _(page_words.OUT_OF_DATE)
    return _(page_words.ANSWERED_ALREADY, answer=said(fork, on_record))


def _record(fork: Interview, answer: Comparison, reason: str, seconds: float | None) -> None:
    assert fork.marker is not None
    fork.marker.value = answer.value
    fork.hold_reason(reason)
    fork.took(seconds)
    if answer.skipped:
        fork.skip()
    else:
        fork.record()
