"""The reasons that experts gave for their answers."""

from typing import NamedTuple

from pairscale.core.trust.disputes import Dispute
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.model import Comparison, PairKey, Study, pair_key


class Reasoned(NamedTuple):
    expert: str
    answer: Comparison
    is_replaced: bool


def reasoned_answers(study: Study) -> list[Reasoned]:
    """Every answer with a reason on a pair of the study, pair by pair in the study's order.

    An answer that was replaced is among them, unless a later version repeats its reason.
    """
    matcher = Matcher(study)
    found = []
    for session in study.sessions:
        for answer in session.comparisons:
            has_history = answer.stamp and answer.stamp.replaced
            if (answer.reason or has_history) and matcher.is_asked(answer):
                found += _reasoned_versions(session.expert, answer, matcher)
    nodes = list(matcher.questions)

    def place(reasoned: Reasoned) -> tuple[int, list[int]]:
        under, one, other = reasoned.answer.key
        names = matcher.questions[under].names
        return nodes.index(under), sorted([names.index(one), names.index(other)])

    return sorted(found, key=place)


def _reasoned_versions(expert: str, answer: Comparison, matcher: Matcher) -> list[Reasoned]:
    by_reason = {}
    for version in versions_of(answer, matcher):
        if version.reason:
            by_reason[version.reason] = Reasoned(expert, version, version is not answer)
    return list(by_reason.values())


def versions_of(answer: Comparison, matcher: Matcher) -> list[Comparison]:
    """The answers that this one replaced, oldest first and under today's names, and then itself."""
    if answer.stamp is None:
        return [answer]
    earlier = [matcher.comparison(version) for version in answer.stamp.replaced]
    same_pair = [version for version in earlier if version.key == answer.key]
    return [*same_pair, answer]


class DisputeReasons:
    """The standing answers with a reason, of those who take part in one judged question."""

    def __init__(self, outcome: Outcome) -> None:
        self._node = outcome.question.node
        self._by_pair: dict[PairKey, dict[str, Comparison]] = {}
        for session in outcome.study.sessions:
            if session.expert not in outcome.expert_results:
                continue
            for answer in session.comparisons:
                if answer.reason:
                    self._by_pair.setdefault(answer.key, {})[session.expert] = answer

    def on(self, dispute: Dispute) -> dict[str, Comparison]:
        """By expert."""
        return self._by_pair.get(pair_key(self._node, dispute.first, dispute.second), {})


def answers_of(outcome: Outcome, expert: str) -> list[Comparison]:
    """One expert's answers to one question, in the order given."""
    names = set(outcome.objects)
    found = []
    for session in outcome.study.sessions:
        if session.expert != expert:
            continue
        for answer in session.comparisons:
            if answer.under == outcome.question.node and {answer.prefer, answer.over} <= names:
                found.append(answer)
    return found
