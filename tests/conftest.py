import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import settings
from piloting import stop_blinking

from pairscale.sessions import load_example
from pairscale.sessions.folder.create import create

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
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
