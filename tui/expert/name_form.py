"""Asking who is answering."""

from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Button, Input, OptionList, Static

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview import controls
from pairscale.sessions.interview.roster import (
    NameEntry,
    Roster,
    name_question,
    name_request,
    picker_entries,
    picker_hint,
    picker_remark,
    picker_text,
    picker_title,
)
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.language import _, speaking_to_expert
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.tui.screens.dialogs import Choice, Dialog, when_given


class NamePicker(Dialog[Sitting]):
    """A field that narrows the roster down. A name that is `given` counts as typed and entered."""

    AUTO_FOCUS = "Input"
    BINDINGS = [
        Binding("down", "move(1)", show=False),
        Binding("up", "move(-1)", show=False),
        Binding("ctrl+s", "choose", show=False),
    ]

    def __init__(self, roster: Roster, path: Path, given: str = "") -> None:
        super().__init__(picker_title(), picker_text(roster))
        self._roster = roster
        self._path = path
        self._field = Input(given, placeholder=picker_hint(), compact=True)
        self._list = OptionList(compact=True)
        self._list.can_focus = False
        self._reply = Static(classes="reply")
        self._entries: list[NameEntry] = []
        self._listed_for: str | None = None

    def body(self) -> ComposeResult:
        yield self._field
        yield self._list
        yield self._reply
        yield Button(_(controls.CANCEL_BUTTON), compact=True)

    def on_button_pressed(self) -> None:
        self.dismiss()

    def on_mount(self) -> None:
        self._list.styles.margin = (1, 0, 0, 0)
        self._narrow()
        if self._field.value:
            self.call_after_refresh(self.action_choose)

    @on(Input.Changed)
    def _narrow(self) -> None:
        typed = self._field.value
        if typed == self._listed_for:
            return
        self._listed_for = typed
        self._entries = picker_entries(self._roster, typed)
        self._list.set_options([Content(entry.text) for entry in self._entries])
        self._list.highlighted = 0
        self._list.display = bool(self._entries)
        self._say(picker_remark(self._roster, typed))

    def _say(self, text: str, is_error: bool = False) -> None:
        self._reply.set_class(is_error, "error")
        self._reply.update(Content(text))

    def action_move(self, step: int) -> None:
        self._narrow()
        if self._list.highlighted is not None:
            self._list.highlighted += step

    @on(Input.Submitted)
    @on(OptionList.OptionSelected)
    def action_choose(self) -> None:
        if self.app.screen is not self:  # a second Enter must not do it all again
            return
        self._narrow()
        name = clean(self._field.value)
        if self._list.highlighted is not None:
            name = self._entries[self._list.highlighted].name
        question = name_question(self._roster, name)
        if not name:
            self._say(name_request())
        elif question:
            choice = Choice(question.title, question.text, question.answers)
            self.app.push_screen(choice, when_given(self._start))
        else:
            self._start(name)

    def _start(self, name: str) -> None:
        try:
            sitting = Sitting(load_definition(self._path), name)
        except (PairscaleError, OSError) as error:
            self._say(f"! {error}", is_error=True)
        else:
            self.dismiss(sitting)


def name_form(study: Study, folder: Path) -> NamePicker:
    """Returns the named expert's sitting on the study in `folder`. The caller closes it."""
    with speaking_to_expert(study):
        return NamePicker(Roster(study), folder)
