"""Working copies of a matrix that have lost its labels."""

from collections.abc import Sequence

from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.layouts.sifting import logs_of
from pairscale.sessions.importers.parts import Part, Role, Shape
from pairscale.sessions.names import folded

_FEWEST_OBJECTS = 3  # with two, likenesses are mostly chance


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
