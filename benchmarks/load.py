"""Simulated experts who answer a real server without a pause, on loopback. Linux only.

`make bench` has both figures. Run this file to get only them.
"""

import contextlib
import os
import re
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from itertools import combinations
from pathlib import Path
from statistics import median
from typing import NamedTuple

from link_client import LinkClient, serving
from measuring import Measurement, medians_in_turns, print_row, seconds_of
from server_kills import count_lost

from pairscale.sessions import load
from pairscale.sessions.folder.create import create
from pairscale.sessions.folder.links.book import LinkBook, link_url
from pairscale.sessions.model import Comparison, Object, Rules, Study
from pairscale.sessions.user_state import STATE_VARIABLE

AT_ONCE = 200
ANSWERS_EACH = 10
TURNS = 7
MINIMAL = (sys.executable, Path(__file__).with_name("minimal_page.py"))
STUDY = Study("Load", tuple(Object(f"O{i}") for i in range(10)), rules=Rules(feedback=False))


class Rush(NamedTuple):
    rate: float  # answers a second
    megabytes: float  # the server's peak resident size
    errors: int
    acknowledged: list  # for each expert


def names(count):
    return [f"E{number}" for number in range(1, count + 1)]


def peak_megabytes(process):
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1024


def answer_all(expert):
    for choice in range(ANSWERS_EACH):
        expert.answer(choice)


def rush(process, url, tokens):
    """Everyone opens their link, and then all answer at once."""
    with contextlib.ExitStack() as stack, ThreadPoolExecutor(len(tokens)) as threads:
        experts = [stack.enter_context(LinkClient(link_url(url, token))) for token in tokens]
        list(threads.map(LinkClient.reach_a_pair, experts))
        start = time.perf_counter()
        runs = [threads.submit(answer_all, expert) for expert in experts]
        errors = sum(run.exception() is not None for run in runs)
        seconds = time.perf_counter() - start
    acknowledged = [expert.acknowledged for expert in experts]
    rate = sum(map(len, acknowledged)) / seconds
    return Rush(rate, peak_megabytes(process), errors, acknowledged)


def rush_the_minimal_page(folder):
    folder.mkdir()
    with serving(folder, MINIMAL) as (process, url):
        return rush(process, url, names(AT_ONCE))


def rush_the_interview(folder):
    """Gives the rush, and how many of its answers are not in the files."""
    create(STUDY, folder)
    tokens = LinkBook(folder).personal(names(AT_ONCE))
    with serving(folder) as (process, url):
        result = rush(process, url, tokens.values())
    return result, count_lost(load(folder), dict(zip(tokens, result.acknowledged, strict=True)))


def many_at_once(scratch):
    minimal = []
    ours = []
    lost = 0
    for turn in range(TURNS):
        minimal.append(rush_the_minimal_page(scratch / f"minimal-{turn}"))
        result, missing = rush_the_interview(scratch / f"rush-{turn}")
        ours.append(result)
        lost += missing
    rate = median(result.rate for result in ours)
    ratio = rate / median(result.rate for result in minimal)
    megabytes = max(result.megabytes for result in ours)
    errors = sum(result.errors for result in [*ours, *minimal])
    return Measurement(
        work=f"{AT_ONCE} experts answering at once by link",
        figures=(
            f"{rate:.0f} answers a second, {ratio:.2f}× a minimal page's rate, "
            f"{megabytes:.0f} MB, {errors} errors, {lost} lost"
        ),
        limit="a third of a minimal page's rate, under 300 MB, no error and nothing lost",
        is_within_limit=ratio >= 1 / 3 and megabytes < 300 and errors == lost == 0,
    )


@contextlib.contextmanager
def experts_among(folder, sessions):
    """Ten experts, in a folder where so many have begun and have a link."""
    pairs = list(combinations(STUDY.names, 2))[:3]
    begun = tuple(Comparison(*pair, grade=2, scale=5) for pair in pairs)
    everyone = tuple(STUDY.new_session(name, begun) for name in names(sessions))
    create(replace(STUDY, sessions=everyone), folder)
    tokens = LinkBook(folder).personal(names(sessions))
    with serving(folder) as (_, url), contextlib.ExitStack() as stack:
        experts = {}
        for name in names(10):
            experts[name] = stack.enter_context(LinkClient(link_url(url, tokens[name])))
            experts[name].reach_a_pair()
        yield experts


def seconds_an_answer(experts):
    return sum(seconds_of(expert.answer) for expert in experts.values()) / len(experts)


def many_sessions(scratch):
    few_folder = scratch / "few-sessions"
    many_folder = scratch / "many-sessions"
    with experts_among(few_folder, 20) as few, experts_among(many_folder, 2000) as many:
        before, after = medians_in_turns(
            partial(seconds_an_answer, few), partial(seconds_an_answer, many), times=31
        )
    lost = 0
    for folder, experts in ((few_folder, few), (many_folder, many)):
        acknowledged = {name: expert.acknowledged for name, expert in experts.items()}
        lost += count_lost(load(folder), acknowledged)
    ratio = after / before
    return Measurement(
        work="an answer by link, 20 → 2,000 sessions",
        figures=f"{before * 1000:.1f} → {after * 1000:.1f} ms, {ratio:.2f}× the time, {lost} lost",
        limit="1.5× the time, and nothing lost",
        is_within_limit=ratio <= 1.5 and lost == 0,
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ[STATE_VARIABLE] = str(Path(scratch, "state"))
        measurements = [many_at_once(Path(scratch)), many_sessions(Path(scratch))]
    for measurement in measurements:
        print_row(measurement.work, measurement.figures)
    sys.exit(not all(measurement.is_within_limit for measurement in measurements))
