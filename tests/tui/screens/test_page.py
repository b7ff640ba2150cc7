import threading
from contextlib import asynccontextmanager

import pytest
from piloting import using

from pairscale.core import PairscaleError
from pairscale.tui.help import guides
from pairscale.tui.screens.page import Page
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.tabbed import TabbedPage


@asynccontextmanager
async def looking_at(page):
    async with using() as person:
        await person.app.push_screen(page)
        await person.settle()
        yield person


def endless(progress):
    """Reports until it is cancelled."""
    while True:
        progress(0.5)
        threading.Event().wait(0.01)


@pytest.mark.parametrize("error", [PairscaleError("No luck."), OSError("No luck.")])
async def test_an_error_in_slow_work_is_shown(error):
    def fail(_progress):
        raise error

    page = Page()
    made = []
    async with looking_at(page) as person:
        page.start("Trying", fail, made.append)
        await person.wait_for("That did not work")
        assert "No luck." in person.text
    assert made == []


async def test_escape_cancels_work_on_show_and_stays():
    page = Page()
    made = []
    async with looking_at(page) as person:
        page.start("Counting", endless, made.append)
        await person.wait_for("Counting (esc cancels)")
        await person.press("escape")
        await person.wait_for("Cancelled.")
        assert person.app.screen is page
    assert made == []


async def test_a_job_replaces_the_one_in_its_lane():
    page = Page()
    made = []
    async with looking_at(page) as person:
        page.start("First", endless, made.append)
        page.start("Second", lambda _progress: 2, made.append)
        await person.settle()
    assert made == [2]


async def test_opening_a_pane_builds_it_anew_whatever_its_label():
    builds = []

    def build(_progress):
        builds.append(View())
        return builds[-1]

    second = Pane("Same", build, guides.HOME)
    page = TabbedPage([Pane("Same", build, guides.HOME), second])
    async with looking_at(page) as person:
        page.result_changed()
        await person.settle()
        for _ in range(2):
            page.open_pane(second)
            await person.settle()
        assert page.pane is second
    assert len(builds) == 3
