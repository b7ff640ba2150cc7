"""Starting another round, after one dialog that says what it will do."""

from collections.abc import Callable, Sequence
from functools import partial

from pairscale.core.progress import Progress
from pairscale.reports.answers.new_round import proposal_lines
from pairscale.sessions.analysis.new_round import Proposal, propose_round
from pairscale.sessions.folder.editing.edit import Edit
from pairscale.sessions.folder.editing.rounds import checked_message
from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.folder.paths import study_path
from pairscale.sessions.model import PairKey, Study
from pairscale.sessions.settings import Settings
from pairscale.tui.organizer.saving import save_edit
from pairscale.tui.screens.dialogs import when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.page import AnyPage
from pairscale.tui.widgets.fields import Field, Values

_SHARING = {
    "": "nobody else's answers",
    "yes": "all answers and reasons on these pairs, no names",
}
_REOPENING = {"yes": "reopen it now", "no": "leave it closed"}
_LANE = "round"


class RoundStarter:
    """Reads the folder anew, asks and saves. Only a success calls `started`."""

    def __init__(self, page: AnyPage, started: Callable[[], object]) -> None:
        self._page = page
        self._started = started
        self._message = ""  # kept until it is saved, so that a failure costs no typing

    def ask(self, study: Study, pairs: Sequence[PairKey], what_ifs: Settings) -> None:
        work = partial(_proposal, study, pairs, what_ifs)
        self._page.start("Reading", work, self._show_form, lane=_LANE)

    def _show_form(self, proposal: Proposal) -> None:
        fields = [
            Field("message", "Message", self._message, hint="optional: why you ask again"),
            Field("share", "Experts see", choices=_SHARING),
        ]
        if proposal.study.rules.closed:
            fields.append(Field("reopen", "The study", choices=_REOPENING))
        text = "\n".join(proposal_lines(proposal))
        form = Form(f"Start round {proposal.number}?", fields, _checked, text)
        self._page.app.push_screen(form, when_given(partial(self._plan, proposal)))

    def _plan(self, proposal: Proposal, values: Values) -> None:
        self._message = values["message"]

        def plan(_progress: Progress) -> Edit:
            reopen = values.get("reopen") == "yes"
            return proposal.plan(values["message"], bool(values["share"]), reopen)

        save = partial(save_edit, self._page, saved=self._saved)
        self._page.start("Starting the round", plan, save, lane=_LANE)

    def _saved(self) -> None:
        self._message = ""
        self._started()


def _proposal(
    study: Study, pairs: Sequence[PairKey], what_ifs: Settings, progress: Progress
) -> Proposal:
    if study.folder:
        study = load_paths([study_path(study)], skip_invalid=True, progress=progress)
    return propose_round(study, pairs, what_ifs)


def _checked(values: Values) -> Values:
    return values | {"message": checked_message(values["message"])}
