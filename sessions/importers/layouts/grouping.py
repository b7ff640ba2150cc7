"""The parts of a file, gathered into the questions that they answer."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.layouts.legends import legend_of
from pairscale.sessions.importers.layouts.parents import Criteria, parents_by_title
from pairscale.sessions.importers.layouts.sifting import sifted
from pairscale.sessions.importers.layouts.words import names_goal
from pairscale.sessions.importers.parts import Part, Role, Shape, Source
from pairscale.sessions.names import folded

Group = list[Part]
"""Parts over the same objects."""


@dataclass(eq=False)
class Asked:
    """One question of a file: its objects, the criterion that it is under, and its parts."""

    objects: tuple[str, ...]
    parent: str
    all_parts: list[Part]
    parts: list[Part] = field(default_factory=list)  # those that are answers
    aside: list[Placement] = field(default_factory=list)

    @property
    def first(self) -> Part:
        return (self.parts or self.all_parts)[0]

    @property
    def key(self) -> frozenset[str]:
        return objects_key(self.first)

    def with_twins(self, panel_sizes: Collection[int]) -> "Asked":
        """If its copies just make up the number of experts, they are people who answered alike."""
        copies = [placement.part for placement in self.aside if placement.role is Role.COPY]
        if not copies or len(self.parts) + len(copies) not in panel_sizes:
            return self
        parts = [part for part in self.all_parts if part in copies or part in self.parts]
        aside = [placement for placement in self.aside if placement.role is not Role.COPY]
        return replace(self, parts=parts, aside=aside)


def objects_key(part: Part) -> frozenset[str]:
    return frozenset(folded(name) for name in part.objects)


def groups_of(parts: Sequence[Part]) -> list[Group]:
    """Surveys first, then matrices, then lists, each in the file's order."""
    groups: dict[object, Group] = {}
    for part in sorted(parts, key=lambda part: part.shape.value):
        # Without names, a matrix of the criteria can look just like one of the objects.
        is_goal = part.told_role is Role.GOAL or (_is_numbered(part) and is_titled_goal(part))
        groups.setdefault((objects_key(part), is_goal), []).append(part)
    return list(groups.values())


def _is_numbered(part: Part) -> bool:
    return not part.has_names or all(name.isdecimal() for name in part.objects)


def is_titled_goal(part: Part) -> bool:
    sources = (Source.SHEET, Source.LINE_1, Source.CORNER)
    return any(names_goal(part.titles.get(source, "")) for source in sources)


def with_parents(groups: Sequence[Group], are_experts: bool) -> list[Group]:
    """The groups with each part's `under` set to the criterion that it names, if it names one."""
    compared = {name for group in groups for name in group[0].objects}
    legend: dict[str, str] = {}
    for group in groups:
        legend.update(legend_of(group[0], compared))
    placed = []
    for group in groups:
        criteria = Criteria(_names_elsewhere(group, groups), group[0].objects, legend)
        open_parts = [part for part in group if not part.under and _may_have_parent(part)]
        parents = {}
        if open_parts:
            parents = parents_by_title(open_parts, criteria)
        if are_experts and not _leaves_experts(parents):
            parents = {}
        for part in group:
            if part.under:
                parents[part] = criteria.exactly(part.under[-1]) or part.under[-1]
        placed.append([under(part, parents.get(part, "")) for part in group])
    return placed


def _leaves_experts(parents: Mapping[Part, str]) -> bool:
    """Whether parts over the same objects are still several experts' under these criteria."""
    counts = Counter(parents.values())
    return len(counts) < 2 or min(counts.values()) > 1


def _may_have_parent(part: Part) -> bool:
    return part.told_role is not Role.GOAL


def under(part: Part, parent: str) -> Part:
    """The part under that criterion; as it is if there is none."""
    if not parent or part.under == (parent,):
        return part
    return replace(part, under=(parent,))


def _names_elsewhere(group: Group, groups: Sequence[Group]) -> dict[str, object]:
    owners: dict[str, object] = {}
    for index, other in enumerate(groups):
        if other[0].has_names and not _is_variant(other[0], group[0]):
            for name in other[0].objects:
                owners.setdefault(name, index)
    return owners


def _is_variant(one: Part, other: Part) -> bool:
    """Whether they compare mostly the same objects."""
    shared = set(one.objects) & set(other.objects)
    return 2 * len(shared) > min(len(one.objects), len(other.objects))


def questions_of(groups: Sequence[Group]) -> list[Asked]:
    """The first question of each group, in their order, and then all others."""
    firsts = []
    others = []
    for group in groups:
        first, *rest = _split(group)
        firsts.append(first)
        others += rest
    return firsts + others


def _split(group: Group) -> list[Asked]:
    """By criterion. A survey, or another reading of the same cells, is a question of its own."""
    by_question: dict[object, list[Part]] = {}
    for part in group:
        stands_alone = (part.shape is Shape.SURVEY and not part.under) or _has_rival(part, group)
        key = part if stands_alone else tuple(folded(name) for name in part.under)
        by_question.setdefault(key, []).append(part)
    questions = []
    for parts in by_question.values():
        kept, aside = sifted(parts)
        first = (kept or parts)[0]
        parent = first.under[-1] if first.under else ""
        questions.append(Asked(first.objects, parent, parts, kept, aside))
    return questions


def _has_rival(part: Part, group: Group) -> bool:
    if part.shape is group[0].shape:
        return False
    return any(other.shape is not part.shape and other.area.overlaps(part.area) for other in group)
