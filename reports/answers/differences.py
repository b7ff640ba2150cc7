"""Where two sessions differ, for an organizer who has to make one of them."""

from collections.abc import Sequence

from pairscale.core.scales import Kind
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.folder.versions import Difference
from pairscale.sessions.model import Comparison
from pairscale.sessions.questions import node_label
from pairscale.sessions.wording import sentence


def differences_table(found: Sequence[Difference], kind: Kind, one: str, other: str) -> Table:
    """A row for each difference. `one` and `other` head the columns of the two sessions."""
    rows: list[list[Value]] = []
    for difference in found:
        rows.append([_answer_text(difference.one, kind), _answer_text(difference.other, kind)])
    return Table("", [Column(one), Column(other)], rows)


def _answer_text(answer: Comparison | None, kind: Kind) -> str:
    if answer is None:
        return "–"
    if answer.under:
        return f"{node_label(answer.under)}: {sentence(answer, kind)}"
    return sentence(answer, kind)
