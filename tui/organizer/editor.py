"""Creating a study, or editing one."""

from dataclasses import replace
from pathlib import Path

from textual import on, work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Input, Select, Static, TextArea

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import COARSEST, FINEST, KINDS
from pairscale.reports.answers.cost import cost_text
from pairscale.sessions.folder.create import create
from pairscale.sessions.folder.edit import plan_edit
from pairscale.sessions.folder.paths import slug
from pairscale.sessions.folder.study_changes import consequences, successor
from pairscale.sessions.folder.typed_lists import (
    experts_text,
    objects_text,
    typed_experts,
    typed_objects,
)
from pairscale.sessions.model import DEFAULT_QUESTION, MODES, SYNTHESES, Study
from pairscale.sessions.names import clean, near_name
from pairscale.sessions.numbers import typed_count
from pairscale.sessions.yaml.validation import checked
from pairscale.tui.organizer.criteria import CriteriaScreen
from pairscale.tui.organizer.saving import save_edit
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.page import Page
from pairscale.tui.screens.paths import typed_path, unused_path
from pairscale.tui.widgets.fields import Field, Fields, flag

_KINDS = {"multiplicative": "ratios: how many times more", "additive": "differences: how much more"}
_MODES = {"slider": "one scale with a marker", "guided": "guided: side, strength, grade"}


def _fields(study: Study) -> list[Field]:
    rules = study.rules
    return [
        Field("title", "Title", study.title, "New office"),
        Field("question", "Question", study.question),
        Field(
            "objects",
            "Objects",
            objects_text(study.objects),
            "One on each line, typed or pasted:\nRent | an optional description",
            lines=4,
        ),
        Field(
            "experts",
            "Experts",
            experts_text(study.experts),
            "Optional, one on each line:\nE1 | an optional competence, such as 2",
            lines=2,
        ),
        *(
            []
            if study.folder
            else [Field("folder", "Folder", hint="named after the title, in the current folder")]
        ),
        Field("kind", "Answers are", study.kind, choices=_KINDS),
        Field("mode", "Starting mode", rules.mode, choices=_MODES),
        Field(
            "scale",
            "Starting scale",
            str(rules.scale),
            choices={str(it): f"{it} grades" for it in range(COARSEST, FINEST + 1)},
        ),
        flag("fixed", "Fix that scale", rules.fixed_scale),
        Field("budget", "Most pairs", str(rules.budget or ""), "all of them"),
        flag("feedback", "Own result shown", rules.feedback),
        *(
            [
                Field(
                    "synthesis",
                    "Criteria sum",
                    study.synthesis,
                    choices={it: it for it in SYNTHESES},
                )
            ]
            if study.criteria
            else []
        ),
    ]


class EditorScreen(Page[Path]):
    """Returns the study's folder once it is saved."""

    AUTO_FOCUS = "Input"
    BINDINGS = [
        Binding("ctrl+s", "save", "save", priority=True),
        Binding("ctrl+r", "criteria", "criteria", priority=True),
    ]

    def __init__(self, study: Study | None = None) -> None:
        super().__init__()
        self._before = self._base = study or Study("", ())
        self._form = Fields(_fields(self._before))
        self._untouched: object = None

    def body(self) -> ComposeResult:
        yield from (self._form, Static(id="cost"))

    def on_mount(self) -> None:
        self.headline(
            f"Edit {self._before.title}" if self._before.folder else "New study",
            "SIMULATED" * self._before.simulated,
        )
        self.call_after_refresh(self._remember)

    def _remember(self) -> None:
        self._untouched = self._untouched or self._form.values

    def _draft(self, renames: dict[str, str] | None = None) -> Study:
        values, base = self._form.values, self._base
        rules = replace(
            base.rules,
            mode=MODES[values["mode"] == MODES[1]],
            scale=int(values["scale"]),
            fixed_scale=bool(values["fixed"]),
            budget=typed_count(values["budget"], "The most pairs") if values["budget"] else None,
            feedback=bool(values["feedback"]),
        )
        return replace(
            base,
            title=clean(values["title"]),
            question=clean(values["question"]) or DEFAULT_QUESTION,
            objects=typed_objects(values["objects"], base.objects, renames or {}),
            experts=typed_experts(values["experts"], base.experts),
            kind=KINDS[values["kind"] == KINDS[1]],
            synthesis=SYNTHESES[values.get("synthesis") == SYNTHESES[1]],
            rules=rules,
        )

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
        def edited(study: Study | None) -> None:
            if study:
                self._base = replace(
                    self._base, criteria=study.criteria, goal_experts=study.goal_experts
                )
                self._show_cost()

        try:
            self.app.push_screen(
                CriteriaScreen(checked(replace(self._draft(), criteria=())), self._base.criteria),
                edited,
            )
        except PairscaleError as error:
            self.complain(error)

    async def _ask_renames(self) -> dict[str, str] | None:
        """A name that went and one that came may be one object, and only the organizer knows."""
        names, renames = self._draft().names, dict[str, str]()
        gone = [name for name in self._before.names if name not in names]
        for old in gone:
            new = [name for name in names if name not in (*self._before.names, *renames.values())]
            if new:
                likely = new[0] if len(gone) == len(new) == 1 else near_name(old, new, 0.5)
                entries = {f"={name}": f"It is now called {name}" for name in new} | {
                    "removed": "It is removed"
                }
                entries = dict(
                    sorted(
                        entries.items(),
                        key=lambda it: it[0] != (f"={likely}" if likely else "removed"),
                    )
                )
                text = "Answers on a renamed object go on counting. Those on a removed one stay in the files."
                answer = await self.app.push_screen_wait(
                    Choice(f"What became of {old}?", text, entries)
                )
                if answer is None:
                    return None
                renames |= {old: answer[1:]} if answer.startswith("=") else {}
        return renames

    async def _agrees(self, consequences: list[str]) -> bool:
        question = Choice(
            "Save anyway?", "\n\n".join(consequences), {"": "Go on editing", "yes": "Save"}
        )
        answer = await self.app.push_screen_wait(question) if consequences else "yes"
        return answer == "yes"

    @work(exclusive=True)
    async def action_save(self) -> None:
        before = self._before
        try:
            if (renames := await self._ask_renames()) is None:
                return
            draft = self._draft(renames)
            study = successor(before, draft)
            if not await self._agrees(consequences(before, draft)):
                return
            if not study.title:
                raise PairscaleError("Give the study a title.")
            if before.folder:
                save_edit(self, plan_edit(before, study), lambda: self.dismiss(before.folder))
            else:
                folder = typed_path(
                    self._form.values["folder"] or unused_path(slug(study.title) or "study")
                )
                create(study, folder)
                self.dismiss(folder)
        except (PairscaleError, OSError) as error:
            self.complain(PairscaleError(str(error)))

    def leave(self) -> None:
        if self._form.values == self._untouched and self._base == self._before:
            self.dismiss()
        else:
            self.app.push_screen(
                Choice(
                    "Leave without saving?", "", {"": "Go on editing", "yes": "Drop the changes"}
                ),
                when_given(lambda _: self.dismiss()),
            )
