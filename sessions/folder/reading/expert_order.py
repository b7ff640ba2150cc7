"""The order of a study's experts, which renaming one of them should not change."""

import heapq
from collections.abc import Iterable, Sequence

from pairscale.sessions.model import Expert, Study
from pairscale.sessions.names import natural_key
from pairscale.sessions.questions import invited_names


def lists_nobody(study: Study) -> bool:
    """Whether it names experts only so as to remember what they were called."""
    remembered = {expert.name for expert in study.experts if expert.formerly}
    return remembered.issuperset(invited_names(study))


def by_first_names(experts: Iterable[Expert]) -> list[Expert]:
    return sorted(experts, key=lambda expert: natural_key(_first_name(expert)))


def in_order(study: Study, started: Sequence[str]) -> list[str]:
    """Those whom the study names, then the others who have `started`.

    In a study without a list, a renamed expert stays where their first name put them.
    """
    invited = dict.fromkeys(invited_names(study))
    others = [name for name in started if name not in invited]
    if not lists_nobody(study):
        return [*invited, *others]
    first_names = {name: name for name in others}
    first_names.update({expert.name: _first_name(expert) for expert in study.experts})
    return list(heapq.merge(invited, others, key=lambda name: natural_key(first_names[name])))


def everyone_in_order(study: Study) -> list[str]:
    return in_order(study, [session.expert for session in study.sessions])


def _first_name(expert: Expert) -> str:
    if expert.formerly:
        return expert.formerly[0]
    return expert.name
