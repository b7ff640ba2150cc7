"""The speed targets, as ratios measured in one run. `make bench` runs this; all answers are simulated."""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import numpy as np
from kills import in_terminal, read_until

from pairscale.core import aggregate
from pairscale.sessions import load_example
from pairscale.sessions.folder.create import create
from pairscale.sessions.model import Comparison, Object, Study

PAIRSCALE = (sys.executable, "-m", "pairscale.cli")
PEER = """
import json, sys, time, numpy
from pairwise_combinatorial import combinatorial_method, weighted_geometric_mean
matrix = numpy.array(json.loads(sys.argv[1])).T
start = time.perf_counter()
combinatorial_method(matrix, n_workers=2, aggregator=weighted_geometric_mean)
print(time.perf_counter() - start)
"""
MINIMAL_APP = """
from textual.app import App
from textual.widgets import Static
class Minimal(App):
    def compose(self):
        yield Static("help")
Minimal().run()
"""
# Linux carries a parent's peak memory over into its child, so a small process starts the command.
MEASURED = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stderr=subprocess.DEVNULL, check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024, file=sys.stderr)
"""


def matrices(m, n):
    """Answers on the 1–9 scale: a common truth, each expert's own view of it, and noise."""
    rng = np.random.default_rng(n)
    x = rng.normal(0, 0.6, n) + rng.normal(0, 0.4, (m, n))
    y = np.triu(x[:, :, None] - x[:, None] + rng.normal(0, 0.4, (m, n, n)), 1)
    y = np.sign(y) * np.log(np.clip(np.rint(np.exp(np.abs(y))), 1, 9))
    return np.exp(y - y.transpose(0, 2, 1))


def study(folder, m, n, pairs=None):
    """With `pairs`, each expert answers a chain through all objects and then random others."""
    names, rng, sessions = [f"O{i}" for i in range(n)], np.random.default_rng(0), []
    shape = Study("Benchmark", tuple(map(Object, names)), simulated=True)
    for k, matrix in enumerate(matrices(m, n)):
        chain = rng.permutation(n).tolist()
        order = [tuple(sorted(chain[i : i + 2])) for i in range(n - 1)]
        order += map(tuple, rng.permutation(list(combinations(range(n), 2))).tolist())
        asked = [
            (u, v) if matrix[u, v] >= 1 else (v, u) for u, v in list(dict.fromkeys(order))[:pairs]
        ]
        answers = tuple(Comparison(names[u], names[v], round(matrix[u, v])) for u, v in asked)
        sessions.append(shape.new_session(f"E{k + 1}", answers))
    path = folder / f"{m}-{n}-{pairs}"
    create(replace(shape, sessions=tuple(sessions)), path)
    return path


def command(*arguments):
    """Seconds, peak megabytes and the JSON of one whole command."""
    line = [sys.executable, "-c", MEASURED, *PAIRSCALE, *map(str, arguments), "--format", "json"]
    done = subprocess.run(line, capture_output=True, text=True, check=True)
    return *map(float, done.stderr.split()), json.loads(done.stdout)


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def first_frame(*line):
    start = time.perf_counter()
    with in_terminal(*line) as (_, terminal):
        read_until(terminal, b"help")
        return time.perf_counter() - start


def in_turns(first, second, times):
    """The median of each, measured in turns so that a busy moment hits both."""
    return np.median([(first(), second()) for _ in range(times)], axis=0)


