"""Telling how far slow work has come, and cancelling it."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Told the fraction done, several times a second. It cancels the work by raising."""


def silent(_fraction: float) -> None:
    """Progress that nobody watches."""


def portion(progress: Progress, index: int, count: int) -> Progress:
    """The progress of one of `count` equal steps."""
    return lambda fraction: progress((index + fraction) / count)
