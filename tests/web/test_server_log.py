"""What the organizer reads when an expert cannot go on."""

from unittest.mock import MagicMock

import pytest
from interviews import study_of
from visiting import Visitor

from pairscale.sessions.files import SaveError
from pairscale.sessions.folder.answering.visited_session import VisitedSession
from pairscale.web import server_log


@pytest.fixture
def visitor(monkeypatch):
    monkeypatch.setattr(server_log, "time", MagicMock(**{"monotonic.return_value": 0}))
    server_log._tell_once.cache_clear()
    server_log.keep_tokens_out_of_logs()
    return Visitor(study_of("ABCD"))


@pytest.mark.parametrize("do", ["record", "undo"])
def test_a_failed_save_is_told_once_and_not_on_the_page(visitor, monkeypatch, capsys, do):
    tab = visitor.open().send(answer="1")
    full = SaveError("e1.yaml: the disk is full")
    monkeypatch.setattr(VisitedSession, "save", MagicMock(side_effect=full))
    tab.send(do, answer="2")
    assert "e1.yaml" not in tab.send(do, answer="2").source
    assert capsys.readouterr().err.count("e1.yaml: the disk is full") == 1


@pytest.mark.parametrize("pattern", ["study.yaml", "e1*.yaml"])
def test_a_broken_file_is_named(visitor, capsys, pattern):
    visitor.open().send(answer="1")
    path = next(visitor.folder.glob(pattern))
    path.write_text("objects: [", "utf-8")
    page = visitor.open()
    assert page.status == 503 and path.name not in page.source
    assert path.name in capsys.readouterr().err
