"""The answer at first sight: one ranking, how firm it is, and which method it is by."""

from collections.abc import Sequence
from dataclasses import dataclass

from pairscale.core.phrases import counted, listed
from pairscale.core.trust.flags import ALL_FLAGS, Flag
from pairscale.reports.document import Block, Note, Table
from pairscale.reports.results.agreement import agreement_notes
from pairscale.reports.results.captions import joined
from pairscale.reports.results.decision import tipping_note
from pairscale.reports.results.figures import either, ordinal, size_text, value_text
from pairscale.reports.results.ranking import UNFLAGGED, ranking_table
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.unflagged import Unflagged
from pairscale.sessions.analysis.verdict import Verdict, verdict_on
from pairscale.sessions.analysis.views import Views
from pairscale.sessions.questions import node_label

_MOST_FLAGGED_NAMED = 2
_NO_RESULT = Note("There is no overall result until every question is answered.", "strong")
_BY_MODIFIED = "By the modified method, as it resists slips."
_BY_ORDINARY = (
    "By the ordinary method, as the modified one needs an expert whose own answers link all "
    "objects."
)


@dataclass(frozen=True)
class Summary:
    """Sentences above and below the ranking, which is None while there is no result."""

    head: Sequence[Note]
    table: Table | None = None
    foot: Sequence[Note] = ()

    @property
    def blocks(self) -> list[Block]:
        if self.table is None:
            return [*self.head, *self.foot]
        return [*self.head, self.table, *self.foot]


def summary(outcome: Outcome, most: int | None = None) -> Summary:
    """With up to `most` places in its ranking."""
    if not outcome.ranking:
        return Summary([_NO_RESULT])
    verdict = verdict_on(outcome)
    head = [Note(_headline(outcome, verdict), "strong")]
    doubts = _doubts(outcome, verdict)
    if doubts:
        head.append(Note(doubts))

    foot = []
    unflagged = verdict.unflagged
    if unflagged and unflagged.matters:
        foot.append(Note(_unflagged_text(outcome, unflagged)))
    else:
        unflagged = None
    if outcome.judged:
        foot.append(Note(_method_text(outcome, verdict)))
    foot += agreement_notes(outcome)
    if outcome.parts:
        foot.append(tipping_note(outcome))
    return Summary(head, ranking_table(outcome, unflagged, most), foot)


def warnings_line(count: int, where: str) -> list[Note]:
    """All warnings as one line that says `where` they are; nothing if there are none."""
    if not count:
        return []
    return [Note(f"{counted(count, 'warning', 'warnings')}: {where}", "warning")]


def _headline(outcome: Outcome, verdict: Verdict) -> str:
    size = size_text(outcome, outcome.ranking[0].value)
    if len(verdict.leaders) > 1:
        return f"{listed(verdict.leaders)} share first place, each with {size}."
    first = f"{verdict.leaders[0]} comes first with {size}"
    if verdict.is_firm:
        return f"{first}, and its lead is firm."
    if verdict.is_doubted:
        return f"{first}, but its lead is not firm."
    return f"{first}."


def _doubts(outcome: Outcome, verdict: Verdict) -> str:
    """Why the lead is not firm, or what a firm one rests on."""
    sentences = [_votes_text(outcome)]
    if verdict.too_close:
        sentences.append(f"It is within the sampling error of {listed(verdict.too_close, 3)}.")
    if verdict.rivals:
        sentences.append(_rivals_text(outcome, verdict.rivals))
    if verdict.unflagged_leaders:
        sentences.append("First place depends on flagged experts.")
    elif verdict.hinges_on and not verdict.rivals:
        sentences.append(f"First place changes without {either(verdict.hinges_on)}.")
    if verdict.methods_differ:
        sentences.append("The two methods differ on first place.")
    if verdict.rests_on:
        sentences.append(rests_on_text(outcome))
    return joined(*sentences, _limit_of_test(outcome))


def rests_on_text(outcome: Outcome) -> str:
    """For an outcome with `indispensable` experts."""
    names = listed(outcome.indispensable, 3)
    if outcome.parts:
        return f"Some weights come from one expert alone ({names})."
    return f"The weights come from {names} alone: nobody else's answers link all objects."


def _votes_text(outcome: Outcome) -> str:
    """What these very experts say, whatever another panel might."""
    first, second = outcome.ranking[:2]
    split = Views(outcome).split(first.index, second.index)
    if split.total < 2 or first.rank == second.rank:
        return ""
    text = f"{len(split.above):,} of {split.total:,} experts weigh it above {second.name}"
    if split.level and split.below:
        return f"{text}, and {len(split.below):,} below."
    if split.level:
        return f"{text}, and none below."
    return f"{text}."


