"""Choosing a study's folder or a file to read."""

import contextlib
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import Input, OptionList, Static

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import require
from pairscale.sessions.model import STUDY_FILE
from pairscale.sessions.names import clean, natural_key
from pairscale.tui.screens.page import Page
from pairscale.tui.screens.paths import typed_path

_READABLE = (".yaml", ".yml", ".ahp", ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")
_MOST_SHOWN = 1000


def _is_study(folder: Path) -> bool:
    with contextlib.suppress(OSError):
        return (folder / STUDY_FILE).exists()
    return False


class OpenScreen(Page[Path]):
    AUTO_FOCUS = "Input"
    BINDINGS = [("down", "to_list", "browse")]

    def __init__(self) -> None:
        super().__init__()
        self._entries: list[tuple[Path, bool]] = []  # each with whether choosing it opens it

    def body(self) -> ComposeResult:
        yield Input(placeholder="Type or paste a path and press enter, or browse below")
        yield from (Static(id="place"), OptionList(compact=True))

    def on_mount(self) -> None:
        self.headline("Open a study, a spreadsheet or another tool's file")
        self._browse(Path.cwd())

    def _browse(self, folder: Path) -> None:
        try:
            inside = sorted(
                (it for it in folder.iterdir() if not it.name.startswith(".")),
                key=lambda it: natural_key(it.name),
            )
            folders = [it for it in inside if it.is_dir()]
        except OSError as error:
            self.tell(f"{folder} cannot be opened: {error.strerror}.")
            return
        files = [it for it in inside if it.suffix.lower() in _READABLE and it not in folders]
        entries = [(folder, True, "Open the sessions in this folder")] * any(
            it.suffix == ".yaml" for it in files
        )
        entries += [(it, True, f"{it.name}/   (a study)") for it in folders if _is_study(it)]
        entries += [(it, True, it.name) for it in files] + [
            (it, False, f"{it.name}/") for it in folders if not _is_study(it)
        ]
        entries = [*entries[:_MOST_SHOWN], (folder.parent, False, "../   (up)")]
        self._entries = [entry[:2] for entry in entries]
        self.query_one("#place", Static).update(Content(clean(str(folder))))
        self.query_one(OptionList).set_options(
            Content(clean(entry[2])) for entry in entries
        ).highlighted = 0

    def action_to_list(self) -> None:
        self.query_one(OptionList).focus()

    @on(Input.Submitted)
    def _typed(self, event: Input.Submitted) -> None:
        try:
            self.dismiss(require(typed_path(event.value)))
        except (PairscaleError, OSError) as error:
            self.complain(PairscaleError(str(error)))

    @on(OptionList.OptionSelected)
    def _picked(self, event: OptionList.OptionSelected) -> None:
        path, opens = self._entries[event.option_index]
        if opens:
            self.dismiss(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)
        else:
            self._browse(path)
