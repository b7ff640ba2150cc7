"""The levels of a decision, where each has headings of its own style."""

import re
from collections.abc import Callable, Mapping, Sequence

from pairscale.sessions.importers.detectors.surveys.graphs import linked_groups, names_in
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.names import folded

Texts = Mapping[int, str]  # by field
Reader = Callable[[Table, Texts], list[Heading]]


def with_other_levels(
    table: Table, texts: Texts, headings: Sequence[Heading], readers: Sequence[Reader]
) -> list[Heading]:
    """Adds the pairs of Cost_Oak_Elm to those of "Cost vs Risk", and the other way round."""
    found = list(headings)
    for reader in readers:
        taken = {heading.field for heading in found}
        rest = {field: text for field, text in texts.items() if field not in taken}
        groups = linked_groups(reader(table, rest))
        for group in [group for group in groups if _is_another_level(group, found)]:
            found += group
    return sorted(found)


def _is_another_level(group: Sequence[Heading], found: Sequence[Heading]) -> bool:
    if not names_in(group).isdisjoint(names_in(found)):
        return False
    return _is_under(group, found) or _is_under(found, group)


def _is_under(lower: Sequence[Heading], upper: Sequence[Heading]) -> bool:
    """Whether the wording of a lower pair names an object of the upper ones."""
    wordings = {f"{heading.wording} {heading.criterion}" for heading in lower}
    words = _spaced(" ".join(wordings))
    return any(_spaced(name) in words for name in names_in(upper))


def _spaced(text: str) -> str:
    """Its words, each between two spaces."""
    words = re.findall(r"[^\W_]+", folded(text))
    return f" {' '.join(words)} "
