"""A dialog of fields that stays open until they make sense."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Button, Input, Static

from pairscale.core.errors import PairscaleError
from pairscale.sessions.interview import controls
from pairscale.sessions.language import _
from pairscale.tui.screens.dialogs import Dialog
from pairscale.tui.widgets.fields import Field, Fields, Values

Answer = TypeVar("Answer")


class Form(Dialog[Answer]):
    """Returns what `submit` makes of the values. `preview` says beforehand what that will be.

    If `submit` raises a PairscaleError or an OSError, the form shows it and stays open.
    """

    AUTO_FOCUS = "Input, TextArea, Select"
    BINDINGS = [Binding("ctrl+s", "submit", show=False, priority=True)]

    def __init__(
        self,
        title: str,
        fields: Sequence[Field],
        submit: Callable[[Values], Answer],
        text: str = "",
        preview: Callable[[Values], str] | None = None,
    ) -> None:
        super().__init__(title, text)
        self._fields = Fields(fields)
        self._submit = submit
        self._preview = preview
        self._reply = Static(classes="reply")

    def body(self) -> ComposeResult:
        yield self._fields
        yield self._reply
        with Horizontal(classes="buttons"):
            yield Button(
                _(controls.OK_BUTTON), compact=True, variant="primary", action="screen.submit"
            )
            yield Button(_(controls.CANCEL_BUTTON), compact=True, action="screen.dismiss")

    @on(Input.Changed)
    def _typed(self) -> None:
        preview = ""
        if self._preview:
            preview = self._preview(self._fields.values)
        self._reply.remove_class("error")
        self._reply.update(Content(preview))

    @on(Input.Submitted)
    def action_submit(self) -> None:
        if self.app.screen is not self:  # a second Enter must not do it all again
            return
        try:
            answer = self._submit(self._fields.values)
        except (PairscaleError, OSError) as error:
            self._reply.add_class("error")
            self._reply.update(Content(f"! {error}"))
        else:
            self.dismiss(answer)
