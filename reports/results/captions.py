"""Pieces of the notes under tables."""

from pairscale.core.phrases import counted


def joined(*sentences: str) -> str:
    """Those sentences that are not empty, as one note."""
    return " ".join(sentence for sentence in sentences if sentence)


def cut_note(most: int | None, total: int, which: str = "with the largest shares") -> str:
    """Which of the experts a list shows; nothing when it shows all."""
    if most is None or total <= most:
        return ""
    return f"The {most} of {counted(total, 'expert', 'experts')} {which}."
