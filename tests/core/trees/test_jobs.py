import threading

import numpy as np
import pytest
from support import random_panel

from pairscale.core.solve import solve
from pairscale.core.trees.effort import Effort
from pairscale.core.trees.jobs import PARALLEL_WORK, run_jobs


@pytest.mark.parametrize("total", [1, 2 * PARALLEL_WORK])
def test_results_come_in_order_and_progress_on_the_callers_thread(total):
    threads = set()

    def double(job, advance):
        advance(total / 20)
        return 2 * job

    def progress(_fraction):
        threads.add(threading.current_thread())

    results = run_jobs(double, range(20), total, progress)
    assert list(results) == list(range(0, 40, 2))
    assert threads == {threading.current_thread()}


def test_progress_cancels_by_raising():
    def stop(_fraction):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solve(random_panel(1, 11), np.ones(1), effort=Effort(exact=True), progress=stop)
