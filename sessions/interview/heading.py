"""What stands above each of the expert's screens: who answers what, how far, and if it is saved."""

from typing import NamedTuple

from pairscale.sessions.interview.preview import AnySitting, Preview
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _, ngettext
from pairscale.sessions.stock_texts import shown_text


class PairCount(NamedTuple):
    """How far the interview has come: in words, and in numbers for a bar."""

    text: str
    done: int
    total: int


class InterviewHeading(NamedTuple):
    """A text is empty where there is nothing to say."""

    title: str
    simulated: str
    progress: PairCount | None = None
    saved: str = ""


def pair_heading(sitting: AnySitting) -> InterviewHeading:
    """Above a pair."""
    interview = sitting.interview
    return InterviewHeading(
        title=_title(interview),
        simulated=_simulated_mark(interview),
        progress=pair_count(interview),
        saved=_saved_state(sitting),
    )


def feedback_heading(sitting: AnySitting) -> InterviewHeading:
    return InterviewHeading(
        title=_title(sitting.interview),
        simulated=_simulated_mark(sitting.interview),
        saved=_saved_state(sitting),
    )


def review_heading(interview: Interview) -> InterviewHeading:
    study = shown_text(interview.study.title)
    expert = interview.session.expert
    return InterviewHeading(
        title=_("{study} · {expert} · your answers", study=study, expert=expert),
        simulated=_simulated_mark(interview),
    )


def _title(interview: Interview) -> str:
    study = shown_text(interview.study.title)
    expert = interview.session.expert
    return f"{study} · {expert}"


def _simulated_mark(interview: Interview) -> str:
    if interview.study.simulated:
        return _("SIMULATED study")
    return ""


def _saved_state(sitting: AnySitting) -> str:
    """It says nothing about saving until there is something to save."""
    if isinstance(sitting, Preview):
        return _("nothing is saved")
    if not sitting.is_saved:
        return _("NOT SAVED")
    if sitting.store.path.exists():
        return _("saved")
    return ""


def pair_count(interview: Interview) -> PairCount:
    done, total = interview.progress()
    if done >= total:
        return PairCount(ngettext("all {count} done", "all {count} done", total), done, total)
    number = done + 1
    return PairCount(_("pair {number} of {total}", number=number, total=total), done, total)
