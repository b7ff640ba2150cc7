"""Objects in order of weight, and what disturbs that order."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from pairscale.core.panel import Floats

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
    new_leaders: tuple[str, ...] = ()  # empty if first place stays as it is


def heaviest_first(vector: Floats) -> list[int]:
    return [int(index) for index in np.argsort(-vector.round(_DIGITS), kind="stable")]


def rank_in(vector: Floats, index: int) -> int:
    """From 1. Equal values share a rank."""
    return 1 + int((vector > vector[index] + _ROUNDING).sum())


def ranks_of(vector: Floats) -> list[int]:
    heavier = (vector > vector[:, None] + _ROUNDING).sum(axis=1)
    return [int(count) + 1 for count in heavier]


def leaders(objects: Sequence[str], vector: Floats) -> list[str]:
    """The objects in first place."""
    is_first = vector + _ROUNDING >= vector.max()
    return [objects[index] for index in np.flatnonzero(is_first).tolist()]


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
    for index in heaviest_first(values):
        place = Place(
            name=objects[index],
            index=index,
            rank=rank_in(values, index),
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


def influences(
    objects: Sequence[str],
    vector: Floats,
    experts: Sequence[str],
    without_each: Floats,
) -> list[Influence]:
    """What each expert's absence does to `vector`, the largest effect first."""
    ranks = ranks_of(vector)
    found = []
    for expert, without in zip(experts, without_each, strict=True):
        shifts = without - vector
        if not np.isfinite(shifts).all():
            found.append(Influence(expert))
            continue
        moved = int(np.abs(shifts).argmax())
        new_leaders = leaders(objects, without)
        if new_leaders == leaders(objects, vector):
            new_leaders = []
        influence = Influence(
            expert=expert,
            moves_most=objects[moved],
            shift=float(shifts[moved]),
            keeps_order=ranks_of(without) == ranks,
            new_leaders=tuple(new_leaders),
        )
        found.append(influence)
    return sorted(found, key=_effect, reverse=True)


def _effect(influence: Influence) -> float:
    if influence.shift is None:
        return np.inf
    return abs(influence.shift)
