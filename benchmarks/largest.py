"""Peak memory at the corners of the limits, on simulated answers. The last one takes about half an hour."""

import shutil
import tempfile
from pathlib import Path

from speed import command, study

from pairscale.core.panel import MOST_EXPERTS, MOST_OBJECTS

DISTINCT = 50


def copied_study(folder, m, n, pairs):
    """Writing ten million answers one by one is slow, so a few sessions are copied under new names."""
    path = study(folder, DISTINCT, n, pairs)
    texts = [file.read_text() for file in path.glob("e*.yaml")]
    for k in range(DISTINCT, m):
        (path / f"copy-{k}.yaml").write_text(
            texts[k % DISTINCT].replace("expert: E", f"expert: Copy {k} of E")
        )
    return path


if __name__ == "__main__":
    print("| experts | objects | pairs each | time | peak memory |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for size in (
            (MOST_EXPERTS, 9, None),
            (MOST_EXPERTS, MOST_OBJECTS, 200),
            (MOST_EXPERTS, MOST_OBJECTS, None),
        ):
            path = copied_study(Path(scratch), *size)
            took, memory, _ = command("aggregate", path, "--trust")
            print(
                f"| {size[0]:,} | {size[1]} | {size[2] or 'all'} | {took:.0f} s | {memory:,.0f} MB |",
                flush=True,
            )
            shutil.rmtree(path)
