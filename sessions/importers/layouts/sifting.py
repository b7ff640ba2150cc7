"""Of several parts on one question: which are answers, and which blank, copies or summaries."""

import math
from collections.abc import Sequence
from functools import cache
from statistics import fmean

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import FINEST
from pairscale.sessions.importers.layouts.labels import distinct_labels
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.layouts.words import (
    is_default_sheet_name,
    names_computation,
    names_copy,
    names_person,
)
from pairscale.sessions.importers.parts import OwnSpots, Part, Role, Shape, Source
from pairscale.sessions.importers.strict_reader import StrictReader
from pairscale.sessions.names import folded

Logs = dict[tuple[str, str], float]
"""y for each answered pair, by its folded names in the alphabet's order."""

_SAME = 0.02  # in y; rounding to two digits stays within it
_LARGEST_TYPED = math.log(FINEST) + _SAME
_MOST_COMPARED = 200  # experts of one table
_FEWEST_PAIRS = 3  # with fewer, likenesses are mostly chance


@cache
def logs_of(part: Part) -> Logs | None:
    """A first look at one expert's answers; None where it takes the strict reading to tell."""
    if not _is_one_experts(part) or part.fault:
        return None
    return _logs(part, part.answers[0])


def _logs(part: Part, own: OwnSpots) -> Logs | None:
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


def sifted(parts: Sequence[Part]) -> tuple[list[Part], list[Placement]]:
    """The parts that are someone's answers, and the others with the reason."""
    aside = [Placement(part, Role.BLANK, "it holds no answers") for part in parts if is_blank(part)]
    kept = [part for part in parts if not is_blank(part)]
    if len(kept) < 2:
        return kept, aside
    for find in (_copies, _copies_from_panels, _titled_summaries, _means):
        found = [placement for placement in find(kept) if placement.part.told_role is None]
        if len(found) < len(kept):
            aside += found
            gone = {placement.part for placement in found}
            kept = [part for part in kept if part not in gone]
    return kept, aside


def _own_titles(part: Part) -> list[str]:
    sources = (Source.SHEET, Source.PERSON, Source.LINE_1, Source.CORNER, Source.BESIDE)
    return [part.titles[source] for source in sources if source in part.titles]


def _titled_summaries(parts: Sequence[Part]) -> list[Placement]:
    found = []
    for part in parts:
        titles = [title for title in _own_titles(part) if names_computation(title)]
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


def _are_alike(one: Logs | None, other: Logs | None) -> bool:
    if not one or not other or one.keys() != other.keys():
        return False
    return all(abs(one[pair] - other[pair]) < _SAME for pair in one)


def _fingerprint(logs: Logs) -> frozenset[tuple[tuple[str, str], int]]:
    """Equal for equal answers, so that a large panel need not be compared two by two."""
    return frozenset((pair, round(math.exp(abs(y))) * _sign(y)) for pair, y in logs.items())


def _sign(y: float) -> int:
    return -1 if y < -_SAME else 1


def repeats(parts: Sequence[Part]) -> list[tuple[Part, Part]]:
    """Each part that has the same answers as an earlier one, with that earlier one."""
    first_with: dict[object, Part] = {}
    found = []
    for part in parts:
        logs = logs_of(part)
        if not logs or max(map(abs, logs.values())) > 100:
            continue
        original = first_with.setdefault(_fingerprint(logs), part)
        if original is not part and _are_alike(logs, logs_of(original)):
            found.append((part, original))
    return found


def _copies(parts: Sequence[Part]) -> list[Placement]:
    """Two people can answer alike, so a repeat with a person's title of its own is no copy."""
    found = []
    repeated = repeats(parts)
    labels = dict(zip(parts, distinct_labels(parts) or [], strict=False))
    all_repeat = len(repeated) == len(parts) - 1
    for part, original in repeated:
        if _is_another_persons(part, original, labels, all_repeat):
            continue
        reason = f"it repeats {original.area.address}"
        role = Role.SUMMARY if any(map(names_computation, _own_titles(part))) else Role.COPY
        # If there is no other matrix, the weights are the same whether it counts or not.
        found.append(Placement(part, role, reason, is_doubtful=not all_repeat))
    return found


def _copies_from_panels(parts: Sequence[Part]) -> list[Placement]:
    """The matrices that show one expert's answers from a list of several experts."""
    matrices = [part for part in parts if part.shape is Shape.MATRIX]
    panels = [part for part in parts if 1 < len(part.answers) <= _MOST_COMPARED and not part.fault]
    found = {}
    for panel in panels if matrices else ():
        for own in panel.answers:
            logs = _logs(panel, own)
            reason = f"it repeats the answers of {own.expert} in {panel.area.address}"
            for matrix in matrices:
                is_titled_so = folded(own.expert) in map(folded, _own_titles(matrix))
                is_telling = is_titled_so or len(logs or {}) > _FEWEST_PAIRS
                if is_telling and _are_alike(logs, logs_of(matrix)):
                    found[matrix] = Placement(
                        matrix, Role.COPY, reason, is_doubtful=not is_titled_so
                    )
    return list(found.values())


def _is_another_persons(part: Part, original: Part, labels: dict[Part, str], alone: bool) -> bool:
    name = part.answers[0].expert
    if name:
        return name != original.answers[0].expert
    label = labels.get(part, "")
    if not label:
        # Few answers agree by chance, and bare matrices come from a program, which copies none.
        is_small = len(logs_of(part) or {}) <= _FEWEST_PAIRS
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


def _is_on_scale(logs: Logs) -> bool:
    return not any(_is_computed(y) for y in logs.values())


def _is_computed(y: float) -> bool:
    """People type 3 or 2.5, and means come out as 2.714."""
    doubled = 2 * math.exp(min(abs(y), 30))
    return abs(doubled - round(doubled)) > 1e-6


def _means(parts: Sequence[Part]) -> list[Placement]:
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
    is_personal = any(names_person(title) for title in _own_titles(part))
    if _is_on_scale(own):
        is_plain_mean = len(own) >= _FEWEST_PAIRS and not is_personal and own not in others
        if is_plain_mean and _is_mean(own, others):
            return "it is the mean of the others"
        return ""
    if _is_mean(own, others) or _is_mean(own, typed):
        return "it is the mean of the others"
    mostly_computed = 2 * sum(_is_computed(y) for y in own.values()) > len(own)
    if len(own) < _FEWEST_PAIRS or not mostly_computed or not typed:
        return ""
    if len(typed) > 1 and _lies_between(own, typed):
        return "its values are computed, and lie between the others'"
    if _is_consistent(own):
        return "its values are computed ratios of weights"
    return ""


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
        geometric = geometric and abs(y - fmean(ys)) < _SAME
        arithmetic = arithmetic and min(abs(y - forwards), abs(y - backwards)) < _SAME
    return geometric or (arithmetic and len(own) >= _FEWEST_PAIRS)


def _lies_between(own: Logs, others: list[Logs]) -> bool:
    for pair, y in own.items():
        ys = [other[pair] for other in others if pair in other]
        if not ys or not min(ys) - _SAME <= y <= max(ys) + _SAME:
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
        if one not in x or other not in x or abs(x[one] - x[other] - y) > _SAME:
            return False
    return True
