"""Asking who is answering."""

from functools import partial
from pathlib import Path

from pairscale.sessions.interview.dialogs import name_dialog, name_preview, start_sitting
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.model import Study
from pairscale.tui.expert.typing_form import typing_form
from pairscale.tui.screens.form import Form


def name_form(study: Study, folder: Path) -> Form[Sitting]:
    """Returns the named expert's sitting on the study in `folder`. The caller closes it."""
    return typing_form(
        name_dialog(study),
        submit=partial(start_sitting, folder),
        preview=partial(name_preview, study),
    )
