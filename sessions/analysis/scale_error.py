"""The error that is left when every answer is as near to the truth as its scale allows."""

from functools import lru_cache

import numpy as np

from pairscale.core.scale_types import ScaleType, ratio_of
from pairscale.core.scales import Kind, from_log, grade_value, to_log
from pairscale.core.simulation.replay import Replay, ordinary_error_with
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.panels import panel_of
from pairscale.sessions.model import Comparison


def scale_error(outcome: Outcome, groups: Replay) -> float | None:
    """The groups' mean error by the ordinary method, had their members judged without fault.

    Each keeps their own pairs and scales. None if nobody gave a grade: a typed value can be exact.
    """
    kind = outcome.study.kind
    true_logs = [to_log(value, kind) for value in groups.truth.tolist()]
    truths = dict(zip(outcome.objects, true_logs, strict=True))
    given = {session.expert: session.comparisons for session in outcome.study.sessions}
    faultless = {}
    has_grades = False
    for expert in groups.experts:
        answers = [answer for answer in given[expert] if _is_among(answer, truths)]
        faultless[expert] = [_faultless(answer, truths, outcome) for answer in answers]
        if expert in outcome.expert_results and any(answer.grade for answer in answers):
            has_grades = True
    if not has_grades:
        return None
    panel = panel_of(outcome.study, outcome.question, faultless)
    return ordinary_error_with(panel, groups, outcome.result.sums)


def _is_among(answer: Comparison, truths: dict[str, float]) -> bool:
    return answer.prefer in truths and answer.over in truths and not answer.skipped


def _faultless(answer: Comparison, truths: dict[str, float], outcome: Outcome) -> Comparison:
    """As a value, which no scale type has to read again."""
    kind = outcome.study.kind
    y = truths[answer.prefer] - truths[answer.over]
    if answer.grade is not None:
        scale_type = outcome.settings.scale_type or "linear"
        steps = _steps(answer.scale, kind, scale_type, len(truths))
        y = min(steps, key=lambda step: abs(step - y))
    return Comparison(answer.prefer, answer.over, value=from_log(y, kind))


@lru_cache(maxsize=64)
def _steps(scale: int, kind: Kind, scale_type: ScaleType, n: int) -> list[float]:
    """Each y that an answer on this scale can stand for, on either side."""
    values = np.array([grade_value(grade, scale, kind) for grade in range(1, scale + 1)])
    sizes = [to_log(value, kind) for value in ratio_of(values, scale_type, n).tolist()]
    return [*sizes, *(-size for size in sizes)]
