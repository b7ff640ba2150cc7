"""The interview's dialogs: texts to read, a reason, a value, the questions, a full disk."""

from functools import partial
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.interview.another_round import RoundNews
from pairscale.sessions.interview.dialogs import (
    checked_value,
    question_menu,
    rescue,
    rescue_dialog,
    value_dialog,
    value_preview,
)
from pairscale.sessions.interview.help import interview_help, introduction
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.reasons import checked_reason, reason_dialog
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.model import Study
from pairscale.tui.expert.typing_form import typing_form
from pairscale.tui.screens.dialogs import Choice, Notice
from pairscale.tui.screens.form import Form


def help_notice(interview: Interview) -> Notice:
    words = interview_help(interview)
    return Notice(words.title, "\n\n".join(words.paragraphs))


def introduction_notice(interview: Interview) -> Notice:
    words = introduction(interview)
    return Notice(words.title, "\n\n".join(words.paragraphs))


def round_notice(news: RoundNews) -> Notice:
    return Notice(news.title, "\n\n".join(news.paragraphs))


def reason_form(one: str, other: str, reason: str) -> Form[str]:
    """Returns the new reason, which is empty if it was removed."""
    return typing_form(reason_dialog(one, other, reason), submit=checked_reason)


def value_form(marker: Marker, study: Study) -> Form[float]:
    """Returns the ratio or difference of the left object over the right one."""
    kind = study.kind
    return typing_form(
        value_dialog(marker, kind),
        submit=partial(checked_value, kind),
        preview=partial(value_preview, marker, kind, own_words=study.rules.grade_words),
    )


def question_choice(interview: Interview) -> Choice:
    """Returns the index of the chosen question, as text."""
    menu = question_menu(interview)
    entries = {str(index): entry for index, entry in enumerate(menu.entries)}
    return Choice(menu.title, "", entries)


def rescue_form(sitting: Sitting, error: PairscaleError) -> Form[Path]:
    """Returns the file that the answers were saved in after all."""
    return typing_form(rescue_dialog(error), submit=partial(rescue, sitting))
