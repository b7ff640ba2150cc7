"""Matrices whose titles name no criterion, but which may be one for each criterion in turn."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from pairscale.core.phrases import listed
from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.layouts.first_look import is_blank, repeats
from pairscale.sessions.importers.layouts.grouping import Group, is_titled_goal, under
from pairscale.sessions.importers.layouts.labels import distinct_labels
from pairscale.sessions.importers.layouts.persons import are_by_persons, topics_of
from pairscale.sessions.importers.options import READ_AS
from pairscale.sessions.importers.parts import OwnSpots, Part, Shape
from pairscale.sessions.names import folded
from pairscale.sessions.problems import ChoiceError

_MOST_NAMED = 12
_NUMBERED = re.compile(r"(\D*)(\d{1,6})(\D*)")

Topics = dict[str, list[Part]]
"""The parts that would share a criterion, by their label."""


@dataclass
class Ordered:
    """The groups, what matching by order assumed, and what it has to ask."""

    groups: list[Group]
    warnings: list[str] = field(default_factory=list)
    question: ChoiceError | None = None


def matched_by_order(groups: Sequence[Group], read_as: str | None) -> Ordered:
    """With --as criteria, or where just one matrix and one criterion are left. Else it asks."""
    ordered = Ordered(list(groups))
    lowest = [group for group in groups if not _has_children(group, groups)]
    if read_as == "experts" or not lowest:
        return ordered
    group = max(lowest, key=len)
    loose = [part for part in group if not part.under and _is_open(part)]
    if read_as == "criteria" and len(loose) < 2:
        _match_sub_criteria(ordered)
    if read_as is None and len(loose) > 1 and len(repeats(loose)) == len(loose) - 1:
        return ordered
    topics = _fitting_topics(loose, group, groups)
    goal, open_names = _open_criteria(group, groups, len(topics))
    is_last = len(topics) == 1 and goal is not None and any(part.under for part in group)
    if is_last or (read_as == "criteria" and len(topics) > 1):
        _match(ordered, topics, goal, open_names)
    elif goal and len(topics) > 1 and not are_by_persons(loose):
        ordered.question = _question(loose, goal[0])
    return ordered


def _is_open(part: Part) -> bool:
    return part.told_role is None and not is_blank(part)


def _parents(groups: Sequence[Group]) -> set[str]:
    parents: set[str] = set()
    for group in groups:
        parents.update(folded(part.under[-1]) for part in group if part.under)
    return parents


def _has_children(group: Group, groups: Sequence[Group]) -> bool:
    parents = _parents([other for other in groups if other is not group])
    return any(folded(name) in parents for name in group[0].objects)


def _fitting_topics(loose: Sequence[Part], group: Group, groups: Sequence[Group]) -> Topics:
    """Without the copies, if only then there are as many as there are open criteria."""
    topics = _topics(loose)
    goal, _ = _open_criteria(group, groups, len(topics))
    if goal:
        return topics
    copies = {part for part, _ in repeats(group)}
    fewer = _topics([part for part in loose if part not in copies])
    goal, _ = _open_criteria(group, groups, len(fewer))
    if goal:
        return fewer
    return topics


def _topics(parts: Sequence[Part]) -> Topics:
    """In the file's order, or by their numbers where they are labelled like K1, K3, K2."""
    numbered = [f"Criterion {number}" for number in range(1, len(parts) + 1)]
    labels = topics_of(parts) or distinct_labels(parts) or numbered
    topics: Topics = {}
    for part, label in zip(parts, labels, strict=True):
        topics.setdefault(label, []).append(part)
    matches = [match for match in map(_NUMBERED.fullmatch, topics) if match]
    if len(matches) < len(topics) or len({match.group(1, 3) for match in matches}) > 1:
        return topics
    matches.sort(key=lambda match: int(match[2]))
    return {match[0]: topics[match[0]] for match in matches}


def _open_criteria(
    group: Group,
    groups: Sequence[Group],
    count: int,
) -> tuple[Group | None, list[str]]:
    """The group with `count` names that have nothing under them yet, or all groups together."""
    others = [other for other in groups if other is not group and not is_blank(other[0])]
    if not count or not others:
        return None, []
    others.sort(key=lambda other: not is_titled_goal(other[0]))
    parents = _parents(groups)
    open_names = []
    for other in others:
        open_names.append([name for name in other[0].objects if folded(name) not in parents])
    all_open = [name for names in open_names for name in names]
    if len(all_open) == count and all(other[0].has_names for other in others):
        return others[0], all_open
    for other, names in zip(others, open_names, strict=True):
        if len(names) == count:
            return other, names
    return None, []


def _match(ordered: Ordered, topics: Topics, goal: Group | None, open_names: list[str]) -> None:
    names = list(topics)
    if goal and _has_words(goal[0], open_names):
        names = open_names
    elif goal:
        ordered.groups[ordered.groups.index(goal)] = [_renamed(part, names) for part in goal]
    _place(ordered, list(topics.values()), names)
    if goal:
        _warn(ordered, list(topics.values()), names)


def _match_sub_criteria(ordered: Ordered) -> None:
    """A first table of criteria, and then one over other names for each of them."""
    goal, *others = ordered.groups
    names = goal[0].objects
    if len(others) == len(names) and goal[0].has_names and not _parents(ordered.groups):
        _place(ordered, others, names)
        _warn(ordered, others, names)


def _place(ordered: Ordered, questions: Sequence[Sequence[Part]], names: Sequence[str]) -> None:
    parents: dict[Part, str] = {}
    for parts, name in zip(questions, names, strict=True):
        parents.update(dict.fromkeys(parts, name))
    for index, group in enumerate(ordered.groups):
        ordered.groups[index] = [under(part, parents.get(part, "")) for part in group]


def _warn(ordered: Ordered, questions: Sequence[Sequence[Part]], names: Sequence[str]) -> None:
    pairs = []
    for parts, name in zip(questions, names, strict=True):
        pairs.append(f"{parts[0].area.address} is {name}")
    ordered.warnings.append(
        f"Matrices and criteria were matched by their order: {listed(pairs, _MOST_NAMED)}. "
        "If that is wrong, say which is which with --role RANGE=criterion:NAME."
    )


def _has_words(goal: Part, open_names: Sequence[str]) -> bool:
    """Criteria that are only numbered are better named by the titles of their matrices."""
    are_numbers = all(read_cell(name).kind == "number" for name in goal.objects)
    is_all_open = list(goal.objects) == list(open_names)
    return not is_all_open or (goal.has_names and not are_numbers)


def _renamed(part: Part, names: Sequence[str]) -> Part:
    new_name = dict(zip(part.objects, names, strict=True))
    answers = []
    for own in part.answers:
        spots = []
        for spot in own.spots:
            spots.append(spot._replace(first=new_name[spot.first], second=new_name[spot.second]))
        answers.append(OwnSpots(own.expert, spots, own.competence))
    return replace(part, objects=tuple(names), answers=answers, has_names=True)


def _question(loose: Sequence[Part], goal: Part) -> ChoiceError:
    labels = distinct_labels(loose) or [part.area.address for part in loose]
    tables = "matrices" if loose[0].shape is Shape.MATRIX else "tables"
    question = (
        f"It holds {len(loose)} {tables} over the same objects ({listed(labels, _MOST_NAMED)}), "
        f"and {goal.area.place} could weigh them as criteria."
    )
    return ChoiceError(goal.sheet.path, "", question, "as", READ_AS)
