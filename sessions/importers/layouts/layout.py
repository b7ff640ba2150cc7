"""One way to read a file: the role of each part, and the study that they make."""

from collections.abc import Sequence
from dataclasses import dataclass

from pairscale.core.hierarchy import Node
from pairscale.sessions.importers.parts import Part, Role
from pairscale.sessions.model import Study
from pairscale.sessions.problems import ChoiceError


@dataclass(frozen=True, eq=False)
class Placement:
    """A part in its role."""

    part: Part
    role: Role
    reason: str = ""
    node: Node = ()  # the question that it answers
    expert: str = ""  # for a part that does not name its experts itself
    is_doubtful: bool = False  # it looks like answers and is left out, which deserves a warning


@dataclass(frozen=True, eq=False)
class Layout:
    """`study` has the objects and the criteria, and no sessions yet."""

    study: Study
    placements: Sequence[Placement]
    description: str
    names: Sequence[str] = ()  # by which --block can choose it
    warnings: Sequence[str] = ()  # of what it assumes
    question: ChoiceError | None = None  # to be settled before it is read

    @property
    def read_placements(self) -> list[Placement]:
        return [placement for placement in self.placements if placement.role.is_read]
