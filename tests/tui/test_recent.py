import os
import shutil
from pathlib import Path

import pytest
from accidents import OAK_ASH, downloads, trees
from piloting import using
from support import session_yaml, write

from pairscale.sessions.folder.recent import recent_studies, remember_study
from pairscale.sessions.user_state import STATE_VARIABLE


async def test_a_study_is_offered_the_next_time_while_it_is_there(paper):
    named = downloads()
    async with using(paper) as person:
        await person.press("o")
        await person.type(f"'{named}' \n")
        assert "1  Open The paper's example" in person.text
    shutil.rmtree(paper)
    async with using() as person:
        assert "2  Open" not in person.text
        await person.press("2", "1")
        assert "Trees: 3 objects, 0 sessions" in person.text


@pytest.mark.parametrize("text", ["", "[1]", '{"a": 1, "\\u0000": "b"}', "{", "[" * 5000], ids=len)
def test_a_broken_list_is_started_again(text, paper):
    write(Path(os.environ[STATE_VARIABLE]) / "recent.json", text)
    assert recent_studies() == []
    remember_study(paper, "Paper")
    assert [recent.title for recent in recent_studies()] == ["Paper"]


async def test_a_list_that_cannot_be_written_stops_nothing(paper, monkeypatch):
    monkeypatch.setenv(STATE_VARIABLE, str(paper / "study.yaml"))
    async with using(paper) as person:
        assert "3 sessions" in person.text


async def test_the_fullest_home_screen_fits():
    for number in range(9):
        path = write(f"{'東京' * 30}/{number}/study.yaml", "x")
        remember_study(path.parent, "[/] 東京" * 20)
    folder = trees(a=session_yaml(OAK_ASH), b=session_yaml(OAK_ASH)).rename("long " * 40 + "name")
    async with using(folder) as person:
        for words in ("○───○", "Press m", "1  Open [/]", "s  Stability simulation"):
            assert words in person.text
