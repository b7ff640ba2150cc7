"""A layout for one question, for a whole decision, or for a study that the file states itself."""

from collections.abc import Mapping, Sequence

from pairscale.core.hierarchy import Node
from pairscale.core.phrases import counted, listed
from pairscale.sessions.importers.layouts.decisions import Decision
from pairscale.sessions.importers.layouts.first_look import logs_of, repeats
from pairscale.sessions.importers.layouts.grouping import Asked
from pairscale.sessions.importers.layouts.labels import (
    distinct_labels,
    shared_labels,
    told_expert,
)
from pairscale.sessions.importers.layouts.layout import Layout, Placement
from pairscale.sessions.importers.layouts.persons import are_by_persons, repeated_person
from pairscale.sessions.importers.layouts.words import names_usual_criterion
from pairscale.sessions.importers.options import READ_AS, ImportOptions
from pairscale.sessions.importers.parts import Part, Role, Shape, Source
from pairscale.sessions.model import Object, Study
from pairscale.sessions.problems import ChoiceError
from pairscale.sessions.questions import node_label

_MOST_NAMED = 12
_NO_GOAL = (
    "The file does not weigh its criteria ({criteria}) against each other. Import it and answer "
    "the goal's question, or take one criterion with --block NAME."
)


def question_layout(asked: Asked, options: ImportOptions) -> Layout:
    """Several parts are several experts. That is said, unless their titles or the user say so."""
    experts = _expert_names({(): asked})
    placements = [Placement(part, Role.EXPERT, expert=experts[part]) for part in asked.parts]
    warnings = _twin_warnings(asked.parts, experts)
    question = None
    if len(asked.parts) > 1 and options.read_as is None:
        question = _ask_if_repeated(asked.parts) or _ask_if_criteria(asked.parts)
        warnings += _assumption_warnings(asked.parts, could_be_criteria=True)
    return Layout(
        study=Study("", tuple(Object(name) for name in asked.objects)),
        placements=[*placements, *asked.aside],
        description=_question_description(asked),
        names=[asked.parent] if asked.parent else _titles(asked.first),
        warnings=warnings,
        question=question,
    )


def _titles(part: Part) -> list[str]:
    sources = (Source.LINE_1, Source.CORNER, Source.SHEET)
    return [part.titles[source] for source in sources if source in part.titles]


def _question_description(asked: Asked) -> str:
    first = asked.first
    about = listed(asked.objects)
    if not first.has_names:
        about = f"{len(asked.objects)} objects without names"
    if asked.parent:
        about = f"{about}, under {asked.parent}"
    elif first.shape is Shape.SURVEY and Source.LINE_1 in first.titles:
        about = f"{first.titles[Source.LINE_1]} {about}"
    return f"{about} ({where(asked.parts)})"


def where(parts: Sequence[Part]) -> str:
    """What the parts are and where they stand, for a message."""
    first = parts[0]
    if len({part.area for part in parts}) == 1:
        return f"{first.description} in {first.area.place}"
    if all(part.shape is Shape.MATRIX and part.study is None for part in parts):
        return f"{len(parts):,} matrices, the first in {first.area.place}"
    return f"{len(parts):,} tables, the first {first.description} in {first.area.place}"


def decision_layout(decision: Decision, options: ImportOptions) -> Layout:
    experts = _expert_names(decision.questions)
    placements = []
    warnings = []
    for node, asked in decision.questions.items():
        role = Role.CRITERION if node else Role.GOAL
        for part in asked.parts:
            placements.append(Placement(part, role, node=node, expert=experts[part]))
        placements += asked.aside
    fullest = max(decision.questions.values(), key=lambda asked: len(asked.parts))
    if len(fullest.parts) > 1 and options.read_as != "experts":
        warnings += _assumption_warnings(fullest.parts, could_be_criteria=False)
    top_names = listed([criterion.name for criterion in decision.criteria], _MOST_NAMED)
    if () not in decision.questions:
        warnings.append(_NO_GOAL.format(criteria=top_names))
    warnings += _lone_branch_warnings(decision)
    warnings += _uneven_warnings(decision, experts)
    parts = [placement.part for placement in placements if placement.role.is_read]
    objects = tuple(Object(name) for name in decision.objects)
    return Layout(
        study=Study("", objects, criteria=decision.criteria),
        placements=placements,
        description=f"a whole decision on {top_names} ({where(parts)})",
        warnings=warnings,
    )


def _lone_branch_warnings(decision: Decision) -> list[str]:
    """With one matrix over some names, nothing tells sub-criteria from objects."""
    node = _lone_branch(decision)
    if decision.objects or not node:
        return []
    names = listed(decision.questions[node].objects)
    return [
        f"{names} are compared only under {node_label(node)}, and were taken as its "
        "sub-criteria. If they are the objects, the other criteria still need theirs."
    ]


