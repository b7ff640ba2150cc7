import sys
from pathlib import Path

import pytest
from support import answered_study, stored

kills = pytest.importorskip("kills", reason="these need a Unix terminal", exc_type=ImportError)
PAIRSCALE = (sys.executable, "-m", "pairscale.cli")


def test_killed_interviews_lose_nothing_and_leave_no_lock():
    confirmed, lost = kills.run(Path("study"), 5)
    assert confirmed > 0
    assert lost == 0


def test_a_second_interview_in_another_process_is_refused(paper):
    command = (*PAIRSCALE, "ask", paper, "--expert", "E4")
    with kills.in_terminal(*command) as (first, terminal):
        kills.read_until(terminal, b"help")
        with kills.in_terminal(*command) as (second, other):
            kills.read_until(other, b"already answering")
            assert second.wait(60) == 1
        terminal.write(b"=\rq")
        kills.read_until(terminal, b"1 of 6 answers is saved")
        assert first.wait(60) == 0


def test_ctrl_c_cancels_long_work():
    folder = stored(answered_study("ABCDEFGHIJK", ["E1"]))
    with kills.in_terminal(*PAIRSCALE, "aggregate", folder, "--exact") as (process, terminal):
        kills.read_until(terminal, b"Rating trees")
        terminal.write(b"\x03")
        assert b"Traceback" not in kills.read_until(terminal, b"Cancelled")
        assert process.wait(60) == 130
