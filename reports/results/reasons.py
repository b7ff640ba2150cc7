"""The experts' reasons, each beside its answer."""

from dataclasses import replace

from pairscale.core.scales import Kind
from pairscale.reports.document import Column, Section, Table, Value
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.reasons import answers_of, reasoned_answers
from pairscale.sessions.model import Comparison
from pairscale.sessions.questions import node_label
from pairscale.sessions.wording import sentence


def answer_text(answer: Comparison, kind: Kind) -> str:
    """An answer in words, after its criterion if it has one."""
    if answer.under:
        return f"{node_label(answer.under)}: {sentence(answer, kind)}"
    return sentence(answer, kind)


def first_rows(table: Table, most: int | None) -> Table:
    """The table cut to `most` rows, for the command line."""
    if most is None or len(table.rows) <= most:
        return table
    cut = f"{len(table.rows) - most:,} more not shown; --all-experts lists them."
    return replace(table, rows=table.rows[:most], note=f"{table.note} {cut}".strip())


def reason_sections(outcome: Outcome, most: int | None) -> list[Section]:
    """None where nobody gave a reason."""
    rows: list[list[Value]] = []
    for expert, answer, is_replaced in reasoned_answers(outcome.study):
        name = expert
        if expert in outcome.settings.without_experts:
            name = f"{expert} (left out)"
        said = answer_text(answer, outcome.study.kind)
        if is_replaced:
            said = f"{said}, since replaced"
        rows.append([name, said, answer.reason])
    if not rows:
        return []
    table = Table("", [Column("Expert"), Column("Answer"), Column("Reason")], rows)
    return [Section("The experts' reasons", [first_rows(table, most)])]


def own_answers_table(outcome: Outcome, expert: str) -> Table:
    """One expert's answers to one question."""
    answers = answers_of(outcome, expert)
    kind = outcome.study.kind
    if not any(answer.reason for answer in answers):
        rows = [[sentence(answer, kind)] for answer in answers]
        return Table("", [Column("Answer")], rows, f"{expert} gave no reasons.")
    rows = [[sentence(answer, kind), answer.reason] for answer in answers]
    return Table("", [Column("Answer"), Column("Reason")], rows)
