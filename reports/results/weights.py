"""The weights of one question or of a whole decision, and what they come to in plain words."""

from collections.abc import Sequence

from pairscale.core.cautions import Controls
from pairscale.core.phrases import listed
from pairscale.core.trust.firmness import LEVEL, Firmness
from pairscale.reports.document import WEIGHT, Block, Column, Note, Table, Value
from pairscale.reports.results.agreement import consensus_notes
from pairscale.reports.results.captions import name_heading
from pairscale.reports.results.heading import warning_notes
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place
from pairscale.sessions.model import Study

_FEW_EXPERTS = 5  # with fewer, drawing the panel again is only a rough guide
_VARIED = {"experts": "redrawn panels", "trees": "the trees"}


def weights_table(ranking: Sequence[Place], study: Study, title: str = "") -> Table:
    """A row for each place, with those of its values that there are."""
    has_modified = ranking[0].modified is not None
    is_sampled = ranking[0].standard_error is not None
    columns = [Column("#", "d", is_rank=True), Column(name_heading(study))]
    notes = []
    if study.kind == "additive":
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


def with_column(table: Table, column: Column, values: Sequence[Value]) -> Table:
    """The table with one more column on the right."""
    rows = [[*row, value] for row, value in zip(table.rows, values, strict=True)]
    return Table(table.title, [*table.columns, column], rows, table.note)


def summary_blocks(outcome: Outcome) -> list[Block]:
    """The weights; who leads; what cannot be told apart; whether methods and experts agree."""
    if not outcome.ranking:
        return [Note("There is no overall result until every question is answered.", "strong")]
    blocks: list[Block] = [
        weights_table(outcome.ranking, outcome.study),
        _leader_note(outcome),
    ]
    if outcome.firmness:
        blocks.append(_firmness_note(outcome, outcome.firmness))
    if outcome.modified is not None:
        blocks.append(_methods_note(outcome))
    if outcome.single:
        blocks += consensus_notes(outcome)
    return blocks


def _leader_note(outcome: Outcome) -> Note:
    leaders = [place.name for place in outcome.ranking if place.rank == 1]
    value = outcome.ranking[0].value
    if outcome.study.kind == "multiplicative":
        size = f"{value:.1%} of the weight"
    else:
        size = f"a score of {value:.3g}"
    if len(leaders) == 1:
        return Note(f"{leaders[0]} comes first with {size}.", "strong")
    return Note(f"{listed(leaders)} share first place, each with {size}.", "strong")


def _firmness_note(outcome: Outcome, firmness: Firmness) -> Note:
    varied = _VARIED[firmness.basis]
    ties = [f"{upper} from {lower}" for upper, lower in outcome.ties]
    if ties:
        text = (
            f"These answers cannot tell apart {listed(ties, 4)}: "
            f"the order holds in under {LEVEL:.0%} of {varied}."
        )
    else:
        text = f"Every rank holds in at least {LEVEL:.0%} of {varied}."
    experts = len(outcome.experts)
    if firmness.basis == "experts" and experts < _FEW_EXPERTS:
        text += f" With {experts} experts that is a rough guide."
    return Note(text)


def _methods_note(outcome: Outcome) -> Note:
    pairs = [f"{upper} above {lower}" for upper, lower in outcome.reversals]
    if not pairs:
        return Note("Both methods give the same order.")
    return Note(f"The methods disagree: only the modified one puts {listed(pairs, 3)}.", "warning")


def change_blocks(now: Outcome, before: Outcome, controls: Controls) -> list[Block]:
    """The weights under the what-ifs, beside how far they moved."""
    if not now.ranking:
        notice = Note("There is no overall result like this.", "strong")
        return [notice, *warning_notes(now.cautions, controls)]
    table = weights_table(now.ranking, now.study)
    return [with_column(table, Column("Moved", "+z.4f"), now.moves_since(before))]
