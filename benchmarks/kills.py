"""Kill real interviews at random moments, and check that no answer is lost and no file is broken.

    .venv/bin/python benchmarks/kills.py [KILLS]

An answer counts as confirmed once the terminal has shown the next pair's number. Two in three
interviews get SIGKILL; the third loses its terminal, as when a window closes or SSH drops.
"""

import contextlib
import fcntl
import os
import pty
import random
import re
import select
import signal
import struct
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path

from pairscale.sessions import load
from pairscale.sessions.folder.create import create
from pairscale.sessions.model import Object, Study

PATIENCE = 60


@contextlib.contextmanager
def in_terminal(*command):
    """A process with a terminal of its own, and the other end of that terminal."""
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    process = subprocess.Popen(
        command,
        stdin=theirs,
        stdout=theirs,
        stderr=theirs,
        env={**os.environ, "TERM": "xterm-256color"},
        start_new_session=True,
        preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
    )
    os.close(theirs)
    with os.fdopen(ours, "r+b", buffering=0) as terminal:
        try:
            yield process, terminal
        finally:
            process.kill()
            process.wait()


def read(terminal, seconds):
    with contextlib.suppress(OSError):
        if select.select([terminal], [], [], seconds)[0]:
            return terminal.read(1 << 16)
    return b""


def read_until(terminal, text):
    shown, end = b"", time.monotonic() + PATIENCE
    while text not in shown:
        if time.monotonic() > end:
            raise TimeoutError(f"{text!r} never showed: {shown[-500:]!r}")
        shown += read(terminal, 0.05)
    return shown


def kill_once(folder, expert, rng, hang_up):
    """The number of answers that the screen had confirmed."""
    with in_terminal(sys.executable, "-m", "pairscale.cli", "ask", folder, "--expert", expert) as (
        process,
        terminal,
    ):
        shown, end = read_until(terminal, b"help"), time.monotonic() + rng.uniform(0.05, 0.6)
        while time.monotonic() < end:
            terminal.write(b"\x1b[D%d\r" % rng.randint(2, 9))
            pause = time.monotonic() + rng.uniform(0, 0.08)
            while time.monotonic() < min(pause, end):
                shown += read(terminal, 0.002)
        if hang_up:
            terminal.close()
        else:
            process.send_signal(signal.SIGKILL)
            while more := read(terminal, 0.05):
                shown += more
        process.wait(PATIENCE)
    return max(map(int, re.findall(rb"pair (\d+) of", shown))) - 1


def run(folder, kills, seed=0):
    """Returns the answers confirmed and the answers lost. Each expert resumes four times."""
    create(Study("Kills", tuple(Object(f"O{i}") for i in range(30))), folder)
    rng, kept, confirmed, lost = random.Random(seed), {}, {}, 0
    for number in range(kills):
        expert = f"E{number // 5}"
        confirmed[expert] = kill_once(folder, expert, rng, hang_up=number % 3 == 2)
        stored = next((it.comparisons for it in load(folder).sessions if it.expert == expert), ())
        lost += max(0, confirmed[expert] - len(stored)) + len(
            set(kept.get(expert, ())) - set(stored)
        )
        kept[expert] = stored
    return sum(confirmed.values()), lost


if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else 200
    with tempfile.TemporaryDirectory() as scratch:
        answers, missing = run(Path(scratch), count)
    print(
        f"{count} kills, {answers} confirmed answers, {missing} lost; every file opened after every kill."
    )
    sys.exit(bool(missing))