def _rivals_text(outcome: Outcome, rivals: Sequence[str]) -> str:
    assert outcome.intervals is not None
    if outcome.intervals.basis == "experts":
        return f"The experts are too few, or differ too much, to rule out {either(rivals)}."
    return f"The answers are too few, or clash too much, to rule out {either(rivals)}."


def _limit_of_test(outcome: Outcome) -> str:
    """What the intervals cannot speak for."""
    intervals = outcome.intervals
    if not outcome.judged:
        return "It follows from measured figures alone."
    if outcome.pooled:
        return "There are no ranges, since the answers had to be pooled."
    if intervals is None:
        return "There are no ranges: that takes a second expert with weights, or more answers."
    if outcome.unchecked:
        labels = [node_label(node) for node in outcome.unchecked]
        return f"The ranges take the answers under {listed(labels, 3)} on trust."
    if intervals.basis == "answers":
        return "The ranges show only how well a lone expert's answers fit together."
    if intervals.have_no_width:
        return "The ranges have no width, since leaving out any one expert moves nothing."
    return ""


def _unflagged_text(outcome: Outcome, unflagged: Unflagged) -> str:
    who = _flagged_text(outcome, unflagged.left_out)
    if outcome.parts:
        who = f"{who} where they are flagged"
    if outcome.has_rough_subgroups:
        who = f"{who} (roughly: in so large a panel, their ratings stay in)"
    if unflagged.changes_winner and len(unflagged.leaders) > 1:
        change = f"{listed(unflagged.leaders, 3)} share first place"
    elif unflagged.changes_winner:
        change = f"{unflagged.leaders[0]} comes first"
    elif unflagged.highest_riser is not None:
        rank = unflagged.rank_of(unflagged.highest_riser)
        change = f"{outcome.objects[unflagged.highest_riser]} rises to {ordinal(rank)} place"
    else:
        moved = next(place for place in outcome.ranking if place.index == unflagged.moves_most)
        after = value_text(outcome, unflagged.vector[moved.index])
        before = value_text(outcome, moved.value)
        change = f"{moved.name} goes from {before} to {after}"
    return f"{UNFLAGGED}: without {who}, {change}."


def _flagged_text(outcome: Outcome, names: Sequence[str]) -> str:
    """A few by name, each with their flags; more by their number, with all the flags."""
    if len(names) <= _MOST_FLAGGED_NAMED:
        return listed([f"{name} ({', '.join(outcome.flags_of(name))})" for name in names])
    flags: set[Flag] = set()
    for name in names:
        flags.update(outcome.flags_of(name))
    seen = [flag for flag in ALL_FLAGS if flag in flags]
    return f"{len(names):,} experts ({either(seen, len(ALL_FLAGS))})"


def _method_text(outcome: Outcome, verdict: Verdict) -> str:
    if outcome.pooled:
        return _BY_ORDINARY
    if verdict.ordinary_leaders:
        first = f"The ordinary one puts {listed(verdict.ordinary_leaders, 3)} first."
        advice = _advice(outcome) if verdict.methods_differ else ""
        return joined(_BY_MODIFIED, first, advice)
    if outcome.reversals:
        return f"{_BY_MODIFIED} The ordinary one agrees on first place, {_reversals_text(outcome)}."
    if outcome.ranks_alike:
        return f"{_BY_MODIFIED} The ordinary one ranks alike."
    return f"{_BY_MODIFIED} The ordinary one differs only in which objects tie."


def _reversals_text(outcome: Outcome) -> str:
    upper, lower = outcome.reversals[0]
    if len(outcome.reversals) == 1:
        return f"but puts {lower} above {upper}"
    return f"but reverses {len(outcome.reversals)} pairs below it"


def _advice(outcome: Outcome) -> str:
    """What to do when the methods name different winners."""
    for part in outcome.judged:
        flat = [expert for expert in part.result.experts if expert.answers_flatly]
        if 0 < len(flat) < len(part.result.experts):
            return "The modified one rewards flat answers: leave those experts out and look again."
    if outcome.single and outcome.agreement.camps:
        return "Neither can settle a split panel: ask the disputed pairs again."
    return (
        "Keep to this ranking if the odd answers are slips; "
        "if they are meant, ask the disputed pairs again."
    )
