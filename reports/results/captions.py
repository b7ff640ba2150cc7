"""Pieces of the headings of tables, and of the notes under them."""

from pairscale.core.phrases import counted
from pairscale.sessions.analysis.outcome import Outcome


def weighed_heading(outcome: Outcome) -> str:
    """The heading of a column that names what is weighed."""
    compares_criteria = outcome.question.about_criteria and not outcome.parts
    if compares_criteria or outcome.study.criteria_only:
        return "Criterion"
    return "Object"


def joined(*sentences: str) -> str:
    """Those sentences that are not empty, as one note."""
    return " ".join(sentence for sentence in sentences if sentence)


def cut_note(most: int | None, total: int, which: str = "with the largest shares") -> str:
    """Which of the experts a list shows; nothing when it shows all."""
    if most is None or total <= most:
        return ""
    return f"The {most} of {counted(total, 'expert', 'experts')} {which}."
