"""Lists with two columns of names, and then a column of answers for each expert."""

import re
from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.phrases import listed
from pairscale.sessions.importers.cells import may_be_derived
from pairscale.sessions.importers.detectors.lists.sides import plain
from pairscale.sessions.importers.detectors.lists.table import PairTable, are_mostly_numbers
from pairscale.sessions.importers.options import CODINGS, ImportOptions
from pairscale.sessions.importers.parts import Certainty

_MOST_COLUMNS = 2000
_PERSON = re.compile(
    r"(expert[eo]?|respondent|participant|rater|judge|person|voter|decision maker) ?#?\w{1,3}"
    r"|(e|r|dm) ?\d+"
)


def with_expert_columns(table: PairTable, options: ImportOptions) -> PairTable:
    """The table with its experts' columns, or with a fault if its numbers may be such columns."""
    columns = _columns_of_numbers(table)
    if len(columns) < 2:
        return table
    people = [at for at in columns if _PERSON.fullmatch(plain(table.heading(at)))]
    if options.read_as == "experts" and len(people) < 2:
        return _with_experts(table, columns)
    if len(people) > 1:
        others = [at for at in columns if at not in people]
        return _with_experts(table, people, _unread_warnings(table, others))

    names = listed([table.column_name(column) for column in columns])
    if options.answers in CODINGS and table.heading_row is not None:
        warning = f"Each of these was taken as an expert: {names}. --as experts confirms this."
        return _with_experts(table, columns, [warning])
    message = (
        f"it is unclear which column holds the answer: {names} could. "
        "If each holds one expert's answers, give --as experts. "
        f"If only one holds answers, say which, as in {table.columns_flag()}."
    )
    return replace(table, fault=table.sheet.refusal(table.rows[0], columns[1], message))


def _columns_of_numbers(table: PairTable) -> list[int]:
    """From the value on, where only its place after the names makes it the value."""
    is_plain = table.columns.keys() == {"first", "second", "value"}
    if table.certainty != Certainty.STRUCTURE or not is_plain:
        return []
    start = table.columns["value"]
    if start < table.columns["second"]:
        return []
    columns = [start]
    for column in range(start + 1, start + _MOST_COLUMNS):
        texts = table.filled(column)
        if table.sheet.gap_before_column(column) or (texts and not are_mostly_numbers(texts)):
            break
        if texts or _PERSON.fullmatch(plain(table.heading(column))):
            columns.append(column)
    return columns


def _with_experts(
    table: PairTable, columns: Sequence[int], warnings: Sequence[str] = ()
) -> PairTable:
    experts: dict[str, int] = {}
    for column in columns:
        name = table.heading(column)
        if not name or name in experts:
            name = f"{name or 'Column'} {table.sheet.letters(column)}"
        experts[name] = column
    return replace(
        table,
        columns={**table.columns, "value": columns[0]},
        span=range(table.span.start, columns[-1] + 1),
        certainty=Certainty.LABELS,
        expert_columns=experts,
        warnings=(*table.warnings, *warnings),
        fault=None,
    )


def _unread_warnings(table: PairTable, columns: Sequence[int]) -> list[str]:
    names = [table.column_name(at) for at in columns if not may_be_derived(table.heading(at))]
    if not names:
        return []
    return [f'Not read: {listed(names)}. Head an expert\'s column like the others, as "Expert 9".']
