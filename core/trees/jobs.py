"""Running work on all cores."""

import os
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from typing import TypeVar

from pairscale.core.progress import Progress

Job = TypeVar("Job")
Done = TypeVar("Done")
PARALLEL_WORK = 1e8
_MOST_WORKERS = 4
_SECONDS_BETWEEN_REPORTS = 0.1


def run_jobs(
    work: Callable[[Job, Callable[[float], None]], Done],
    jobs: Sequence[Job],
    total: float,
    progress: Progress,
) -> Iterator[Done]:
    """The results of `work(job, advance)` in order, on threads when `total` work makes that pay.

    A job calls `advance` with the work that it has just done; the call raises once cancelled.
    `progress` is only ever called on the caller's thread.
    """
    meter = _WorkMeter(total, progress)
    if total > PARALLEL_WORK:
        yield from _run_on_threads(work, jobs, meter)
        return
    for job in jobs:
        yield work(job, meter.advance_and_report)


class _WorkMeter:
    """Counts the work done on any thread, and tells jobs when to stop."""

    def __init__(self, total: float, progress: Progress) -> None:
        self._total = total
        self._progress = progress
        self._done = 0.0
        self._lock = threading.Lock()
        self._cancelled = threading.Event()

    def advance(self, amount: float) -> None:
        if self._cancelled.is_set():
            raise CancelledError
        with self._lock:
            self._done += amount

    def report(self) -> None:
        self._progress(min(1.0, self._done / self._total))

    def advance_and_report(self, amount: float) -> None:
        """For a job that runs on the caller's own thread."""
        self.advance(amount)
        if amount:
            self.report()

    def cancel(self) -> None:
        self._cancelled.set()


def _run_on_threads(
    work: Callable[[Job, Callable[[float], None]], Done],
    jobs: Sequence[Job],
    meter: _WorkMeter,
) -> Iterator[Done]:
    workers = min(_MOST_WORKERS, os.cpu_count() or 1)
    pool = ThreadPoolExecutor(workers)
    waiting: deque[Future[Done]] = deque()
    try:
        for job in jobs:
            waiting.append(pool.submit(work, job, meter.advance))
            if len(waiting) > 2 * workers:  # finished results must not pile up in memory
                yield _wait_for(waiting.popleft(), meter)
        while waiting:
            yield _wait_for(waiting.popleft(), meter)
    finally:
        meter.cancel()
        pool.shutdown(cancel_futures=True)


def _wait_for(future: Future[Done], meter: _WorkMeter) -> Done:
    """A job's result, with progress reported in the meantime."""
    while True:
        meter.report()
        if wait([future], timeout=_SECONDS_BETWEEN_REPORTS).done:
            return future.result()
