"""From a panel and its competences to a result."""

from dataclasses import replace

import numpy as np

from pairscale.core.errors import UnlinkedError
from pairscale.core.graph import least_squares, linked_groups
from pairscale.core.panel import Flags, Floats, Panel, square, to_vector
from pairscale.core.phrases import counted, listed
from pairscale.core.progress import Progress, silent
from pairscale.core.result import ExpertResult, Group, Result
from pairscale.core.trees.effort import Effort
from pairscale.core.trees.sums import Sums, rate_all, standard_error


def all_equal(panel: Panel) -> Flags:
    """Who answered "equal" to every pair that they answered. One such answer is no pattern."""
    zeros = (panel.y == 0).sum(axis=1)
    return np.asarray((zeros > 1) & (zeros == (~np.isnan(panel.y)).sum(axis=1)))


def solve(
    panel: Panel,
    competence: Floats,
    equal_voice: bool = False,
    effort: Effort = Effort(),
    progress: Progress = silent,
    sums: Sums | None = None,
) -> Result:
    """Aggregate a panel, from the `sums` of an earlier result on it where they serve."""
    counts = (~np.isnan(panel.y)).sum(axis=1)
    absent = [panel.experts[k] for k in np.flatnonzero((counts == 0) & (competence > 0))]
    competence = np.where(counts > 0, competence, 0.0)
    pooled = pooled_solution(panel, competence)
    if sums is None or not sums.serves(competence):
        sums = rate_all(panel, competence, effort, progress)
    group = Group(sums, competence, equal_voice, effort)
    shares = sums.flows(competence, equal_voice).sum(axis=1) if group.owners else None
    equal = all_equal(panel)

    def alone(k: int) -> ExpertResult:
        ordinary = modified = error = None
        if np.isfinite(sums.log_trees[k]):
            ordinary, modified = (
                to_vector(sums.plain[k], panel.kind),
                to_vector(sums.own[k], panel.kind),
            )
            error = sums.own_error.get(k)
        share = None if shares is None else float(shares[k])
        facts = (float(competence[k]), int(counts[k]), float(np.rint(np.exp(sums.log_trees[k]))))
        return ExpertResult(
            panel.experts[k], ordinary, modified, error, share, *facts, bool(equal[k]), panel, k
        )

    experts = tuple(alone(k) for k in group.members)
    result = Result(
        panel.objects,
        panel.kind,
        to_vector(pooled, panel.kind),
        None,
        None,
        True,
        experts,
        (),
        group,
    )
    if group.owners:
        modified = to_vector(sums.modified(competence, equal_voice), panel.kind)
        result = replace(
            result,
            ordinary=to_vector(sums.ordinary(competence, equal_voice), panel.kind),
            modified=modified,
            standard_error=standard_error(
                modified, sums.covariance(competence, equal_voice), panel.kind
            ),
            pooled=False,
        )
    return replace(result, warnings=tuple(_warnings(result, absent)))


def pooled_solution(panel: Panel, competence: Floats) -> Floats:
    """Least squares over everyone's answers, each weighing its expert's competence."""
    weights, total = np.zeros((2, panel.y.shape[1]))
    for k in np.flatnonzero(competence):
        weights += competence[k] * ~np.isnan(panel.y[k])
        total += competence[k] * np.nan_to_num(panel.y[k])
    if not weights.any():
        raise UnlinkedError("Nobody has answered yet. Let an expert answer first.")
    mean = square(total / np.where(weights > 0, weights, np.nan), panel.n)
    groups = [[panel.objects[i] for i in group] for group in linked_groups(mean)]
    if len(groups) > 1:
        raise UnlinkedError(
            "The answers do not link all objects. Nothing compares these groups with each other: "
            f"{listed([f'({listed(group)})' for group in groups])}. "
            f"Ask an expert to compare {groups[0][0]} with {groups[1][0]}, which would join the first two."
        )
    return least_squares(mean, square(weights, panel.n, 1.0, 0.0))


def _warnings(result: Result, absent: list[str]) -> list[str]:
    found = [f"Left out, with no answers: {listed(absent)}."] if absent else []
    if result.pooled:
        found.append(
            "No expert's own answers link all objects, so there are no trees and no modified result. "
            "This is the pooled least squares solution of everyone's answers."
        )
        return found
    if unlinked := [expert.name for expert in result.experts if not expert.trees]:
        found.append(
            f"The answers of {listed(unlinked)} do not link all objects: they give no trees, no share "
            "and no individual result, but still rate the trees of others."
        )
    most = max(expert.trees for expert in result.experts)
    faint = [expert for expert in result.experts if 0 < expert.trees <= most / 2]
    if faint and not result._group.equal_voice:
        found.append(
            f"Missing answers leave {listed([expert.name for expert in faint])} with far fewer trees, and "
            f"so with {_share(faint)} of the rating. Equal voice (--equal-voice) makes up for that."
        )
    if equal := [expert for expert in result.experts if expert.all_equal]:
        found.append(
            f'{counted(len(equal), "expert", "experts")} of {len(result.experts)} answered "equal" to every pair '
            f"({listed([expert.name for expert in equal], 4)}), with a joint share of {_share(equal)}. "
            "The modified method rewards that; --drop-all-equal leaves them out."
        )
    return found


def _share(experts: list[ExpertResult]) -> str:
    return f"{sum(expert.share or 0 for expert in experts):.1%}"
