import shutil
import subprocess
from contextlib import asynccontextmanager
from pathlib import Path

import pytest
from piloting import using
from support import open_token

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.links.book import LinkBook
from pairscale.sessions.folder.load import load_definition
from pairscale.tui.hosting import Hosting

HALVES = {"█": "tt", "▀": "tb", "▄": "bt"}  # the colour of the text or of the background


class FakeServer:
    def __init__(self, path, host, port, public_url):
        if port == 80:
            raise PairscaleError("Port 80 is in use.")
        self.url = public_url or f"http://{host.replace('0.0.0.0', '192.168.1.20')}:{port}"
        self.warnings = ["It can be overheard."] if host == "0.0.0.0" else []
        self.is_running = False

    def start(self):
        self.is_running = True

    def stop(self):
        self.is_running = False


@asynccontextmanager
async def on_links(folder):
    async with using(folder) as person:
        person.app.hosting = Hosting(FakeServer)
        await person.press("i", "l")
        await person.wait_for("Anyone (open link)")
        yield person


async def test_one_key_gives_links_to_copy_and_to_revoke(paper):
    async with on_links(paper) as person:
        token = LinkBook(paper).at_hand(load_definition(paper))["E1"]
        assert not LinkBook(paper).has_open_link()
        await person.press("down")
        assert f"http://127.0.0.1:8000/{token}" in person.text
        await person.press("c")
        assert token in person.app.clipboard
        await person.press("x", "enter")
        assert LinkBook(paper).holder(token)
        await person.press("x", "down", "enter")
        assert LinkBook(paper).holder(token) is None
        await person.wait_for("There is no link to show")


async def test_the_csv_goes_outside_the_study_and_replaces_nothing(paper, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("USERPROFILE", str(tmp_path))
    async with on_links(paper) as person:
        await person.press("s", "enter", "s", "enter")
    first, second = tmp_path.glob("*.csv")
    assert first.read_text() == second.read_text()
    assert f"E3,http://127.0.0.1:8000/{LinkBook(paper).personal(['E3'])['E3']}" in first.read_text()


async def test_the_server_warns_on_a_network_and_ends_with_the_app(paper):
    async with on_links(paper) as person:
        await person.press("w")
        assert "can be overheard" in person.words
        await person.press("down", "enter")
        await person.wait_for("It can be overheard.")
        await person.press("enter")
        await person.wait_for("Serving at http://192.168.1.20:8000")
        server = person.app.hosting.server_of(paper / "study.yaml")
        await person.press("escape", "escape", "b")
        LinkBook(paper).join(load_definition(paper), "Guest [b]")
        await person.wait_for("Guest [b]")
        assert server.is_running
    assert not server.is_running


async def test_another_port_can_be_chosen_and_the_server_stopped(paper):
    async with on_links(paper) as person:
        await person.press("w", "down", "down", "enter")
        await person.type("80\n")
        assert "Port 80 is in use." in person.words
        await person.type("01\n")
        await person.wait_for("Serving at http://127.0.0.1:8001")
        await person.press("w")
        assert person.app.hosting.server_of(paper / "study.yaml") is None
        await person.press("w", "enter")
        await person.wait_for("Serving at http://127.0.0.1:8001")


async def test_a_near_miss_is_asked_about(paper):
    LinkBook(paper).personal(["Finance"])
    async with on_links(paper) as person:
        await person.press("a")
        await person.type("Finanse\n")
        await person.wait_for("I mean Finance")
        await person.press("enter")
        await person.wait_for("Text to send to Finance")
    assert LinkBook(paper).experts(load_definition(paper)) == ["Finance"]


async def test_someone_with_only_a_link_can_be_excluded_and_renamed(paper):
    token = LinkBook(paper).personal(["Legal"])["Legal"]
    async with using(paper) as person:
        await person.press("b", "down", "down", "down", "r")
        await person.type("Law\n")
        await person.press("down", "down", "down", "x")
        await person.wait_for("EXCLUDED")
    assert LinkBook(paper).holder(token).expert == "Law"


def picture(person):
    """The screen's half blocks in their true colours, as a PPM file."""
    rows = []
    for strip in person.app.screen._compositor.render_strips():
        for half in (0, 1):
            row = b""
            for segment in strip:
                colours = {"t": segment.style.color, "b": segment.style.bgcolor}
                for character in segment.text:
                    colour = colours[HALVES.get(character, "bb")[half]]
                    row += bytes(colour.get_truecolor()) * 6
            rows.append(row * 6)
    return b"P6 480 288 255\n" + b"".join(rows)


@pytest.mark.skipif(not shutil.which("zbarimg"), reason="needs zbarimg")
@pytest.mark.parametrize("address", ["http://127.0.0.1:8000", "https://example.org/" + "a" * 81])
async def test_the_qr_code_scans_in_both_themes(paper, address):
    async with on_links(paper) as person:
        person.app.hosting.start(paper / "study.yaml", "127.0.0.1", 8000, address)
        await person.press("q")
        for _theme in range(2):
            Path("screen.ppm").write_bytes(picture(person))
            read = subprocess.run(
                ["zbarimg", "-q", "--raw", "--nodbus", "screen.ppm"], capture_output=True
            )
            assert read.stdout.decode().strip() == f"{address}/{open_token(LinkBook(paper))}"
            await person.press("ctrl+t")
