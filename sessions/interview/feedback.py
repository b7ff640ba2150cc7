"""What an expert is told at the end, or on asking for their result. It shows no one else's."""

from dataclasses import dataclass, replace

from pairscale.sessions.interview.doubts import (
    Doubt,
    missing_link,
    weakest_in_circles,
    worst_fitting,
)
from pairscale.sessions.interview.own_result import (
    OwnResult,
    RevealedTruth,
    own_result,
    revealed_truth,
)
from pairscale.sessions.interview.preview import AnySitting, Preview
from pairscale.sessions.interview.say import notes_on_say
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _


@dataclass(frozen=True)
class Thanks:
    text: str
    whereabouts: str  # of the answers


@dataclass(frozen=True)
class QuestionFeedback:
    heading: str  # empty in a study without criteria
    result: OwnResult | None  # None where the truth is shown in its place


@dataclass(frozen=True)
class Feedback:
    """The parts in the order in which they are read. `thanks` and `truth` come only at the end."""

    thanks: Thanks | None
    notes_on_say: tuple[str, ...]
    questions: tuple[QuestionFeedback, ...]
    truth: RevealedTruth | None
    doubts_heading: str
    doubts: tuple[Doubt, ...]


def feedback(sitting: AnySitting) -> Feedback:
    """On every question once the last pair is answered; before that, on the question in hand."""
    return feedback_on(sitting.interview, _whereabouts(sitting))


def feedback_on(interview: Interview, whereabouts: str) -> Feedback:
    """As `feedback`, with the sentence that says where the answers are."""
    if interview.is_over:
        indices = list(range(len(interview.questions)))
        thanks = Thanks(_("That was the last pair. Thank you!"), whereabouts)
        truth = revealed_truth(interview)
    else:
        indices = [interview.index]
        thanks = None
        truth = None

    questions = []
    doubts = []
    for index in indices:
        if interview.study.rules.feedback:
            result = None if truth else own_result(interview, index)
            questions.append(QuestionFeedback(_question_heading(interview, index), result))
        doubts += _doubts(interview, index)
    return Feedback(
        thanks=thanks,
        notes_on_say=tuple(notes_on_say(interview)),
        questions=tuple(questions),
        truth=truth,
        doubts_heading=_(
            "Worth a second look? Tab, then enter, changes one. You may keep them all."
        ),
        doubts=tuple(doubts),
    )


def _whereabouts(sitting: AnySitting) -> str:
    if isinstance(sitting, Preview):
        return _("This is a preview, so nothing is saved.")
    if sitting.is_saved:
        return _("Your answers are in {path}", path=sitting.store.path)
    return _("Your last answers are NOT saved yet.")


def _question_heading(interview: Interview, index: int) -> str:
    if not interview.study.criteria:
        return ""
    question = interview.questions[index]
    return f"{question.label}: {question.wording}"


def _doubts(interview: Interview, index: int) -> list[Doubt]:
    """A missing link is pointed out even where the study gives no feedback."""
    doubts = []
    if interview.is_over:
        doubts += missing_link(interview, index)
    if interview.study.rules.feedback:
        doubts += worst_fitting(interview, index)
        doubts += weakest_in_circles(interview, index)
    if not interview.study.criteria:
        return doubts
    label = interview.questions[index].label
    return [replace(doubt, text=f"{label}: {doubt.text}") for doubt in doubts]
