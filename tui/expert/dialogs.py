"""The interview's dialogs: help, a typed value, the questions, and a disk that will not save."""

from functools import partial
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import Kind
from pairscale.sessions.interview.dialogs import (
    checked_value,
    question_menu,
    rescue,
    rescue_dialog,
    value_dialog,
    value_preview,
)
from pairscale.sessions.interview.help import interview_help
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.interview.state import Interview
from pairscale.tui.expert.typing_form import typing_form
from pairscale.tui.screens.dialogs import Choice, Notice
from pairscale.tui.screens.form import Form


def help_notice(interview: Interview) -> Notice:
    words = interview_help(interview)
    return Notice(words.title, "\n\n".join(words.paragraphs))


def value_form(marker: Marker, kind: Kind) -> Form[float]:
    """Returns the ratio or difference of the left object over the right one."""
    return typing_form(
        value_dialog(marker, kind),
        submit=partial(checked_value, kind),
        preview=partial(value_preview, marker, kind),
    )


def question_choice(interview: Interview) -> Choice:
    """Returns the index of the chosen question, as text."""
    menu = question_menu(interview)
    entries = {str(index): entry for index, entry in enumerate(menu.entries)}
    return Choice(menu.title, "", entries)


def rescue_form(sitting: Sitting, error: PairscaleError) -> Form[Path]:
    """Returns the file that the answers were saved in after all."""
    return typing_form(rescue_dialog(error), submit=partial(rescue, sitting))
