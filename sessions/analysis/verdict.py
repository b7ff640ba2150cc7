"""Who comes first, and every reason to doubt it."""

from dataclasses import dataclass

from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import leaders
from pairscale.sessions.analysis.rankings import too_close
from pairscale.sessions.analysis.unflagged import Unflagged, unflagged


@dataclass(frozen=True, eq=False)
class Verdict:
    """Each list of doubts is empty where that test leaves first place as it is."""

    leaders: list[str]
    is_tested: bool  # there are intervals, and they have a width
    rivals: list[str]  # lower objects that cannot be told apart from the first
    too_close: list[str]  # lower objects within the sampling error of the first
    ordinary_leaders: list[str]
    hinges_on: list[str]  # experts without any one of whom first place changes
    rests_on: list[str]  # experts without any one of whom there is no modified result
    unflagged: Unflagged | None

    @property
    def unflagged_leaders(self) -> list[str]:
        if self.unflagged and self.unflagged.changes_winner:
            return self.unflagged.leaders
        return []

    @property
    def methods_differ(self) -> bool:
        """On first place, and by more than sampling explains."""
        if not self.too_close:
            return bool(self.ordinary_leaders)
        return not set(self.ordinary_leaders) <= {*self.leaders, *self.too_close}

    @property
    def is_doubted(self) -> bool:
        doubts = (self.rivals, self.too_close, self.ordinary_leaders, self.hinges_on)
        return any(doubts) or bool(self.unflagged_leaders)

    @property
    def is_firm(self) -> bool:
        can_be_firm = self.is_tested and len(self.leaders) == 1 and not self.rests_on
        return can_be_firm and not self.is_doubted


def verdict_on(outcome: Outcome) -> Verdict:
    """For an outcome that has a ranking."""
    assert outcome.ordinary is not None
    first = outcome.ranking[0]
    winners = [place.name for place in outcome.ranking if place.rank == 1]
    rivals = []
    if outcome.intervals:
        for place in outcome.ranking[len(winners) :]:
            if not outcome.intervals.tell_apart(first.index, place.index):
                rivals.append(place.name)
    ordinary_leaders = leaders(outcome.objects, outcome.ordinary)
    if set(ordinary_leaders) == set(winners):
        ordinary_leaders = []
    return Verdict(
        leaders=winners,
        is_tested=outcome.intervals is not None and not outcome.intervals.have_no_width,
        rivals=rivals,
        too_close=_too_close_to_first(outcome),
        ordinary_leaders=ordinary_leaders,
        hinges_on=[influence.expert for influence in outcome.influences if influence.new_leaders],
        rests_on=outcome.indispensable,
        unflagged=unflagged(outcome),
    )


def _too_close_to_first(outcome: Outcome) -> list[str]:
    if outcome.modified is None or outcome.standard_error is None:
        return []
    is_close = too_close(outcome.modified, outcome.standard_error)[outcome.ranking[0].index]
    return [place.name for place in outcome.ranking if place.rank > 1 and is_close[place.index]]
