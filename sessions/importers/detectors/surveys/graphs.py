"""How the pairs of a survey hang together."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from pairscale.sessions.importers.detectors.surveys.table import Heading
from pairscale.sessions.names import folded


def names_in(headings: Iterable[Heading]) -> set[str]:
    """The folded names of all objects."""
    names: set[str] = set()
    for heading in headings:
        names |= heading.pair
    return names


def has_repeats(headings: Sequence[Heading]) -> bool:
    return len({heading.pair for heading in headings}) < len(headings)


def in_triangles(headings: Sequence[Heading]) -> list[Heading]:
    """The pairs whose two objects are both compared with some third one.

    Headings that are no pairs hardly ever close a triangle, however they are split.
    """
    neighbours = _neighbours(headings)
    closed = []
    for heading in headings:
        first, second = heading.pair
        if not neighbours[first].isdisjoint(neighbours[second]):
            closed.append(heading)
    return closed


def linked_groups(headings: Sequence[Heading]) -> list[list[Heading]]:
    """The pairs in groups that share no object, in the order of the file."""
    neighbours = _neighbours(headings)
    root_of: dict[str, str] = {}
    for root in neighbours:
        waiting = [root]
        while waiting:
            name = waiting.pop()
            if name not in root_of:
                root_of[name] = root
                waiting.extend(neighbours[name])
    groups = defaultdict(list)
    for heading in headings:
        groups[root_of[folded(heading.first)]].append(heading)
    return list(groups.values())


def _neighbours(headings: Iterable[Heading]) -> dict[str, set[str]]:
    neighbours = defaultdict(set)
    for heading in headings:
        first, second = heading.pair
        neighbours[first].add(second)
        neighbours[second].add(first)
    return neighbours
