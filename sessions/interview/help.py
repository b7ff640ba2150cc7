"""How to answer, and the study's introduction."""

from dataclasses import dataclass

from pairscale.core.scales import FINEST, grade_value, to_log
from pairscale.sessions.interview.say import rule_on_say
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import ENGLISH, _, later, ngettext, spoken_language
from pairscale.sessions.model import Study
from pairscale.sessions.stock_texts import shown_text
from pairscale.sessions.wording import amount, grade_word

_TASK = later(
    "Say which of the two wins, and by how much: the farther from the middle, the stronger. "
    "There are no wrong answers."
)
_DETAIL = later(
    "Choose the detail that you are really sure of. With 2 grades you only name the winner; "
    "with 9 you say just how strongly. A finer answer counts for more, but an honest coarse one "
    "is better than a fine guess."
)
# Translators: the names of the keys stay. Lay it out as you like, in lines of 72 columns at most.
_KEYS = later("""\
← →  move the marker      2…9  jump to a strength     1 or =  the middle
↑ ↓  finer or coarser     enter  record and go on     s  not sure
g    guided mode: side, then strength, then grade; ↑ takes the next step
v    type a value         u, y  undo, redo            r  review answers
f    your own result      c, [ ]  other criteria      q  save and leave
w    give a reason        i  the introduction         p  about this round
page up, page down  scroll long descriptions          ctrl+t  light or dark""")
SAVED_BY_LINK = later(
    "Every answer is saved at once. Open your link again to go on, or to change an answer."
)
_SAVING = later("Every answer is saved at once. The mouse works too.")


@dataclass(frozen=True)
class InterviewHelp:
    """The line breaks and spaces inside a paragraph are to be kept."""

    title: str
    paragraphs: tuple[str, ...]


def interview_help(interview: Interview) -> InterviewHelp:
    """The help, with the meaning of each grade of the scale on show."""
    scale = interview.marker.scale if interview.marker else FINEST
    grades = _meanings_of_grades(scale, interview.study)
    paragraphs = [_(_TASK), rule_on_say(interview), _(_DETAIL), grades, _(_KEYS), _(_SAVING)]
    if spoken_language() != ENGLISH:
        paragraphs.append(_("This translation was made by an AI model and may have mistakes."))
    return InterviewHelp(title=_("How to answer (↓ for more)"), paragraphs=tuple(paragraphs))


def page_help(interview: Interview) -> InterviewHelp:
    """The help in a browser, where the keys have a table of their own."""
    paragraphs = [_(_TASK), rule_on_say(interview), _(_DETAIL), _(SAVED_BY_LINK)]
    if spoken_language() != ENGLISH:
        paragraphs.append(_("This translation was made by an AI model and may have mistakes."))
    return InterviewHelp(title=_("How to answer"), paragraphs=tuple(paragraphs))


def introduction(interview: Interview) -> InterviewHelp:
    """The organizer's own words."""
    study = interview.study
    return InterviewHelp(title=shown_text(study.title), paragraphs=(study.rules.introduction,))


def _meanings_of_grades(scale: int, study: Study) -> str:
    kind = study.kind
    lines = [ngettext("On {count} grade:", "On {count} grades:", scale)]
    for grade in range(2, scale + 1):
        strength = grade_word(grade, scale, study.rules.grade_words)
        y = to_log(grade_value(grade, scale, kind), kind)
        distance = amount(y, kind)
        # Translators: as in "key 5  strongly: 4.5 times".
        line = _(
            "key {grade}  {strength}: {distance}", grade=grade, strength=strength, distance=distance
        )
        lines.append(f"  {line}")
    return "\n".join(lines)
