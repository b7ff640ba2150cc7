"""The parts that only repeat answers given elsewhere in the file."""

from collections.abc import Sequence

from pairscale.sessions.importers.layouts.first_look import (
    FEWEST_PAIRS,
    are_alike,
    expert_logs,
    logs_of,
    repeats,
)
from pairscale.sessions.importers.layouts.labels import distinct_labels, own_titles
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.layouts.words import (
    is_default_sheet_name,
    names_computation,
    names_copy,
    names_person,
)
from pairscale.sessions.importers.parts import Part, Role, Shape
from pairscale.sessions.names import folded

_FEWEST_OBJECTS = 3  # with two, likenesses are mostly chance
_MOST_COMPARED = 200  # experts of one table


def copies(parts: Sequence[Part]) -> list[Placement]:
    """Two people can answer alike, so a repeat with a person's title of its own is no copy."""
    found = []
    repeated = repeats(parts)
    labels = dict(zip(parts, distinct_labels(parts) or [], strict=False))
    all_repeat = len(repeated) == len(parts) - 1
    for part, original in repeated:
        if _is_another_persons(part, original, labels, all_repeat):
            continue
        reason = f"it repeats {original.area.address}"
        role = Role.SUMMARY if any(map(names_computation, own_titles(part))) else Role.COPY
        # If there is no other matrix, the weights are the same whether it counts or not.
        found.append(Placement(part, role, reason, is_doubtful=not all_repeat))
    return found


def _is_another_persons(part: Part, original: Part, labels: dict[Part, str], alone: bool) -> bool:
    name = part.answers[0].expert
    if name:
        return name != original.answers[0].expert
    label = labels.get(part, "")
    if not label:
        # Few answers agree by chance, and bare matrices come from a program, which copies none.
        is_small = len(logs_of(part) or {}) <= FEWEST_PAIRS
        return not part.has_names or (is_small and not alone)
    if _is_copy_of(label, labels[original]) or _is_copy_of(labels[original], label):
        return False
    if names_person(label):
        return True
    if names_copy(label) or names_computation(label) or is_default_sheet_name(label):
        return False
    # People's sheets come from one template, while a copy stands wherever it is needed.
    return not alone or part.area.cells == original.area.cells


def _is_copy_of(label: str, original: str) -> bool:
    """Such as "North (2)" or "North copy" beside "North", but not "E10" beside "E1"."""
    rest = label.removeprefix(original)
    return rest != label and not rest[:1].isalnum()


def copies_from_panels(parts: Sequence[Part]) -> list[Placement]:
    """The matrices that show one expert's answers from a list of several experts."""
    matrices = [part for part in parts if part.shape is Shape.MATRIX]
    panels = [part for part in parts if 1 < len(part.answers) <= _MOST_COMPARED and not part.fault]
    if not matrices:
        return []
    found = {}
    for panel in panels:
        for own in panel.answers:
            logs = expert_logs(panel, own)
            reason = f"it repeats the answers of {own.expert} in {panel.area.address}"
            for matrix in matrices:
                is_titled_so = folded(own.expert) in map(folded, own_titles(matrix))
                is_telling = is_titled_so or len(logs or {}) > FEWEST_PAIRS
                if is_telling and are_alike(logs, logs_of(matrix)):
                    found[matrix] = Placement(
                        matrix, Role.COPY, reason, is_doubtful=not is_titled_so
                    )
    return list(found.values())


def unlabelled_copies(parts: Sequence[Part]) -> list[Placement]:
    """The matrices without names whose numbers are those of one with names."""
    matrices = [part for part in parts if _is_comparable(part)]
    if all(part.has_names for part in matrices):
        return []
    named = {_numbers(part): part for part in reversed(matrices) if part.has_names}
    copies = []
    for part in matrices:
        original = named.get(_numbers(part))
        if original and not part.has_names:
            copies.append(Placement(part, Role.COPY, f"it repeats {original.area.address}"))
    return copies


def _is_comparable(part: Part) -> bool:
    if part.shape is not Shape.MATRIX or part.told_role or len(part.objects) < _FEWEST_OBJECTS:
        return False
    return any((logs_of(part) or {}).values())


def _numbers(part: Part) -> frozenset[tuple[int, int, float]]:
    """Each answer by the places of its two objects."""
    place = {folded(name): index for index, name in enumerate(part.objects)}
    numbers = set()
    for (first, second), y in (logs_of(part) or {}).items():
        numbers.add((place[first], place[second], round(y, 1)))
        numbers.add((place[second], place[first], round(-y, 1)))
    return frozenset(numbers)
