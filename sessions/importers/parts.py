"""What a detector proposes: some cells, what they are, and why it thinks so."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, IntEnum, auto
from typing import NamedTuple

from pairscale.core.hierarchy import Node
from pairscale.core.scales import Kind
from pairscale.sessions.importers.areas import Area
from pairscale.sessions.importers.cells import Cell
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.model import Comparison, Study
from pairscale.sessions.problems import FileError, refusal


class Spot(NamedTuple):
    """Where the answer on a pair stands, as indices into the sheet's rows."""

    first: str
    second: str
    row: int
    column: int


class Given(NamedTuple):
    """An answer as it stands. With the `cell` of its value, that value may be a rounded one."""

    comparison: Comparison
    cell: Cell | None = None


class Notation:
    """How the cells of a part say who wins, and by how much."""

    kind: Kind = "multiplicative"

    def read(self, spot: Spot) -> Given | None:
        """The answer at that spot, or None for a blank. It may look at other cells of the row.

        Raises a FileError for a cell that is no answer, and a ChoiceError if the user has yet to
        say what the cells mean.
        """
        raise NotImplementedError

    def warnings(self) -> list[str]:
        """What the cells that were read give reason to doubt."""
        return []


@dataclass(frozen=True, eq=False)
class OwnSpots:
    """Where one expert's answers stand. `spots` can be gone through more than once."""

    expert: str  # empty if the part does not name them
    spots: Iterable[Spot]
    competence: float | None = None


class Shape(Enum):
    """In the order in which --block numbers them."""

    SURVEY = auto()
    MATRIX = auto()
    BEST_WORST = auto()
    LIST = auto()


class Certainty(IntEnum):
    """Of two parts that claim the same cells, the surer one stands. Equals are asked about."""

    STRUCTURE = auto()  # only the pattern of the cells says so
    LABELS = auto()  # its headings or labels say so
    TEMPLATE = auto()  # a known tool wrote it, and all other matrices in the file are its working
    TOLD = auto()  # the user said so


class Source(Enum):
    """Where a part's title was found."""

    SHEET = auto()
    PERSON = auto()  # after a word such as "Expert:"
    LINE_1 = auto()  # the nearest line above, or a survey's question
    CORNER = auto()
    BESIDE = auto()
    LINE_2 = auto()
    LINE_3 = auto()
    TOP = auto()  # the highest line above


class Role(Enum):
    """What a part is to the study. The first three are read."""

    EXPERT = "expert"
    CRITERION = "criterion"
    GOAL = "goal"
    COPY = "copy"
    SUMMARY = "summary"
    UNUSED = "unused"
    BLANK = "blank"
    HIDDEN = "hidden"
    OTHER = "other"  # a table of something else

    @property
    def is_read(self) -> bool:
        return self in (Role.EXPERT, Role.CRITERION, Role.GOAL)


@dataclass(frozen=True, eq=False)
class Part:
    """The answers to one question in one place of a file, by one expert or several.

    A table with several questions gives a part for each, and those may share their cells.
    """

    sheet: Sheet
    area: Area  # of the answers; for a list, with its columns of names
    shape: Shape
    description: str  # "a matrix", "a survey with a winner and a strength column for each pair"
    evidence: str  # "its rows and columns have the same labels"
    certainty: Certainty
    objects: tuple[str, ...] = ()
    answers: Sequence[OwnSpots] = ()
    notation: Notation = field(default_factory=Notation)
    has_names: bool = True  # else the objects are only numbered
    columns: Mapping[str, int] = field(default_factory=dict)  # by meaning, as in LIST_COLUMNS
    # Texts that may name its expert or its criterion. The layout works out which.
    titles: Mapping[Source, str] = field(default_factory=dict)
    # The criterion that the file says it is under: one name, or a path from the goal.
    under: Node = ()
    # Set where the file states its whole study, as an export does: the title, the objects and the
    # criteria. The parts that share it are one layout, and their `under` is a full path.
    study: Study | None = None
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()  # also for what looks like answers and has no spot
    fault: FileError | None = None  # raised if the part is read; a detector raises nothing itself
    # Set for a table that holds no comparisons with strengths: what it is, and what to do.
    unreadable: str = ""
    told_role: Role | None = None  # from --role

    def blank_refusal(self) -> FileError:
        """For a file in which this part was found, and nobody has answered."""
        message = f"{self.description} was found, but it holds no answers. Fill it in and save it."
        return refusal(self.sheet.path, self.area.place, message)
