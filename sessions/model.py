"""Studies and sessions as frozen data, checked once where they enter."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from pairscale.core.cautions import Caution
from pairscale.core.hierarchy import Node
from pairscale.core.scales import FINEST, Kind, grade_value, to_log
from pairscale.sessions.flags import FLAGS

DEFAULT_QUESTION = "Which matters more?"
STUDY_FILE = "study.yaml"
MOST_COMPARISONS = 10_000_000
MOST_CRITERIA, MOST_LEVELS = 500, 10

Mode = Literal["slider", "guided"]
MODES: tuple[Mode, ...] = ("slider", "guided")
Synthesis = Literal["distributive", "ideal"]
SYNTHESES: tuple[Synthesis, ...] = ("distributive", "ideal")
PairKey = tuple[Node, str, str]


def pair_key(under: Node, one: str, other: str) -> PairKey:
    """What identifies a pair of one question, whichever way round it is given."""
    return (under, one, other) if one < other else (under, other, one)


@dataclass(frozen=True, slots=True)
class Stamp:
    """When an answer was given, how long it took, and the answers before it, oldest first."""

    at: str | None = None
    seconds: float | None = None
    round: int = 1
    replaced: tuple["Comparison", ...] = ()


@dataclass(frozen=True, slots=True)
class Comparison:
    """A grade on a scale, a direct value, or neither: the expert was not sure."""

    prefer: str
    over: str
    grade: int | None = None
    scale: int = FINEST
    value: float | None = None
    under: Node = ()
    stamp: Stamp | None = None

    @property
    def key(self) -> PairKey:
        return pair_key(self.under, self.prefer, self.over)

    @property
    def skipped(self) -> bool:
        return self.grade is None and self.value is None

    def y(self, kind: Kind, first: str | None = None) -> float:
        """The logarithm or difference of `first` (by default the preferred one) over the other."""
        if self.grade is not None:
            y = to_log(grade_value(self.grade, self.scale, kind), kind)
        else:
            y = float("nan") if self.value is None else to_log(self.value, kind)
        return y if first in (None, self.prefer) else -y

    def agrees(self, other: "Comparison", kind: Kind) -> bool:
        if self.skipped or other.skipped:
            return self.skipped == other.skipped
        return self.scale == other.scale and abs(self.y(kind) - other.y(kind, self.prefer)) < 1e-9


@dataclass(frozen=True)
class Expert:
    name: str
    competence: float | None = (
        None  # if not given: the expert's competence in the whole study, else 1
    )


@dataclass(frozen=True)
class Object:
    name: str
    description: str = ""
    formerly: tuple[str, ...] = ()
    truth: float | None = None
    figure: tuple[str, ...] = ()  # rows of a bitmap; "#" is a coloured pixel


@dataclass(frozen=True)
class Criterion:
    name: str
    description: str = ""
    formerly: tuple[str, ...] = ()
    question: str = ""
    children: tuple["Criterion", ...] = ()
    experts: tuple[Expert, ...] = ()  # who answers here and below; none named means as above
    measured: tuple[tuple[str, float], ...] = ()
    lower_is_better: bool = False


@dataclass(frozen=True)
class Rules:
    """How the interview runs."""

    mode: Mode = "slider"
    scale: int = FINEST
    fixed_scale: bool = False
    budget: int | None = None
    feedback: bool = True
    reveal_truth: bool = False


@dataclass(frozen=True)
class Revision:
    """A pair that experts are asked again, unless they have answered it in this round already."""

    pair: tuple[str, str]
    round: int = 2
    under: Node = ()


@dataclass(frozen=True)
class Session:
    """One expert's answers, in the order given."""

    study: str
    expert: str
    kind: Kind
    objects: tuple[str, ...]
    comparisons: tuple[Comparison, ...] = ()
    criteria: tuple[Criterion, ...] = ()
    simulated: bool = False
    path: Path | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Study:
    """What study.yaml defines and, once loaded, the sessions that go with it."""

    title: str
    objects: tuple[Object, ...]
    question: str = DEFAULT_QUESTION
    kind: Kind = "multiplicative"
    experts: tuple[Expert, ...] = ()
    criteria: tuple[Criterion, ...] = ()
    goal_experts: tuple[Expert, ...] = ()
    synthesis: Synthesis = "distributive"
    rules: Rules = Rules()
    revise: tuple[Revision, ...] = ()
    simulated: bool = False
    formerly: tuple[str, ...] = ()  # earlier titles
    sessions: tuple[Session, ...] = field(default=(), compare=False, repr=False)
    folder: Path | None = field(default=None, compare=False)
    sources: tuple[Path, ...] = field(default=(), compare=False, repr=False)
    notes: tuple[str, ...] = field(default=(), compare=False)  # what was read, and how
    cautions: tuple[Caution, ...] = field(default=(), compare=False)

    @property
    def warnings(self) -> tuple[str, ...]:
        """The cautions as sentences."""
        return tuple(caution.text(FLAGS) for caution in self.cautions)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(item.name for item in self.objects)

    def new_session(self, expert: str, comparisons: tuple[Comparison, ...] = ()) -> Session:
        return Session(
            self.title, expert, self.kind, self.names, comparisons, self.criteria, self.simulated
        )
