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
    done = 0.0
    stop, lock = threading.Event(), threading.Lock()
    parallel = total > PARALLEL_WORK

    def advance(amount: float) -> None:
        nonlocal done
        if stop.is_set():
            raise CancelledError
        with lock:
            done += amount
        if amount and not parallel:
            progress(min(1.0, done / total))

    def finished(future: Future[Done]) -> Done:
        while True:
            progress(min(1.0, done / total))
            if wait([future], timeout=0.1).done:
                return future.result()

    if not parallel:
        yield from (work(job, advance) for job in jobs)
        return
    workers = min(4, os.cpu_count() or 1)
    pool = ThreadPoolExecutor(workers)
    waiting: deque[Future[Done]] = deque()
    try:
        for job in jobs:
            waiting.append(pool.submit(work, job, advance))
            if len(waiting) > 2 * workers:  # finished results must not pile up in memory
                yield finished(waiting.popleft())
        while waiting:
            yield finished(waiting.popleft())
    finally:
        stop.set()
        pool.shutdown(cancel_futures=True)
