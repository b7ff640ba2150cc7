"""What stopping early and "not sure" do to an expert's say, told truthfully.

By the paper's rule the say on a question falls steeply with each pair that has no answer, whether
it was not asked, not reached or skipped. With equal voice, answers that link the objects will do.
"""

import numpy as np

from pairscale.core.graph import linked_groups
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.questions import budget_of

_PAIRS_TWICE = 2  # a matrix holds each pair on both sides of its diagonal


def may_stop_early(interview: Interview) -> bool:
    return interview.study.analysis.equal_voice


def outlook_on_say(interview: Interview) -> str:
    """For the line under a pair that has no answer yet."""
    if may_stop_early(interview):
        return _outlook_with_equal_voice(interview)
    left = _pairs_to_finish(interview, interview.index)
    if left == 0:
        return "You have done what was asked. Each further answer gives you more say."
    is_one_of_several = len(interview.questions) > 1
    if is_one_of_several and left == 1:
        return f"Answers on a question count in full only when it is finished: {left} pair to go."
    if is_one_of_several:
        return f"Answers on a question count in full only when it is finished: {left} pairs to go."
    if left == 1:
        return f"Your answers count in full only when finished: {left} pair to go."
    return f"Your answers count in full only when finished: {left} pairs to go."


def _outlook_with_equal_voice(interview: Interview) -> str:
    needed = interview.answers_to_link()
    gains = interview.gains()
    if gains is None and needed > 1:
        return f"{needed} more answers give a first result. You can pause and resume at any time."
    if gains is None:
        return f"{needed} more answer gives a first result. You can pause and resume at any time."
    if needed:
        return f"Enough on this question; c leads to the others, which need {needed} more."
    this_pair, all_open = gains
    return (
        f"Enough for a result. This pair cuts its uncertainty {this_pair:.0%}; "
        f"all the rest, {all_open:.0%}."
    )


def rule_on_say(interview: Interview) -> str:
    """For the help."""
    if may_stop_early(interview):
        return (
            "You may stop early: once the bottom line says that there is enough for a result, "
            "you keep your say. More answers make that result surer."
        )
    if _has_budget(interview):
        return (
            "Your answers count in full only when finished. Each pair that you leave out or mark "
            "“not sure” lowers your say, and each one beyond those asked raises it."
        )
    return (
        "Your answers count in full only when finished. Each pair that you leave out or mark "
        "“not sure” lowers your say, and stopping halfway leaves you very little."
    )


def notes_on_say(interview: Interview) -> list[str]:
    """What lowers this expert's say as things stand: for the feedback, and on leaving."""
    if may_stop_early(interview):
        if interview.answers_to_link():
            return ["Your answers count for little on a question until they link everything in it."]
        return []
    notes = [_unfinished_note(interview), _not_sure_note(interview)]
    return [note for note in notes if note]


def _unfinished_note(interview: Interview) -> str:
    indices = range(len(interview.questions))
    left = sum(_pairs_to_finish(interview, index) for index in indices)
    if left == 0 and interview.can_go_on:
        return "You have done what was asked. Each further answer gives you more say."
    if left == 0:
        return ""
    if len(interview.questions) > 1:
        return "Answers on a question count in full only when it is finished, and not all are."
    if left == 1:
        return f"Your answers count in full only when finished: {left} pair to go."
    return f"Your answers count in full only when finished: {left} pairs to go."


def _not_sure_note(interview: Interview) -> str:
    skipped = 0
    for now in interview.standings():
        is_skipped = np.isnan(now.y) & ~now.is_open
        skipped += int(np.triu(is_skipped, k=1).sum())
    if skipped == 0:
        return ""
    if skipped == 1:
        return f"{skipped} pair is marked “not sure”, which lowers your say."
    return f"{skipped} pairs are marked “not sure”, which lowers your say."


def _pairs_to_finish(interview: Interview, index: int) -> int:
    """The fewest that are still asked. One that is due again has its earlier answer meanwhile."""
    question = interview.questions[index]
    now = interview.standing(index)
    still_open = int(now.is_open.sum()) // _PAIRS_TWICE
    seen = question.pair_count - still_open
    to_meet_budget = budget_of(interview.study, question) - seen
    to_link = len(linked_groups(now.y)) - 1
    return min(still_open, max(to_meet_budget, to_link))


def _has_budget(interview: Interview) -> bool:
    study = interview.study
    return any(budget_of(study, asked) < asked.pair_count for asked in interview.questions)
