"""The sentences around a pair: which question it is of, what to do now, and what it is good for."""

from pairscale.core.scales import Kind
from pairscale.sessions.interview.labels import grade_size
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.say import outlook_on_say
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _, later
from pairscale.sessions.model import DEFAULT_QUESTION, Comparison
from pairscale.sessions.stock_texts import shown_text
from pairscale.sessions.wording import OwnWords, equal_word, grade_word, sentence

NOTHING_TO_UNDO = later("There is nothing to undo.")
NOTHING_TO_REDO = later("There is nothing to redo.")


def question_line(interview: Interview) -> str:
    """Which of the questions is on show. Empty in a study without criteria, which has just one."""
    if not interview.study.criteria:
        return ""
    number = interview.index + 1
    count = len(interview.questions)
    label = interview.question.label
    criterion = interview.question.criterion
    line = _("Question {number} of {count} · {label}", number=number, count=count, label=label)
    if criterion is None or not criterion.description:
        return line
    return f"{line}: {criterion.description}"


def purpose_line(interview: Interview) -> str:
    """The study's own question, where it says something and another one is being asked."""
    purpose = shown_text(interview.study.question)
    if interview.study.question == DEFAULT_QUESTION or purpose == interview.question.wording:
        return ""
    return _("The study asks: {purpose}", purpose=purpose)


def opens_with_introduction(interview: Interview) -> bool:
    """Someone who goes on with earlier answers has seen it."""
    return bool(interview.study.rules.introduction) and not interview.session.comparisons


def scale_prompt(marker: Marker, kind: Kind, own_words: OwnWords = ()) -> str:
    """The line under the scale: the chosen answer in words, or what is missing for one."""
    answer = marker.answer()
    if answer is not None:
        return sentence(answer, kind, own_words)
    if marker.grade is not None:
        strength = grade_word(marker.grade, marker.scale, own_words)
        size = grade_size(marker.grade, marker.scale, kind)
        return _(
            "Which side wins “{strength}” ({size})? Press ← or →", strength=strength, size=size
        )
    equal = equal_word(own_words)
    return _("Press ← or → to choose a side, or = for {equal}", equal=equal)


def said(interview: Interview, answer: Comparison) -> str:
    """An answer in the study's own words."""
    return sentence(answer, interview.study.kind, interview.study.rules.grade_words)


def reason_line(interview: Interview) -> str:
    """Empty while the pair on show has no reason."""
    assert interview.marker is not None
    reason = interview.reason_for(interview.marker.answer())
    if not reason:
        return ""
    return _("Your reason: {reason}", reason=reason)


def outlook(interview: Interview, names_keys: bool = True) -> str:
    """What can be done with a pair that was asked before, or else what more answers are worth."""
    marker = interview.marker
    if marker is None:
        return ""
    earlier = interview.answer_to(marker.left, marker.right)
    if earlier is None:
        return outlook_on_say(interview, names_keys)
    if not names_keys:
        return _(
            "Your answer so far: {answer}. Change it, or keep it.", answer=said(interview, earlier)
        )
    if not interview.is_due_again():
        return _("You have been asked this pair. Change your answer, or keep it with esc.")
    if earlier.skipped:
        return _("Please look at this pair again. You were not sure; s keeps it so.")
    return _("Please look at this pair again. Enter keeps your answer; s withdraws it.")
