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

PATIENCE = 60  # seconds
KILLS_PER_EXPERT = 5
LEFT_ARROW = b"\x1b[D"
ENTER = b"\r"


def take_terminal():
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    # A shell's background job ignores Ctrl+C, and its children would inherit that.
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@contextlib.contextmanager
def in_terminal(*command):
    """A process with a terminal of its own, and the other end of that terminal."""
    ours, theirs = pty.openpty()
    window_size = struct.pack("4H", 24, 80, 0, 0)
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, window_size)
    process = subprocess.Popen(
        command,
        stdin=theirs,
        stdout=theirs,
        stderr=theirs,
        env={**os.environ, "TERM": "xterm-256color", "LANGUAGE": "en"},
        start_new_session=True,
        preexec_fn=take_terminal,
    )
    os.close(theirs)
    with os.fdopen(ours, "r+b", buffering=0) as terminal:
        try:
            yield process, terminal
        finally:
            process.kill()
            process.wait()


def read(terminal, seconds):
    """What the terminal shows next; nothing if it is closed or stays silent for so long."""
    with contextlib.suppress(OSError):
        ready, _, _ = select.select([terminal], [], [], seconds)
        if ready:
            return terminal.read(1 << 16)
    return b""


def read_until(terminal, text):
    """All that the terminal shows until `text` is among it."""
    shown = b""
    end = time.monotonic() + PATIENCE
    while text not in shown:
        if time.monotonic() > end:
            raise TimeoutError(f"{text!r} never showed: {shown[-500:]!r}")
        shown += read(terminal, 0.05)
    return shown


def read_the_rest(terminal):
    shown = b""
    while True:
        more = read(terminal, 0.05)
        if not more:
            return shown
        shown += more


def answer_for_a_while(terminal, rng):
    """Type answers at an uneven pace until a random moment. Returns what the terminal showed."""
    shown = b""
    end = time.monotonic() + rng.uniform(0.05, 0.6)
    while time.monotonic() < end:
        grade = b"%d" % rng.randint(2, 9)
        terminal.write(LEFT_ARROW + grade + ENTER)
        next_answer = time.monotonic() + rng.uniform(0, 0.08)
        while time.monotonic() < min(next_answer, end):
            shown += read(terminal, 0.002)
    return shown


def kill_once(folder, expert, rng, hang_up):
    """Start an interview and end it. Returns how many answers the screen had confirmed."""
    command = (sys.executable, "-m", "pairscale.cli", "ask", folder, "--expert", expert)
    with in_terminal(*command) as (process, terminal):
        shown = read_until(terminal, b"help")
        shown += answer_for_a_while(terminal, rng)
        if hang_up:
            terminal.close()
        else:
            process.send_signal(signal.SIGKILL)
            shown += read_the_rest(terminal)
        process.wait(PATIENCE)
    pair_numbers = re.findall(rb"pair (\d+) of", shown)
    return max(map(int, pair_numbers)) - 1


def stored_answers(folder, expert):
    for session in load(folder).sessions:
        if session.expert == expert:
            return session.comparisons
    return ()


def run(folder, kills, seed=0):
    """Returns the answers confirmed and the answers lost. Each expert resumes four times."""
    objects = tuple(Object(f"O{i}") for i in range(30))
    create(Study("Kills", objects), folder)
    rng = random.Random(seed)
    stored_before = {}
    confirmed = {}
    lost = 0
    for number in range(kills):
        expert = f"E{number // KILLS_PER_EXPERT}"
        confirmed[expert] = kill_once(folder, expert, rng, hang_up=number % 3 == 2)
        stored = stored_answers(folder, expert)
        never_stored = max(0, confirmed[expert] - len(stored))
        vanished = stored_before.get(expert, set()) - set(stored)
        lost += never_stored + len(vanished)
        stored_before[expert] = set(stored)
    return sum(confirmed.values()), lost


def main():
    kills = int(sys.argv[1]) if len(sys.argv) > 1 else 200
    with tempfile.TemporaryDirectory() as scratch:
        confirmed, lost = run(Path(scratch), kills)
    print(
        f"{kills} kills, {confirmed} confirmed answers, {lost} lost; "
        "every file opened after every kill."
    )
    if lost:
        sys.exit(1)


if __name__ == "__main__":
    main()
