"""Editing a study's tree of criteria."""

from collections.abc import Callable
from dataclasses import replace

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.hierarchy import Node
from pairscale.core.phrases import listed
from pairscale.reports.answers.cost import cost_text
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.folder.study_changes import Siblings, following, renamed, with_children
from pairscale.sessions.folder.typed_lists import (
    experts_text,
    figures_text,
    typed_experts,
    typed_figures,
)
from pairscale.sessions.model import Criterion, Study
from pairscale.sessions.names import clean
from pairscale.sessions.questions import Question, budget_of, questions
from pairscale.sessions.yaml.validation import checked
from pairscale.tui.screens.dialogs import Choice
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.page import Page
from pairscale.tui.widgets.fields import Field, Values, flag
from pairscale.tui.widgets.listing import Listing

_EXPERTS_HINT = "Empty for everyone. Else a line each:\nE1 | an optional competence"


class CriteriaScreen(Page[Study]):
    AUTO_FOCUS = "DataTable"
    BINDINGS = [
        Binding("a", "add(False)", "add"),
        Binding("s", "add(True)", "add under this"),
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
        self.headline(f"{self._study.title or 'New study'} · criteria")
        self._show(self._study)

    def _show(self, study: Study | None) -> None:
        known = {question.node for question in questions(self._study)}
        self._study = study = study or self._study
        added = next(
            (row for row, question in enumerate(questions(study)) if question.node not in known),
            None,
        )
        rows: list[list[Value]] = [
            [
                "· " * len(it.node) + (it.node[-1] if it.node else "Goal"),
                "criteria under it"
                if it.about_criteria
                else "measured figures"
                if it.is_measured
                else "the objects",
                budget_of(study, it),
                "–"
                if not it.pair_count
                else listed([expert.name for expert in it.experts]) or "everyone",
            ]
            for it in questions(study)
        ]
        columns = [
            Column("Criterion"),
            Column("Compares"),
            Column("Pairs", "d"),
            Column("Who answers"),
        ]
        self.query_one(Listing).show(Table("", columns, rows, cost_text(study)), added)

    @property
    def _question(self) -> Question:
        return questions(self._study)[self.query_one(Listing).row or 0]

    def _changed(self, parent: Node, change: Callable[[Siblings], Siblings]) -> Study:
        return checked(
            replace(self._study, criteria=with_children(self._study.criteria, parent, change))
        )

    def _ask(self, title: str, parent: Node, old: Criterion | None) -> None:
        base, names = old or Criterion(""), self._study.names
        fields = [
            Field("name", "Name", base.name),
            Field("description", "Description", base.description),
            Field("question", "Question", base.question, "made from the name"),
            Field("experts", "Who answers", experts_text(base.experts), _EXPERTS_HINT, lines=2),
        ]
        if not base.children:
            fields += [
                Field("measured", "Or measured", figures_text(base, names), lines=2),
                flag("lower", "Lower is better", base.lower_is_better),
            ]

        def submit(values: Values) -> Study:
            name = clean(values["name"])
            new = replace(
                renamed(old, name) if old else Criterion(name),
                description=clean(values["description"]),
                question=clean(values["question"]),
                experts=typed_experts(values["experts"], base.experts),
                measured=typed_figures(values.get("measured", ""), names),
                lower_is_better=bool(values.get("lower")),
            )
            return self._changed(
                parent,
                lambda siblings: (
                    tuple(new if it == old else it for it in siblings) if old else (*siblings, new)
                ),
            )

        self.app.push_screen(Form(title, fields, submit), self._show)

    def action_add(self, under: bool) -> None:
        node = self._question.node
        parent = node if under else node[:-1]
        self._ask(f"New criterion under {parent[-1] if parent else 'the goal'}", parent, None)

    @on(Listing.Chosen)
    def action_edit(self) -> None:
        question = self._question
        if question.criterion:
            self._ask(f"Edit {question.label}", question.node[:-1], question.criterion)
            return

        def submit(values: Values) -> Study:
            return checked(replace(self._study, goal_experts=typed_experts(values["experts"])))

        field = Field(
            "experts", "Who answers", experts_text(self._study.goal_experts), _EXPERTS_HINT, lines=3
        )
        self.app.push_screen(Form("The goal's own question", [field], submit), self._show)

    def action_delete(self) -> None:
        node = self._question.node

        def decided(delete: str | None) -> None:
            try:
                if delete:
                    self._show(
                        self._changed(
                            node[:-1],
                            lambda siblings: tuple(it for it in siblings if it.name != node[-1]),
                        )
                    )
            except PairscaleError as error:
                self.complain(error)

        if node:
            text = "All under it goes too. Answers already given stay in the experts' files."
            self.app.push_screen(
                Choice(f"Delete {node[-1]}?", text, {"": "Keep it", "yes": "Delete it"}), decided
            )

    def leave(self) -> None:
        self.dismiss(self._study)