def rows(folder, peer_python):
    """What was done, the target, what was measured, and whether that meets it."""
    eight = matrices(1, 8)
    peer = float(
        subprocess.check_output([peer_python, "-c", PEER, json.dumps(eight[0].tolist())]).split()[
            -1
        ]
    )
    ours = np.median([seconds(lambda: aggregate(eight, exact=True)) for _ in range(15)])
    yield (
        "1 expert, 8 objects, exact",
        "200× the peer",
        f"{peer / ours:.0f}× ({ours:.3f} s, {peer:.1f} s)",
        peer / ours >= 200,
    )

    for m, n in ((1, 9), (18, 7)):
        took, _, found = command("aggregate", study(folder, m, n))
        exact = found["group"]["exact"]
        yield (
            f"{m} × {n} objects",
            "exact by default",
            f"{'exact' if exact else 'sampled'}, {took:.1f} s",
            exact,
        )

    took, memory, _ = command("aggregate", study(folder, 1, 10), "--exact")
    ratio = (took / 10**8) / (ours / 8**6)
    measured = f"{memory:.0f} MB, {ratio:.2f}× ({took:.0f} s)"
    yield (
        "10 objects, `--exact`",
        "300 MB; 1× the time a tree at 8",
        measured,
        memory < 300 and ratio <= 1,
    )

    took, memory, found = command("aggregate", study(folder, 378, 8))
    error = max(np.array(found["group"]["standard_error"]) / found["group"]["modified"])
    measured = f"{took / peer:.2f}× ({took:.1f} s), {error:.3%}, {memory:.0f} MB"
    yield (
        "378 × 8 objects",
        "1× the peer; error 0.2%; 500 MB",
        measured,
        took <= peer and error < 0.002 and memory < 500,
    )

    for label, small, large in (
        ("100 → 1,000 experts, 8 objects", (100, 8), (1000, 8)),
        ("495 → 4,950 pairs, 100 objects", (1, 100, 495), (1, 100, 4950)),
    ):
        before, after = (command("aggregate", study(folder, *size))[0] for size in (small, large))
        yield (
            label,
            "15× the time",
            f"{after / before:.1f}× ({before:.1f} s, {after:.1f} s)",
            after <= 15 * before,
        )

    for m, n, pairs in ((1, 100, None), (1, 100, 150), (6, 15, 35)):
        took, memory, _ = command("aggregate", study(folder, m, n, pairs))
        yield (
            f"{m} × {n} objects, {pairs or 'all'} pairs",
            "500 MB",
            f"{memory:.0f} MB, {took:.1f} s",
            memory < 500,
        )

    create(load_example("simulated"), folder / "figures")
    whole, replayed = in_turns(
        lambda: command("aggregate", folder / "figures")[0],
        lambda: command("replay", folder / "figures")[0],
        7,
    )
    yield (
        "replay of 816 groups",
        "1.5× one `aggregate`",
        f"{replayed / whole:.2f}× ({replayed:.1f} s)",
        replayed <= 1.5 * whole,
    )

    create(load_example("paper"), folder / "paper")
    minimal, interview = in_turns(
        lambda: first_frame(sys.executable, "-c", MINIMAL_APP),
        lambda: first_frame(*PAIRSCALE, "ask", folder / "paper", "--expert", "New"),
        15,
    )
    measured = f"{interview / minimal:.2f}× ({interview:.2f} s)"
    yield (
        "the interview's first frame",
        "2× a minimal Textual app",
        measured,
        interview <= 2 * minimal,
    )

    log = subprocess.run(
        [sys.executable, "-X", "importtime", *PAIRSCALE[1:], "--help"],
        capture_output=True,
        text=True,
    )
    heavy = sorted(set(re.findall(r"\b(numpy|textual)\b", log.stderr)))
    yield (
        "`pairscale --help`",
        "no numpy, no Textual",
        f"imports {' and '.join(heavy) or 'neither'}",
        not heavy,
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--peer", required=True, help="a Python that has pairwise-combinatorial 0.1.7"
    )
    peer_python, missed = parser.parse_args().peer, 0
    print(
        f"{os.cpu_count()} cores\n\n| work (experts × objects) | target | measured | met |\n|---|---|---|---|"
    )
    with tempfile.TemporaryDirectory() as scratch:
        for *cells, met in rows(Path(scratch), peer_python):
            print("| " + " | ".join([*cells, "yes" if met else "NO"]) + " |", flush=True)
            missed += not met
    sys.exit(bool(missed))
