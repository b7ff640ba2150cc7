"""Reading a file: asking what it cannot say itself, and showing what was read before it is used."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from textual.app import ComposeResult
from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.answers.comparisons import first_answers
from pairscale.reports.document import Block, Note
from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import ChoiceError
from pairscale.tui.organizer.import_forms import answer_words_form, import_options_form
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.page import Page
from pairscale.tui.widgets.blocks import ScrollingBlocks

_ANY_FILE = "FILE"  # the choice that stands for a path, which is still to be typed


class ImportScreen(Page[Study]):
    """Returns what was read from `path`, once the user agrees with it."""

    BINDINGS = [
        Binding("enter", "accept", "that is right"),
        Binding("t", "transpose", "other way round"),
        Binding("m", "more", "more options"),
    ]

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self._options = ImportOptions()
        self._study: Study | None = None

    def body(self) -> ComposeResult:
        yield ScrollingBlocks()

    def on_mount(self) -> None:
        self.headline(f"Reading {clean(self._path.name)}")
        self._read(self._options)

    def _read(self, options: ImportOptions) -> None:
        self._options = options
        self._study = None
        self.start("Reading", partial(self._load, options), self._show_study, self._show_error)

    def _load(self, options: ImportOptions, progress: Progress) -> Study:
        return load_paths([self._path], options, progress=progress)

    def _show_study(self, study: Study) -> None:
        self._study = study
        blocks: list[Block] = [Note(text) for text in study.notes]
        blocks.extend(Note(text, "warning") for text in study.warnings)
        blocks.extend(first_answers(study))
        self._show(blocks)

    def _show_error(self, error: PairscaleError) -> None:
        problem = Note(str(error), "warning")
        advice = Note("Press m to set these options here.", "quiet")
        self._show([problem, advice])
        if isinstance(error, ChoiceError):
            question = Choice("Which applies?", error.question, error.choices)
            self.app.push_screen(question, partial(self._option_chosen, error.option))

    def _show(self, blocks: list[Block]) -> None:
        self.query_one(ScrollingBlocks).show(blocks)
        self.refresh_bindings()

    def _option_chosen(self, option: str, value: str | None) -> None:
        """Read again with that value. `option` is spelled as on the command line."""
        if value == _ANY_FILE:
            self.app.push_screen(answer_words_form(), partial(self._option_chosen, option))
        elif value:
            field_name = option.replace("-", "_")
            change: dict[str, Any] = {field_name: value}
            self._read(replace(self._options, **change))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("accept", "transpose"):
            return self._study is not None
        return True

    def action_accept(self) -> None:
        self.dismiss(self._study)

    def action_transpose(self) -> None:
        self._read(replace(self._options, transpose=not self._options.transpose))

    def action_more(self) -> None:
        self.app.push_screen(import_options_form(self._options), when_given(self._read))
