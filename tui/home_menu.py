"""What the home screen offers, and how it describes the open study."""

from dataclasses import dataclass

from textual.binding import Binding
from textual.content import Content
from textual.widgets.option_list import Option

from pairscale.core.phrases import counted
from pairscale.sessions.model import Study
from pairscale.sessions.questions import criteria_count
from pairscale.sessions.truth import has_truth

_NAME_WIDTH = 28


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
            self.name.ljust(_NAME_WIDTH),
            (self.about, "dim"),
        )
        return Option(prompt, id=self.action)


_USING = (
    MenuItem("a", "answer", "Answer as an expert", "compare two things at a time"),
    MenuItem("r", "results", "See results", "the weights, and why they are so"),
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


def is_offered(action: str, study: Study | None) -> bool:
    """Whether the action makes sense with that study open, or with none."""
    if action in ("board", "edit"):
        return study is not None
    if action == "keep":
        return study is not None and study.folder is None
    if action == "replay":
        return study is not None and has_truth(study)
    return True


def menu_options(study: Study | None) -> list[Option | None]:
    """The lines of the menu, the likeliest group first. None is a rule between two groups."""
    if study:
        groups = [_USING, _OPENING, _EXPERIMENTS]
    else:
        groups = [_OPENING, _USING, _EXPERIMENTS]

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
