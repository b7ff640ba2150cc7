"""Driving the app as a person would, and reading what is on its screen."""

from contextlib import asynccontextmanager

from pairscale.sessions.session_store import Sitting, load_definition
from pairscale.tui.app import PairscaleApp


class Person:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def settle(self):
        for _ in range(2000):
            await self.pilot.pause()
            if not getattr(self.app.screen, "is_busy", False):
                await self.pilot.pause()
                if not getattr(self.app.screen, "is_busy", False):
                    return
            await self.pilot.pause(0.01)
        raise AssertionError("the screen stayed busy")

    async def press(self, *keys):
        for key in keys:
            await self.pilot.press(key)
            await self.settle()

    async def type(self, text):
        await self.pilot.press(*("enter" if key == "\n" else key for key in text))

    async def click(self, text, nth=0):
        """On the first character of that text."""
        x, y = [(line.index(text), y) for y, line in enumerate(self.lines) if text in line][nth]
        await self.pilot.click(offset=(x, y))
        await self.settle()

    @property
    def lines(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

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


@asynccontextmanager
async def using(path=None, size=(80, 24), sitting=None):
    async with PairscaleApp(path, sitting).run_test(size=size, notifications=True) as pilot:
        person = Person(pilot)
        await person.settle()
        yield person


@asynccontextmanager
async def answering(folder, expert="E1", size=(80, 24)):
    with Sitting(load_definition(folder), expert) as sitting:
        async with using(size=size, sitting=sitting) as person:
            yield person
