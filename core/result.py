"""The result of one question: both methods, for the group and for each expert."""

from dataclasses import dataclass, field
from functools import cached_property

from pairscale.core.cautions import Caution
from pairscale.core.classic import Classic, classic_vector
from pairscale.core.expert_result import ExpertResult
from pairscale.core.panel import Floats
from pairscale.core.scales import Kind
from pairscale.core.trees.sums import Sums
from pairscale.core.trust.panel_cautions import panel_cautions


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
    absent: tuple[str, ...]  # who would count, but gave no answer
    sums: Sums = field(repr=False)  # for core and sessions.analysis; reports ask the outcome

    @property
    def exact(self) -> bool:
        return self.standard_error is None

    def classic(self, method: Classic) -> Floats | None:
        """The same experts' vector by a method that needs no trees; None where it has none."""
        return classic_vector(method, self.sums.panel, self.sums.competence)

    @cached_property
    def cautions(self) -> tuple[Caution, ...]:
        """Worked out when first asked for, since they take every expert's CR."""
        return panel_cautions(self.experts, self.absent, self.sums.equal_voice)

    @property
    def warnings(self) -> tuple[str, ...]:
        """The cautions as sentences."""
        return tuple(caution.text(controls={}) for caution in self.cautions)
