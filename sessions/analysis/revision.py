"""Choosing the pairs for another round."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Panel
from pairscale.core.trust.disputes import disputes
from pairscale.sessions.analysis.evaluate import competences
from pairscale.sessions.analysis.panels import panel_of
from pairscale.sessions.analysis.screening import screen
from pairscale.sessions.model import PairKey, Study, pair_key
from pairscale.sessions.names import named
from pairscale.sessions.questions import Question, find_question, node_label
from pairscale.sessions.saved_choices import saved_choices
from pairscale.sessions.settings import Settings


def pairs_to_revise(
    study: Study,
    criterion: str,
    pairs: Sequence[tuple[str, str]],
    disputed: int,
) -> list[PairKey]:
    """The `pairs` named, and the `disputed` most disputed ones of that criterion's question."""
    question = find_question(study, criterion)
    if not question.objects:
        raise PairscaleError(
            f"Nothing is compared under {question.label}. To ask about its own weight again, "
            f"name what it lies under: {node_label(question.node[:-1])}."
        )
    found = []
    for one, other in pairs:
        one = named(one, question.names, "objects")
        other = named(other, question.names, "objects")
        found.append((one, other))
    if any(one == other for one, other in found):
        raise PairscaleError("A pair is two different objects.")
    found += _most_disputed(study, question, disputed)
    if not found or not question.pair_count:
        raise PairscaleError(
            "No pair is disputed there: that takes two experts who answered it differently."
        )
    distinct: dict[PairKey, PairKey] = {}
    for one, other in found:
        distinct.setdefault(pair_key(question.node, one, other), (question.node, one, other))
    return list(distinct.values())


def _most_disputed(study: Study, question: Question, count: int) -> list[tuple[str, str]]:
    """As the results show them, and so under the saved choices."""
    panel, members = counting_panel(study, question, saved_choices(study))
    return [(dispute.first, dispute.second) for dispute in disputes(panel, members, count)]


def counting_panel(study: Study, question: Question, settings: Settings) -> tuple[Panel, list[int]]:
    """A question's panel, and the rows of those whom the settings do not leave out."""
    if not question.about_criteria:
        kept = [item for item in question.objects if item.name not in settings.without_objects]
        question = replace(question, objects=tuple(kept))
    answers = {}
    for session in study.sessions:
        if question.is_for(session.expert):
            answers[session.expert] = session.comparisons
    panel = panel_of(study, question, answers, settings.scale_type)
    competence = competences(study, question, settings, panel)
    screening = screen(panel, competence, settings, is_part=bool(study.criteria))
    if screening.fault:
        return panel, []
    return panel, np.flatnonzero(screening.competence).tolist()
