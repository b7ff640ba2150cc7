"""The library's way in for comparison matrices."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS, MOST_OBJECTS, Floats, Ints, Panel, pairs
from pairscale.core.result import Result
from pairscale.core.scales import COARSEST, FINEST, KINDS, Kind, is_usable_size, value_fault
from pairscale.core.solve import solve
from pairscale.core.trees.effort import Effort

_MIRROR_TOLERANCE = 1e-6  # in y


def aggregate(
    matrices: ArrayLike,
    *,
    scales: ArrayLike = FINEST,
    competence: ArrayLike = 1.0,
    kind: Kind = "multiplicative",
    objects: Sequence[str] | None = None,
    experts: Sequence[str] | None = None,
    equal_voice: bool = False,
    exact: bool = False,
    samples: int | None = None,
    seed: int = 0,
) -> Result:
    """Aggregate one n × n matrix, or one for each expert, by the ordinary and the modified method.

    Entry [u][v] says how many times (if additive, by how much) u beats v. One triangle is enough;
    None or NaN is a missing answer. `scales` is the number of grades: one for all, one for each
    expert, or one for each answer above the diagonal. Raises `PairscaleError` for bad input and
    for answers that do not link all objects.

    >>> aggregate([[1, 3], [1 / 3, 1]]).modified.round(2).tolist()
    [0.75, 0.25]
    """
    values = _as_matrices(matrices)
    m, n, _ = values.shape
    try:
        pair_scales = _scales_of_pairs(scales, m, n)
        competences = np.broadcast_to(np.asarray(competence, dtype=float), m).copy()
    except (TypeError, ValueError) as error:
        raise PairscaleError(
            "Give the competence as a number or one for each expert, "
            "and the scales likewise or as matrices."
        ) from error
    _check_size(values)
    if kind not in KINDS:
        raise PairscaleError(f"The kind is multiplicative or additive, not {kind!r}.")
    if not all(map(is_usable_size, competences)):
        raise PairscaleError("Each competence must be a number above 0.")

    objects = _names(objects, n, prefix="A")
    experts = _names(experts, m, prefix="E")
    y = np.empty(pair_scales.shape)
    for k, expert in enumerate(experts):
        y[k] = _logs(values[k], kind, objects, expert)
    panel = Panel(objects, experts, kind, y, _checked_scales(pair_scales, y))
    effort = Effort(exact=exact, samples=samples, seed=seed)
    return solve(panel, competences, equal_voice, effort)


def _as_matrices(matrices: ArrayLike) -> Floats:
    """Experts × rows × columns, also for a single matrix."""
    message = "Give square matrices of numbers, all of one size."
    try:
        values = np.array(matrices, dtype=float, ndmin=3)
    except (TypeError, ValueError) as error:
        raise PairscaleError(message) from error
    if values.ndim != 3:
        raise PairscaleError(message)
    return values


def _check_size(values: Floats) -> None:
    m, n, columns = values.shape
    if columns != n or not 2 <= n <= MOST_OBJECTS or not 1 <= m <= MOST_EXPERTS:
        raise PairscaleError(
            f"Give 1 to {MOST_EXPERTS} square matrices of 2 to {MOST_OBJECTS} objects."
        )


def _scales_of_pairs(scales: ArrayLike, m: int, n: int) -> Floats:
    """Experts × pairs, from one scale for all, one for each expert, or matrices of them."""
    given = np.asarray(scales, dtype=float)
    if given.ndim == 1:
        given = given.reshape(-1, 1, 1)
    matrices = np.broadcast_to(given, (m, n, n))
    u, v = pairs(n)
    return matrices[:, u, v]


def _checked_scales(pair_scales: Floats, y: Floats) -> Ints:
    """The scales as whole numbers. That of a missing answer is not looked at."""
    scales = np.where(np.isnan(y), FINEST, pair_scales)
    if not np.isin(scales, range(COARSEST, FINEST + 1)).all():
        raise PairscaleError("Each answer above the diagonal needs a scale of 2 to 9 grades.")
    return scales.astype(np.int8)


def _names(given: Sequence[str] | None, count: int, prefix: str) -> tuple[str, ...]:
    if given is None:
        return tuple(f"{prefix}{i + 1}" for i in range(count))
    names = tuple(given)
    if len(names) != count or len(set(names)) != count:
        raise PairscaleError(f"Give {count} different names, not {list(names)}.")
    return names


def _logs(matrix: Floats, kind: Kind, objects: Sequence[str], expert: str) -> Floats:
    """One expert's y for each pair, from whichever triangle of the matrix holds it."""
    u, v = pairs(len(matrix))
    given = np.array([matrix[u, v], matrix[v, u]])
    _check_values(given, kind, expert)
    upper, lower = np.log(given) if kind == "multiplicative" else given
    disagreeing = np.flatnonzero(np.abs(upper + lower) > _MIRROR_TOLERANCE)
    if disagreeing.size:
        pair = disagreeing[0]
        first = objects[u[pair]]
        second = objects[v[pair]]
        value, mirror = given[:, pair]
        raise PairscaleError(
            f"In the matrix of {expert}, {first} over {second} is {value:g} "
            f"but its mirror is {mirror:g}. Make them agree, or set one to None."
        )
    return np.asarray(np.where(np.isnan(upper), -lower, upper))


def _check_values(given: Floats, kind: Kind, expert: str) -> None:
    present = given[~np.isnan(given)]
    if not present.size:
        return
    for extreme in (present.min(), present.max()):
        fault = value_fault(extreme, kind)
        if fault:
            raise PairscaleError(f"The matrix of {expert} holds {extreme:g}, but {fault}.")
