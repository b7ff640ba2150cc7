"""One piece of slow work that a screen runs on a thread."""

from collections.abc import Callable
from concurrent.futures import CancelledError
from functools import partial
from typing import Generic, TypeVar

from textual.worker import Worker, get_current_worker

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress

Made = TypeVar("Made")


class ScreenJob(Generic[Made]):
    """The work, who is to hear of its end, and how far it has come."""

    def __init__(
        self,
        label: str,
        work: Callable[[Progress], Made],
        done: Callable[[Made], object],
        failed: Callable[[PairscaleError], object],
    ) -> None:
        self.label = label
        self.fraction = 0.0
        self.is_cancelled = False
        self.is_on_show = False  # its bar has appeared
        self._work = work
        self._done = done
        self._failed = failed

    def run(self) -> Callable[[], object] | None:
        """Do the work, on a worker's thread. Gives what the screen is to call next, if anything."""
        progress = partial(self._report, get_current_worker())
        try:
            made = self._work(progress)
        except CancelledError:
            return None
        except PairscaleError as error:
            return partial(self._failed, error)
        except OSError as error:
            return partial(self._failed, PairscaleError(str(error)))
        return partial(self._done, made)

    def _report(self, worker: Worker[None], fraction: float) -> None:
        """A thread cannot be stopped from outside, so the work ends when it next reports."""
        if self.is_cancelled or worker.is_cancelled:
            raise CancelledError
        self.fraction = fraction
