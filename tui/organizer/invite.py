"""Inviting experts and collecting what they send back."""

from collections.abc import Callable
from pathlib import Path

from textual import work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.board import awaited
from pairscale.sessions.folder.editing.rounds import open_rounds
from pairscale.sessions.folder.roster.returned import returned_paths
from pairscale.sessions.folder.roster.to_send import save_experts_copy, save_to_send
from pairscale.sessions.interview.invitation import invitation
from pairscale.sessions.typed_path import typed_path
from pairscale.tui.help.guides import Guide
from pairscale.tui.organizer.collecting import collect
from pairscale.tui.organizer.turnout_page import TurnoutPage
from pairscale.tui.screens.dialogs import Notice, when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field, Values
from pairscale.tui.widgets.listing import Listing

_GUIDE = Guide(
    "Invite and collect",
    "The list shows who still has to answer. The text and the form are for the row under the "
    "cursor: everyone, or one expert. Those who cannot reach the study's folder need the form, or "
    "the copy of study.yaml, which holds no truths and no competences. Files to send are saved in "
    "the folder to-send, inside the study's. Take in what comes back with t: one file, or a "
    "folder of them. Those files are only read, and one that they replace is kept in set-aside. "
    "With l, experts answer in a browser instead, and send nothing back.",
    ("study", "session"),
)
_NEED_A_STUDY = ("links", "copy", "save_text", "save_form", "save_study", "take_in")


def _typed_paths(values: Values) -> list[Path]:
    return returned_paths(typed_path(values["path"]))


class InviteScreen(TurnoutPage):
    """The text to send above those who still have to answer."""

    guide = _GUIDE
    BINDINGS = [
        Binding("l", "links", "links for a browser"),
        Binding("c", "copy", "copy text"),
        Binding("s", "save_text", "save text"),
        Binding("f", "save_form", "spreadsheet form"),
        Binding("y", "save_study", "study.yaml to attach"),
        Binding("t", "take_in", "take in returned files"),
    ]
    DEFAULT_CSS = """
    InviteScreen > VerticalScroll {
        height: auto;
        max-height: 55%;
        padding: 0 1;
        border-top: solid $panel;
        border-bottom: solid $panel;
        border-title-color: $accent;
    }
    """

    def body(self) -> ComposeResult:
        yield VerticalScroll(Static(id="invitation"))
        yield Listing()

    def on_mount(self) -> None:
        self.headline("Invite and collect")

    def show(self) -> None:
        found = awaited(self.turnout)
        self.headline(f"{found.title} · invite and collect", found.summary)
        self.show_rows(found.table, found.row_experts)
        self.on_listing_moved()

    def on_listing_moved(self) -> None:
        if self.turnout.study is None:
            return
        title = f"Text to send to {self.expert or 'everyone'}"
        self.query_one(VerticalScroll).border_title = Content(title)
        self.query_one("#invitation", Static).update(Content(self._text.rstrip()))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action not in _NEED_A_STUDY or self.turnout.study is not None

    @property
    def _text(self) -> str:
        return invitation(self._study, self.expert)

    def _save(self, save: Callable[[], Path]) -> None:
        def saved(path: Path) -> None:
            self.tell(f"Saved as {path.absolute()}")

        self.start("Saving", lambda _progress: save(), saved, lane="save")

    def action_links(self) -> None:
        from pairscale.tui.organizer.links import LinksScreen

        self.app.push_screen(LinksScreen(self.study_path), lambda _: self.look_again())

    def action_copy(self) -> None:
        self.app.copy_to_clipboard(self._text)
        self.tell("Copied. If your terminal does not allow that, press s to save the text.")

    def action_save_text(self) -> None:
        expert = self.expert
        data = self._text.encode()
        self._save(lambda: save_to_send(self._study, "invitation.txt", expert, data))

    def action_save_form(self) -> None:
        from pairscale.reports.answers.form import blank_form

        study = self._study
        expert = self.expert
        name = "form.xlsx"
        if study.revise:
            name = f"form-round-{open_rounds(study)[-1]}.xlsx"
        self._save(lambda: save_to_send(study, name, expert, blank_form(study, expert)))

    def action_save_study(self) -> None:
        self._save(lambda: save_experts_copy(self._study))

    def action_take_in(self) -> None:
        text = "A session (.yaml), a filled form, or a folder of them. Type, paste or drag it here."
        fields = [Field("path", "File or folder")]
        form = Form("Take in returned files", fields, _typed_paths, text)
        self.app.push_screen(form, when_given(self._collect))

    @work(exclusive=True, group="collect")
    async def _collect(self, paths: list[Path]) -> None:
        def reached(number: int) -> None:
            self.headline(self.title or "", f"reading file {number} of {len(paths)}")

        try:
            lines = await collect(self.app, self.study_path, paths, reached)
        except PairscaleError as error:
            self.complain(error)
        else:
            self.app.push_screen(Notice("Returned files", "\n".join(lines)))
        self.look_again()
