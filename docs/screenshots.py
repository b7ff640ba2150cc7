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

OFFICE = Study(
    "New office",
    (
        Object("Rent", "Monthly cost with utilities"),
        Object("Commute", "Median door-to-door time"),
        Object("Light", "Daylight at the desks"),
        Object("Space", "Room to grow for three years"),
    ),
)


async def picture(app, keys, name):
    async with app.run_test(size=(80, 24)) as pilot:
        for key in keys:
            await pilot.press(key)
            await pilot.pause(0.5)
        svg = app.export_screenshot(title="pairscale")
    # Without its web fonts the picture asks nothing of the network.
    Path(__file__).with_name(name).write_text(
        re.sub(r"@font-face \{.*?\}", "", svg, flags=re.DOTALL), "utf-8"
    )


async def main(folder):
    create(OFFICE, folder)
    with Sitting(replace(OFFICE, folder=folder), "E1") as sitting:
        keys = ["left", "enter", "right", "enter", "down", "down", "down", "down", "left", "3"]
        await picture(PairscaleApp(sitting=sitting), keys, "interview.svg")
    await picture(PairscaleApp(), ["p", "1", "5"], "trees.svg")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        asyncio.run(main(Path(scratch)))
