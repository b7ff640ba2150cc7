"""Threads that work one at a time, and let the next one in while they wait for the disk.

Python hands its interpreter to another thread at each system call, however short. Saving an answer
makes some twenty, and those hand-overs cost a busy server a tenth of its time.

A turn guards no data: a thread that has waited long enough goes ahead without one.
"""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import ParamSpec, TypeVar

Given = ParamSpec("Given")
Made = TypeVar("Made")

_PATIENCE = 0.05  # seconds


class _Own(threading.local):
    has_turn = False


_turn = threading.Lock()
_own = _Own()


def _take() -> None:
    _own.has_turn = _turn.acquire(timeout=_PATIENCE)


def _give_up() -> None:
    if _own.has_turn:
        _own.has_turn = False
        _turn.release()


def one_at_a_time(work: Callable[Given, Made]) -> Callable[Given, Made]:
    """The same work, which waits for its turn."""

    def in_turn(*values: Given.args, **named: Given.kwargs) -> Made:
        _take()
        try:
            return work(*values, **named)
        finally:
            _give_up()

    return in_turn


@contextmanager
def stepping_aside() -> Iterator[None]:
    """For a wait. It does nothing in a thread that has no turn."""
    had_turn = _own.has_turn
    _give_up()
    try:
        yield
    finally:
        if had_turn:
            _take()
