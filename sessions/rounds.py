"""Another round: pairs that the organizer has the experts look at again."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.consensus import disputes
from pairscale.core.errors import PairscaleError
from pairscale.sessions.editing import Edit, plan_edit
from pairscale.sessions.evaluation import panel_of
from pairscale.sessions.matching import Matcher
from pairscale.sessions.model import PairKey, Revision, Study, pair_key
from pairscale.sessions.questions import find_question
from pairscale.sessions.text import named


def pairs_to_revise(study: Study, criterion: str, pairs: Sequence[tuple[str, str]], disputed: int) -> list[PairKey]:
    """The pairs named, and the most disputed ones of that question."""
    question = find_question(study, criterion)
    found = [tuple(named(name, question.names, "objects") for name in pair) for pair in pairs]
    if any(one == other for one, other in found):
        raise PairscaleError("A pair is two different objects.")
    answers = {session.expert: session.comparisons for session in study.sessions if question.is_for(session.expert)}
    panel = panel_of(study, question, answers)
    found += [(question.names[it.u], question.names[it.v]) for it in disputes(panel, range(panel.m), disputed)]
    if not found or not question.pair_count:
        raise PairscaleError("No pair is disputed there: that takes two experts who answered it differently.")
    return [(question.node, one, other) for one, other in dict.fromkeys(found)]


def plan_round(study: Study, pairs: Sequence[PairKey]) -> Edit:
    if study.folder is None:
        raise PairscaleError("Another round needs a study folder. Import or copy this study into one first.")
    number = 1 + max(Matcher(study).rounds().values(), default=1)
    added = tuple(Revision((one, other), number, under) for under, one, other in pairs)
    again = {pair_key(*pair) for pair in pairs}
    others = tuple(it for it in study.revise if pair_key(it.under, *it.pair) not in again)
    return plan_edit(study, replace(study, revise=others + added))
