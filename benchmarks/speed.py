"""Time and memory, mostly as ratios within one run. `make bench` runs this.

All answers are simulated. The exit status is 1 when a figure is outside its limit.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
from kills import in_terminal, read_until
from load import many_at_once, many_sessions
from measuring import (
    PAIRSCALE,
    Measurement,
    medians_in_turns,
    print_headings,
    print_row,
    run_command,
    seconds_of,
)
from simulated_studies import matrices, write_study

from pairscale.core import aggregate
from pairscale.sessions import load_example
from pairscale.sessions.folder.create import create
from pairscale.sessions.model import LANGUAGES
from pairscale.sessions.user_state import STATE_VARIABLE

PEER = """
import json, sys, time, numpy
from pairwise_combinatorial import combinatorial_method, weighted_geometric_mean
matrix = numpy.array(json.loads(sys.argv[1])).T
start = time.perf_counter()
combinatorial_method(matrix, n_workers=2, aggregator=weighted_geometric_mean)
print(time.perf_counter() - start)
"""
HELP_HINTS = {"en": "help", "uk": "довідка"}
MINIMAL_APP = """
from textual.app import App
from textual.widgets import Static
class Minimal(App):
    def compose(self):
        yield Static("help")
Minimal().run()
"""


def measurements(folder, peer_python):
    peer_seconds = time_the_peer(peer_python)
    our_seconds = time_eight_objects()
    yield against_the_peer(our_seconds, peer_seconds)
    yield exact_by_default(folder, m=1, n=9)
    yield exact_by_default(folder, m=18, n=7)
    yield ten_objects(folder, our_seconds)
    yield survey(folder, peer_seconds)
    yield growth(folder, "100 → 1,000 experts, 8 objects", (100, 8), (1000, 8))
    yield growth(folder, "495 → 4,950 pairs, 100 objects", (1, 100, 495), (1, 100, 4950))
    yield memory(folder, m=1, n=100, pairs=None)
    yield memory(folder, m=1, n=100, pairs=150)
    yield memory(folder, m=6, n=15, pairs=35)
    yield replay(folder)
    yield first_frame(folder)
    yield first_frame(folder, "uk")
    yield first_estimate(folder)
    yield help_imports()
    yield many_at_once(folder)
    yield many_sessions(folder)


def time_the_peer(python):
    matrix = matrices(1, 8)[0].tolist()
    printed = subprocess.check_output([python, "-c", PEER, json.dumps(matrix)])
    return float(printed.split()[-1])


def time_eight_objects():
    work = partial(aggregate, matrices(1, 8), exact=True)
    return np.median([seconds_of(work) for _ in range(15)])


def against_the_peer(our_seconds, peer_seconds):
    ratio = peer_seconds / our_seconds
    return Measurement(
        work="1 expert, 8 objects, exact",
        figures=f"{our_seconds:.3f} s, {ratio:.0f}× as fast as the peer ({peer_seconds:.1f} s)",
        limit="at least 200× as fast as the peer",
        is_within_limit=ratio >= 200,
    )


def exact_by_default(folder, m, n):
    run = run_command("aggregate", write_study(folder, m, n))
    is_exact = run.output["group"]["exact"]
    how = "exact" if is_exact else "sampled"
    return Measurement(
        work=f"{m} × {n} objects",
        figures=f"{run.seconds:.1f} s, {how}",
        limit="exact by default",
        is_within_limit=is_exact,
    )


def ten_objects(folder, seconds_at_eight):
    run = run_command("aggregate", write_study(folder, 1, 10), "--exact")
    a_tree_at_ten = run.seconds / 10**8
    a_tree_at_eight = seconds_at_eight / 8**6
    ratio = a_tree_at_ten / a_tree_at_eight
    return Measurement(
        work="10 objects, `--exact`",
        figures=f"{run.seconds:.0f} s, {run.megabytes:.0f} MB, {ratio:.2f}× the time a tree at 8",
        limit="under 300 MB, and no more time a tree than at 8 objects",
        is_within_limit=run.megabytes < 300 and ratio <= 1,
    )


def survey(folder, peer_seconds):
    study = write_study(folder, 378, 8)
    runs = [run_command("aggregate", study) for _ in range(5)]
    run = sorted(runs, key=lambda one: one.seconds)[len(runs) // 2]
    group = run.output["group"]
    error = max(np.array(group["standard_error"]) / group["modified"])
    ratio = run.seconds / peer_seconds
    return Measurement(
        work="378 × 8 objects",
        figures=(
            f"{run.seconds:.1f} s, {run.megabytes:.0f} MB, "
            f"{ratio:.3f}× the peer's time, standard error {error:.3%}"
        ),
        limit="0.13× the peer's time, an error under 0.15%, and under 500 MB",
        is_within_limit=ratio <= 0.13 and error < 0.0015 and run.megabytes < 500,
    )


def growth(folder, work, small, large):
    """`small` and `large` are sizes for `write_study`, one ten times the other."""
    before = run_command("aggregate", write_study(folder, *small)).seconds
    after = run_command("aggregate", write_study(folder, *large)).seconds
    ratio = after / before
    return Measurement(
        work=work,
        figures=f"{before:.1f} s → {after:.1f} s, {ratio:.1f}× the time",
        limit="15× the time",
        is_within_limit=ratio <= 15,
    )


def memory(folder, m, n, pairs):
    run = run_command("aggregate", write_study(folder, m, n, pairs))
    return Measurement(
        work=f"{m} × {n} objects, {pairs or 'all'} pairs",
        figures=f"{run.seconds:.1f} s, {run.megabytes:.0f} MB",
        limit="under 500 MB",
        is_within_limit=run.megabytes < 500,
    )


def replay(folder):
    study = folder / "figures"
    create(load_example("simulated"), study)
    whole, replayed = medians_in_turns(
        lambda: run_command("aggregate", study).seconds,
        lambda: run_command("replay", study).seconds,
        times=7,
    )
    ratio = replayed / whole
    return Measurement(
        work="replay of 816 groups",
        figures=f"{replayed:.1f} s, {ratio:.2f}× one `aggregate`",
        limit="1.5× one `aggregate`",
        is_within_limit=ratio <= 1.5,
    )


def first_frame(folder, language="en"):
    study = folder / f"paper-{language}"
    create(load_example("paper"), study)
    command = [*PAIRSCALE, "ask", study, "--expert", "New", "--language", language]
    minimal, interview = medians_in_turns(
        partial(time_first_frame, "help", sys.executable, "-c", MINIMAL_APP),
        partial(time_first_frame, HELP_HINTS[language], *command),
        times=15,
    )
    ratio = interview / minimal
    return Measurement(
        work=f"the interview's first frame, in {LANGUAGES[language]}",
        figures=f"{interview:.2f} s, {ratio:.2f}× a minimal Textual app",
        limit="2× a minimal Textual app",
        is_within_limit=ratio <= 2,
    )


def time_first_frame(hint, *command):
    start = time.perf_counter()
    with in_terminal(*command) as (_, terminal):
        read_until(terminal, hint.encode())
        return time.perf_counter() - start


def first_estimate(folder):
    study = write_study(folder, 5, 9)
    checking, estimating = medians_in_turns(
        lambda: run_command("check", study).seconds,
        partial(time_first_estimate, study),
        times=9,
    )
    ratio = estimating / checking
    return Measurement(
        work="5 × 9 objects, from `r` to the app's first estimate",
        figures=f"{estimating:.2f} s, {ratio:.2f}× `pairscale check`",
        limit="2× `pairscale check`",
        is_within_limit=ratio <= 2,
    )


def time_first_estimate(study):
    with in_terminal(*PAIRSCALE, study) as (_, terminal):
        read_until(terminal, b"5 sessions")
        start = time.perf_counter()
        terminal.write(b"r")
        read_until(terminal, b"95% range")
        return time.perf_counter() - start


def help_imports():
    command = [sys.executable, "-X", "importtime", "-m", "pairscale.cli", "--help"]
    log = subprocess.run(command, capture_output=True, text=True).stderr
    heavy = sorted(set(re.findall(r"\b(numpy|textual)\b", log)))
    imported = " and ".join(heavy) or "neither numpy nor Textual"
    return Measurement(
        work="`pairscale --help`",
        figures=f"imports {imported}",
        limit="no numpy and no Textual",
        is_within_limit=not heavy,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--peer",
        required=True,
        help="a Python that has pairwise-combinatorial 0.1.7",
    )
    peer_python = parser.parse_args().peer
    print(f"{os.cpu_count()} cores\n")
    print_headings("work (experts × objects)", "measured")
    outside = []
    with tempfile.TemporaryDirectory() as scratch:
        os.environ[STATE_VARIABLE] = str(Path(scratch, "state"))
        for measurement in measurements(Path(scratch), peer_python):
            print_row(measurement.work, measurement.figures)
            if not measurement.is_within_limit:
                outside.append(measurement)
    for measurement in outside:
        print(f"\nOutside its limit ({measurement.limit}): {measurement.work}")
    if outside:
        sys.exit(1)


if __name__ == "__main__":
    main()
