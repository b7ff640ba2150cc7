"""Matrices whose titles name no criterion, but which may be one for each criterion in turn."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from pairscale.core.phrases import listed
from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.layouts.grouping import Group, under
from pairscale.sessions.importers.layouts.labels import distinct_labels, is_by_person
from pairscale.sessions.importers.layouts.sifting import is_blank, repeats
from pairscale.sessions.importers.options import READ_AS
from pairscale.sessions.importers.parts import OwnSpots, Part, Shape
from pairscale.sessions.names import folded
from pairscale.sessions.problems import ChoiceError

_MOST_NAMED = 12


@dataclass
class Ordered:
    """The groups, what matching by order assumed, and what it has to ask."""

    groups: list[Group]
    warnings: list[str] = field(default_factory=list)
    question: ChoiceError | None = None


def matched_by_order(groups: Sequence[Group], read_as: str | None) -> Ordered:
    """With --as criteria, or where just one matrix and one criterion are left. Else it asks."""
    ordered = Ordered(list(groups))
    if read_as == "experts" or not groups:
        return ordered
    group = max(groups, key=len)
    loose = [part for part in group if not part.under and _is_open(part)]
    goal, open_names = _open_criteria(group, groups, len(loose))
    if not open_names:  # perhaps some are copies
        copies = {part for part, _ in repeats(group)}
        goal, open_names = _open_criteria(group, groups, len(set(loose) - copies))
        if open_names:
            loose = [part for part in loose if part not in copies]
    is_last = len(loose) == 1 and any(part.under for part in group)
    if len(loose) < 2 and not (is_last and open_names):
        return ordered
    if read_as is None and len(loose) > 1 and len(repeats(loose)) == len(loose) - 1:
        return ordered
    if read_as == "criteria" or is_last:
        _match(ordered, group, loose, goal, open_names)
    elif goal and not all(is_by_person(part) for part in loose):
        ordered.question = _question(loose, goal[0])
    return ordered


def _is_open(part: Part) -> bool:
    return part.told_role is None and not is_blank(part)


def _open_criteria(
    group: Group,
    groups: Sequence[Group],
    count: int,
) -> tuple[Group | None, list[str]]:
    """The group with `count` names that have nothing under them yet, or all groups together."""
    parents: set[str] = set()
    for other in groups:
        parents.update(folded(part.under[-1]) for part in other if part.under)
    others = [other for other in groups if other is not group and not is_blank(other[0])]
    all_open = []
    for other in others:
        names = [name for name in other[0].objects if folded(name) not in parents]
        all_open += names
        if len(names) == count and len(others) == 1:
            return other, names
    if others and len(all_open) == count and all(other[0].has_names for other in others):
        return others[0], all_open
    for other in others:
        names = [name for name in other[0].objects if folded(name) not in parents]
        if len(names) == count:
            return other, names
    return None, []


def _labels(parts: Sequence[Part]) -> list[str]:
    numbered = [f"Criterion {number}" for number in range(1, len(parts) + 1)]
    return distinct_labels(parts) or numbered


def _match(
    ordered: Ordered,
    group: Group,
    loose: list[Part],
    goal: Group | None,
    open_names: list[str],
) -> None:
    names = _labels(loose)
    has_names = goal is not None and _has_words(goal[0], open_names)
    if has_names:
        names = open_names
    parents = dict(zip(loose, names, strict=True))
    ordered.groups[ordered.groups.index(group)] = [
        under(part, parents.get(part, "")) for part in group
    ]
    if goal is None:
        return
    if not has_names:
        ordered.groups[ordered.groups.index(goal)] = [_renamed(part, names) for part in goal]
    pairs = [f"{part.area.address} is {name}" for part, name in parents.items()]
    ordered.warnings.append(
        f"Matrices and criteria were matched by their order: {listed(pairs, _MOST_NAMED)}. "
        "If that is wrong, say which is which with --role RANGE=criterion:NAME."
    )


def _has_words(goal: Part, open_names: Sequence[str]) -> bool:
    """Criteria that are only numbered are better named by the titles of their matrices."""
    are_numbers = all(read_cell(name).kind == "number" for name in goal.objects)
    is_all_open = len(open_names) == len(goal.objects)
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
