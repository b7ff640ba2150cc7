"""Objects in order of weight, and what disturbs that order."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from pairscale.core.panel import Floats
from pairscale.core.scales import Kind

_DIGITS = 12  # values that agree this far are equal
_ROUNDING = 10.0**-_DIGITS


@dataclass(frozen=True)
class Place:
    """One object in a ranking."""

    name: str
    index: int  # in the vectors
    rank: int  # from 1; equal values share a rank
    value: float  # what it is ranked by: the modified value, if there is one
    ordinary: float
    modified: float | None
    standard_error: float | None


@dataclass(frozen=True)
class Influence:
    """What leaving one expert out does. If it leaves no result, only `expert` is set."""

    expert: str
    moves_most: str | None = None
    shift: float | None = None
    keeps_order: bool = False
    new_leader: str | None = None


def _order(vector: Floats) -> list[int]:
    return [int(index) for index in np.argsort(-vector.round(_DIGITS), kind="stable")]


def entry_of(vector: Floats | None, index: int) -> float | None:
    """One weight of a vector that may be missing."""
    if vector is None:
        return None
    return float(vector[index])


def ranked(
    objects: Sequence[str],
    ordinary: Floats,
    modified: Floats | None,
    standard_error: Floats | None,
) -> list[Place]:
    """The objects from the heaviest down."""
    values = ordinary if modified is None else modified
    places = []
    for index in _order(values):
        heavier = int((values > values[index] + _ROUNDING).sum())
        place = Place(
            name=objects[index],
            index=index,
            rank=heavier + 1,
            value=float(values[index]),
            ordinary=float(ordinary[index]),
            modified=entry_of(modified, index),
            standard_error=entry_of(standard_error, index),
        )
        places.append(place)
    return places


def reversals(ranking: Sequence[Place]) -> list[tuple[str, str]]:
    """Each (upper, lower) in the ranking that the ordinary method puts the other way round."""
    found = []
    for upper, lower in combinations(ranking, 2):
        is_above = upper.value > lower.value + _ROUNDING
        ordinary_is_below = lower.ordinary > upper.ordinary + _ROUNDING
        if is_above and ordinary_is_below:
            found.append((upper.name, lower.name))
    return found


def moves(now: Sequence[Place], before: Sequence[Place], kind: Kind) -> list[float]:
    """How far each object of `now` has moved; NaN if there was no ranking before.

    The earlier values are taken among the objects that are still in, so that removing one does
    not count as moving the others.
    """
    earlier = {place.name: place.value for place in before}
    was = np.empty(len(now))
    for place in now:
        was[place.index] = earlier.get(place.name, np.nan)
    if kind == "multiplicative":
        was = was / (was.sum() or 1)
    else:
        was = was - was.mean()
    return [float(place.value - was[place.index]) for place in now]


def influences(
    objects: Sequence[str],
    vector: Floats,
    experts: Sequence[str],
    without_each: Floats,
) -> list[Influence]:
    """What each expert's absence does to `vector`, the largest effect first."""
    order = _order(vector)
    found = []
    for expert, without in zip(experts, without_each, strict=True):
        shifts = without - vector
        if not np.isfinite(shifts).all():
            found.append(Influence(expert))
            continue
        moved = int(np.abs(shifts).argmax())
        new_order = _order(without)
        new_leader = None
        if new_order[0] != order[0]:
            new_leader = objects[new_order[0]]
        influence = Influence(
            expert=expert,
            moves_most=objects[moved],
            shift=float(shifts[moved]),
            keeps_order=new_order == order,
            new_leader=new_leader,
        )
        found.append(influence)
    return sorted(found, key=_effect, reverse=True)


def _effect(influence: Influence) -> float:
    if influence.shift is None:
        return np.inf
    return abs(influence.shift)
