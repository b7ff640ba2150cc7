import os
import shutil

import pytest
from playwright.sync_api import Error, sync_playwright
from support import NO_BROWSER, open_token, stored

from pairscale.sessions.folder.links.book import LinkBook, link_url
from pairscale.web.server import InterviewServer

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
    "--no-proxy-server",
    # Under a name such as room.test, Chromium treats the server as one on a local network.
    "--host-resolver-rules=MAP room.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


# For a module only, since Playwright's event loop would be in the way of the app's tests.
@pytest.fixture(scope="module")
def browser():
    found = next(filter(None, map(shutil.which, BROWSERS)), None)
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=found, args=FLAGS)
        except Error:
            if os.environ.get("PAIRSCALE_REQUIRE_BROWSER"):
                raise
            pytest.skip(NO_BROWSER)
        yield chromium
        chromium.close()


@pytest.fixture
def visit(browser):
    """Opens an address in a browser of its own, made with Playwright's options."""
    contexts = []

    def open_page(url, **options):
        contexts.append(browser.new_context(**{"locale": "en-GB", **options}))
        page = contexts[-1].new_page()
        page.goto(url)
        return page

    yield open_page
    for context in contexts:
        context.close()


class Served:
    def __init__(self, study, name, public_url):
        self.folder = stored(study, name)
        self.book = LinkBook(self.folder)
        self.server = InterviewServer(self.folder, port=0, public_url=public_url)

    def link(self, expert="E1"):
        return link_url(self.server.direct_url, self.book.personal([expert])[expert])

    def open_link(self):
        return link_url(self.server.direct_url, open_token(self.book))


@pytest.fixture
def serve():
    """Stores a study and serves it."""
    running = []

    def start(study, public_url=None):
        running.append(Served(study, f"study-{len(running)}", public_url))
        running[-1].server.start()
        return running[-1]

    yield start
    for served in running:
        served.server.stop()
