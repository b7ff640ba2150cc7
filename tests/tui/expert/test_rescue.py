"""A disk that will not take the answers."""

import errno
import os

from interviews import saved_answers, study_of
from piloting import answering
from support import stored


def full_disk(_file):
    raise OSError(errno.ENOSPC, "No space left on device")


async def test_a_full_disk_is_said_and_another_place_is_offered(monkeypatch):
    async with answering(stored(study_of())) as person:
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", full_disk)
            await person.press("left", "enter")
            assert "No space left" in person.words
            await person.press("escape")
            assert "NOT SAVED" in person.text
            await person.press("left", "enter")
        await person.type("spare\n")
        await person.press("left", "enter")
    assert len(saved_answers("spare")) == 3


async def test_quitting_waits_until_the_answers_are_saved(monkeypatch):
    async with answering(stored(study_of())) as person:
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", full_disk)
            await person.press("left", "enter", "escape", "q", "escape")
            assert "pair 2 of 3" in person.text
            await person.press("q")
        await person.pilot.press(*"spare", "enter")
        await person.wait_until(lambda: person.app.return_code == 0, "the app to end")
    assert len(saved_answers("spare")) == 1
