"""An outcome beside what the other methods and the other scale types would give."""

from dataclasses import dataclass, replace

from pairscale.core.errors import UnlinkedError
from pairscale.core.panel import Floats
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.scale_types import SCALE_TYPES, ScaleType
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.rankings import Rankings, too_close
from pairscale.sessions.analysis.settings import scale_type_obstacle

_SAFELY_APART = 4  # standard errors


@dataclass(frozen=True, eq=False)
class _Weighing:
    """All that is kept of an outcome, whose sums may be large."""

    vector: Floats
    error: Floats | None


def by_method(outcome: Outcome) -> Rankings:
    """For an outcome with a ranking. A method that has no result is not in it."""
    tried = {"modified": outcome.modified, "ordinary": outcome.ordinary, **outcome.methods}
    vectors = {method: vector for method, vector in tried.items() if vector is not None}
    errors = {}
    if outcome.standard_error is not None:
        errors["modified"] = outcome.standard_error
    return Rankings(outcome.objects, vectors, outcome.main_method, errors)


def by_scale_type(outcome: Outcome, progress: Progress = silent) -> Rankings | None:
    """None without a ranking, or where only the linear type can read the answers.

    A type under which the settings leave no result is not in it.
    """
    if not outcome.ranking or scale_type_obstacle(outcome.study, outcome.settings):
        return None
    in_force = outcome.settings.scale_type or "linear"
    vectors = {}
    errors = {}
    for index, scale_type in enumerate(SCALE_TYPES):
        if scale_type == in_force:
            found = _weighing(outcome)
        else:
            found = _on_scale(outcome, scale_type, portion(progress, index, len(SCALE_TYPES)))
        if found is None:
            continue
        vectors[str(scale_type)] = found.vector
        if found.error is not None:
            errors[str(scale_type)] = found.error
    return Rankings(outcome.objects, vectors, in_force, errors)


def _on_scale(outcome: Outcome, scale_type: ScaleType, progress: Progress) -> _Weighing | None:
    """A first estimate serves, unless it is too rough to settle the order."""
    settings = replace(outcome.settings, scale_type=scale_type)
    left_to_us = replace(settings, effort=replace(settings.effort, exact=False, samples=None))
    try:
        found = _weighing(evaluate(outcome.study, left_to_us, portion(progress, 0, 2), quick=True))
        if found and _is_unsettled(found):
            found = _weighing(evaluate(outcome.study, settings, portion(progress, 1, 2)))
    except UnlinkedError:
        return None
    return found


def _weighing(outcome: Outcome) -> _Weighing | None:
    if outcome.main is None:
        return None
    return _Weighing(outcome.main, outcome.standard_error)


def _is_unsettled(found: _Weighing) -> bool:
    if found.error is None:
        return False
    return bool(too_close(found.vector, found.error, _SAFELY_APART).any())
