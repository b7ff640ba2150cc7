"""Choosing between two versions of a study or a session."""

from collections.abc import Callable
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.conflicts import clash_question, conflict_view, set_aside_notice
from pairscale.sessions.folder.conflicts.mending import Conflict, Version, combine, keep
from pairscale.tui.help.guides import Guide
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.guided import GuidedPage
from pairscale.tui.widgets.blocks import ScrollingBlocks

MENDING = Guide(
    "Two versions of a file",
    "A sync tool, git or a second download can leave two versions of the study, or of one "
    "expert's answers. The table shows only where they differ; a dash is what a version lacks. "
    "Keep one, or combine two sessions. What gives way goes into the folder set-aside, inside the "
    "study's folder. Esc puts it off, and m on the home screen brings it back.",
    ("study", "session"),
)


def _option(key: str, text: str, action: str) -> Option:
    return Option(Content.assemble((f" {key}  ", "bold"), text), id=action)


class MendScreen(GuidedPage[bool]):
    """Returns True if the files are to be read again, and None if it is put off."""

    guide = MENDING
    AUTO_FOCUS = "ScrollingBlocks"  # so that an Enter typed ahead chooses nothing
    DEFAULT_CSS = """
    MendScreen ScrollingBlocks { height: 1fr; padding: 0 1; }
    MendScreen > #ways { height: auto; margin: 1 0; }
    """
    BINDINGS = [
        Binding("1", "keep_one", "keep 1"),
        Binding("2", "keep_other", "keep 2"),
        Binding("c", "combine", "combine"),
        Binding("escape", "back", "later"),
    ]

    def __init__(self, conflict: Conflict) -> None:
        super().__init__()
        self._conflict = conflict
        self._view = conflict_view(conflict)

    def body(self) -> ComposeResult:
        options = [
            _option("1", self._view.keep_one, "keep_one"),
            _option("2", self._view.keep_other, "keep_other"),
        ]
        if self._view.combine:
            options.append(_option("c", self._view.combine, "combine"))
        yield ScrollingBlocks()
        yield OptionList(*options, compact=True, id="ways")

    def on_mount(self) -> None:
        self.app.clear_notifications()  # they would cover the choices
        self.headline(self._view.title)
        self.query_one(ScrollingBlocks).show(self._view.blocks)
        self.query_one(OptionList).highlighted = None

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "combine" or bool(self._view.combine)

    @on(OptionList.OptionSelected)
    async def _chosen(self, event: OptionList.OptionSelected) -> None:
        await self.run_action(event.option_id or "")

    def action_keep_one(self) -> None:
        self._mend(keep, self._conflict.one)

    def action_keep_other(self) -> None:
        self._mend(keep, self._conflict.other)

    def action_combine(self) -> None:
        versions = {"1": self._conflict.one, "2": self._conflict.other}
        if not self._view.clashes:
            self._mend(combine, self._conflict.one)
            return
        entries = {key: f"Version {key}: {one.label}" for key, one in versions.items()}
        question = Choice("Which answers count?", clash_question(self._view.clashes), entries)
        self.app.push_screen(question, when_given(lambda key: self._mend(combine, versions[key])))

    def _mend(self, way: Callable[[Conflict, Version], list[Path]], version: Version) -> None:
        try:
            copies = way(self._conflict, version)
        except PairscaleError as error:
            self.complain(error, then=self._read_again)
            return
        self.tell(set_aside_notice(copies))
        self._read_again()

    def _read_again(self) -> None:
        self.dismiss(True)
