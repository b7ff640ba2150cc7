import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ["LANGUAGE"] = "en"  # it overrules the locale, also in the commands that tests start

import pytest
from hypothesis import settings
from piloting import stop_blinking
from support import NO_BROWSER

from pairscale.sessions import load_example
from pairscale.sessions.folder.create import create
from pairscale.sessions.user_state import STATE_VARIABLE

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_terminal_summary(terminalreporter):
    skipped = terminalreporter.stats.get("skipped", [])
    count = sum(NO_BROWSER in str(report.longrepr) for report in skipped)
    if count:
        terminalreporter.write_line(
            f"SKIPPED the {count} tests in a real browser: {NO_BROWSER}. "
            "Install it (on Debian: apt-get install chromium), and run the tests again.",
            yellow=True,
            bold=True,
        )


@pytest.fixture(autouse=True, scope="session")
def without_the_real_state(tmp_path_factory):
    """For fixtures that outlive a test, and for tests that undo their patches."""
    os.environ[STATE_VARIABLE] = str(tmp_path_factory.mktemp("state"))


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.setenv(STATE_VARIABLE, f"{tmp_path}-state")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)


@pytest.fixture
def paper(tmp_path):
    create(load_example("paper"), tmp_path / "paper")
    return tmp_path / "paper"


@pytest.fixture
def pinned(snapshot, monkeypatch):
    """Compares the screen with the snapshot of that name."""
    stop_blinking(monkeypatch)

    def compare(person, name):
        assert person.picture() == snapshot(name=name)

    return compare
