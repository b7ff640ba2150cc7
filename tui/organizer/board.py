"""The organizer's live view of a study's folder, and what is done there to its experts."""

from collections.abc import Callable
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.board import board
from pairscale.reports.answers.combining import merger_question
from pairscale.sessions.folder.roster.roster_changes import (
    Merger,
    add_expert,
    merge_experts,
    plan_merger,
    rename_expert,
    set_closed,
    set_excluded,
)
from pairscale.sessions.similar_names import similar_names
from pairscale.tui.help.guides import Guide
from pairscale.tui.organizer.differences import DifferencesScreen
from pairscale.tui.organizer.invite import InviteScreen
from pairscale.tui.organizer.turnout_page import TurnoutPage
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field
from pairscale.tui.widgets.listing import Listing

_GUIDE = Guide(
    "Progress",
    "Who has answered how much, kept up to date. With criteria, an expert shows their worst CR "
    "and the flags of any question. Merging makes one expert of two names, and excluding leaves "
    "one out of the results. No key here destroys an answer.",
    ("linked", "CR", "flagged", "flat", "inconsistent", "hurried"),
)
_ON_AN_EXPERT = ("rename", "merge", "exclude", "restore")


class BoardScreen(TurnoutPage):
    """Who has answered how much, kept up to date as the study's files change."""

    guide = _GUIDE
    BINDINGS = [
        Binding("i", "invite", "invite and collect"),
        Binding("a", "add", "add"),
        Binding("r", "rename", "rename"),
        Binding("m", "merge", "merge"),
        Binding("x", "exclude", "exclude"),
        Binding("x", "restore", "restore"),
        Binding("c", "close", "close study"),
        Binding("c", "reopen", "reopen study"),
    ]

    def body(self) -> ComposeResult:
        yield Listing()

    def on_mount(self) -> None:
        self.headline("Progress")

    def show(self) -> None:
        found = board(self.turnout)
        self.headline(f"{found.title} · progress", found.summary)
        self.show_rows(found.table, found.row_experts)

    def on_listing_moved(self) -> None:
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in _ON_AN_EXPERT and not self.expert:
            return False
        if action in ("exclude", "restore"):
            return (self.expert in self.turnout.excluded) == (action == "restore")
        if action in ("close", "reopen"):
            return self.turnout.is_closed == (action == "reopen")
        return True

    def _changed(self, message: str) -> None:
        self.tell(message)
        self.look_again()

    def _change(self, change: Callable[[], str]) -> None:
        try:
            self._changed(change())
        except (PairscaleError, OSError) as error:
            self.complain(PairscaleError(str(error)))

    def _ask_name(self, title: str, text: str, name: str, submit: Callable[[str], str]) -> None:
        fields = [Field("name", "Name", name)]
        form = Form(title, fields, lambda values: submit(values["name"]), text)
        self.app.push_screen(form, when_given(self._changed))

    def action_invite(self) -> None:
        self.app.push_screen(InviteScreen(self.study_path), lambda _: self.look_again())

    def action_add(self) -> None:
        text = "Experts pick their name from the list."
        self._ask_name("Add an expert", text, "", partial(add_expert, self.study_path))

    def action_rename(self) -> None:
        old = self.expert
        text = "The answers go on counting, under the new name."
        self._ask_name(f"Rename {old}", text, old, partial(rename_expert, self.study_path, old))

    def action_merge(self) -> None:
        gone = self.expert
        others = [one.expert for one in self.turnout.experts if one.expert != gone]
        if not others:
            self.tell("There is nobody else to merge with.")
            return
        entries = {name: name for name in (*similar_names(gone, others), *others)}
        text = f"The name that you choose stays, and gets the answers of {gone}."
        choice = Choice(f"Who is the same person as {gone}?", text, entries)
        self.app.push_screen(choice, when_given(partial(self._compare, gone)))

    def _compare(self, gone: str, kept: str) -> None:
        self.start(
            "Comparing",
            lambda _progress: plan_merger(self.study_path, gone, kept),
            self._confirm_merger,
            lane="merge",
        )

    def _confirm_merger(self, merger: Merger) -> None:
        def merge(leading: str) -> None:
            self._change(partial(merge_experts, merger, leading))

        self.app.push_screen(DifferencesScreen(merger_question(merger)), when_given(merge))

    def action_exclude(self) -> None:
        self._change(partial(set_excluded, self.study_path, self.expert, True))

    def action_restore(self) -> None:
        self._change(partial(set_excluded, self.study_path, self.expert, False))

    def action_close(self) -> None:
        self._change(partial(set_closed, self.study_path, True))

    def action_reopen(self) -> None:
        self._change(partial(set_closed, self.study_path, False))
