"""Driving the app as a person would, and reading what is on its screen."""

import time
import zlib
from contextlib import asynccontextmanager

from textual.widgets import Input, TextArea

from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.sitting import Sitting
from pairscale.tui.app import PairscaleApp

PATIENCE = 60  # seconds; only a failing test waits this long


class Person:
    def __init__(self, pilot):
        self.pilot = pilot
        self.app = pilot.app

    async def wait_until(self, condition, what):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < deadline, f"gave up waiting for {what}:\n{self.text}"
            await self.pilot.pause()

    async def wait_for(self, text):
        await self.wait_until(lambda: text in self.words, repr(text))

    async def settle(self):
        """Until the screen is idle and has stopped changing. One job's end may start another."""
        before = None
        while True:
            await self.pilot.pause()
            await self.wait_until(self._is_idle, "the screen's work")
            now = self.lines
            if now == before:
                return
            before = now

    def _is_idle(self):
        return not getattr(self.app.screen, "is_busy", False)

    async def press(self, *keys):
        for key in keys:
            await self.pilot.press(key)
            await self.settle()

    async def type(self, text):
        keys = ["enter" if character == "\n" else character for character in text]
        await self.pilot.press(*keys)
        await self.settle()

    async def click(self, text, nth=0):
        """On the first character of that text."""
        places = [(line.index(text), y) for y, line in enumerate(self.lines) if text in line]
        await self.pilot.click(offset=places[nth])
        await self.settle()

    def _strips(self):
        return self.app.screen._compositor.render_strips()

    @property
    def lines(self):
        return [strip.text for strip in self._strips()]

    @property
    def text(self):
        return "\n".join(self.lines)

    @property
    def words(self):
        """The text without its line breaks and padding."""
        return " ".join(self.text.split())

    @property
    def marker(self):
        return self.app.sitting.interview.marker

    def picture(self):
        """The screen's text, and a checksum of the colour and weight of every cell."""
        looks = []
        for strip in self._strips():
            for segment in strip:
                style = segment.style
                look = (style.color, style.bgcolor, style.bold, style.dim, style.reverse)
                looks.append(repr(look) * segment.cell_length)
        checksum = zlib.crc32("".join(looks).encode())
        framed = [f"|{line}|" for line in self.lines]
        return "\n".join([*framed, f"styles {checksum:08x}"])


@asynccontextmanager
async def using(path=None, size=(80, 24), sitting=None):
    app = PairscaleApp(path, sitting)
    async with app.run_test(size=size, notifications=True) as pilot:
        person = Person(pilot)
        await person.settle()
        yield person


@asynccontextmanager
async def answering(folder, expert="E1", size=(80, 24)):
    with Sitting(load_definition(folder), expert) as sitting:
        async with using(size=size, sitting=sitting) as person:
            yield person


def stop_blinking(monkeypatch):
    """A blinking cursor would make a picture depend on the moment."""
    for widget in (Input, TextArea):
        monkeypatch.setattr(widget.cursor_blink, "_default", False)
