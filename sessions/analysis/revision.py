"""Choosing the pairs for another round."""

from collections.abc import Sequence

from pairscale.core.errors import PairscaleError
from pairscale.core.trust.consensus import disputes
from pairscale.sessions.analysis.evaluate import panel_of
from pairscale.sessions.model import PairKey, Study
from pairscale.sessions.names import named
from pairscale.sessions.questions import find_question


def pairs_to_revise(
    study: Study, criterion: str, pairs: Sequence[tuple[str, str]], disputed: int
) -> list[PairKey]:
    """The pairs named, and the most disputed ones of that question."""
    question = find_question(study, criterion)
    found = [tuple(named(name, question.names, "objects") for name in pair) for pair in pairs]
    if any(one == other for one, other in found):
        raise PairscaleError("A pair is two different objects.")
    answers = {
        session.expert: session.comparisons
        for session in study.sessions
        if question.is_for(session.expert)
    }
    panel = panel_of(study, question, answers)
    found += [
        (question.names[it.u], question.names[it.v])
        for it in disputes(panel, range(panel.m), disputed)
    ]
    if not found or not question.pair_count:
        raise PairscaleError(
            "No pair is disputed there: that takes two experts who answered it differently."
        )
    return [(question.node, one, other) for one, other in dict.fromkeys(found)]
