"""The pairs that an expert may want to look at again, each with the reason."""

import math
from dataclasses import dataclass
from itertools import pairwise

from pairscale.core.graph import linked_groups
from pairscale.core.trust.doubts import circles, misfits
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _
from pairscale.sessions.stock_texts import shown_name
from pairscale.sessions.wording import statement

_MOST_MISFITS = 3
# How far from what the rest imply an answer must be: twice as much, or two points.
_WORTH_A_LOOK = {"multiplicative": math.log(2), "additive": 2.0}


@dataclass(frozen=True)
class Doubt:
    question: int  # its index in the interview
    pair: tuple[str, str]
    text: str


def missing_link(interview: Interview, index: int) -> list[Doubt]:
    """One pair that would join what the answers to this question leave apart, if they do."""
    groups = linked_groups(interview.standing(index).y)
    if len(groups) < 2:
        return []
    names = interview.questions[index].names
    one = names[groups[0][0]]
    other = names[groups[1][0]]
    text = _(
        "Nothing links {one} with {other} yet. Even a rough answer helps.",
        one=shown_name(one),
        other=shown_name(other),
    )
    return [Doubt(index, (one, other), text)]


def worst_fitting(interview: Interview, index: int) -> list[Doubt]:
    """The answers to this question that are farthest from what the rest imply."""
    now = interview.standing(index)
    if not now.linked:
        return []
    names = interview.questions[index].names
    kind = interview.study.kind
    own_words = interview.study.rules.grade_words
    doubts = []
    for misfit in misfits(now.y)[:_MOST_MISFITS]:
        if abs(misfit.given - misfit.implied) > _WORTH_A_LOOK[kind]:
            one = names[misfit.u]
            other = names[misfit.v]
            given = statement(one, other, misfit.given, kind, own_words)
            implied = statement(one, other, misfit.implied, kind, own_words)
            text = _("You said {given}. The rest imply {implied}.", given=given, implied=implied)
            doubts.append(Doubt(index, (one, other), text))
    return doubts


def weakest_in_circles(interview: Interview, index: int) -> list[Doubt]:
    """The weakest answer of each circle, such as A over B over C over A."""
    names = interview.questions[index].names
    y = interview.standing(index).y
    doubts = []
    for chain in circles(y):
        closed = [*chain, chain[0]]
        u, v = min(pairwise(closed), key=lambda link: y[link])
        winner = names[u]
        loser = names[v]
        circle = _chain_text([names[i] for i in closed])
        text = _(
            "A circle: {circle}. Its weakest link is {winner} over {loser}.",
            circle=circle,
            winner=shown_name(winner),
            loser=shown_name(loser),
        )
        doubts.append(Doubt(index, (winner, loser), text))
    return doubts


def _chain_text(names: list[str]) -> str:
    chain = shown_name(names[0])
    for name in names[1:]:
        # Translators: repeated to give "A over B over C over A".
        chain = _("{chain} over {name}", chain=chain, name=shown_name(name))
    return chain
