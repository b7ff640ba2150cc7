"""A page that follows who has answered, as the files in a study's folder change."""

from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.document import Column, Table
from pairscale.sessions.analysis.participation import Turnout, turnout
from pairscale.sessions.folder.changes import Fingerprint, fingerprint
from pairscale.sessions.folder.links.book import LinkBook
from pairscale.sessions.folder.load import scan
from pairscale.sessions.folder.paths import links_path, study_file, yaml_files
from pairscale.sessions.model import Study
from pairscale.tui.screens.guided import GuidedPage
from pairscale.tui.widgets.listing import Listing

_POLL = 1.0  # seconds; shared drives do not announce changes


def _fingerprint(study_path: Path) -> Fingerprint:
    definition = study_path
    if study_path.is_dir():
        definition = study_file(study_path)
    return fingerprint([*yaml_files(study_path), links_path(definition)])


def _linked(study_path: Path, study: Study | None) -> list[str]:
    """Who has a link. If their list is damaged, the screen of links says so."""
    if study is None:
        return []
    try:
        return LinkBook(study_path).experts(study)
    except PairscaleError:
        return []


class TurnoutPage(GuidedPage[None]):
    """A subclass has one `Listing`, and fills it with `show_rows` from its `show`.

    `study_path` is the study's folder, or its file where that lies among others.
    """

    AUTO_FOCUS = "DataTable"

    def __init__(self, study_path: Path) -> None:
        super().__init__()
        self.study_path = study_path
        self.turnout = Turnout(study=None, experts=(), broken=())
        self._seen: Fingerprint | None = None
        self._row_experts: list[str] = []
        self.go_to = ""  # the expert to put the cursor on, once they have a row

    def show(self) -> None:
        raise NotImplementedError

    @property
    def _study(self) -> Study:
        assert self.turnout.study is not None
        return self.turnout.study

    @property
    def expert(self) -> str:
        """The one under the cursor. Nothing, on a row that is no expert's."""
        row = self.query_one(Listing).row
        if row is None or row >= len(self._row_experts):
            return ""
        return self._row_experts[row]

    def show_rows(self, table: Table, experts: list[str]) -> None:
        """`experts` has a name, or nothing, for each row. The cursor stays with its expert."""
        row = None
        if self.expert and self.expert in experts:
            row = experts.index(self.expert)
        if self.go_to and self.go_to in experts:
            row = experts.index(self.go_to)
            self.go_to = ""
        self._row_experts = experts
        self.query_one(Listing).show(table, row)

    def on_mount(self) -> None:
        self.look_again()
        self.set_interval(_POLL, self._look)

    def look_again(self) -> None:
        """Read the folder now, whether or not it seems to have changed."""
        self._seen = None
        self.start("", self._read, self._take, self._show_error)

    def _look(self) -> None:
        if not self.is_busy and self.is_current:
            self.start("", self._read, self._take, self._show_error)

    def _read(self, progress: Progress) -> tuple[Fingerprint, Turnout] | None:
        """None while no file has changed."""
        marks = _fingerprint(self.study_path)
        if marks == self._seen:
            return None
        scanned = scan([self.study_path], progress=progress)
        return marks, turnout(scanned, progress, _linked(self.study_path, scanned.study))

    def _take(self, found: tuple[Fingerprint, Turnout] | None) -> None:
        if found is None:
            return
        self._seen, self.turnout = found
        self.show()
        self.refresh_bindings()

    def _show_error(self, error: PairscaleError) -> None:
        self._seen = None
        self.show_problem(error)

    def show_problem(self, error: PairscaleError) -> None:
        self.show_rows(Table(title="", columns=[Column("Problem")], rows=[[str(error)]]), [])
