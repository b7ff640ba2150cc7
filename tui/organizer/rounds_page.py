"""What the results of a question and of a decision both do about rounds."""

from collections.abc import Sequence

from textual.binding import Binding

from pairscale.sessions.analysis.round_effect import round_numbers
from pairscale.sessions.folder.editing.rounds import has_rounds
from pairscale.sessions.model import Study
from pairscale.tui.organizer.outcome_page import OutcomePage
from pairscale.tui.organizer.rounds import RoundsScreen
from pairscale.tui.screens.pane import Pane


class PageWithRounds(OutcomePage):
    """Its study may lack stamps, so whatever tells of rounds reads the folder anew."""

    BINDINGS = [Binding("r", "rounds", "rounds")]

    def __init__(
        self,
        study: Study,
        panes: Sequence[Pane],
        title: str,
        owner: "PageWithRounds | None" = None,
        last_panes: Sequence[Pane] = (),
    ) -> None:
        super().__init__(study, panes, title, owner, last_panes)
        self._top: PageWithRounds = owner or self
        self._has_rounds = has_rounds(study)
        if study.folder is None:  # an imported file has its rounds in the answers alone
            self._has_rounds = bool(round_numbers(study))

    def round_started(self) -> None:
        self._top._has_rounds = True

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "rounds":
            return self.has_result and self._top._has_rounds
        return super().check_action(action, parameters)

    def action_rounds(self) -> None:
        self.app.push_screen(RoundsScreen(self.outcome, self.status))
