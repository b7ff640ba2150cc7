"""Writing the result on show to a file."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.formats.plot_file import check_plot_file, figure_bytes
from pairscale.reports.output import Output
from pairscale.sessions.files import write_output
from pairscale.sessions.folder.paths import slug
from pairscale.sessions.model import Study
from pairscale.sessions.typed_path import typed_path
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.page import AnyPage
from pairscale.tui.screens.paths import unused_path
from pairscale.tui.widgets.fields import Field, Values, flag

EXPORT_KEY = Binding("x", "export", "export")
_FORMATS = {
    "html": "HTML: a page to read, print or send",
    "xlsx": "XLSX: a workbook",
    "csv": "CSV: one flat table",
    "md": "Markdown",
    "json": "JSON: for programs",
}
_PLOTS = {"png": "PNG: the plots", "svg": "SVG: the plots"}


def export(
    page: AnyPage,
    name: str,
    make: Callable[[bool, Progress], Output],
    study: Study | None = None,
    can_hide: bool = False,
) -> None:
    """Ask for a format and a file, then write in the background.

    The file is named after `name`, and is never one that `study` was read from. `make` is told
    whether to hide the experts' names. A result that `can_hide` them offers no plots.
    """
    inputs = study.sources if study else ()
    _ExportDialogs(page, name, make, inputs, can_hide).ask_format()


@dataclass(frozen=True)
class _WantedFile:
    path: Path
    form: str
    hide_names: bool


def _wanted_file(form: str, values: Values) -> _WantedFile:
    path = typed_path(values["file"])
    if not path.name:
        raise PairscaleError("Add a file name.")
    if not path.suffix:
        path = path.with_suffix(f".{form}")
    if form in _PLOTS:
        check_plot_file(path)
    return _WantedFile(path, form, hide_names=bool(values.get("hide")))


@dataclass(frozen=True)
class _ExportDialogs:
    """The steps of an export. Each leads to the next, unless it is cancelled."""

    page: AnyPage
    name: str
    make: Callable[[bool, Progress], Output]
    inputs: Sequence[Path]
    can_hide: bool

    def ask_format(self) -> None:
        formats = _FORMATS if self.can_hide else _FORMATS | _PLOTS
        self.page.app.push_screen(Choice("Export as", "", formats), when_given(self._ask_file))

    def _ask_file(self, form: str) -> None:
        proposed = unused_path(slug(self.name) or "report", f".{form}")
        fields = [Field("file", "File", proposed)]
        if self.can_hide:
            fields.append(flag("hide", "Hide names", False))
        dialog = Form("Export", fields, partial(_wanted_file, form))
        self.page.app.push_screen(dialog, when_given(self._ask_before_replacing))

    def _ask_before_replacing(self, file: _WantedFile) -> None:
        if not file.path.exists():
            self._start_writing(file)
            return
        answers = {"": "Keep it", "yes": "Replace it"}
        question = Choice("Replace the file?", f"{file.path} exists already.", answers)
        self.page.app.push_screen(question, when_given(lambda _: self._start_writing(file)))

    def _start_writing(self, file: _WantedFile) -> None:
        self.page.start(
            "Writing the report",
            work=partial(self._write, file),
            done=lambda _: self.page.tell(f"Wrote {file.path.absolute()}"),
            lane="export",
        )

    def _write(self, file: _WantedFile, progress: Progress) -> None:
        result = self.make(file.hide_names, progress)
        if file.form in _PLOTS:
            data = figure_bytes(result.report("table", progress), file.path)
        else:
            data = result.encoded(file.form, progress)
        progress(1.0)  # the last chance to cancel
        write_output(file.path, data, self.inputs)
