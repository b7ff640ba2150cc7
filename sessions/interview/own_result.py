"""What one expert's answers come to by themselves: weights, consistency, distance from a truth."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.graph import least_squares
from pairscale.core.panel import to_vector
from pairscale.core.simulation.replay import comparable, relative_errors
from pairscale.core.trust.consistency import Consistency, consistency
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _
from pairscale.sessions.local_formats import local_decimal, local_percent
from pairscale.sessions.stock_texts import shown_name
from pairscale.sessions.truth import has_truth
from pairscale.sessions.wording import ConsistencyLevel, consistency_level


@dataclass(frozen=True)
class OwnWeight:
    name: str
    value: float


@dataclass(frozen=True)
class OwnResult:
    """The weights, largest first, and how well the answers agree; or why there are no weights."""

    verdict: str
    heading: str = ""
    weights: tuple[OwnWeight, ...] = ()
    sums_to_one: bool = True  # else they are scores around 0


@dataclass(frozen=True)
class OwnEstimate:
    name: str
    estimate: float
    truth: float
    error: float  # as a part of the truth


@dataclass(frozen=True)
class RevealedTruth:
    """The expert's estimates beside the truth, largest truth first."""

    estimate_heading: str
    truth_heading: str
    error_heading: str
    estimates: tuple[OwnEstimate, ...]
    summary: str


def own_result(interview: Interview, index: int) -> OwnResult:
    """The result of one question, from this expert's answers alone."""
    now = interview.standing(index)
    if not now.linked:
        return OwnResult(_("There are no weights yet, since your answers do not link everything."))

    kind = interview.study.kind
    names = interview.questions[index].names
    vector = to_vector(least_squares(now.y), kind)
    largest_first = np.argsort(-vector, kind="stable")
    weights = [OwnWeight(shown_name(names[i]), float(vector[i])) for i in largest_first]
    sums_to_one = kind == "multiplicative"
    heading = _("Your weight") if sums_to_one else _("Your score")
    return OwnResult(
        verdict=_verdict(consistency(now.y, kind)),
        heading=heading,
        weights=tuple(weights),
        sums_to_one=sums_to_one,
    )


def _verdict(fit: Consistency) -> str:
    misfit = fit.misfit
    cr = fit.cr
    if misfit is None:
        return _(
            "Your answers just link everything, so none of them can be checked against the others."
        )
    if cr is None:
        points = local_decimal(misfit, 1)
        # Translators: {points} always has a decimal place, as in 1.0 or 2.5.
        return _(
            "Your answers are typically {points} points away from these scores.", points=points
        )
    ratio = local_decimal(cr, 2)
    level = consistency_level(cr)
    if level is ConsistencyLevel.GOOD:
        return _(
            "Your answers agree well with each other (consistency ratio {ratio}; up to 0.10 "
            "is good).",
            ratio=ratio,
        )
    if level is ConsistencyLevel.FAIR:
        return _(
            "Your answers agree fairly well with each other, with a few tensions "
            "(consistency ratio {ratio}; up to 0.10 is good).",
            ratio=ratio,
        )
    return _(
        "Some of your answers pull against each other (consistency ratio {ratio}; up to "
        "0.10 is good).",
        ratio=ratio,
    )


def revealed_truth(interview: Interview) -> RevealedTruth | None:
    """Only for a study that is tried alone, and only once every pair has been asked."""
    if not _may_reveal(interview):
        return None
    study = interview.study
    truth = np.array([item.truth for item in study.objects], dtype=float)
    if study.kind == "multiplicative":
        truth = truth / truth.sum()
    x = least_squares(interview.standing(0).y)
    estimate = comparable(x, truth, study.kind)
    errors = relative_errors(estimate, truth)

    estimates = []
    for i in np.argsort(-truth):
        row = OwnEstimate(
            name=shown_name(study.objects[i].name),
            estimate=float(estimate[i]),
            truth=float(truth[i]),
            error=float(errors[i]),
        )
        estimates.append(row)
    mean_error = local_percent(errors.mean(), 1)
    return RevealedTruth(
        estimate_heading=_("Your estimate"),
        truth_heading=_("Truth"),
        error_heading=_("Off by"),
        estimates=tuple(estimates),
        summary=_("On average you were off by {mean_error}.", mean_error=mean_error),
    )


def _may_reveal(interview: Interview) -> bool:
    study = interview.study
    if not study.rules.reveal_truth or not has_truth(study):
        return False
    if not all(item.truth for item in study.objects):  # an error is relative, so 0 will not do
        return False
    now = interview.standing(0)
    return now.finished and now.linked


def shown_weight(result: OwnResult, weight: OwnWeight) -> tuple[str, float]:
    """The number in words, and the length of its bar from 0 to 1."""
    values = [one.value for one in result.weights]
    if result.sums_to_one:
        return local_percent(weight.value, 1), weight.value / max(values)
    span = max(values) - min(values)
    return local_decimal(weight.value, 2), (weight.value - min(values)) / (span or 1)
