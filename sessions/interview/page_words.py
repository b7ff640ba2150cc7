"""What only the pages in a browser say. None of it names a key, a file or another person."""

from dataclasses import dataclass
from functools import lru_cache

from pairscale.core.scales import Kind
from pairscale.sessions.interview import controls
from pairscale.sessions.interview.help import SAVED_BY_LINK
from pairscale.sessions.interview.labels import grade_size, scale_menu
from pairscale.sessions.interview.marker import GRADE_STEP, Marker
from pairscale.sessions.language import _, later
from pairscale.sessions.wording import OwnWords, grade_word, sentence

CHOOSE = later("Choose the side that wins, and how strongly.")
NOTHING_CHOSEN = later("Nothing is chosen yet. Pick an answer, or “not sure”.")
GRADE_AND_VALUE = later(
    "You chose a grade and also typed a value. Clear the value, or use the button beside it."
)
ANSWERED_ALREADY = later(
    "You have answered this pair already: {answer}. To replace that, send your choice again."
)
OUT_OF_DATE = later("That page was out of date, so nothing was changed. Please look again.")
IN_A_TERMINAL = later(
    "This is not saved, since you are also answering in a terminal. Close that, then try again."
)
NOT_SAVED = later("The organizer's computer could not save this. Try again, or tell the organizer.")
UNKNOWN_LINK = later(
    "This link does not work. Check that it is complete, or ask the organizer for a new one."
)
UNAVAILABLE = later(
    "The study cannot be opened just now. Try again in a minute, or tell the organizer."
)
OWN_FILE_UNREAD = later("Your earlier answers cannot be opened just now. Tell the organizer.")
NO_QUESTION = later("This study has no question for you.")
NAME_TAKEN = later(
    "That name is taken. If it is yours, use your own link, or ask the organizer for it. "
    "Otherwise add something that tells you apart."
)
TOO_MANY_JOINING = later("Many people are joining just now. Try again in a minute.")
STUDY_FULL = later("This study cannot take any more people. Tell the organizer.")
FOREIGN_HOST = later("Pairscale is not served under this address. Tell the organizer.")
FOREIGN_POST = later("This was sent from another site, so nothing was saved. Open your link again.")

_BUTTONS = {
    "next": controls.RECORD_HINT,
    "skip": controls.SKIP_HINT,
    "undo": controls.UNDO_HINT,
    "redo": controls.REDO_HINT,
    "move": controls.MOVE_HINT,
    "refine": controls.REFINE_HINT,
    "mode": controls.MODE_HINT,
    "value": controls.VALUE_HINT,
    "reason": controls.REASON_HINT,
    "round": controls.ROUND_HINT,
    "introduction": controls.INTRODUCTION_HINT,
    "review": controls.REVIEW_HINT,
    "result": controls.FEEDBACK_HINT,
    "questions": controls.QUESTIONS_HINT,
    "help": controls.HELP_HINT,
    "finish": controls.FINISH_HINT,
    "change": controls.CHANGE_HINT,
    "more": controls.MORE_HINT,
    "matrix": controls.MATRIX_HINT,
    "back": controls.BACK_HINT,
    "go_on": later("go on"),
    "retry": later("try again"),
    "to_guided": later("step by step"),
    "to_slider": later("whole scale"),
    "theme": later("light or dark"),
}


@lru_cache
def fixed_words(language: str) -> dict[str, str]:
    """The texts that are the same in any study, by name. `language` is the spoken one."""
    words = {name: _capitalized(_(text)) for name, text in _BUTTONS.items()}
    return words | {
        "choose": _(CHOOSE),
        "saved": _("saved"),
        "unsaved": _("Your answer is not saved yet"),
        "simulated": _("SIMULATED study"),
        "saving": _(SAVED_BY_LINK),
        "thanks": _("Thank you."),
        "offline": _("There is no connection, so this may not be saved. Try again."),
        "doubts": _("Worth a second look? You may keep them all."),
        "who": _("Who is answering?"),
        "name": _("Your name"),
        "join": _("Type your name once. You then get a link of your own."),
        "own_link": _("This is your own link"),
        "keep_link": _(
            "Keep it, for example as a bookmark: it is your way back to your answers. "
            "Do not pass it on."
        ),
    }


def _capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def scale_hint(marker: Marker) -> str:
    if marker.guided and not marker.fixed and marker.scale != GRADE_STEP:
        return _("Take the next step if you are sure of more.")
    if marker.guided and not marker.fixed:
        return ""
    return _capitalized(scale_menu(marker).hint)


@dataclass(frozen=True)
class OfferedAnswer:
    """One of the answers on offer."""

    position: int
    word: str
    size: str
    sentence: str


def choices(marker: Marker, kind: Kind, own_words: OwnWords) -> list[OfferedAnswer]:
    """From left to right."""
    offered = []
    trial = Marker(marker.left, marker.right, marker.scale)
    for position in marker.positions():
        trial.place(position)
        answer = trial.answer()
        assert answer is not None
        grade = abs(position) + 1
        size = "="
        if position != 0:
            size = grade_size(grade, marker.scale, kind)
        word = grade_word(grade, marker.scale, own_words)
        offered.append(OfferedAnswer(position, word, size, sentence(answer, kind, own_words)))
    return offered
