"""The weights in figures: by both methods, and before and after a what-if."""

from collections.abc import Sequence

from pairscale.reports.document import WEIGHT, Block, Column, Note, Table, Value
from pairscale.reports.results.captions import weighed_heading
from pairscale.reports.results.figures import value_format
from pairscale.reports.results.short_names import ShortNames
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place

_OTHER_OBJECTS = {
    "multiplicative": "Weights add up to 100%, so an object that goes or comes moves all others.",
    "additive": "Scores are centred on 0, so an object that goes or comes moves all others.",
}


def weights_table(outcome: Outcome, ranking: Sequence[Place], title: str = "") -> Table:
    """A row for each place, with those of its values that there are."""
    has_modified = ranking[0].modified is not None
    is_sampled = ranking[0].standard_error is not None
    columns = [Column("#", "d", is_rank=True), Column(weighed_heading(outcome))]
    notes = []
    if outcome.study.kind == "additive":
        notes.append("Scores are differences, centred on 0. Bars start at the lowest.")
    if has_modified:
        columns.append(Column("Modified", WEIGHT, bar=0))
    if is_sampled:
        columns.append(Column("± error", ".6f"))
        notes.append(
            "± error: the standard error of the modified value, which is sampled. "
            "Ordinary values are exact."
        )
    columns.append(Column("Ordinary", WEIGHT, bar=1))

    rows: list[list[Value]] = []
    for place in ranking:
        values = (place.modified, place.standard_error, place.ordinary)
        known = [value for value in values if value is not None]
        rows.append([place.rank, place.name, *known])
    return Table(title, columns, rows, " ".join(notes))


def change_blocks(now: Outcome, before: Outcome) -> list[Block]:
    """The ranking under the what-ifs, beside the weights that it had before."""
    if not now.ranking:
        faults = [Note(part.fault, "warning") for part in now.unanswered[:1]]
        return [Note("There is no overall result like this.", "strong"), *faults]
    number_format = value_format(now)
    earlier = {place.name: place.value for place in before.ranking}
    rows: list[list[Value]] = []
    for place in now.ranking:
        was = earlier.get(place.name)
        rows.append([place.name, was, place.value, _moved(was, place.value, number_format)])
    columns = [
        Column(weighed_heading(now)),
        Column("Before", number_format),
        Column("Now", number_format),
        Column("Moved", "+z" + number_format.replace("%", "f")),
    ]
    note = ""
    if earlier and set(now.objects) != set(earlier):
        note = _OTHER_OBJECTS[now.study.kind]
    return [ShortNames(now).in_table(Table("", columns, rows, note))]


def _moved(was: float | None, now: float, number_format: str) -> float | None:
    """The difference of the two figures as they are shown; for weights, in points of percent."""
    if was is None:
        return None
    shown_before = float(format(was, number_format).removesuffix("%"))
    shown_now = float(format(now, number_format).removesuffix("%"))
    return shown_now - shown_before
