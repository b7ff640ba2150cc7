"""One expert's own result for one question."""

from dataclasses import dataclass, field

from pairscale.core.panel import Floats, Panel
from pairscale.core.trust.consistency import Consistency, consistency_of
from pairscale.core.trust.flags import Flag, in_order, is_inconsistent


@dataclass(frozen=True, eq=False)
class ExpertResult:
    """One expert alone. The vectors are None when their answers do not link all objects."""

    name: str
    ordinary: Floats | None
    modified: Floats | None
    standard_error: Floats | None
    share: float | None
    competence: float
    answered: int
    trees: float
    all_equal: bool
    _quick_flags: tuple[Flag, ...] = field(repr=False)  # those that need no CR
    _panel: Panel = field(repr=False)
    index: int = field(repr=False)  # their row in the panel

    @property
    def flags(self) -> tuple[Flag, ...]:
        """Why this expert deserves a second look, if they do."""
        found = set(self._quick_flags)
        if is_inconsistent(self.cr):
            found.add("inconsistent")
        return in_order(found)

    @property
    def answers_flatly(self) -> bool:
        """Flat from answers near "equal", and not from strong ones that cancel out."""
        return "flat" in self.flags and "inconsistent" not in self.flags

    @property
    def _consistency(self) -> Consistency:
        return consistency_of(self._panel, self.index)

    @property
    def eigenvector(self) -> Floats | None:
        return self._consistency.eigenvector

    @property
    def lambda_max(self) -> float | None:
        return self._consistency.lambda_max

    @property
    def cr(self) -> float | None:
        return self._consistency.cr

    @property
    def gci(self) -> float | None:
        return self._consistency.gci

    @property
    def misfit(self) -> float | None:
        return self._consistency.misfit
