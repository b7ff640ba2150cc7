"""The result of one question: both methods, for the group and for each expert."""

from dataclasses import dataclass, field
from functools import cached_property

from pairscale.core.cautions import Caution
from pairscale.core.panel import Floats, Panel
from pairscale.core.scales import Kind
from pairscale.core.trees.sums import Sums
from pairscale.core.trust.consistency import Consistency, consistency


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
    _panel: Panel = field(repr=False)
    _index: int = field(repr=False)

    @cached_property
    def _consistency(self) -> Consistency:
        return consistency(self._panel.matrix(self._index), self._panel.kind)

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


@dataclass(frozen=True, eq=False)
class Result:
    """Vectors in the order of `objects`: weights that sum to 1, or scores centred on 0."""

    objects: tuple[str, ...]
    kind: Kind
    ordinary: Floats
    modified: Floats | None
    standard_error: Floats | None
    pooled: bool
    experts: tuple[ExpertResult, ...]
    cautions: tuple[Caution, ...]
    sums: Sums = field(repr=False)  # for core and sessions.analysis; reports ask the outcome

    @property
    def exact(self) -> bool:
        return self.standard_error is None

    @property
    def warnings(self) -> tuple[str, ...]:
        """The cautions as sentences."""
        return tuple(caution.text(controls={}) for caution in self.cautions)
