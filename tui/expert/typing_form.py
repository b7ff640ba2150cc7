"""A dialog of the interview that has one field, as a form."""

from collections.abc import Callable
from typing import TypeVar

from pairscale.sessions.interview.dialogs import TypingDialog
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field

Answer = TypeVar("Answer")


def _no_preview(_typed: str) -> str:
    return ""


def typing_form(
    dialog: TypingDialog,
    submit: Callable[[str], Answer],
    preview: Callable[[str], str] = _no_preview,
) -> Form[Answer]:
    """`submit` and `preview` are given what was typed."""
    field = Field(key="typed", label=dialog.label, value=dialog.proposal, hint=dialog.hint)
    return Form(
        dialog.title,
        [field],
        submit=lambda values: submit(values[field.key]),
        text=dialog.text,
        preview=lambda values: preview(values[field.key]),
    )
