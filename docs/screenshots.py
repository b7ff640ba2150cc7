"""Draws the pictures in this folder from the real app: `make screenshots`."""

import asyncio
import re
import tempfile
from dataclasses import replace
from pathlib import Path

from pairscale.sessions.folder.create import create
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.model import Object, Study
from pairscale.tui.app import PairscaleApp

PATIENCE = 60  # seconds
WEB_FONT = re.compile(r"@font-face \{.*?\}", flags=re.DOTALL)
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


async def main(folder):
    create(OFFICE, folder)
    with Sitting(replace(OFFICE, folder=folder), "E1") as sitting:
        keys = ["left", "enter", "right", "enter", "down", "down", "down", "down", "left", "3"]
        await save_picture(PairscaleApp(sitting=sitting), keys, "interview.svg")
    await save_picture(PairscaleApp(Path(__file__).with_name("office")), ["r"], "result.svg")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        asyncio.run(main(Path(scratch)))
