"""What stopping early and "not sure" do to an expert's say, told truthfully.

By the paper's rule the say on a question falls steeply with each pair that has no answer, whether
it was not asked, not reached or skipped. With equal voice, answers that link the objects will do.
"""

import numpy as np

from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _, ngettext
from pairscale.sessions.local_formats import local_percent
from pairscale.sessions.questions import budget_of

_PAIRS_TWICE = 2  # a matrix holds each pair on both sides of its diagonal


def may_stop_early(interview: Interview) -> bool:
    return interview.study.analysis.equal_voice


def outlook_on_say(interview: Interview, names_keys: bool = True) -> str:
    """For the line under a pair that has no answer yet."""
    if may_stop_early(interview):
        return _outlook_with_equal_voice(interview, names_keys)
    left = _pairs_to_finish(interview, interview.index)
    if left == 0:
        # Translators: "say" is how much weight the expert has in the joint result.
        return _("You have done what was asked. Each further answer gives you more say.")
    if len(interview.questions) > 1:
        return ngettext(
            "Answers on a question count in full only when it is finished: {count} pair to go.",
            "Answers on a question count in full only when it is finished: {count} pairs to go.",
            left,
        )
    return _pairs_to_go(left)


def _pairs_to_go(left: int) -> str:
    return ngettext(
        "Your answers count in full only when finished: {count} pair to go.",
        "Your answers count in full only when finished: {count} pairs to go.",
        left,
    )


def _outlook_with_equal_voice(interview: Interview, names_keys: bool) -> str:
    needed = interview.answers_to_link()
    gains = interview.gains()
    if gains is None:
        return ngettext(
            "{count} more answer gives a first result. You can pause and resume at any time.",
            "{count} more answers give a first result. You can pause and resume at any time.",
            needed,
        )
    if needed and not names_keys:
        return _("Enough on this question. The others need {needed} more.", needed=needed)
    if needed:
        return _(
            "Enough on this question; c leads to the others, which need {needed} more.",
            needed=needed,
        )
    this_pair, all_open = (local_percent(gain) for gain in gains)
    return _(
        "Enough for a result. This pair cuts its uncertainty {this_pair}; all the rest, "
        "{all_open}.",
        this_pair=this_pair,
        all_open=all_open,
    )


def rule_on_say(interview: Interview) -> str:
    """For the help."""
    if may_stop_early(interview):
        return _(
            "You may stop early: once the bottom line says that there is enough for a "
            "result, you keep your say. More answers make that result surer."
        )
    if _has_budget(interview):
        return _(
            "Your answers count in full only when finished. Each pair that you leave out or "
            "mark “not sure” lowers your say, and each one beyond those asked raises it."
        )
    return _(
        "Your answers count in full only when finished. Each pair that you leave out or "
        "mark “not sure” lowers your say, and stopping halfway leaves you very little."
    )


def notes_on_say(interview: Interview) -> list[str]:
    """What lowers this expert's say as things stand: for the feedback, and on leaving."""
    if may_stop_early(interview):
        if interview.answers_to_link():
            return [
                _("Your answers count for little on a question until they link everything in it.")
            ]
        return []
    notes = [_unfinished_note(interview), _not_sure_note(interview)]
    return [note for note in notes if note]


def _unfinished_note(interview: Interview) -> str:
    indices = range(len(interview.questions))
    left = sum(_pairs_to_finish(interview, index) for index in indices)
    if left == 0 and interview.can_go_on:
        return _("You have done what was asked. Each further answer gives you more say.")
    if left == 0:
        return ""
    if len(interview.questions) > 1:
        return _("Answers on a question count in full only when it is finished, and not all are.")
    return _pairs_to_go(left)


def _not_sure_note(interview: Interview) -> str:
    skipped = 0
    for now in interview.standings():
        is_skipped = np.isnan(now.y) & ~now.is_open
        skipped += int(np.triu(is_skipped, k=1).sum())
    if skipped == 0:
        return ""
    return ngettext(
        "{count} pair is marked “not sure”, which lowers your say.",
        "{count} pairs are marked “not sure”, which lowers your say.",
        skipped,
    )


def _pairs_to_finish(interview: Interview, index: int) -> int:
    """The fewest that are still asked. One that is due again has its earlier answer meanwhile."""
    question = interview.questions[index]
    now = interview.standing(index)
    still_open = int(np.count_nonzero(now.is_open)) // _PAIRS_TWICE
    seen = question.pair_count - still_open
    to_meet_budget = budget_of(interview.study, question) - seen
    to_link = now.groups - 1
    return min(still_open, max(to_meet_budget, to_link))


def _has_budget(interview: Interview) -> bool:
    study = interview.study
    return any(budget_of(study, asked) < asked.pair_count for asked in interview.questions)
