"""An outcome beside what the other methods and the other scale types would give."""

from dataclasses import replace

from pairscale.core.errors import UnlinkedError
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.scale_types import SCALE_TYPES, ScaleType
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.rankings import Rankings
from pairscale.sessions.analysis.settings import scale_type_obstacle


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
        found = outcome
        if scale_type != in_force:
            own_progress = portion(progress, index, len(SCALE_TYPES))
            try:
                found = _on_scale(outcome, scale_type, own_progress)
            except UnlinkedError:
                continue
        assert found.main is not None
        vectors[str(scale_type)] = found.main
        if found.standard_error is not None:
            errors[str(scale_type)] = found.standard_error
    return Rankings(outcome.objects, vectors, in_force, errors)


def _on_scale(outcome: Outcome, scale_type: ScaleType, progress: Progress) -> Outcome:
    """A first estimate, unless the settings ask for more. Five full passes would take long."""
    settings = replace(outcome.settings, scale_type=scale_type)
    return evaluate(outcome.study, settings, progress, quick=True)
