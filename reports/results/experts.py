"""The experts of one question: their consistency and their own vectors."""

from pairscale.core.expert_result import ExpertResult
from pairscale.core.trust.consistency import ACCEPTABLE_CR, gci_threshold
from pairscale.core.trust.flags import INCONSISTENT_CR
from pairscale.reports.document import PERCENT, WEIGHT, Block, Column, Note, Table, Value
from pairscale.reports.results.captions import cut_note, joined
from pairscale.reports.results.ranking import with_column
from pairscale.reports.results.weights import weights_table
from pairscale.sessions.analysis.outcome import Outcome

RI_NAME = "Saaty's random index (Alonso and Lamata's above 10 objects), shrunk for missing pairs"
_MOST_OBJECTS_OF_SAATY = 10
_MANY_EXPERTS = 50  # with more, shares need more digits
_MISFIT = "Misfit: the typical distance, in points, of an answer from the expert's own scores."


def share_format(outcome: Outcome) -> str:
    if len(outcome.experts) > _MANY_EXPERTS:
        return ".3%"
    return PERCENT


def _remark(expert: ExpertResult) -> str:
    remarks: list[str] = [*expert.flags]
    if not expert.trees:
        remarks.insert(0, "not linked")
    return ", ".join(remarks)


def _consistency_note(n: int) -> str:
    index = RI_NAME if n > _MOST_OBJECTS_OF_SAATY else "Saaty’s random index"
    return (
        f"CR is good up to {ACCEPTABLE_CR} (GCI up to {gci_threshold(n)}), and inconsistent above "
        f"{INCONSISTENT_CR}. It uses {index}."
    )


def experts_table(outcome: Outcome, most: int | None = None) -> Table:
    """Up to `most` experts, each with their share, their answers and their consistency."""
    has_ratios = outcome.study.kind == "multiplicative"
    if has_ratios:
        figure_names = ["λmax", "CR", "GCI"]
        meaning = _consistency_note(len(outcome.objects))
    else:
        figure_names = ["Misfit"]
        meaning = _MISFIT
    columns = [
        Column("Expert"),
        Column("Share", share_format(outcome)),
        Column("Answers", "d"),
        Column("Trees", ",.0f"),
        *(Column(name, ".3f") for name in figure_names),
        Column("Remark"),
    ]
    rows = []
    for expert in outcome.leading_experts(most):
        row: list[Value] = [expert.name, expert.share, expert.answered, expert.trees]
        if has_ratios:
            row += [expert.lambda_max, expert.cr, expert.gci]
        else:
            row.append(expert.misfit)
        row.append(_remark(expert))
        rows.append(row)
    note = joined(cut_note(most, len(outcome.experts)), meaning)
    return Table("Experts", columns, rows, note)


def vectors_table(outcome: Outcome, most: int | None, eigenvectors: bool) -> Table:
    """A row for each vector of up to `most` experts."""
    rows: list[list[Value]] = []
    for expert in outcome.leading_experts(most):
        vectors = {
            "modified": expert.modified,
            "± sampling": expert.standard_error,
            "ordinary": expert.ordinary,
        }
        if eigenvectors:
            vectors["eigenvector"] = expert.eigenvector
        for label, vector in vectors.items():
            if vector is not None:
                rows.append([expert.name, label, *vector.tolist()])
    columns = [Column("Expert"), Column("Method")]
    columns += [Column(name, WEIGHT) for name in outcome.objects]
    return Table("Each expert alone", columns, rows, cut_note(most, len(outcome.experts)))


def expert_block(outcome: Outcome, expert: ExpertResult) -> Block:
    """One expert's vectors as numbers and bars."""
    ranking = outcome.ranking_by(expert)
    if not ranking:
        return Note(
            f"The answers of {expert.name} do not link all objects, so they give no result alone."
        )
    table = weights_table(outcome, ranking, f"{expert.name} alone")
    if expert.eigenvector is None:
        return table
    eigenvector = [float(expert.eigenvector[place.index]) for place in ranking]
    return with_column(table, Column("Eigenvector", WEIGHT), eigenvector)
