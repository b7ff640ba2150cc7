"""From the sessions' comparisons to the arrays of one question."""

from collections.abc import Mapping, Sequence

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.hierarchy import Node
from pairscale.core.panel import Panel, pair_index
from pairscale.core.scale_types import ScaleType, read_on
from pairscale.core.scales import FINEST
from pairscale.sessions.model import Comparison, Study
from pairscale.sessions.questions import Question

Answers = Mapping[str, Sequence[Comparison]]
"""The comparisons of each expert, by name."""

_MOST_BYTES = 1.55e9
_BYTES_PER_COMPARISON = 144
_BYTES_PER_TWO_EXPERTS = 24
_BYTES_PER_PANEL_CELL = 9


def panel_of(
    study: Study, question: Question, answers: Answers, scale_type: ScaleType | None = None
) -> Panel:
    """A row for each expert in `answers`, with those comparisons that belong to the question."""
    position = {name: index for index, name in enumerate(question.names)}
    n = len(position)
    y = np.full((len(answers), n * (n - 1) // 2), np.nan)
    scales = np.full(y.shape, FINEST, dtype=np.int8)
    for k, comparisons in enumerate(answers.values()):
        for comparison in comparisons:
            u = position.get(comparison.prefer)
            v = position.get(comparison.over)
            if u is None or v is None or comparison.under != question.node:
                continue
            if u < v:
                pair = pair_index(u, v, n)
                y[k, pair] = comparison.y(study.kind)
            else:
                pair = pair_index(v, u, n)
                y[k, pair] = -comparison.y(study.kind)
            scales[k, pair] = comparison.scale
    seconds = {}
    for expert, comparisons in answers.items():
        median = median_seconds(comparisons)
        if median is not None:
            seconds[expert] = median
    panel = Panel(question.names, tuple(answers), study.kind, y, scales, seconds)
    return read_on(panel, scale_type)


def median_seconds(comparisons: Sequence[Comparison]) -> float | None:
    """Of the answers that were timed. "Not sure" is no answer."""
    times = []
    for comparison in comparisons:
        stamp = comparison.stamp
        if stamp and stamp.seconds is not None and not comparison.skipped:
            times.append(stamp.seconds)
    if not times:
        return None
    return float(np.median(times))


def answers_by_question(study: Study, asked: Sequence[Question]) -> dict[Node, Answers]:
    """The answers that count for each question. Raises if aggregating them would pass 2 GB."""
    given = _answers_by_node(study)
    answers: dict[Node, Answers] = {}
    for question in asked:
        counting = {}
        for expert, comparisons in given.get(question.node, {}).items():
            if question.is_for(expert):
                counting[expert] = comparisons
        answers[question.node] = counting
    if _bytes_needed(study, asked, answers) > _MOST_BYTES:
        raise PairscaleError(
            "So many experts on so many questions would take more than 2 GB. "
            "Assign each expert to fewer criteria, or split the study."
        )
    return answers


def _answers_by_node(study: Study) -> dict[Node, dict[str, list[Comparison]]]:
    found: dict[Node, dict[str, list[Comparison]]] = {}
    if not study.criteria:
        # Even those without answers are listed, so that the result can name them.
        found[()] = {session.expert: [] for session in study.sessions}
    for session in study.sessions:
        for comparison in session.comparisons:
            by_expert = found.setdefault(comparison.under, {})
            by_expert.setdefault(session.expert, []).append(comparison)
    return found


def _bytes_needed(study: Study, asked: Sequence[Question], answers: Mapping[Node, Answers]) -> int:
    """For the comparisons, the sums and the panels. A study with one question always fits."""
    comparisons = sum(len(session.comparisons) for session in study.sessions)
    needed = comparisons * _BYTES_PER_COMPARISON
    for question in asked:
        experts = len(answers[question.node])
        needed += experts * experts * _BYTES_PER_TWO_EXPERTS
        needed += experts * question.pair_count * _BYTES_PER_PANEL_CELL
    return needed
