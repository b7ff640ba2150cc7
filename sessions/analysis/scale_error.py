"""The error that is left when every answer is as near to the truth as its scale allows."""

from dataclasses import replace
from functools import lru_cache

from pairscale.core.panel import Floats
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
    truths = _true_logs(outcome.objects, groups.truth, kind)
    given = {session.expert: session.comparisons for session in outcome.study.sessions}
    faultless = {}
    has_grades = False
    for expert in groups.experts:
        answers = [answer for answer in given[expert] if _is_among(answer, truths)]
        faultless[expert] = [_faultless(answer, truths, kind) for answer in answers]
        if expert in outcome.expert_results and any(answer.grade for answer in answers):
            has_grades = True
    if not has_grades:
        return None
    panel = panel_of(outcome.study, outcome.question, faultless, outcome.settings.scale_type)
    return ordinary_error_with(panel, groups, outcome.result.sums)


def _true_logs(objects: tuple[str, ...], truth: Floats, kind: Kind) -> dict[str, float]:
    return {name: to_log(value, kind) for name, value in zip(objects, truth.tolist(), strict=True)}


def _is_among(answer: Comparison, truths: dict[str, float]) -> bool:
    return answer.prefer in truths and answer.over in truths and not answer.skipped


def _faultless(answer: Comparison, truths: dict[str, float], kind: Kind) -> Comparison:
    upper = answer.prefer
    lower = answer.over
    if truths[upper] < truths[lower]:
        upper, lower = lower, upper
    y = truths[upper] - truths[lower]
    if answer.grade is None:
        return replace(answer, prefer=upper, over=lower, value=from_log(y, kind))
    grade = _nearest_grade(y, answer.scale, kind)
    return Comparison(upper, lower, grade, answer.scale, under=answer.under)


@lru_cache(maxsize=4096)
def _nearest_grade(y: float, scale: int, kind: Kind) -> int:
    def miss(grade: int) -> float:
        return abs(to_log(grade_value(grade, scale, kind), kind) - y)

    return min(range(1, scale + 1), key=miss)
