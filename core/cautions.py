"""Warnings as data: what was found, whom it concerns, and what would mend it.

A front end knows how its user applies a remedy, by a flag or by a key, and supplies that name.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto


class Topic(Enum):
    # About the files.
    SKIPPED_SESSION = auto()
    UNREAD_INPUT = auto()
    DOUBTFUL_IMPORT = auto()
    ADDED_OBJECTS = auto()
    DOUBTFUL_NAME = auto()
    UNUSED_ANSWERS = auto()
    UNUSED_CHOICE = auto()
    HIDDEN_WARNINGS = auto()
    # About a result.
    NO_ANSWERS = auto()
    NO_TREES = auto()
    FEWER_TREES = auto()
    ALL_EQUAL = auto()
    FLAT = auto()
    OPPOSED = auto()
    INCONSISTENT = auto()
    HURRIED = auto()
    NOT_DROPPED = auto()
    DROPPED = auto()
    POOLED = auto()
    NO_RESULT = auto()
    GROUPS_LEFT_OUT = auto()


class Remedy(Enum):
    EQUAL_VOICE = auto()
    DROP_ALL_EQUAL = auto()
    DROP_FLAT = auto()
    DROP_INCONSISTENT = auto()
    LEAVE_OUT = auto()  # the caution's experts
    STOP_BEING_EXACT = auto()
    FEWER_SAMPLES = auto()


Controls = Mapping[Remedy, str]
"""The flag or key that a front end has for each remedy."""

_ADVICE = {
    Remedy.EQUAL_VOICE: "Equal voice makes up for that.",
    Remedy.DROP_ALL_EQUAL: "The modified method rewards that; consider leaving them out.",
    Remedy.DROP_FLAT: "The modified method rewards that; consider leaving them out.",
    Remedy.DROP_INCONSISTENT: "Ask them to look again, or consider leaving them out.",
    Remedy.LEAVE_OUT: "Ask them before you leave them out.",
    Remedy.STOP_BEING_EXACT: "Sample them instead; a sampled result comes with its standard error.",
    Remedy.FEWER_SAMPLES: "Ask for fewer samples; a sampled result comes with its standard error.",
}
_ADVICE_WITH_CONTROL = {
    Remedy.EQUAL_VOICE: "Equal voice ({control}) makes up for that.",
    Remedy.DROP_ALL_EQUAL: "The modified method rewards that; {control} leaves them out.",
    Remedy.DROP_FLAT: "The modified method rewards that; {control} leaves them out.",
    Remedy.DROP_INCONSISTENT: "Ask them to look again; {control} leaves them out.",
    Remedy.LEAVE_OUT: "Ask them before you leave them out with {control}.",
    Remedy.STOP_BEING_EXACT: (
        "Leave out {control} to sample them; a sampled result comes with its standard error."
    ),
}


def advice(remedy: Remedy, controls: Controls) -> str:
    """The remedy as a sentence, which names its control if there is one."""
    if remedy in controls and remedy in _ADVICE_WITH_CONTROL:
        return _ADVICE_WITH_CONTROL[remedy].format(control=controls[remedy])
    return _ADVICE[remedy]


@dataclass(frozen=True)
class Caution:
    """One warning. Code tells warnings apart by `topic`, never by their words."""

    topic: Topic
    finding: str
    experts: tuple[str, ...] = ()
    remedy: Remedy | None = None
    question: str = ""  # its label, in a study that has several

    def text(self, controls: Controls) -> str:
        """The whole warning, for a user who has these controls."""
        text = self.finding
        if self.question:
            text = f"{self.question}: {text}"
        if self.remedy:
            text = f"{text} {advice(self.remedy, controls)}"
        return text
