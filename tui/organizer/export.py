"""Writing the result on show to a file."""

from collections.abc import Callable
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.formats.plot_file import check_plot_file, figure_bytes
from pairscale.reports.output import Output
from pairscale.sessions.files import write_output
from pairscale.sessions.folder.paths import slug
from pairscale.sessions.model import Study
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.page import AnyPage
from pairscale.tui.screens.paths import typed_path, unused_path
from pairscale.tui.widgets.fields import Field, Values, flag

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
    make: Callable[[bool], Output],
    study: Study | None = None,
    can_hide: bool = False,
) -> None:
    """Ask for a format and a file, then write in the background. `make` is told whether to hide names."""
    formats = _FORMATS if can_hide else _FORMATS | _PLOTS

    def write(path: Path, form: str, hide: bool) -> None:
        def work(progress: Progress) -> None:
            result = make(hide)
            data = (
                figure_bytes(result.report("table", progress), path)
                if form in _PLOTS
                else result.encoded(form, progress)
            )
            progress(1.0)
            write_output(path, data, study.sources if study else ())

        page.start(
            "Writing the report",
            work,
            lambda _: page.tell(f"Wrote {path.absolute()}"),
            lane="export",
        )

    def chosen(wanted: tuple[Path, str, bool] | None) -> None:
        if wanted and wanted[0].exists():
            question = Choice(
                "Replace the file?",
                f"{wanted[0]} exists already.",
                {"": "Keep it", "yes": "Replace it"},
            )
            page.app.push_screen(question, when_given(lambda _: write(*wanted)))
        elif wanted:
            write(*wanted)

    def ask_file(form: str | None) -> None:
        def submit(values: Values) -> tuple[Path, str, bool]:
            path = typed_path(values["file"])
            if not path.name:
                raise PairscaleError("Add a file name.")
            path = path if path.suffix else path.with_suffix(f".{form}")
            if form in _PLOTS:
                check_plot_file(path)
            return path, form or "", bool(values.get("hide"))

        if form:
            fields = [Field("file", "File", unused_path(slug(name) or "report", f".{form}"))]
            page.app.push_screen(
                Form("Export", fields + [flag("hide", "Hide names", False)] * can_hide, submit),
                chosen,
            )

    page.app.push_screen(Choice("Export as", "", formats), ask_file)
