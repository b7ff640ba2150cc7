"""The notation that most tables use."""

from pairscale.core.scales import Kind
from pairscale.sessions.importers.cells import comparison_at
from pairscale.sessions.importers.parts import Given, Notation, Spot
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.model import Comparison


class DirectValues(Notation):
    """A cell says how many times (or by how much) the first object beats the second."""

    def __init__(self, sheet: Sheet, kind: Kind | None) -> None:
        self._sheet = sheet
        self.kind = kind or "multiplicative"

    def read(self, spot: Spot) -> Given | None:
        cell = comparison_at(self._sheet, spot.row, spot.column, self.kind)
        if cell is None:
            return None
        return Given(Comparison(spot.first, spot.second, value=cell.value), cell)
