"""How the cost of reading a file grows, and what a refusal costs. `make bench-reading` runs this.

Times are CPU times, each in a process of its own. The exit status is 1 when a figure is outside its
limit.
"""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import large_files
from large_files import write_csv, write_raw_sheet, write_sheets
from measuring import PAIRSCALE, medians_in_turns, print_headings, print_row

MOST_GROWTH = 15  # for ten times the cells
MOST_SECONDS = 20
MOST_MEGABYTES = 500
ONE = "<c><v>1</v></c>"
# The imports come before the clock starts, or they would hide the growth.
LOADER = """
import sys, time
import pairscale.sessions.importers.sheets.xlsx, pairscale.sessions.importers.spreadsheet
from pairscale.core.errors import PairscaleError
from pairscale.sessions.library import load
start = time.process_time()
try:
    experts = len(load(sys.argv[1], answers=sys.argv[2] or None).sessions)
except PairscaleError:
    experts = 0
print(time.process_time() - start, experts)
"""
# Linux carries a parent's peak memory over into its child, so a small process starts the command.
LAUNCHER = """
import resource, subprocess, sys
done = subprocess.run(sys.argv[1:], capture_output=True)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
is_refused = done.returncode > 0 and b"Traceback" not in done.stderr
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, int(is_refused))
"""


class Shape(NamedTuple):
    name: str
    make: Callable | None  # takes either size, and gives rows; None for a sheet for each expert
    small: tuple[int, int]
    large: tuple[int, int]  # with ten times the cells
    has_experts: bool = True  # as many as the first number of the size
    answers: str = ""


SHAPES = (
    Shape(
        "wide survey, respondents × objects",
        large_files.survey,
        (20, 32),
        (20, 100),
        answers="ratio",
    ),
    Shape(
        "tall survey, respondents × objects",
        large_files.survey,
        (200, 10),
        (2000, 10),
        answers="ratio",
    ),
    Shape("list, experts × objects", large_files.pair_list, (200, 10), (2000, 10)),
    Shape("stacked matrices × objects", large_files.stacked_matrices, (200, 7), (2000, 7)),
    Shape("sheets × objects", None, (50, 7), (500, 7)),
    Shape("ones, rows × columns", large_files.ones, (1, 2000), (1, 20_000), has_experts=False),
    Shape(
        "numbers, rows × columns",
        large_files.small_numbers,
        (100, 2400),
        (1000, 2400),
        has_experts=False,
    ),
    Shape("prose, rows × columns", large_files.prose, (2000, 10), (20_000, 10), has_experts=False),
)


def numbers_printed(program, *arguments):
    command = [sys.executable, "-c", program, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    return [float(word) for word in done.stdout.split()]


def seconds_to_load(folder, shape, size):
    if shape.make:
        path = folder / "table.csv"
        write_csv(path, shape.make(*size))
    else:
        path = folder / "book.xlsx"
        write_sheets(path, *size)
    seconds, experts = numbers_printed(LOADER, path, shape.answers)
    expected = size[0] if shape.has_experts else 0
    if experts != expected:
        sys.exit(f"{shape.name}: {experts:.0f} experts were read, not {expected}.")
    return seconds


def measure_growth(folder, shape):
    """Print a row for `load()` at both sizes, and return whether it is within the limit."""
    small, large = medians_in_turns(
        partial(seconds_to_load, folder, shape, shape.small),
        partial(seconds_to_load, folder, shape, shape.large),
        times=3,
    )
    sizes = [f"{first:,} × {second:,}" for first, second in (shape.small, shape.large)]
    growth = large / small
    print_row(shape.name, " → ".join(sizes), f"{small:.2f} s → {large:.2f} s", f"{growth:.1f}×")
    return growth <= MOST_GROWTH


def refused_files(folder):
    """Writes each file in turn, and gives its description and its path."""
    tables = {
        "a row of 20,000 ones": large_files.ones(1, 20_000),
        "14 × 2,000 cells of prose": large_files.prose(14, 2000),
        "48 MB of numbers, 2,400 columns": large_files.small_numbers(10_000, 2400),
        "49 MB of numbers, 20 columns": large_files.small_numbers(1_200_000, 20),
        "the same with an emoji": chain([["😀"]], large_files.small_numbers(1_200_000, 20)),
        "50 MB of prose with an emoji": chain([["😀"]], large_files.prose(180_000, 10)),
        "a survey of 20,000 respondents": large_files.survey(20_000, 10),
        "a survey on 200 objects": large_files.survey(3, 200),
        "a list of 10,000 experts": large_files.pair_list(10_000, 4),
        "3,000 stacked matrices": large_files.stacked_matrices(3000, 5),
        "a matrix of 700 objects": large_files.matrix(700, seed=0),
    }
    for name, rows in tables.items():
        write_csv(folder / "table.csv", rows)
        yield name, folder / "table.csv"
    book = folder / "book.xlsx"
    write_raw_sheet(book, ONE, rows=1, columns=3_000_000)
    yield "a workbook with a row of 3 million cells", book
    write_raw_sheet(book, "<c/>", rows=1000, columns=10_000)
    yield "a workbook of 10 million empty cells", book


def measure_refusal(name, path):
    """Print a row for the whole command, and return whether it is within the limits."""
    command = [*PAIRSCALE, "aggregate", path]
    if "survey" in name:
        command += ["--answers", "ratio"]
    seconds, megabytes, is_refused = numbers_printed(LAUNCHER, *command)
    if not is_refused:
        sys.exit(f"{name}: it was not refused with a message.")
    print_row(name, f"{seconds:.1f} s", f"{megabytes:.0f} MB")
    return seconds <= MOST_SECONDS and megabytes <= MOST_MEGABYTES


def main():
    outside = []
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        print_headings("file", "sizes", "time", "growth")
        for shape in SHAPES:
            if not measure_growth(folder, shape):
                outside.append(shape.name)
        print()
        print_headings("refused", "time", "peak memory")
        for name, path in refused_files(folder):
            if not measure_refusal(name, path):
                outside.append(name)
    for name in outside:
        print(f"\nOutside its limit: {name}")
    if outside:
        sys.exit(1)


if __name__ == "__main__":
    main()
