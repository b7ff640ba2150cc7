"""From a panel and its competences to a result."""

from dataclasses import replace

import numpy as np

from pairscale.core.errors import UnlinkedError
from pairscale.core.expert_result import ExpertResult
from pairscale.core.graph import least_squares, linked_groups
from pairscale.core.panel import Floats, Panel, answer_counts, square, to_vector
from pairscale.core.phrases import listed
from pairscale.core.progress import Progress, silent
from pairscale.core.result import Result
from pairscale.core.trees.effort import Effort
from pairscale.core.trees.sampling_error import standard_error
from pairscale.core.trees.stopping import needs_more_trees, rate_all
from pairscale.core.trees.sums import Sums
from pairscale.core.trust.flags import all_equal, quick_flags


def solve(
    panel: Panel,
    competence: Floats,
    equal_voice: bool = False,
    effort: Effort = Effort(),
    progress: Progress = silent,
    sums: Sums | None = None,
) -> Result:
    """Aggregate a panel, reusing the `sums` of an earlier result on it where they serve.

    An expert with competence 0 is left out. Raises `UnlinkedError` when the answers of the
    others do not link all objects.
    """
    has_answers = answer_counts(panel.y) > 0
    absent = [panel.experts[k] for k in np.flatnonzero(~has_answers & (competence > 0))]
    competence = np.where(has_answers, competence, 0.0)
    pooled_x = pooled_solution(panel, competence)
    sums = _reused(sums, competence, equal_voice, effort)
    if sums is None:
        sums = rate_all(panel, competence, effort, progress, equal_voice)

    is_pooled = not sums.owners
    modified = None
    error = None
    if is_pooled:
        ordinary = to_vector(pooled_x, panel.kind)
    else:
        ordinary = to_vector(sums.ordinary(competence), panel.kind)
        modified = to_vector(sums.modified(competence), panel.kind)
        error = _group_error(sums, modified)
    return Result(
        objects=panel.objects,
        kind=panel.kind,
        ordinary=ordinary,
        modified=modified,
        standard_error=error,
        pooled=is_pooled,
        experts=_expert_results(sums),
        absent=tuple(absent),
        sums=sums,
    )


def _reused(
    sums: Sums | None, competence: Floats, equal_voice: bool, effort: Effort
) -> Sums | None:
    """Earlier sums for this group; None if it takes a new pass."""
    if sums is None or not sums.serves(competence):
        return None
    sums = replace(sums, competence=competence, equal_voice=equal_voice)
    if needs_more_trees(sums, effort):
        return None
    return sums


def _group_error(sums: Sums, modified: Floats) -> Floats | None:
    covariance = sums.covariance()
    if covariance is None:
        return None
    return standard_error(modified, covariance, sums.panel.kind)


def _expert_results(sums: Sums) -> tuple[ExpertResult, ...]:
    panel = sums.panel
    answers = answer_counts(panel.y)
    is_all_equal = all_equal(panel.y)
    flags = quick_flags(sums)
    shares = {}
    if sums.owners:
        shares = dict(enumerate(sums.flows().sum(axis=1).tolist()))
    results = []
    for k in sums.members:
        ordinary = None
        modified = None
        if sums.has_trees(k):
            ordinary = to_vector(sums.plain[k], panel.kind)
            modified = to_vector(sums.own[k], panel.kind)
        result = ExpertResult(
            name=panel.experts[k],
            ordinary=ordinary,
            modified=modified,
            standard_error=sums.own_error.get(k),
            share=shares.get(k),
            competence=float(sums.competence[k]),
            answered=int(answers[k]),
            trees=float(np.rint(np.exp(sums.log_trees[k]))),
            all_equal=bool(is_all_equal[k]),
            _quick_flags=flags[k],
            _panel=panel,
            index=k,
        )
        results.append(result)
    return tuple(results)


def pooled_solution(panel: Panel, competence: Floats) -> Floats:
    """x by least squares over everyone's answers, each weighing its expert's competence.

    Raises `UnlinkedError`, with a pair that would help, when the answers do not link all objects.
    """
    weights = np.zeros(panel.y.shape[1])
    total = np.zeros(panel.y.shape[1])
    for k in np.flatnonzero(competence):
        weights += competence[k] * ~np.isnan(panel.y[k])
        total += competence[k] * np.nan_to_num(panel.y[k])
    if not weights.any():
        raise UnlinkedError("Nobody has answered yet. Let an expert answer first.")
    weights_or_missing = np.where(weights > 0, weights, np.nan)
    mean = square(total / weights_or_missing, panel.n)
    _refuse_if_unlinked(mean, panel.objects)
    return least_squares(mean, square(weights, panel.n, mirror=1.0, diagonal=0.0))


def _refuse_if_unlinked(y: Floats, objects: tuple[str, ...]) -> None:
    groups = []
    for members in linked_groups(y):
        groups.append([objects[u] for u in members])
    if len(groups) == 1:
        return
    bracketed = [f"({listed(group)})" for group in groups]
    raise UnlinkedError(
        "The answers do not link all objects. "
        f"Nothing compares these groups with each other: {listed(bracketed)}. "
        f"Ask an expert to compare {groups[0][0]} with {groups[1][0]}, "
        "which would join the first two."
    )
