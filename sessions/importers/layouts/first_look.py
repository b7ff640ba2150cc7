"""A first look at a part's answers, enough to tell it from the others."""

import math
from collections.abc import Sequence
from functools import cache

from pairscale.core.errors import PairscaleError
from pairscale.sessions.importers.parts import OwnSpots, Part, Shape
from pairscale.sessions.importers.strict_reader import StrictReader
from pairscale.sessions.names import folded

Logs = dict[tuple[str, str], float]
"""y for each answered pair, by its folded names in the alphabet's order."""

SAME = 0.02  # in y; rounding to two digits stays within it
FEWEST_PAIRS = 3  # with fewer, likenesses are mostly chance


@cache
def logs_of(part: Part) -> Logs | None:
    """A first look at one expert's answers; None where it takes the strict reading to tell."""
    if not _is_one_experts(part) or part.fault:
        return None
    return expert_logs(part, part.answers[0])


def expert_logs(part: Part, own: OwnSpots) -> Logs | None:
    reader = StrictReader(mirror="upper")
    try:
        comparisons = reader.read(part, own)
        reader.finish()
    except PairscaleError:
        return None
    logs = {}
    for comparison in comparisons:
        first, second = sorted((comparison.prefer, comparison.over), key=folded)
        if not comparison.skipped:
            logs[folded(first), folded(second)] = comparison.y(part.notation.kind, first)
    return logs


def _is_one_experts(part: Part) -> bool:
    return part.shape is not Shape.SURVEY and len(part.answers) == 1


def is_faulty(part: Part) -> bool:
    """Whether a first look already finds a cell that is no answer."""
    return _is_one_experts(part) and logs_of(part) is None


def is_blank(part: Part) -> bool:
    return logs_of(part) == {}


def are_alike(one: Logs | None, other: Logs | None) -> bool:
    if not one or not other or one.keys() != other.keys():
        return False
    return all(abs(one[pair] - other[pair]) < SAME for pair in one)


def repeats(parts: Sequence[Part]) -> list[tuple[Part, Part]]:
    """Each part that has the same answers as an earlier one, with that earlier one."""
    first_with: dict[object, Part] = {}
    found = []
    for part in parts:
        logs = logs_of(part)
        if not logs or max(map(abs, logs.values())) > 100:
            continue
        original = first_with.setdefault(_fingerprint(logs), part)
        if original is not part and are_alike(logs, logs_of(original)):
            found.append((part, original))
    return found


def _fingerprint(logs: Logs) -> frozenset[tuple[tuple[str, str], int]]:
    """Equal for equal answers, so that a large panel need not be compared two by two."""
    return frozenset((pair, round(math.exp(abs(y))) * _sign(y)) for pair, y in logs.items())


def _sign(y: float) -> int:
    return -1 if y < -SAME else 1
