"""Creating a study, or editing one."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from textual import on, work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Input, Select, Static, TextArea

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.cost import cost_text
from pairscale.sessions.folder.create import create
from pairscale.sessions.folder.editing.edit import plan_edit
from pairscale.sessions.folder.editing.study_changes import consequences, successor
from pairscale.sessions.folder.paths import slug
from pairscale.sessions.folder.roster.roster_changes import update_links, update_stored_names
from pairscale.sessions.model import Study
from pairscale.sessions.settings import Settings
from pairscale.sessions.typed_path import typed_path
from pairscale.sessions.yaml.validation import checked, checked_draft
from pairscale.tui.help import guides
from pairscale.tui.organizer.criteria import CriteriaScreen
from pairscale.tui.organizer.editor_fields import study_fields, typed_study
from pairscale.tui.organizer.renames import ask_expert_renames, ask_renames
from pairscale.tui.organizer.saving import save_edit
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.guided import F1_HINT, GuidedPage
from pairscale.tui.screens.paths import unused_path
from pairscale.tui.widgets.fields import FieldHelp, Fields, Values

_NEW_STUDY = Study(title="", objects=(), analysis=Settings(equal_voice=True))


class EditorScreen(GuidedPage[Path]):
    """Edits `study`, or a new one. Returns the study's folder once it is saved."""

    guide = guides.EDITOR
    AUTO_FOCUS = "Input"
    BINDINGS = [
        Binding("ctrl+s", "save", "save", priority=True),
        Binding("ctrl+r", "criteria", "criteria", priority=True),
        Binding("ctrl+p", "preview", "preview", priority=True),
        F1_HINT,
    ]
    DEFAULT_CSS = """
    EditorScreen > FieldHelp {
        padding: 0 1;
    }
    """

    def __init__(self, study: Study | None = None) -> None:
        super().__init__()
        self._before = study or _NEW_STUDY
        self._base = self._before  # also holds what was changed on the criteria screen
        fields = study_fields(self._before)
        self._form = Fields(fields)
        self._field_help = FieldHelp(fields)
        self._untouched_values: Values | None = None

    def body(self) -> ComposeResult:
        yield self._form
        yield self._field_help
        yield Static(id="cost")

    def on_mount(self) -> None:
        study = self._before
        title = "New study"
        if study.folder:
            title = f"Edit {study.title}"
        status = "SIMULATED" if study.simulated else ""
        self.headline(title, status)
        self.call_after_refresh(self._remember_values)

    def _remember_values(self) -> None:
        self._untouched_values = self._form.values

    def _draft(self, renames: dict[str, str] | None = None) -> Study:
        return typed_study(self._base, self._form.values, renames or {})

    @on(Input.Changed)
    @on(TextArea.Changed)
    @on(Select.Changed)
    def _show_cost(self) -> None:
        try:
            text = cost_text(self._draft())
        except PairscaleError as error:
            text = f"! {error}"
        self.query_one("#cost", Static).update(Content(f"Tab moves on. {text}"))

    @on(Input.Submitted)
    def _next_field(self) -> None:
        self.focus_next()

    def action_criteria(self) -> None:
        try:
            study = checked_draft(replace(self._draft(), criteria=()))
        except PairscaleError as error:
            self.complain(error)
            return
        screen = CriteriaScreen(study, self._base.criteria)
        self.app.push_screen(screen, when_given(self._take_criteria))

    def _take_criteria(self, edited: Study) -> None:
        self._base = replace(
            self._base,
            criteria=edited.criteria,
            goal_experts=edited.goal_experts,
            goal_question=edited.goal_question,
        )
        self._show_cost()

    def action_preview(self) -> None:
        from pairscale.tui.organizer.preview import PreviewScreen

        try:
            screen = PreviewScreen(self._study_to_preview())
        except PairscaleError as error:
            self.complain(error)
            return
        self.app.push_screen(screen)

    def _study_to_preview(self) -> Study:
        """It needs no title yet, and no word on which objects were renamed."""
        draft = self._draft()
        _check_something_is_weighed(draft)
        study = replace(draft, title=draft.title or "New study")
        return checked(successor(_NEW_STUDY, study))

    @work(exclusive=True)
    async def action_save(self) -> None:
        try:
            study = await self._confirmed_study()
            if study:
                self._save(study)
        except (PairscaleError, OSError) as error:
            self.complain(PairscaleError(str(error)))

    async def _confirmed_study(self) -> Study | None:
        """The study to save, or None if the organizer backs out of one of the questions."""
        renames = await ask_renames(self.app, self._before.names, self._draft().names)
        if renames is None:
            return None
        draft = await ask_expert_renames(self.app, self._before, self._draft(renames))
        if draft is None:
            return None
        study = successor(self._before, draft)
        surprises = consequences(self._before, draft)
        if surprises and not await self._saves_anyway(surprises):
            return None
        return study

    async def _saves_anyway(self, surprises: list[str]) -> bool:
        answers = {"": "Go on editing", "yes": "Save"}
        question = Choice("Save anyway?", "\n\n".join(surprises), answers)
        answer = await self.app.push_screen_wait(question)
        return answer == "yes"

    def _save(self, study: Study) -> None:
        if not study.title:
            raise PairscaleError("Give the study a title.")
        _check_something_is_weighed(study)
        if self._before.folder:
            edit = plan_edit(self._before, study)
            save_edit(self, edit, saved=partial(self._saved, study))
        else:
            folder = self._new_folder(study)
            create(study, folder)
            self.dismiss(folder)

    def _saved(self, study: Study) -> None:
        earlier = {expert.name for expert in self._before.experts}
        renamed = [one.name for one in study.experts if one.formerly and one.name not in earlier]
        update_stored_names(study, renamed)
        try:
            update_links(self._before, study)
        except PairscaleError as error:
            self.tell(f"The study is saved, but its links are as they were. {error}")
        self.dismiss(self._before.folder)

    def _new_folder(self, study: Study) -> Path:
        name = self._form.values["folder"]
        if not name:
            name = unused_path(slug(study.title) or "study")
        return typed_path(name)

    def leave(self) -> None:
        fields_untouched = self._form.values == self._untouched_values
        criteria_untouched = self._base == self._before
        if fields_untouched and criteria_untouched:
            self.dismiss()
            return
        answers = {"": "Go on editing", "yes": "Drop the changes"}
        question = Choice("Leave without saving?", "", answers)
        self.app.push_screen(question, when_given(lambda _: self.dismiss()))


def _check_something_is_weighed(study: Study) -> None:
    if not study.objects and not study.criteria:
        raise PairscaleError(
            "There is nothing to weigh yet. Type at least two objects, "
            "or press Ctrl+R to weigh criteria alone."
        )
