"""How a study is aggregated, beyond what its answers say: saved choices and what-ifs."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from pairscale.core.scale_types import ScaleType
from pairscale.core.trees.effort import Effort


@dataclass(frozen=True)
class Settings:
    """None of these changes an answer. The default is the paper's method on everything."""

    equal_voice: bool = False
    drop_all_equal: bool = False
    drop_flat: bool = False
    max_cr: float | None = None
    without_experts: tuple[str, ...] = ()
    without_objects: tuple[str, ...] = ()
    competence: Mapping[str, float] = field(default_factory=dict, hash=False)
    ideal: bool | None = None  # None: as the study's `synthesis` says
    effort: Effort = Effort()
    scale_type: ScaleType | None = None  # None is linear, and leaves a saved type in force

    def plus(self, more: "Settings", has_seed: bool = False) -> "Settings":
        """These with more choices added. Where both give a figure, that of `more` counts.

        A seed of 0 is also the default, so `has_seed` tells whether `more` chose its own.
        """
        effort = self.effort
        if more.effort.exact or more.effort.samples:
            effort = replace(effort, exact=more.effort.exact, samples=more.effort.samples)
        if has_seed:
            effort = replace(effort, seed=more.effort.seed)
        return Settings(
            equal_voice=self.equal_voice or more.equal_voice,
            drop_all_equal=self.drop_all_equal or more.drop_all_equal,
            drop_flat=self.drop_flat or more.drop_flat,
            max_cr=self.max_cr if more.max_cr is None else more.max_cr,
            without_experts=(*self.without_experts, *more.without_experts),
            without_objects=(*self.without_objects, *more.without_objects),
            competence={**self.competence, **more.competence},
            ideal=self.ideal if more.ideal is None else more.ideal,
            effort=effort,
            scale_type=more.scale_type or self.scale_type,
        )
