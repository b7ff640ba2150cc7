"""Timing whole commands, and printing the figures as a Markdown table."""

import json
import subprocess
import sys
import time
from typing import NamedTuple

import numpy as np

PAIRSCALE = (sys.executable, "-m", "pairscale.cli")
# Linux carries a parent's peak memory over into its child, so a small process starts the command.
LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stderr=subprocess.DEVNULL, check=True)
seconds = time.perf_counter() - start
megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
print(seconds, megabytes, file=sys.stderr)
"""


class Measurement(NamedTuple):
    work: str
    figures: str
    limit: str
    is_within_limit: bool


class CommandRun(NamedTuple):
    seconds: float
    megabytes: float  # the peak resident size
    output: dict  # the JSON that it printed


def run_command(*arguments):
    """Run one whole `pairscale` command with JSON output, and measure it."""
    command = [*PAIRSCALE, *map(str, arguments), "--format", "json"]
    done = subprocess.run(
        [sys.executable, "-c", LAUNCHER, *command],
        capture_output=True,
        text=True,
        check=True,
    )
    seconds, megabytes = done.stderr.split()
    return CommandRun(float(seconds), float(megabytes), json.loads(done.stdout))


def seconds_of(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians_in_turns(first, second, times):
    """The median of what each function returns, called in turns so that a busy moment hits both."""
    timings = [(first(), second()) for _ in range(times)]
    return np.median(timings, axis=0)


def print_headings(*headings):
    print_row(*headings)
    print("|---" * len(headings) + "|")


def print_row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
