import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from pairscale.sessions import taking_turns
from pairscale.sessions.taking_turns import one_at_a_time, stepping_aside

LONG = 30  # seconds; only a failing test waits for them


@pytest.fixture
def patient(monkeypatch):
    monkeypatch.setattr(taking_turns, "_PATIENCE", LONG)


def test_nobody_gets_in_during_a_turn(patient):
    inside = []

    @one_at_a_time
    def work(number):
        inside.append(number)
        threading.Event().wait(0.002)
        company = list(inside)
        inside.remove(number)
        return company

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(work, range(20))) == [[number] for number in range(20)]


def test_those_who_step_aside_wait_together(patient):
    meeting = threading.Barrier(3, timeout=LONG)

    @one_at_a_time
    def work(_):
        with stepping_aside():
            return meeting.wait()

    with ThreadPoolExecutor(3) as threads:
        assert sorted(threads.map(work, range(3))) == [0, 1, 2]


def test_a_long_turn_holds_nobody_up():
    meeting = threading.Barrier(3, timeout=LONG)
    work = one_at_a_time(lambda _: meeting.wait())
    with ThreadPoolExecutor(3) as threads:
        assert sorted(threads.map(work, range(3))) == [0, 1, 2]
    assert not taking_turns._turn.locked()


def test_a_failure_ends_the_turn():
    @one_at_a_time
    def work():
        with stepping_aside():
            raise OSError("full")

    with pytest.raises(OSError, match="full"):
        work()
    assert not taking_turns._turn.locked()
