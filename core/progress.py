"""Telling how far slow work has come, and cancelling it."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Told the fraction done, several times a second. It cancels the work by raising."""


def silent(_fraction: float) -> None:
    """Progress that nobody watches."""


def portion(progress: Progress, index: int, count: int) -> Progress:
    """The progress of step `index` (from 0) of `count` equal steps, passed on to the whole's."""

    def of_step(fraction: float) -> None:
        progress((index + fraction) / count)

    return of_step
