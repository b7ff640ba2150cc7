"""Each expert's share of one question's rating, and who rates whose trees."""

import math

from pairscale.reports.document import Column, Note, Table, Value
from pairscale.reports.results.captions import cut_note, joined
from pairscale.reports.results.experts import share_format
from pairscale.sessions.analysis.outcome import Outcome

MOST_RATERS = 12
NO_TREES = Note("No expert's answers link all objects, so there are no trees to rate.", "quiet")
_FACTOR_NAMES = {
    "competence": "Competence",
    "completeness": "Completeness",
    "detail": "Detail",
    "agreement": "Fit",
}


def _sampling_note(outcome: Outcome) -> str:
    if outcome.exact:
        return ""
    return "Estimated from sampled trees."


def shares_table(outcome: Outcome, most: int | None = None) -> Table:
    """The shares of up to `most` experts, factor by factor."""
    rows: list[list[Value]] = []
    for expert in outcome.leading_experts(most):
        factors = outcome.breakdown.factors.get(expert.name, {})
        values = [factors.get(factor) for factor in _FACTOR_NAMES]
        rows.append([expert.name, expert.share, *values])
    columns = [Column("Expert"), Column("Share", share_format(outcome), bar=0)]
    columns += [Column(name, ".2f") for name in _FACTOR_NAMES.values()]
    equal_share = format(outcome.breakdown.equal_share, share_format(outcome))
    note = joined(
        cut_note(most, len(outcome.experts)),
        f"A share is an equal share ({equal_share}) times the four factors; "
        "1 is the group's average.",
        "Completeness: the number of trees.",
        "Detail: finer scales.",
        "Fit: with their own and others' answers.",
        _sampling_note(outcome),
    )
    return Table("Each expert's share of the rating", columns, rows, note)


def rater_columns(outcome: Outcome) -> list[str]:
    """The experts who are the columns of `flows_table`."""
    return [expert.name for expert in outcome.leading_experts(MOST_RATERS)]


def flows_table(outcome: Outcome, most: int | None) -> Table:
    """A heat map with a row for each of up to `most` experts."""
    owners = [expert.name for expert in outcome.leading_experts(most)]
    raters = rater_columns(outcome)
    flows = outcome.breakdown.flows(owners, raters).tolist()
    rows = [[owner, *row] for owner, row in zip(owners, flows, strict=True)]
    digits = max(1, math.ceil(-math.log10(outcome.breakdown.largest_flow)))
    columns = [Column("Trees of")]
    columns += [Column(f"by {rater}", f".{digits}%") for rater in raters]
    note = joined(
        "The part of all rating that each expert's trees (rows) get from each expert (columns).",
        cut_note(MOST_RATERS, len(outcome.experts), "with the largest shares are the columns"),
        _sampling_note(outcome),
    )
    return Table("Who rates whose trees", columns, rows, note, "heat")
