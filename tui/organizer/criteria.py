"""Editing a study's tree of criteria."""

from dataclasses import replace

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.hierarchy import Node
from pairscale.reports.answers.cost import questions_table
from pairscale.sessions.folder.editing.study_changes import Siblings, following
from pairscale.sessions.model import Study
from pairscale.sessions.questions import Question, outline
from pairscale.tui.help import guides
from pairscale.tui.organizer.criterion_forms import (
    criterion_form,
    goal_form,
    new_criterion_form,
    without_criterion,
)
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.guided import GuidedPage
from pairscale.tui.widgets.listing import Listing


def _first_new_row(before: Study, after: Study) -> int | None:
    """The row of a criterion that was just added or renamed."""
    known = {question.node for question in outline(before)}
    for row, question in enumerate(outline(after)):
        if question.node not in known:
            return row
    return None


class CriteriaScreen(GuidedPage[Study]):
    """Starts from `criteria`, and returns the study with them as edited. It saves nothing."""

    guide = guides.CRITERIA
    AUTO_FOCUS = "DataTable"
    BINDINGS = [
        Binding("a", "add_beside", "add"),
        Binding("s", "add_under", "add under this"),
        Binding("e", "edit", "edit"),
        Binding("d", "delete", "delete"),
        Binding("escape", "back", "done"),
    ]

    def __init__(self, study: Study, criteria: Siblings) -> None:
        super().__init__()
        self._study = replace(study, criteria=following(criteria, study.objects))

    def body(self) -> ComposeResult:
        yield Listing()

    def on_mount(self) -> None:
        title = self._study.title or "New study"
        self.headline(f"{title} · criteria")
        self._show(self._study)

    def _show(self, changed: Study | None) -> None:
        """`changed` is None after a cancelled dialog."""
        study = changed or self._study
        new_row = _first_new_row(self._study, study)
        self._study = study
        self.query_one(Listing).show(questions_table(study), new_row)

    def _question_at_cursor(self) -> Question:
        row = self.query_one(Listing).row or 0
        return outline(self._study)[row]

    def action_add_beside(self) -> None:
        parent = self._question_at_cursor().node[:-1]
        self.app.push_screen(new_criterion_form(self._study, parent), self._show)

    def action_add_under(self) -> None:
        parent = self._question_at_cursor().node
        self.app.push_screen(new_criterion_form(self._study, parent), self._show)

    @on(Listing.Chosen)
    def action_edit(self) -> None:
        question = self._question_at_cursor()
        if question.criterion:
            form = criterion_form(self._study, question.node, question.criterion)
        else:
            form = goal_form(self._study)
        self.app.push_screen(form, self._show)

    def action_delete(self) -> None:
        node = self._question_at_cursor().node
        if not node:  # the goal stays
            return
        question = Choice(
            f"Delete {node[-1]}?",
            "All under it goes too. Answers already given stay in the experts' files.",
            {"": "Keep it", "yes": "Delete it"},
        )
        self.app.push_screen(question, when_given(lambda _: self._delete(node)))

    def _delete(self, node: Node) -> None:
        try:
            self._show(without_criterion(self._study, node))
        except PairscaleError as error:
            self.complain(error)

    def leave(self) -> None:
        self.dismiss(self._study)
