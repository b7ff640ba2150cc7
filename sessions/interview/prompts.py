"""The sentences around a pair: which question it is of, what to do now, and what it is good for."""

from pairscale.core.scales import Kind
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.wording import sentence

NOTHING_TO_UNDO = "There is nothing to undo."
NOTHING_TO_REDO = "There is nothing to redo."


def question_line(interview: Interview) -> str:
    """Which of the questions is on show. Empty in a study without criteria, which has just one."""
    if not interview.study.criteria:
        return ""
    number = interview.index + 1
    count = len(interview.questions)
    label = interview.question.label
    criterion = interview.question.criterion
    if criterion is None or not criterion.description:
        return f"Question {number} of {count} · {label}"
    description = criterion.description
    return f"Question {number} of {count} · {label}: {description}"


def scale_prompt(marker: Marker, kind: Kind) -> str:
    """The line under the scale: the chosen answer in words, or what is missing for one."""
    answer = marker.answer()
    if answer is not None:
        return sentence(answer, kind)
    grade = marker.grade
    if grade is not None:
        return f"Grade {grade} for which side? Press ← or →"
    return "Press ← or → to choose a side, or = for equal"


def outlook(interview: Interview) -> str:
    """Why the pair on show is asked again, or else how near a result is."""
    marker = interview.marker
    if marker is None:
        return ""
    if interview.answer_to(marker.left, marker.right) is None:
        return _nearness_of_result(interview)
    if interview.is_due_again():
        return "Please look at this pair again. Enter keeps your answer; s withdraws it."
    return "You have been asked this pair. Change your answer, or keep it with esc."


def _nearness_of_result(interview: Interview) -> str:
    needed = interview.answers_to_link()
    gains = interview.gains()
    if gains is None and needed > 1:
        return f"{needed} more answers give a first result. You can stop and resume at any time."
    if gains is None:
        return f"{needed} more answer gives a first result. You can stop and resume at any time."
    if needed:
        return f"Enough on this question; c leads to the others, which need {needed} more."
    this_pair, all_open = gains
    return (
        f"Enough for a result. This pair cuts its uncertainty {this_pair:.0%}; "
        f"all the rest, {all_open:.0%}."
    )
