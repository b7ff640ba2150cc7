"""The matrices that are computed from others, such as the group's mean."""

import math
from collections.abc import Sequence
from statistics import fmean

from pairscale.core.scales import FINEST
from pairscale.sessions.importers.layouts.first_look import (
    FEWEST_PAIRS,
    SAME,
    Logs,
    logs_of,
)
from pairscale.sessions.importers.layouts.labels import own_titles
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.layouts.words import (
    names_computation,
    names_person,
)
from pairscale.sessions.importers.parts import Part, Role, Shape

_LARGEST_TYPED = math.log(FINEST) + SAME


def titled_summaries(parts: Sequence[Part]) -> list[Placement]:
    found = []
    for part in parts:
        titles = [title for title in own_titles(part) if names_computation(title)]
        if titles and part.shape is Shape.MATRIX and _may_be_computed(part, parts):
            reason = f'its title, "{titles[0]}", says that it is computed'
            found.append(Placement(part, Role.SUMMARY, reason, is_doubtful=True))
    return found


def _may_be_computed(part: Part, parts: Sequence[Part]) -> bool:
    """A title alone drops nobody, since Total is also a name."""
    own = logs_of(part)
    if not own or not _is_on_scale(own) or max(map(abs, own.values())) > _LARGEST_TYPED:
        return True
    others = [logs_of(other) or {} for other in parts if other is not part]
    return not any(others) or _lies_between(own, others)


def means(parts: Sequence[Part]) -> list[Placement]:
    logs = {part: logs_of(part) or {} for part in parts}
    typed = [part for part in parts if logs[part] and _is_on_scale(logs[part])]
    computed = [part for part in parts if logs[part] and not _is_on_scale(logs[part])]
    found = []
    # A large panel of computed values has its mean at one end, if anywhere.
    for part in dict.fromkeys([*computed[:5], *computed[-5:], parts[-1]]):
        if part.shape is not Shape.MATRIX or part.answers[0].expert:
            continue
        others = [logs[other] for other in parts if other is not part]
        typed_others = [logs[other] for other in typed if other is not part]
        reason = _why_summary(part, logs[part], others, typed_others)
        if reason:
            found.append(Placement(part, Role.SUMMARY, reason, is_doubtful=True))
    return found


def _why_summary(part: Part, own: Logs, others: list[Logs], typed: list[Logs]) -> str:
    is_personal = any(names_person(title) for title in own_titles(part))
    if _is_on_scale(own):
        is_plain_mean = len(own) >= FEWEST_PAIRS and not is_personal and own not in others
        if is_plain_mean and _is_mean(own, others):
            return "it is the mean of the others"
        return ""
    if _is_mean(own, others) or _is_mean(own, typed):
        return "it is the mean of the others"
    mostly_computed = 2 * sum(_is_computed(y) for y in own.values()) > len(own)
    if len(own) < FEWEST_PAIRS or not mostly_computed or not typed:
        return ""
    if len(typed) > 1 and _lies_between(own, typed):
        return "its values are computed, and lie between the others'"
    if _is_consistent(own):
        return "its values are computed ratios of weights"
    return ""


def _is_on_scale(logs: Logs) -> bool:
    return not any(_is_computed(y) for y in logs.values())


def _is_computed(y: float) -> bool:
    """People type 3 or 2.5, and means come out as 2.714."""
    doubled = 2 * math.exp(min(abs(y), 30))
    return abs(doubled - round(doubled)) > 1e-6


def _is_mean(own: Logs, others: list[Logs]) -> bool:
    """Geometric, or arithmetic in either direction."""
    if len(others) < 2 or not own or any(other.keys() != own.keys() for other in others):
        return False
    geometric = True
    arithmetic = True
    for pair, y in own.items():
        ys = [max(-30, min(30, other[pair])) for other in others]
        forwards = math.log(fmean(math.exp(value) for value in ys))
        backwards = -math.log(fmean(math.exp(-value) for value in ys))
        geometric = geometric and abs(y - fmean(ys)) < SAME
        arithmetic = arithmetic and min(abs(y - forwards), abs(y - backwards)) < SAME
    return geometric or (arithmetic and len(own) >= FEWEST_PAIRS)


def _lies_between(own: Logs, others: list[Logs]) -> bool:
    for pair, y in own.items():
        ys = [other[pair] for other in others if pair in other]
        if not ys or not min(ys) - SAME <= y <= max(ys) + SAME:
            return False
    return True


def _is_consistent(own: Logs) -> bool:
    """Whether every answer follows from those against the first object."""
    first = min(own)[0]
    x = {second: -y for (one, second), y in own.items() if one == first}
    x[first] = 0.0
    if len(own) < len(x):
        return False
    for (one, other), y in own.items():
        if one not in x or other not in x or abs(x[one] - x[other] - y) > SAME:
            return False
    return True
