from pathlib import Path

import pytest
from piloting import using
from support import write

FORMATS = ["html", "xlsx", "csv", "md", "json"]


async def export_without_names(paper, suffix):
    """The file that the app writes when asked for that format."""
    to_format = ["down"] * FORMATS.index(suffix)
    async with using(paper) as person:
        await person.press("r", "x", *to_format, "enter")
        await person.press("tab", "enter", "down", "enter", "ctrl+s")
    (report,) = Path().glob(f"*.{suffix}")
    return report


@pytest.mark.parametrize("suffix", ["html", "csv", "md", "json"])
async def test_exporting_text_without_names(paper, suffix):
    report = await export_without_names(paper, suffix)
    text = report.read_text("utf-8")
    assert "Expert 1" in text
    assert "E1" not in text


async def test_exporting_a_workbook(paper):
    report = await export_without_names(paper, "xlsx")
    assert report.read_bytes().startswith(b"PK")


async def test_a_file_is_replaced_only_on_request(paper):
    report = write("mine.html", "old")
    async with using(paper) as person:
        await person.press("r", "x", "enter")
        await person.type("mine\n")
        assert "mine.html exists already" in person.text
        await person.press("enter")
        assert report.read_text("utf-8") == "old"

        await person.press("x", "enter")
        await person.type("mine\n")
        await person.press("down", "enter")
        assert "0.5637" in report.read_text("utf-8")


async def test_a_path_without_a_name_is_refused(paper):
    async with using(paper) as person:
        await person.press("r", "x", "enter")
        await person.type(".\n")
        assert "Add a file name." in person.text
