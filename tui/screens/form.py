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
from pairscale.tui.screens.dialogs import Dialog
from pairscale.tui.widgets.fields import Field, Fields, Values

Answer = TypeVar("Answer")


class Form(Dialog[Answer]):
    """Returns what `submit` makes of the values. `preview` says beforehand what that will be."""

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
        self._fields, self._submit, self._preview = Fields(fields), submit, preview
        self._reply = Static(classes="reply")

    def body(self) -> ComposeResult:
        yield from (self._fields, self._reply)
        with Horizontal(classes="buttons"):
            yield Button("OK (ctrl+s)", compact=True, variant="primary", action="screen.submit")
            yield Button("Cancel (esc)", compact=True, action="screen.dismiss")

    @on(Input.Changed)
    def _typed(self) -> None:
        self._reply.remove_class("error").update(
            Content(self._preview(self._fields.values) if self._preview else "")
        )

    @on(Input.Submitted)
    def action_submit(self) -> None:
        if self.app.screen is not self:  # a second Enter must not do it all again
            return
        try:
            answer = self._submit(self._fields.values)
        except (PairscaleError, OSError) as error:
            self._reply.add_class("error").update(Content(f"! {error}"))
        else:
            self.dismiss(answer)
