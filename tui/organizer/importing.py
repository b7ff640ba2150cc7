"""Reading a file: asking what it cannot say itself, and showing what was read before it is used."""

from dataclasses import replace
from pathlib import Path

from textual.app import ComposeResult
from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import KINDS
from pairscale.reports.answers.comparisons import first_answers
from pairscale.reports.document import Block, Note
from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.importers.options import CODINGS, MIRRORS, ImportOptions
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.numbers import typed_count
from pairscale.sessions.problems import ChoiceError
from pairscale.tui.screens.dialogs import Choice
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.page import Page
from pairscale.tui.screens.paths import typed_path
from pairscale.tui.widgets.blocks import ScrollingBlocks
from pairscale.tui.widgets.fields import Field, Values


class ImportScreen(Page[Study]):
    BINDINGS = [
        Binding("enter", "accept", "that is right"),
        Binding("t", "transpose", "other way round"),
        Binding("m", "more", "more options"),
    ]

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path, self._options = path, ImportOptions()
        self._study: Study | None = None

    def body(self) -> ComposeResult:
        yield ScrollingBlocks()

    def on_mount(self) -> None:
        self.headline(f"Reading {clean(self._path.name)}")
        self._read(self._options)

    def _read(self, options: ImportOptions | None) -> None:
        if options:
            self._options, self._study = options, None
            self.start(
                "Reading",
                lambda progress: load_paths([self._path], options, progress=progress),
                self._show,
                self._failed,
            )

    def _show(self, study: Study) -> None:
        self._study = study
        blocks: list[Block] = [
            *map(Note, study.notes),
            *(Note(text, "warning") for text in study.warnings),
            *first_answers(study),
        ]
        self.query_one(ScrollingBlocks).show(blocks)
        self.refresh_bindings()

    def _failed(self, error: PairscaleError) -> None:
        self.query_one(ScrollingBlocks).show(
            [Note(str(error), "warning"), Note("Press m to set these options here.", "quiet")]
        )
        self.refresh_bindings()
        if not isinstance(error, ChoiceError):
            return
        option = error.option.replace("-", "_")

        def chosen(value: str | None) -> None:
            if value == "FILE":
                form = Form(
                    "A file of answer words",
                    [Field("file", "File")],
                    lambda values: str(typed_path(values["file"])),
                )
                self.app.push_screen(form, chosen)
            elif value:
                self._read(replace(self._options, **{option: value}))  # type: ignore[arg-type]

        self.app.push_screen(Choice("Which applies?", error.question, error.choices), chosen)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self._study is not None if action in ("accept", "transpose") else True

    def action_accept(self) -> None:
        self.dismiss(self._study)

    def action_transpose(self) -> None:
        self._read(replace(self._options, transpose=not self._options.transpose))

    def action_more(self) -> None:
        now = self._options
        fields = [
            Field(
                "objects",
                "Objects",
                "\n".join(now.objects),
                "For a file without names: one on each line",
                lines=3,
            ),
            Field("answers", "Survey coding", now.answers or "", ", ".join(CODINGS)),
            Field("positions", "Positions", str(now.positions or ""), "17"),
            Field(
                "kind",
                "Kind",
                now.kind or "",
                choices={"": "as the file says, else ratios", **{it: it for it in KINDS}},
            ),
            Field(
                "mirror", "Mirror cells", now.mirror or "", choices={"": "must agree", **MIRRORS}
            ),
            Field("block", "Block", now.block or "", "asked when there are several"),
            Field("expert", "Expert", now.expert or "", "for a file that holds one"),
            Field("encoding", "Encoding", now.encoding or "", "worked out; or cp1251, …"),
        ]

        def submit(values: Values) -> ImportOptions:
            return replace(
                now,
                objects=tuple(filter(None, map(clean, values["objects"].splitlines()))),
                answers=values["answers"] or None,
                positions=typed_count(values["positions"], "Positions")
                if values["positions"]
                else None,
                kind=next((kind for kind in KINDS if kind == values["kind"]), None),
                mirror=values["mirror"] or None,
                block=values["block"] or None,
                expert=values["expert"] or None,
                encoding=values["encoding"] or None,
            )

        self.app.push_screen(Form("How to read it", fields, submit), self._read)
