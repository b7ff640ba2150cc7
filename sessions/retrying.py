"""Waiting for a file that another program has open.

Windows refuses to replace, delete or read such a file, and a board, a sync tool or a virus
scanner opens each new file for a moment. Its network drives do the same on any system.
"""

import errno
from collections.abc import Callable
from time import sleep
from typing import TypeVar

Made = TypeVar("Made")
PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.3, 0.5, 0.5)  # seconds, about two in all


def patiently(action: Callable[[], Made]) -> Made:
    """Do something to a file, and again for a while if the file seems to be in use."""
    for pause in PAUSES:
        try:
            return action()
        except OSError as error:
            if not may_be_in_use(error):
                raise
        sleep(pause)
    return action()


def may_be_in_use(error: OSError) -> bool:
    """Windows gives the same error for a file in use as for one that is forbidden."""
    return isinstance(error, PermissionError) or error.errno == errno.EBUSY
