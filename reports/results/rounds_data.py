"""Rounds and reasons as JSON. Every key here is a promise; docs/rounds.md lists them."""

from pairscale.core.progress import Progress
from pairscale.core.scales import Kind
from pairscale.reports.document import Json
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.reasons import reasoned_answers
from pairscale.sessions.analysis.round_answers import Reply, value_of
from pairscale.sessions.analysis.round_effect import RoundEffect, round_effects, winners
from pairscale.sessions.model import PairKey, Study


def rounds_json(outcome: Outcome, progress: Progress) -> list[Json]:
    return [_round(effect) for effect in round_effects(outcome, progress)]


def reasons_json(study: Study) -> list[Json]:
    found = []
    for expert, answer, is_replaced in reasoned_answers(study):
        data = {
            "expert": expert,
            **_pair(answer.key),
            "value": value_of(answer, study.kind),
            "reason": answer.reason,
            "replaced": is_replaced,
        }
        found.append(data)
    return found


def _round(effect: RoundEffect) -> Json:
    agreements = []
    for shift in effect.agreements:
        agreements.append({"under": shift.node, "before": shift.before, "after": shift.after})
    return {
        "round": effect.number,
        "open": effect.is_open,
        "message": effect.told.message or None,
        "pairs": [_pair(pair) for pair in effect.pairs],
        "answered": effect.answered,
        "waiting": effect.waiting,
        "newcomers": effect.newcomers,
        "answers": [_reply(reply, effect.after.study.kind) for reply in effect.replies],
        "before": _result(effect.before),
        "after": _result(effect.after),
        "agreement": agreements,
    }


def _pair(pair: PairKey) -> Json:
    under, one, other = pair
    return {"under": under, "pair": [one, other]}


def _reply(reply: Reply, kind: Kind) -> Json:
    return {
        "expert": reply.expert,
        **_pair(reply.after.key),
        "change": reply.change,
        "before": value_of(reply.before, kind),
        "after": value_of(reply.after, kind),
        "reason": reply.after.reason or None,
    }


def _result(outcome: Outcome) -> Json:
    return {"ordinary": outcome.ordinary, "modified": outcome.modified, "first": winners(outcome)}
