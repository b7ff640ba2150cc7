"""Studies and sessions as frozen data, checked once where they enter."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal

from pairscale.core.cautions import Caution
from pairscale.core.hierarchy import Node
from pairscale.core.scales import FINEST, Kind, grade_value, to_log
from pairscale.sessions.flags import FLAGS
from pairscale.sessions.settings import Settings

DEFAULT_QUESTION = "Which matters more?"
STUDY_FILE = "study.yaml"
MOST_COMPARISONS = 10_000_000
MOST_CRITERIA = 500
MOST_LEVELS = 10
MOST_ROUNDS = 1000
_SAME_ANSWER_TOLERANCE = 1e-9

Mode = Literal["slider", "guided"]
MODES: tuple[Mode, ...] = ("slider", "guided")
Synthesis = Literal["distributive", "ideal"]
SYNTHESES: tuple[Synthesis, ...] = ("distributive", "ideal")
LANGUAGES = {
    "en": "English",
    "uk": "Ukrainian",
    "es": "Spanish",
    "pt": "Portuguese",
    "fr": "French",
    "de": "German",
    "ru": "Russian",
    "id": "Indonesian",
    "zh": "Chinese",
}
GRADE_WORDS = (
    "equal",
    "more",
    "weakly",
    "moderately",
    "moderately plus",
    "strongly",
    "strongly plus",
    "very strongly",
    "very, very strongly",
    "extremely",
)
PairKey = tuple[Node, str, str]


def pair_key(under: Node, one: str, other: str) -> PairKey:
    """What identifies a pair of one question, whichever way round it is given."""
    if one < other:
        return (under, one, other)
    return (under, other, one)


def time_now() -> str:
    """As a stamp has it."""
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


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
    reason: str = ""  # in the expert's own words

    @property
    def key(self) -> PairKey:
        return pair_key(self.under, self.prefer, self.over)

    @property
    def skipped(self) -> bool:
        return self.grade is None and self.value is None

    def y(self, kind: Kind, first: str | None = None) -> float:
        """The logarithm or difference of `first` (by default the preferred one) over the other.

        It is NaN for a skipped pair.
        """
        if self.grade is not None:
            y = to_log(grade_value(self.grade, self.scale, kind), kind)
        elif self.value is not None:
            y = to_log(self.value, kind)
        else:
            y = math.nan
        if first is None or first == self.prefer:
            return y
        return -y

    def agrees(self, other: "Comparison", kind: Kind) -> bool:
        """Whether two answers on one pair say the same, whichever way round they are given."""
        if self.skipped or other.skipped:
            return self.skipped == other.skipped
        if self.scale != other.scale:
            return False
        difference = self.y(kind) - other.y(kind, self.prefer)
        return abs(difference) < _SAME_ANSWER_TOLERANCE


@dataclass(frozen=True)
class Expert:
    name: str
    # If not given: the expert's competence in the whole study, else 1.
    competence: float | None = None
    formerly: tuple[str, ...] = ()  # sessions under these names are this expert's


@dataclass(frozen=True)
class Object:
    name: str
    description: str = ""
    formerly: tuple[str, ...] = ()
    truth: float | None = None
    figure: tuple[str, ...] = ()  # rows of a bitmap; "#" is a coloured pixel


def present_names(objects: Sequence[Object]) -> dict[str, str]:
    """From each name that the objects have or once had, to the name that it now stands for."""
    present = {}
    for item in objects:
        for former_name in item.formerly:
            present[former_name] = item.name
    for item in objects:
        present[item.name] = item.name
    return present


@dataclass(frozen=True)
class Criterion:
    """A node of the hierarchy. It weighs its children or, as a leaf, any objects of the study."""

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
    introduction: str = ""  # it may have several lines
    language: str = ""  # one of LANGUAGES; none leaves it to each expert
    grade_words: tuple[tuple[str, str], ...] = ()  # each of GRADE_WORDS that the study rewords
    closed: bool = False


@dataclass(frozen=True)
class Revision:
    """A pair that experts are asked again, unless they have answered it in this round already."""

    pair: tuple[str, str]
    round: int = 2
    under: Node = ()


@dataclass(frozen=True)
class Round:
    """What experts are told when they are asked the pairs of this round."""

    number: int
    message: str = ""
    shared: tuple[Comparison, ...] = ()  # the panel's answers as direct values, without names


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
    goal_question: str = ""  # how the top criteria are asked about
    synthesis: Synthesis = "distributive"
    rules: Rules = Rules()
    revise: tuple[Revision, ...] = ()
    rounds: tuple[Round, ...] = ()
    analysis: Settings = Settings()  # as the file has them; `saved_choices` gives those that count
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

    @property
    def criteria_only(self) -> bool:
        """Whether it has criteria and no objects, so that its result is the leaves' weights."""
        return bool(self.criteria) and not self.objects

    def new_session(self, expert: str, comparisons: tuple[Comparison, ...] = ()) -> Session:
        """A session of this study, which is not yet in any file."""
        return Session(
            study=self.title,
            expert=expert,
            kind=self.kind,
            objects=self.names,
            comparisons=comparisons,
            criteria=self.criteria,
            simulated=self.simulated,
        )
