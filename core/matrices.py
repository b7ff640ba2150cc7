"""The library's way in for comparison matrices."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS, MOST_OBJECTS, Floats, Panel, pairs
from pairscale.core.result import Result
from pairscale.core.scales import FINEST, KINDS, LARGEST_VALUE, Kind, value_fault
from pairscale.core.solve import solve
from pairscale.core.trees.effort import Effort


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
    try:
        values = np.array(matrices, dtype=float, ndmin=3)
        m, n, _ = values.shape
        u, v = pairs(n)
    except (TypeError, ValueError) as error:
        raise PairscaleError("Give square matrices of numbers, all of one size.") from error
    try:
        given = np.asarray(scales, dtype=float)
        grades = np.broadcast_to(given.reshape(-1, 1, 1) if given.ndim == 1 else given, (m, n, n))[
            :, u, v
        ]
        weights = np.broadcast_to(np.asarray(competence, dtype=float), m).copy()
    except (TypeError, ValueError) as error:
        raise PairscaleError(
            "Give the competence as a number or one for each expert, and the scales likewise or as matrices."
        ) from error
    if values.shape[2] != n or not 2 <= n <= MOST_OBJECTS or not 1 <= m <= MOST_EXPERTS:
        raise PairscaleError(
            f"Give 1 to {MOST_EXPERTS} square matrices of 2 to {MOST_OBJECTS} objects."
        )
    if kind not in KINDS:
        raise PairscaleError(f"The kind is multiplicative or additive, not {kind!r}.")
    if not ((weights >= 1 / LARGEST_VALUE) & (weights <= LARGEST_VALUE)).all():
        raise PairscaleError("Each competence must be a number above 0.")
    objects, experts = _names(objects, n, "A"), _names(experts, m, "E")
    y = np.array(
        [_logs(matrix, kind, objects, name) for matrix, name in zip(values, experts, strict=True)]
    )
    grades = np.where(np.isnan(y), FINEST, grades)
    if not np.isin(grades, range(2, FINEST + 1)).all():
        raise PairscaleError("Each answer above the diagonal needs a scale of 2 to 9 grades.")
    panel = Panel(objects, experts, kind, y, grades.astype(np.int8))
    return solve(panel, weights, equal_voice, Effort(exact, samples, seed))


def _names(given: Sequence[str] | None, count: int, prefix: str) -> tuple[str, ...]:
    names = tuple(f"{prefix}{i + 1}" for i in range(count)) if given is None else tuple(given)
    if len(names) != count or len(set(names)) != count:
        raise PairscaleError(f"Give {count} different names, not {list(names)}.")
    return names


def _logs(matrix: Floats, kind: Kind, objects: Sequence[str], expert: str) -> Floats:
    u, v = pairs(len(matrix))
    given = np.array([matrix[u, v], matrix[v, u]])
    present = given[~np.isnan(given)]
    for extreme in (present.min(), present.max()) if present.size else ():
        if fault := value_fault(extreme, kind):
            raise PairscaleError(f"The matrix of {expert} holds {extreme:g}, but {fault}.")
    upper, lower = np.log(given) if kind == "multiplicative" else given
    if (wrong := np.flatnonzero(np.abs(upper + lower) > 1e-6)).size:
        first = wrong[0]
        raise PairscaleError(
            f"In the matrix of {expert}, {objects[u[first]]} over {objects[v[first]]} is {given[0, first]:g} "
            f"but its mirror is {given[1, first]:g}. Make them agree, or set one to None."
        )
    return np.asarray(np.where(np.isnan(upper), -lower, upper))
