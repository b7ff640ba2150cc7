"""Peak memory at the corners of the limits, on simulated answers.

The last corner takes about half an hour.
"""

import shutil
import tempfile
from pathlib import Path

from measuring import print_headings, print_row, run_command
from simulated_studies import write_study

from pairscale.core.panel import MOST_EXPERTS, MOST_OBJECTS

DISTINCT = 50


def copied_study(folder, m, n, pairs):
    """A study of a few sessions copied under new names: writing ten million answers is slow."""
    path = write_study(folder, DISTINCT, n, pairs)
    texts = [file.read_text() for file in path.glob("e*.yaml")]
    for k in range(DISTINCT, m):
        original = texts[k % DISTINCT]
        copy = original.replace("expert: E", f"expert: Copy {k} of E")
        (path / f"copy-{k}.yaml").write_text(copy)
    return path


def measure(folder, m, n, pairs):
    path = copied_study(folder, m, n, pairs)
    run = run_command("aggregate", path, "--trust")
    print_row(f"{m:,}", n, pairs or "all", f"{run.seconds:.0f} s", f"{run.megabytes:,.0f} MB")
    shutil.rmtree(path)


def main():
    print_headings("experts", "objects", "pairs each", "time", "peak memory")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        measure(folder, MOST_EXPERTS, 9, pairs=None)
        measure(folder, MOST_EXPERTS, MOST_OBJECTS, pairs=200)
        measure(folder, MOST_EXPERTS, MOST_OBJECTS, pairs=None)


if __name__ == "__main__":
    main()
