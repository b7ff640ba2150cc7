"""The expert's dialogs: a typed value, another question, and another place to save.

Each has its words and, where something is typed, a check and perhaps a preview. A check raises a
PairscaleError with the reason. A preview is empty while there is nothing to say.
"""

from dataclasses import dataclass
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import Kind, value_fault
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _
from pairscale.sessions.local_formats import typed_value
from pairscale.sessions.model import Comparison
from pairscale.sessions.stock_texts import shown_name
from pairscale.sessions.typed_path import typed_path
from pairscale.sessions.wording import OwnWords, sentence

_SPARE_FOLDER = "pairscale-answers"


@dataclass(frozen=True)
class TypingDialog:
    """A dialog with one field to type into."""

    title: str
    text: str
    label: str
    proposal: str = ""  # what the field holds at first
    hint: str = ""  # what it shows while empty


@dataclass(frozen=True)
class QuestionMenu:
    """An entry for each of the interview's questions, in their order."""

    title: str
    entries: tuple[str, ...]


def value_dialog(marker: Marker, kind: Kind) -> TypingDialog:
    left = marker.left
    right = marker.right
    if kind == "multiplicative":
        text = _(
            "How many times {left} over {right}? Below 1, {right} wins.",
            left=shown_name(left),
            right=shown_name(right),
        )
        hint = _("2.5, 2,5 or 1/3")
    else:
        text = _(
            "By how many points {left} over {right}? Below 0, {right} wins.",
            left=shown_name(left),
            right=shown_name(right),
        )
        hint = _("2.5, 2,5 or -1")
    return TypingDialog(title=_("Type a value"), text=text, label=_("Value"), hint=hint)


def checked_value(kind: Kind, typed: str) -> float:
    """The ratio or the difference that was typed."""
    value = typed_value(typed)
    if not value_fault(value, kind):
        return value
    if kind == "multiplicative" and value <= 0:
        raise PairscaleError(
            _(
                "That is no answer: a ratio must be above 0 (write 1/3 where the second object "
                "wins 3 times)."
            )
        )
    raise PairscaleError(
        _("That is no answer: a comparison must stay within 15 orders of magnitude.")
    )


def value_preview(marker: Marker, kind: Kind, typed: str, own_words: OwnWords = ()) -> str:
    """The answer that the typed value would record."""
    try:
        value = checked_value(kind, typed)
    except PairscaleError:
        return ""
    answer = sentence(Comparison(marker.left, marker.right, value=value), kind, own_words)
    return _("{answer}. Enter records it.", answer=answer)


def question_menu(interview: Interview) -> QuestionMenu:
    entries = []
    for question, now in zip(interview.questions, interview.standings(), strict=True):
        tick = "✓" if now.finished else " "
        entries.append(f"{tick} {now.done}/{now.total}  {question.label}: {question.wording}")
    return QuestionMenu(title=_("Go to a question"), entries=tuple(entries))


def rescue_dialog(error: PairscaleError) -> TypingDialog:
    """Asks for another folder, after `error` kept the answers from being saved."""
    advice = _(
        "Your answers are kept while this window is open. Save them in another folder "
        "and send the file to the organizer, or name the same folder to try again."
    )
    return TypingDialog(
        title=_("Your answer is not saved yet"),
        text=f"{error}\n\n{advice}",
        label=_("Folder"),
        proposal=str(Path.home() / _SPARE_FOLDER),
    )


def rescue(sitting: Sitting, typed: str) -> Path:
    """Save the answers in the typed folder, now and from now on. Gives their file."""
    sitting.store.save_elsewhere(typed_path(typed), sitting.interview.session)
    return sitting.store.path
