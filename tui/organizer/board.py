"""The organizer's live view of a study's folder."""

import contextlib
from dataclasses import replace
from pathlib import Path

from textual.app import ComposeResult

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.answers.board import Board, board
from pairscale.reports.document import Column, Table
from pairscale.sessions.folder.load import scan
from pairscale.sessions.folder.paths import yaml_files
from pairscale.tui.screens.page import Page
from pairscale.tui.widgets.listing import Listing

_POLL = 1.0  # seconds; shared drives do not announce changes


class BoardScreen(Page[None]):
    AUTO_FOCUS = "DataTable"

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._seen: object = None

    def body(self) -> ComposeResult:
        yield Listing()

    def on_mount(self) -> None:
        self.headline("Progress")
        self.look()
        self.set_interval(_POLL, self.look)

    def look(self) -> None:
        if not self.is_busy:
            self.start("", self._read, self._show, self._show_error)

    def _read(self, progress: Progress) -> Board | None:
        """None while no file has changed."""
        marks = []
        for path in yaml_files(self._folder):
            with contextlib.suppress(OSError):
                marks.append((path, path.stat().st_mtime_ns, path.stat().st_size))
        if marks == self._seen:
            return None
        self._seen = marks
        return board(scan([self._folder], progress=progress), progress)

    def _show(self, found: Board | None) -> None:
        if found:
            self.headline(f"{found.title} · progress", found.summary)
            note = f"Live. Experts join with: pairscale ask {self._folder} --expert NAME"
            self.query_one(Listing).show(replace(found.table, note=note))

    def _show_error(self, error: PairscaleError) -> None:
        self.query_one(Listing).show(Table("", [Column("Problem")], [[str(error)]]))
