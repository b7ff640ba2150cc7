"""The organizer's live view of a study's folder."""

from dataclasses import replace
from pathlib import Path

from textual.app import ComposeResult

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.answers.board import Board, board
from pairscale.reports.document import Column, Table
from pairscale.sessions.analysis.participation import turnout
from pairscale.sessions.folder.load import scan
from pairscale.sessions.folder.paths import yaml_files
from pairscale.tui.help import guides
from pairscale.tui.screens.guided import GuidedPage
from pairscale.tui.widgets.listing import Listing

_POLL = 1.0  # seconds; shared drives do not announce changes

_Fingerprint = list[tuple[Path, int, int]]


def _fingerprint(folder: Path) -> _Fingerprint:
    """The time and size of each file, which tell a change without reading it."""
    marks = []
    for path in yaml_files(folder):
        try:
            status = path.stat()
        except OSError:
            continue
        marks.append((path, status.st_mtime_ns, status.st_size))
    return marks


class BoardScreen(GuidedPage[None]):
    """Who has answered how much, kept up to date as the files in `folder` change."""

    guide = guides.BOARD
    AUTO_FOCUS = "DataTable"

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._seen: _Fingerprint | None = None

    def body(self) -> ComposeResult:
        yield Listing()

    def on_mount(self) -> None:
        self.headline("Progress")
        self._look()
        self.set_interval(_POLL, self._look)

    def _look(self) -> None:
        if not self.is_busy:
            self.start("", self._read, self._show, self._show_error)

    def _read(self, progress: Progress) -> Board | None:
        """None while no file has changed."""
        fingerprint = _fingerprint(self._folder)
        if fingerprint == self._seen:
            return None
        self._seen = fingerprint
        scanned = scan([self._folder], progress=progress)
        return board(turnout(scanned, progress))

    def _show(self, found: Board | None) -> None:
        if found is None:
            return
        self.headline(f"{found.title} · progress", found.summary)
        note = f"Live. Experts join with: pairscale ask {self._folder} --expert NAME"
        self.query_one(Listing).show(replace(found.table, note=note))

    def _show_error(self, error: PairscaleError) -> None:
        table = Table(title="", columns=[Column("Problem")], rows=[[str(error)]])
        self.query_one(Listing).show(table)
