"""The dialogs that add or change a criterion. Each returns the changed study, and saves nothing."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from pairscale.core.hierarchy import Node
from pairscale.sessions.folder.editing.study_changes import Siblings, renamed, with_children
from pairscale.sessions.folder.editing.typed_lists import (
    experts_text,
    figures_text,
    typed_experts,
    typed_figures,
)
from pairscale.sessions.model import Criterion, Study
from pairscale.sessions.names import clean
from pairscale.sessions.questions import criterion_wording, node_label, outline
from pairscale.sessions.yaml.validation import checked_draft
from pairscale.tui.organizer.editor_help import ABOUT_CRITERION, ABOUT_GOAL, explained
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field, FieldHelp, Fields, Values, flag

_EXPERTS_HINT = "Empty for everyone. Else a line each:\nE1 | an optional competence"


class _ExplainedForm(Form[Study]):
    def __init__(self, title: str, fields: list[Field], submit: Callable[[Values], Study]) -> None:
        super().__init__(title, fields, submit)
        self._field_help = FieldHelp(fields)

    def on_mount(self) -> None:
        self.mount(self._field_help, after=self.query_one(Fields))


def new_criterion_form(study: Study, parent: Node) -> Form[Study]:
    """A dialog that adds a criterion as the last one under `parent`."""
    if parent:
        title = f"New criterion under {parent[-1]}"
    else:
        title = "New criterion under the goal"
    fields = _criterion_fields(study, Criterion(""))
    return _ExplainedForm(title, fields, partial(_with_added, study, parent))


def criterion_form(study: Study, node: Node, criterion: Criterion) -> Form[Study]:
    """A dialog that changes the criterion at `node`."""
    fields = _criterion_fields(study, criterion)
    submit = partial(_with_edited, study, node[:-1], criterion)
    return _ExplainedForm(f"Edit {node_label(node)}", fields, submit)


def goal_form(study: Study) -> Form[Study]:
    """A dialog that says who compares the top criteria, and in which words."""
    experts = experts_text(study.goal_experts)
    usual = outline(replace(study, goal_question=""))[0].wording
    fields = [
        Field("experts", "Who answers", experts, hint=_EXPERTS_HINT, lines=3),
        Field("question", "Question", study.goal_question, hint=usual),
    ]
    submit = partial(_with_goal, study)
    return _ExplainedForm("The goal's own question", explained(fields, ABOUT_GOAL), submit)


def without_criterion(study: Study, node: Node) -> Study:
    """The study without the criterion at `node` and all under it."""

    def remove(siblings: Siblings) -> Siblings:
        return tuple(sibling for sibling in siblings if sibling.name != node[-1])

    return _changed_under(study, node[:-1], remove)


def _criterion_fields(study: Study, criterion: Criterion) -> list[Field]:
    experts = experts_text(criterion.experts)
    usual = "made from the name"
    if criterion.name and (study.objects or criterion.children):
        usual = criterion_wording(replace(criterion, question=""))
    fields = [
        Field("name", "Name", criterion.name),
        Field("description", "Description", criterion.description),
        Field("question", "Question", criterion.question, hint=usual),
        Field("experts", "Who answers", experts, hint=_EXPERTS_HINT, lines=2),
    ]
    if study.objects and not criterion.children:
        figures = figures_text(criterion, study.names)
        fields.append(Field("measured", "Or measured", figures, lines=2))
        fields.append(flag("lower", "Lower is better", criterion.lower_is_better))
    return explained(fields, ABOUT_CRITERION)


def _filled_in(study: Study, criterion: Criterion, values: Values) -> Criterion:
    """The criterion with all that was typed, apart from its name."""
    return replace(
        criterion,
        description=clean(values["description"]),
        question=clean(values["question"]),
        experts=typed_experts(values["experts"], criterion.experts),
        measured=typed_figures(values.get("measured", ""), study.names),
        lower_is_better=bool(values.get("lower")),
    )


def _with_added(study: Study, parent: Node, values: Values) -> Study:
    name = clean(values["name"])
    new = _filled_in(study, Criterion(name), values)
    return _changed_under(study, parent, lambda siblings: (*siblings, new))


def _with_edited(study: Study, parent: Node, old: Criterion, values: Values) -> Study:
    name = clean(values["name"])
    new = _filled_in(study, renamed(old, name), values)

    def swap(siblings: Siblings) -> Siblings:
        place = siblings.index(old)
        return (*siblings[:place], new, *siblings[place + 1 :])

    return _changed_under(study, parent, swap)


def _with_goal(study: Study, values: Values) -> Study:
    experts = typed_experts(values["experts"], study.goal_experts)
    question = clean(values["question"])
    return checked_draft(replace(study, goal_experts=experts, goal_question=question))


def _changed_under(study: Study, parent: Node, change: Callable[[Siblings], Siblings]) -> Study:
    criteria = with_children(study.criteria, parent, change)
    return checked_draft(replace(study, criteria=criteria))
