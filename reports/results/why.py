"""Why one object stands where it does: its wins and losses, and what would change its rank."""

import math

from pairscale.core.phrases import counted
from pairscale.core.trust.student import LEVEL
from pairscale.reports.document import Column, Note, Table, Value
from pairscale.reports.results.captions import joined
from pairscale.reports.results.figures import either, from_past, ordinal, range_text, size_text
from pairscale.reports.results.ranking import with_column
from pairscale.reports.results.summary import Summary, rests_on_text
from pairscale.sessions.analysis.explanation import Contest, Explanation
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place
from pairscale.sessions.analysis.views import Split
from pairscale.sessions.questions import node_label
from pairscale.sessions.wording import amount, with_unit

_MOST_NAMED = 5  # in a larger panel, experts are counted
_MOST_OTHER_RANKS = 2
_SLIGHT = 0.005


def why(outcome: Outcome, place: Place) -> Summary:
    explanation = Explanation(outcome, place)
    changes = [
        *_neighbour_texts(outcome, explanation),
        *_expert_texts(outcome, explanation),
        _other_results_text(outcome, explanation),
    ]
    foot = [Note("What would change its rank", "strong")]
    foot += [Note(text) for text in changes if text]
    return Summary([Note(_standing(outcome, place), "strong")], _table(outcome, explanation), foot)


def _standing(outcome: Outcome, place: Place) -> str:
    rank = f"{ordinal(place.rank)} of {len(outcome.ranking)}"
    text = f"{place.name} is {rank}, with {size_text(outcome, place.value)}"
    if outcome.intervals is None:
        return f"{text}."
    low = outcome.intervals.low[place.index]
    high = outcome.intervals.high[place.index]
    return f"{text} ({LEVEL:.0%} range {range_text(outcome, low, high)})."


def _table(outcome: Outcome, explanation: Explanation) -> Table:
    contests = explanation.contests
    rows: list[list[Value]] = []
    for contest in contests:
        rows.append([contest.other.name, _result_text(outcome, contest)])
    table = Table("", [Column("Against"), Column("It", is_whole=True)], rows)
    if outcome.intervals:
        sure = ["yes" if contest.is_clear else "no" for contest in contests]
        table = with_column(table, Column("Surely"), sure)
    if any(contest.gains_on or contest.loses_on for contest in contests):
        table = with_column(table, Column("Mostly"), [_criteria_text(one) for one in contests])
    if len(outcome.experts) > 1 and any(contest.split.total for contest in contests):
        views = [_views_text(outcome, contest.split) for contest in contests]
        table = with_column(table, Column("In whose view"), views)
    return table


def _result_text(outcome: Outcome, contest: Contest) -> str:
    if contest.y == 0 or math.isnan(contest.y):
        return "is level"
    verb = "wins" if contest.y > 0 else "loses"
    if math.isinf(contest.y):  # one of the two was measured as 0
        return verb
    if _is_slight(contest):
        return f"{verb} barely"
    return f"{verb} {amount(contest.y, outcome.study.kind)}"


def _is_slight(contest: Contest) -> bool:
    """Whether the ratio would be shown as 1."""
    return abs(contest.y) < _SLIGHT


def _criteria_text(contest: Contest) -> str:
    parts = []
    if contest.gains_on:
        parts.append(f"gains on {node_label(contest.gains_on)}")
    if contest.loses_on:
        parts.append(f"loses on {node_label(contest.loses_on)}")
    return "; ".join(parts)


def _views_text(outcome: Outcome, split: Split) -> str:
    sides = {"wins": split.above, "level": split.level, "loses": split.below}
    parts = []
    for verb, names in sides.items():
        if len(names) == len(outcome.experts):
            parts.append(f"{verb} for all {len(names):,}")
        elif len(names) > 1 and len(outcome.experts) > _MOST_NAMED:
            parts.append(f"{verb} for {counted(len(names), 'expert', 'experts')}")
        elif names:
            parts.append(f"{verb} for {', '.join(names)}")
    return "; ".join(parts)


def _neighbour_texts(outcome: Outcome, explanation: Explanation) -> list[str]:
    texts = []
    for contest in (explanation.next_above, explanation.next_below):
        if contest and outcome.parts:
            texts.append(_swap_text(explanation, contest))
        elif contest:
            texts.append(_shift_text(outcome, explanation.place.name, contest))
    return texts


def _shift_text(outcome: Outcome, name: str, contest: Contest) -> str:
    """Shifting all answers on one object shifts it alike in every tree, and alters no rating."""
    size = with_unit(contest.y, outcome.study.kind)
    other = contest.other.name
    if _is_slight(contest):
        return f"The slightest change of an answer could make it swap places with {other}."
    if contest.y < 0:
        return f"It would catch {other} if each answer favoured {name} {size} more."
    return f"It would fall to {other} if each answer favoured {name} {size} less."


def _swap_text(explanation: Explanation, contest: Contest) -> str:
    name = contest.other.name
    swap = explanation.swap_with(contest)
    if swap is None and contest.y < 0:
        return f"No one criterion's weight could lift it above {name}."
    if swap is None:
        return f"No one criterion's weight could put it behind {name}."
    change = f"{node_label(swap.node)} went {from_past(swap.weight, swap.swaps_at)}"
    if contest.y < 0:
        return f"It would pass {name} if the weight of {change}."
    return f"It would fall behind {name} if the weight of {change}."


def _expert_texts(outcome: Outcome, explanation: Explanation) -> list[str]:
    ranks = explanation.ranks_without_one
    if ranks is None:
        return []
    if not ranks and outcome.indispensable:
        return [rests_on_text(outcome)]
    if not ranks:
        return ["Leaving out one expert never changes its rank."]
    farthest = sorted(ranks, key=lambda rank: -abs(rank - explanation.place.rank))
    sentences = []
    for rank in farthest[:_MOST_OTHER_RANKS]:
        sentences.append(f"Without {either(ranks[rank])} it would be {ordinal(rank)}.")
    return [joined(*sentences)]


def _other_results_text(outcome: Outcome, explanation: Explanation) -> str:
    rank = explanation.place.rank
    sentences = []
    if explanation.ordinary_rank != rank:
        sentences.append(f"By the ordinary method it is {ordinal(explanation.ordinary_rank)}.")
    elif outcome.judged and not outcome.pooled:
        sentences.append("By the ordinary method it has the same rank.")
    unflagged_rank = explanation.unflagged_rank
    if unflagged_rank is not None and unflagged_rank != rank:
        sentences.append(f"Without the flagged experts it is {ordinal(unflagged_rank)}.")
    return joined(*sentences)
