"""Whether the ranking depends on the method, or on how the grades are read."""

from dataclasses import dataclass

from pairscale.core.phrases import counted, listed
from pairscale.core.progress import Progress, silent
from pairscale.core.scale_types import SCALE_TYPES
from pairscale.reports.document import WEIGHT, Block, Column, Note, Table, Value
from pairscale.reports.results.captions import joined, weighed_heading
from pairscale.reports.results.figures import either, value_text
from pairscale.sessions.analysis.cross_checks import by_method, by_scale_type
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.rankings import Rankings
from pairscale.sessions.analysis.settings import scale_type_obstacle

TOO_LARGE_FOR_SCALE_TYPES = Note(
    "With so large a panel, other scale types are tried only on request.", "quiet"
)
_ALL_WAYS = len(SCALE_TYPES)
_MOST_LEADERS = 3
_HEADINGS = {"ma-zheng": "Ma-Zheng"}
_MEANINGS = {
    "eigenvector": "Eigenvector: of each pair's geometric mean, as in AHP-OS.",
    "average": "Average: of the experts' own eigenvectors.",
    "median": "Median: from the middle answer to each pair.",
}
_BY_CHANCE = "Gaps within the sampling error are not counted."


@dataclass(frozen=True)
class CrossCheck:
    """A finding, and the figures behind it if there are any."""

    finding: Note
    table: Table | None = None

    @property
    def blocks(self) -> list[Block]:
        if self.table is None:
            return [self.finding]
        return [self.finding, self.table]


def methods_check(outcome: Outcome) -> CrossCheck:
    """For an outcome with a ranking."""
    found = by_method(outcome)
    meanings = [meaning for method, meaning in _MEANINGS.items() if method in found.vectors]
    note = joined(*meanings, _missing_methods_text(outcome, found), _level_median_text(found))
    table = _table(outcome, found, "By each method", note)
    return CrossCheck(_finding(outcome, found, "method"), table)


def _missing_methods_text(outcome: Outcome, found: Rankings) -> str:
    if outcome.study.kind == "additive":
        return "Differences have no eigenvectors."
    if "average" not in found.vectors:
        return "There is no average: that takes an expert whose own answers link all objects."
    return ""


def _level_median_text(found: Rankings) -> str:
    if not found.is_level("median") or found.is_level(found.in_force):
        return ""
    return 'The median is level throughout, as happens where many answer "equal".'


def scale_types_check(outcome: Outcome, progress: Progress = silent) -> CrossCheck:
    """For an outcome with a ranking."""
    found = by_scale_type(outcome, progress)
    if found is None:
        obstacle = scale_type_obstacle(outcome.study, outcome.settings)
        return CrossCheck(Note(f"Other scale types were not tried. {obstacle}", "quiet"))
    notes = [
        "A scale type says what ratio each grade stands for; linear takes it as it was shown.",
        f"All are by the {outcome.main_method} method.",
    ]
    missing = [scale_type for scale_type in SCALE_TYPES if scale_type not in found.vectors]
    if missing:
        notes.append(f"The choices in force leave no result on {either(missing, _ALL_WAYS)}.")
    table = _table(outcome, found, "On each scale type", joined(*notes))
    return CrossCheck(_finding(outcome, found, "scale type"), table)


def _table(outcome: Outcome, found: Rankings, title: str, note: str) -> Table:
    columns = [Column("#", "d", is_rank=True), Column(weighed_heading(outcome))]
    columns += [Column(_HEADINGS.get(way, way.capitalize()), WEIGHT) for way in found.vectors]
    rows: list[list[Value]] = []
    for place in outcome.ranking:
        values = [float(vector[place.index]) for vector in found.vectors.values()]
        rows.append([place.rank, place.name, *values])
    return Table(title, columns, rows, joined(note, _sampling_text(found)))


def _sampling_text(found: Rankings) -> str:
    if not found.errors:
        return ""
    largest = max(float(error.max()) for error in found.errors.values())
    ways = listed(list(found.errors), _ALL_WAYS)
    return f"Sampled, with a standard error of up to {largest:.1g}: {ways}."


def _finding(outcome: Outcome, found: Rankings, way: str) -> Note:
    """`way` is what the rankings differ in."""
    if len(found.vectors) < 2:
        return Note(f"No other {way} gives a result to compare with.", "quiet")
    sentences = [_order_text(found, way)]
    if found.has_close_calls:
        sentences.append(_BY_CHANCE)
    sentences.append(_spread_text(outcome, found))
    return Note(joined(*sentences), "strong")


def _order_text(found: Rankings, way: str) -> str:
    if found.are_alike:
        everyone = "both" if len(found.vectors) == 2 else f"all {len(found.vectors)}"
        return f"The ranking does not depend on the {way}: {everyone} give the same order."
    if len(found.ways_by_leaders) > 1:
        return f"First place depends on the {way}: {_leaders_text(found)}."
    if not found.reversals:
        return f"The ranking depends on the {way} only in which objects tie."
    highest, *others = found.reversals
    ways = listed(highest.ways, _ALL_WAYS)
    change = f"{highest.lower} passes {highest.upper} by {ways}"
    if others:
        change += f", and {counted(len(others), 'more pair swaps', 'more pairs swap')}"
    return f"First place does not depend on the {way}, but the order below does: {change}."


def _leaders_text(found: Rankings) -> str:
    parts = []
    for leaders, ways in found.ways_by_leaders.items():
        who = listed(leaders, _MOST_LEADERS)
        if len(leaders) > 1:
            who = f"a tie of {who}"
        parts.append(f"{who} by {listed(ways, _ALL_WAYS)}")
    return "; ".join(parts)


def _spread_text(outcome: Outcome, found: Rankings) -> str:
    widest = found.widest
    low = value_text(outcome, widest.low)
    high = value_text(outcome, widest.high)
    if low == high:
        return ""
    return f"They differ most on {widest.name}, which gets {low} to {high}."
