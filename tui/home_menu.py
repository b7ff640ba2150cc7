"""What the home screen offers, and how it describes the open study."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from rich.cells import cell_len
from textual.binding import Binding
from textual.content import Content
from textual.widgets.option_list import Option

from pairscale.core.phrases import counted
from pairscale.sessions.folder.reading.opening import OpenedStudy
from pairscale.sessions.folder.recent import RecentStudy, recent_studies
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.questions import criteria_count
from pairscale.sessions.truth import has_truth

_NAME_WIDTH = 28
_ABOUT_WIDTH = 38
_MOST_LINES = 15  # of the menu, to fit 80×24
_MOST_RECENT = 4


@dataclass(frozen=True)
class MenuItem:
    key: str
    action: str
    name: str
    about: str

    def option(self) -> Option:
        """Its line in the menu, with the action as the id."""
        prompt = Content.assemble(
            (f" {self.key}  ", "bold"),
            self.name + " " * (_NAME_WIDTH - cell_len(self.name)),
            (self.about, "dim"),
        )
        return Option(prompt, id=self.action)


_USING = (
    MenuItem("a", "answer", "Answer as an expert", "compare two things at a time"),
    MenuItem("r", "results", "See results", "the weights, and why they are so"),
    MenuItem("i", "invite", "Invite and collect", "what to send, and what came back"),
    MenuItem("b", "board", "Watch progress", "who has answered how much"),
    MenuItem("e", "edit", "Edit the study", "objects, experts, criteria"),
    MenuItem("t", "replay", "Replay against the truth", "errors of both methods"),
    MenuItem("k", "keep", "Keep it as a study", "copy it into a folder"),
)
_OPENING = (
    MenuItem("n", "new", "Create a study", "a question and the things to weigh"),
    MenuItem("o", "open", "Open a study or a file", "spreadsheets and surveys too"),
    MenuItem("p", "paper", "Open the paper's example", "three experts, four objects"),
    MenuItem("x", "examples", "Other examples", "drinks, figures, a whole decision"),
)
_EXPERIMENTS = (
    MenuItem("f", "figures", "Coloured-figure experiment", "test your eye against the truth"),
    MenuItem("s", "stability", "Stability simulation", "how errors move the weights"),
)

MENU_BINDINGS = [
    Binding(item.key, item.action, show=False) for item in _USING + _OPENING + _EXPERIMENTS
]
MENU_BINDINGS += [
    Binding(str(index + 1), f"recent({index})", show=False) for index in range(_MOST_RECENT)
]


def is_offered(action: str, study: Study | None) -> bool:
    """Whether the action makes sense with that study open, or with none."""
    if action in ("invite", "board", "edit"):
        return study is not None
    if action == "keep":
        return study is not None and study.folder is None
    if action == "replay":
        return study is not None and has_truth(study)
    return True


def offered_recent(study: Study | None, stored: OpenedStudy | None) -> list[RecentStudy]:
    """The recent studies but the open one, as many as the menu has room for."""
    recent = recent_studies()
    if stored:
        open_path = Path(os.path.realpath(stored.asked_for))
        recent = [one for one in recent if one.path != open_path]
    room = _MOST_LINES - len(menu_options(study, ()))
    return recent[: max(0, min(room, _MOST_RECENT))]


def _recent_item(index: int, recent: RecentStudy) -> MenuItem:
    name = Content(f"Open {recent.title}").truncate(_NAME_WIDTH - 2, ellipsis=True)
    return MenuItem(str(index + 1), f"recent({index})", name.plain, _end_of(recent.path))


def _end_of(path: Path) -> str:
    """The end of a path tells two studies apart better than its start."""
    text = clean(str(path))
    if cell_len(text) <= _ABOUT_WIDTH:
        return text
    while cell_len(text) >= _ABOUT_WIDTH:
        text = text[1:]
    return f"…{text}"


def menu_options(study: Study | None, recent: Sequence[RecentStudy]) -> list[Option | None]:
    """The lines of the menu, the likeliest group first. None is a rule between two groups."""
    recent_items = [_recent_item(index, one) for index, one in enumerate(recent)]
    opening = (*recent_items, *_OPENING)
    if study:
        groups = [_USING, opening, _EXPERIMENTS]
    else:
        groups = [opening, _USING, _EXPERIMENTS]

    options: list[Option | None] = []
    for group in groups:
        if options:
            options.append(None)
        for item in group:
            if is_offered(item.action, study):
                options.append(item.option())
    return options


def study_summary(study: Study | None) -> str:
    """The line above the menu."""
    if study is None:
        return "No study is open yet."
    weighed = counted(len(study.objects), "object", "objects")
    if study.criteria_only:
        weighed = counted(criteria_count(study.criteria), "criterion", "criteria")
    facts = [weighed, counted(len(study.sessions), "session", "sessions")]
    if study.simulated:
        facts.append("SIMULATED")
    if study.folder:
        facts.append(f"in {study.folder}")
    return f"{study.title}: {', '.join(facts)}"
