"""The interview's dialogs: help, a typed value, the list of questions, and a disk that will not save."""

from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import FINEST, Kind, grade_value, to_log, value_fault
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.model import Comparison
from pairscale.sessions.numbers import typed_number
from pairscale.sessions.wording import amount, grade_word, sentence
from pairscale.tui.screens.dialogs import Choice, Notice
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.paths import typed_path
from pairscale.tui.widgets.fields import Field, Values

_HELP = """\
Say which of the two wins, and by how much: the farther from the middle, the stronger. There are no wrong answers.

Choose the detail that you are really sure of. With 2 grades you only name the winner; with 9 you say just how \
strongly. A finer answer counts for more, but an honest coarse one is better than a fine guess.

On {scale} grades:
{grades}

← →  move the marker      2…9  jump to that grade     1 or =  equal
↑ ↓  finer or coarser     enter  record and go on     s  not sure
g    guided mode: side, then strength, then grade; ↑ takes the next step
v    type a value         u, y  undo, redo            r  review answers
f    your own result      c, [ ]  other criteria      q  save and leave
page up, page down  scroll long descriptions          ctrl+t  light or dark

Every answer is saved at once. The mouse works too."""


def help_notice(interview: Interview) -> Notice:
    scale, kind = interview.marker.scale if interview.marker else FINEST, interview.study.kind
    grades = [
        f"  {grade}  {grade_word(grade, scale)}: {amount(to_log(grade_value(grade, scale, kind), kind), kind)}"
        for grade in range(2, scale + 1)
    ]
    return Notice("How to answer (↓ for more)", _HELP.format(scale=scale, grades="\n".join(grades)))


def value_form(marker: Marker, kind: Kind) -> Form[float]:
    def submit(values: Values) -> float:
        value = typed_number(values["value"], "The value")
        if fault := value_fault(value, kind):
            raise PairscaleError(f"That is no answer: {fault}.")
        return value

    def preview(values: Values) -> str:
        try:
            return (
                sentence(Comparison(marker.left, marker.right, value=submit(values)), kind)
                + ". Enter records it."
            )
        except PairscaleError:
            return ""

    if kind == "multiplicative":
        text, hint = (
            f"How many times {marker.left} over {marker.right}? Below 1, {marker.right} wins.",
            "2.5, 2,5 or 1/3",
        )
    else:
        text, hint = (
            f"By how many points {marker.left} over {marker.right}? Below 0, {marker.right} wins.",
            "2.5, 2,5 or -1",
        )
    return Form("Type a value", [Field("value", "Value", hint=hint)], submit, text, preview)


def question_choice(interview: Interview) -> Choice:
    entries = {}
    for index, question in enumerate(interview.questions):
        now = interview.standing(index)
        entries[str(index)] = (
            f"{'✓' if now.finished else ' '} {now.done}/{now.total}  {question.label}: {question.wording}"
        )
    return Choice("Go to a question", "", entries)


def rescue_form(sitting: Sitting, error: PairscaleError) -> Form[bool]:
    def submit(values: Values) -> bool:
        sitting.store.save_elsewhere(typed_path(values["folder"]), sitting.interview.session)
        return True

    text = (
        f"{error}\n\nYour answers are kept while this window is open. Save them in another folder and send the "
        "file to the organizer, or name the same folder to try again."
    )
    return Form(
        "Your answer is not saved yet",
        [Field("folder", "Folder", str(Path.home() / "pairscale-answers"))],
        submit,
        text,
    )