def _lone_branch(decision: Decision) -> Node:
    """The only question under the goal, or the only one that is not on the goal's sheet."""
    branches = {node: asked for node, asked in decision.questions.items() if node}
    if len(branches) > 1 and () in decision.questions:
        sheet = decision.questions[()].first.sheet
        branches = {node: own for node, own in branches.items() if own.first.sheet is not sheet}
    return next(iter(branches)) if len(branches) == 1 else ()


def _uneven_warnings(decision: Decision, experts: Mapping[Part, str]) -> list[str]:
    """Numbering tables in turn tells whose they are only if everyone answered everything."""
    sizes = {len(asked.parts) for asked in decision.questions.values() if asked.parts}
    if len(sizes) < 2 or _numbered(1) not in experts.values():
        return []
    return [
        f"The questions have from {min(sizes)} to {max(sizes)} tables each, and their order was "
        "taken to say whose they are. Name a table's expert with --role RANGE=expert:NAME."
    ]


def _numbered(number: int) -> str:
    return f"E{number}"


def stated_layout(study: Study, parts: Sequence[Part]) -> Layout:
    """For an export or a form, which says itself what its parts are."""
    placements = []
    for part in parts:
        role = Role.EXPERT
        if study.criteria:
            role = Role.CRITERION if part.under else Role.GOAL
        placements.append(Placement(part, role, node=part.under))
    title = parts[0].titles.get(Source.LINE_1, "")
    about = title or listed(study.names)
    return Layout(study, placements, f"{about} ({where(parts)})", names=[title])


def _needs_name(part: Part) -> bool:
    return any(not own.expert for own in part.answers)


def _expert_names(questions: Mapping[Node, Asked]) -> dict[Part, str]:
    """A name for each part; empty where it names its experts itself, or there is only one."""
    names = {}
    unnamed = []
    for asked in questions.values():
        names.update({part: told_expert(part) for part in asked.parts})
        own = [part for part in asked.parts if _needs_name(part) and not names[part]]
        if own:
            unnamed.append((asked.parent, own))
    if not unnamed or all(len(asked.parts) < 2 for asked in questions.values()):
        return names
    if len(questions) == 1:
        unnamed = [("", parts) for _, parts in unnamed]
    labels = shared_labels(unnamed)
    for _, parts in unnamed:
        for number, part in enumerate(parts, 1):
            names[part] = labels[part] if labels else _numbered(number)
    return names


def _ask_if_repeated(parts: Sequence[Part]) -> ChoiceError | None:
    person = repeated_person(parts)
    if not person:
        return None
    places = [part.area.address for part in parts]
    for index, label in enumerate(distinct_labels(parts) or ()):
        places[index] = f"{label} in {places[index]}"
    question = (
        f'"{person}" has more than one of the tables over the same objects '
        f"({listed(places, _MOST_NAMED)}), so they may be different questions or rounds. "
        "To read only some, give their cells with --range. Otherwise they are criteria or experts."
    )
    return ChoiceError(parts[0].sheet.path, "", question, "as", READ_AS)


def _ask_if_criteria(parts: Sequence[Part]) -> ChoiceError | None:
    """Matrices called Cost and Value are hardly two people."""
    if are_by_persons(parts):
        return None
    for source in Source:
        titles = [part.titles.get(source, "") for part in parts]
        are_distinct = len(set(titles)) == len(titles)
        if are_distinct and all(names_usual_criterion(title) for title in titles):
            choices = [f"{t} is {part.area.address}" for t, part in zip(titles, parts, strict=True)]
            question = (
                f"It compares the same objects under {listed(titles, _MOST_NAMED)}, which look "
                "like different questions. To read just one, give its cells with --range: "
                f"{listed(choices, _MOST_NAMED)}. Otherwise they are criteria or experts."
            )
            return ChoiceError(parts[0].sheet.path, "", question, "as", READ_AS)
    return None


def _assumption_warnings(parts: Sequence[Part], could_be_criteria: bool) -> list[str]:
    if are_by_persons(parts):
        return []
    labels = distinct_labels(parts) or [part.area.address for part in parts]
    if all(part.shape is Shape.MATRIX for part in parts):
        tables = counted(len(parts), "matrix", "matrices")
    else:
        tables = counted(len(parts), "table", "tables")
    taken = f"{tables} over the same objects were taken as experts: {listed(labels, _MOST_NAMED)}."
    if could_be_criteria:
        return [
            f"{taken} If they are criteria, give --as criteria; if they are separate questions, "
            "choose one with --range. --as experts confirms this reading."
        ]
    return [f"{taken} If one is no expert's, leave it out with --role RANGE=unused."]


def _twin_warnings(parts: Sequence[Part], experts: Mapping[Part, str]) -> list[str]:
    if len(parts) < 2:
        return []
    twins = []
    for part, _ in repeats(parts):
        has_preference = any((logs_of(part) or {}).values())
        if has_preference and part.told_role is None:
            twins.append(experts[part] or part.answers[0].expert)
    if not twins:
        return []
    return [
        f"The answers of {listed(twins)} repeat another's exactly. "
        "If they are only a copy, leave them out with --role RANGE=copy."
    ]
