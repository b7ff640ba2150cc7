"""Choosing a study's folder or a file to read."""

from dataclasses import dataclass
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import Input, OptionList, Static

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import require
from pairscale.sessions.model import STUDY_FILE
from pairscale.sessions.names import clean, natural_key
from pairscale.sessions.placeholders import is_there, stands_for
from pairscale.sessions.typed_path import typed_path
from pairscale.tui.help import guides
from pairscale.tui.screens.guided import F1_HINT, GuidedPage

_READABLE = (".yaml", ".yml", ".ahp", ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_MOST_SHOWN = 1000


@dataclass(frozen=True)
class _ListedPath:
    path: Path
    label: str
    opens: bool  # choosing it opens it, rather than showing what is inside


def _is_study(folder: Path) -> bool:
    return is_there(folder / STUDY_FILE)


def _contents(folder: Path) -> list[_ListedPath]:
    """Studies, then readable files, then other folders, and last the way up."""
    paths = {stands_for(path) for path in folder.iterdir()}
    visible = [path for path in paths if not path.name.startswith(".")]
    visible.sort(key=lambda path: (natural_key(path.name), path.name))

    studies = []
    files = []
    folders = []
    for path in visible:
        if not path.is_dir():
            if path.suffix.lower() in _READABLE:
                files.append(_ListedPath(path, path.name, opens=True))
        elif _is_study(path):
            studies.append(_ListedPath(path, f"{path.name}/   (a study)", opens=True))
        else:
            folders.append(_ListedPath(path, f"{path.name}/", opens=False))

    entries = studies + files + folders
    if any(file.path.suffix == ".yaml" for file in files):
        entries.insert(0, _ListedPath(folder, "Open the sessions in this folder", opens=True))
    way_up = _ListedPath(folder.parent, "../   (up)", opens=False)
    return [*entries[:_MOST_SHOWN], way_up]


def _shortened(path: Path) -> Path:
    """From the current folder, if the path lies within it."""
    current = Path.cwd()
    if path.is_relative_to(current):
        return path.relative_to(current)
    return path


class OpenScreen(GuidedPage[Path]):
    """Returns the path that was typed or picked."""

    guide = guides.OPEN
    AUTO_FOCUS = "Input"
    BINDINGS = [("down", "to_list", "browse"), F1_HINT]

    def __init__(self) -> None:
        super().__init__()
        self._entries: list[_ListedPath] = []

    def body(self) -> ComposeResult:
        yield Input(placeholder="Type or paste a path and press enter, or browse below")
        yield Static(id="place")
        yield OptionList(compact=True)

    def on_mount(self) -> None:
        self.headline("Open a study, a spreadsheet or another tool's file")
        self._browse(Path.cwd())

    def _browse(self, folder: Path) -> None:
        try:
            self._entries = _contents(folder)
        except OSError as error:
            self.tell(f"{folder} cannot be opened: {error.strerror}.")
            return
        place = clean(str(folder))
        self.query_one("#place", Static).update(Content(place))
        listing = self.query_one(OptionList)
        listing.set_options(Content(clean(entry.label)) for entry in self._entries)
        listing.highlighted = 0

    def action_to_list(self) -> None:
        self.query_one(OptionList).focus()

    @on(Input.Submitted)
    def _typed(self, event: Input.Submitted) -> None:
        try:
            path = require(typed_path(event.value))
        except (PairscaleError, OSError) as error:
            self.complain(PairscaleError(str(error)))
        else:
            self.dismiss(path)

    @on(OptionList.OptionSelected)
    def _picked(self, event: OptionList.OptionSelected) -> None:
        entry = self._entries[event.option_index]
        if entry.opens:
            self.dismiss(_shortened(entry.path))
        else:
            self._browse(entry.path)
