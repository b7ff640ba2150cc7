"""Warnings about answers that stay in the session files but do not count."""

from collections.abc import Sequence

from pairscale.core.cautions import Caution, Topic
from pairscale.core.hierarchy import Node
from pairscale.core.phrases import counted, listed
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.model import Comparison, Session
from pairscale.sessions.names import near_name
from pairscale.sessions.questions import Question


def unused_answer_cautions(matcher: Matcher, sessions: Sequence[Session]) -> list[Caution]:
    """The warnings for sessions that `matcher` has already brought in line with its study."""
    cautions = []
    unasked = _unasked_answers(matcher, sessions)
    if unasked:
        cautions.append(_no_longer_asked(matcher, unasked))
    for node, experts in _unassigned_experts(matcher, sessions).items():
        cautions.append(_assigned_to_others(matcher.questions[node], experts))
    return cautions


def _unasked_answers(matcher: Matcher, sessions: Sequence[Session]) -> dict[str, list[Comparison]]:
    """The answers that the study no longer asks for, by expert."""
    unasked = {}
    for session in sessions:
        answers = [answer for answer in session.comparisons if not matcher.is_asked(answer)]
        if answers:
            unasked[session.expert] = answers
    return unasked


def _no_longer_asked(matcher: Matcher, unasked: dict[str, list[Comparison]]) -> Caution:
    count = 0
    node_of_name: dict[str, Node] = {}
    for answers in unasked.values():
        count += len(answers)
        for answer in answers:
            node_of_name[matcher.unknown_name(answer)] = answer.under
    names = list(node_of_name)
    how_many = counted(count, "answer", "answers")
    question = matcher.questions.get(node_of_name[names[0]])
    finding = (
        f"{how_many} on {listed(names)} stay in the files but do not count, "
        f"since the study no longer asks them. {_rename_hint(names[0], question)}"
    )
    return Caution(Topic.UNUSED_ANSWERS, finding, experts=tuple(unasked))


def _rename_hint(name: str, question: Question | None) -> str:
    hint = f'If {name} was only renamed, give its successor "formerly: [{name}]" in study.yaml.'
    if question is None:
        return hint
    near = near_name(name, question.names)
    if not near:
        return hint
    return f'Did you mean "{near}"? {hint}'


def _unassigned_experts(matcher: Matcher, sessions: Sequence[Session]) -> dict[Node, list[str]]:
    """For each question that names its experts, the others who have answered it."""
    assigned = {}
    for node, question in matcher.questions.items():
        if question.experts:
            assigned[node] = {expert.name for expert in question.experts}
    if not assigned:
        return {}
    outsiders: dict[Node, list[str]] = {}
    for session in sessions:
        answered = dict.fromkeys(answer.under for answer in session.comparisons)
        for node in answered:
            if node in assigned and session.expert not in assigned[node]:
                outsiders.setdefault(node, []).append(session.expert)
    return outsiders


def _assigned_to_others(question: Question, outsiders: Sequence[str]) -> Caution:
    assigned = [expert.name for expert in question.experts]
    finding = (
        f"the answers of {listed(outsiders)} do not count, "
        f"since the question is assigned to {listed(assigned)}."
    )
    return Caution(Topic.UNUSED_ANSWERS, finding, experts=tuple(outsiders), question=question.label)
