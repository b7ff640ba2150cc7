"""Where two sessions differ, for an organizer who has to make one of them."""

from collections.abc import Sequence

from pairscale.core.scales import Kind
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.folder.conflicts.versions import Difference


def differences_table(found: Sequence[Difference], kind: Kind, one: str, other: str) -> Table:
    """A row for each difference. `one` and `other` head the columns of the two sessions."""
    rows: list[list[Value]] = []
    for difference in found:
        rows.append(list(difference.texts(kind, missing="–")))
    return Table("", [Column(one), Column(other)], rows)
