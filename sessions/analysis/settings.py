"""The what-ifs."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from pairscale.core.trees.effort import Effort
from pairscale.sessions.model import Study


@dataclass(frozen=True)
class Settings:
    """The what-ifs. None of them changes a file."""

    equal_voice: bool = False
    drop_all_equal: bool = False
    without_experts: tuple[str, ...] = ()
    without_objects: tuple[str, ...] = ()
    competence: Mapping[str, float] = field(default_factory=dict)
    ideal: bool | None = None  # None: as the study says
    effort: Effort = Effort()

    def is_ideal(self, study: Study) -> bool:
        return study.synthesis == "ideal" if self.ideal is None else self.ideal
