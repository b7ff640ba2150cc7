"""Draws the pictures in this folder from the real app: `make screenshots`."""

import asyncio
import os
import re
import shutil
import tempfile
from dataclasses import replace
from pathlib import Path

from playwright.sync_api import sync_playwright

from pairscale.sessions.folder.create import create
from pairscale.sessions.folder.links.book import LinkBook, link_url
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.model import Object, Study
from pairscale.sessions.user_state import STATE_VARIABLE
from pairscale.tui.app import PairscaleApp
from pairscale.web.server import InterviewServer

PATIENCE = 60  # seconds
WEB_FONT = re.compile(r"@font-face \{.*?\}", flags=re.DOTALL)
INTERVIEW_KEYS = ["left", "enter", "right", "enter", "down", "down", "down", "down", "left", "3"]
BROWSER_KEYS = {"left": "ArrowLeft", "right": "ArrowRight", "down": "ArrowDown", "enter": "Enter"}
PHONE = {"viewport": {"width": 360, "height": 640}, "device_scale_factor": 2, "locale": "en"}
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
]
OFFICE = Study(
    "New office",
    (
        Object("Rent", "Monthly cost with utilities"),
        Object("Commute", "Median door-to-door time"),
        Object("Light", "Daylight at the desks"),
        Object("Space", "Room to grow for three years"),
    ),
)


async def settled_picture(pilot):
    """The screen as SVG, once it is idle and has stopped changing."""
    app = pilot.app
    before = None
    async with asyncio.timeout(PATIENCE):
        while True:
            await pilot.pause()
            if getattr(app.screen, "is_busy", False):
                continue
            svg = app.export_screenshot(title="pairscale")
            if svg == before:
                return svg
            before = svg


async def save_picture(app, keys, name):
    async with app.run_test(size=(80, 24)) as pilot:
        svg = await settled_picture(pilot)
        for key in keys:
            await pilot.press(key)
            svg = await settled_picture(pilot)
    # Without its web fonts the picture asks nothing of the network.
    svg = WEB_FONT.sub("", svg)
    Path(__file__).with_name(name).write_text(svg, "utf-8")


def save_phone_picture(folder, name):
    """The page after the same keys, in Chromium."""
    create(OFFICE, folder)
    server = InterviewServer(folder, port=0)
    server.start()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page = browser.new_page(**PHONE)
        page.goto(link_url(server.url, LinkBook(folder).personal(["E1"])["E1"]))
        for key in INTERVIEW_KEYS:
            page.keyboard.press(BROWSER_KEYS.get(key, key))
            page.locator("form:not([aria-busy])").wait_for()
        page.evaluate("document.activeElement.blur()")
        page.screenshot(path=Path(__file__).with_name(name), animations="disabled")
    server.stop()


async def main(folder):
    create(OFFICE, folder)
    with Sitting(replace(OFFICE, folder=folder), "E1") as sitting:
        await save_picture(PairscaleApp(sitting=sitting), INTERVIEW_KEYS, "interview.svg")
    await save_picture(PairscaleApp(Path(__file__).with_name("office")), ["r"], "result.svg")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ[STATE_VARIABLE] = str(Path(scratch, "state"))
        asyncio.run(main(Path(scratch, "terminal")))
        save_phone_picture(Path(scratch, "phone"), "phone.png")
