import contextlib
import errno
import re
import signal
import socket
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from unittest.mock import MagicMock

import pytest
import server_kills
from link_client import LinkClient, fetch
from support import open_token, run, stored

from pairscale.cli.commands import serve
from pairscale.sessions import load
from pairscale.sessions.folder.links.book import LinkBook, link_url
from pairscale.sessions.model import Object, Rules, Study
from pairscale.web import guards, server, server_address
from pairscale.web.server import InterviewServer

TREES = Study("Trees", (Object("Oak"), Object("Ash"), Object("Elm")))


@pytest.fixture
def folder():
    return stored(TREES)


@contextlib.contextmanager
def running(folder, **settings):
    serving = InterviewServer(folder, **{"port": 0, **settings})
    serving.start()
    try:
        yield serving
    finally:
        serving.stop()


def token_in(folder):
    return LinkBook(folder).personal(["E1"])["E1"]


def test_a_link_outlives_a_restart_on_the_same_port(folder):
    port = 0
    for _ in range(2):
        with running(folder, port=port) as serving:
            port = serving.port
            with LinkClient(link_url(serving.url, token_in(folder))) as expert:
                expert.answer()
        assert serving.warnings == []
    assert len(load(folder).sessions[0].comparisons) == 2


@pytest.mark.parametrize("sub_path", ["", "/study"])
def test_a_sub_path_works_whether_or_not_the_proxy_strips_it(folder, sub_path):
    with running(folder, public_url="https://example.org/study/") as serving:
        assert serving.url == "https://example.org/study"
        with LinkClient(f"{serving.direct_url}{sub_path}/{token_in(folder)}") as expert:
            expert.answer()
    assert len(load(folder).sessions[0].comparisons) == 1


def test_joining_is_limited(folder, monkeypatch):
    monkeypatch.setattr(guards, "JOINS_A_MINUTE", 2)
    with running(folder) as serving:
        url = link_url(serving.url, open_token(LinkBook(folder)))
        statuses = [fetch(url, {"name": name})[0] for name in ("E1", "E2", "E3")]
    assert statuses == [303, 303, 429]


def test_a_failure_is_told_without_the_token(folder, monkeypatch, capsys):
    token = token_in(folder)

    def fail(book, token):
        raise RuntimeError(f"broken at {token}")

    with running(folder) as serving:
        monkeypatch.setattr(LinkBook, "holder", fail)
        status, page = fetch(link_url(serving.url, token))
    assert status == 500
    assert "broken at" not in page
    told = capsys.readouterr().err
    assert "RuntimeError" in told
    assert token not in told


def test_a_failure_that_reaches_waitress_is_told_without_the_token(folder, monkeypatch, capsys):
    token = token_in(folder)
    monkeypatch.setattr(guards.Guards, "__call__", MagicMock(side_effect=RuntimeError(token)))
    with running(folder) as serving:
        assert fetch(link_url(serving.url, token))[0] == 500
    told = capsys.readouterr().err
    assert "while serving /…" in told
    assert token not in told


def test_a_port_in_use(folder):
    with running(folder) as first:
        result = run("serve", folder, "--port", first.port)
    assert result.exit_code == 1
    assert f"Port {first.port} is in use" in result.stderr


def test_a_missing_study():
    result = run("serve", "nowhere", "--port", 0)
    assert result.exit_code == 1
    assert "nowhere" in result.stderr


def test_a_closed_study_is_served_so_that_it_can_be_reopened():
    with running(stored(replace(TREES, rules=Rules(closed=True)))) as serving:
        assert "This study is closed" in serving.warnings[0]


def test_a_misplaced_closing_is_pointed_out():
    folder = stored(TREES)
    with (folder / "study.yaml").open("a") as file:
        file.write("closed: true\n")
    with running(folder) as serving:
        assert 'the key "closed" means nothing here' in serving.warnings[0]


@pytest.mark.parametrize(
    "url", ["example.org", "ftp://example.org", "http://", "http://a:b", "http://a/?b", "http://["]
)
def test_a_bad_public_address(folder, url):
    result = run("serve", folder, "--port", 0, "--public-url", url)
    assert result.exit_code == 1
    assert "https://example.org/study" in result.stderr


@pytest.mark.parametrize(
    "step, error, message",
    [
        ("getaddrinfo", socket.gaierror(), "is not an address of this computer"),
        ("create_server", OSError(errno.EADDRNOTAVAIL, ""), "is not an address of this computer"),
        ("create_server", OSError(errno.EACCES, ""), "Choose one above 1023"),
    ],
)
def test_a_place_where_it_cannot_listen(folder, monkeypatch, step, error, message):
    monkeypatch.setattr(socket, step, MagicMock(side_effect=error))
    result = run("serve", folder)
    assert result.exit_code == 1
    assert message in result.stderr


def announced(monkeypatch, folder, host, *flags):
    """What `serve` says, with no real socket."""
    listener = MagicMock(**{"getsockname.return_value": (host, 8000)})
    monkeypatch.setattr(server, "listen", lambda host, port: listener)
    monkeypatch.setattr(server, "ServerLoop", MagicMock())
    monkeypatch.setattr(server_address, "network_address", lambda: "192.168.1.20")
    monkeypatch.setattr(serve, "signal", MagicMock())
    return run("serve", folder, "--host", host, *flags).stderr


def test_on_a_network_it_warns_and_gives_the_address(folder, monkeypatch):
    told = announced(monkeypatch, folder, "0.0.0.0")
    assert "Serving Trees at http://192.168.1.20:8000\n" in told
    assert "pairscale invite study --public-url http://192.168.1.20:8000\n" in told
    assert "Warning: Plain HTTP can be overheard" in told


@pytest.mark.parametrize(
    "host, url, warning",
    [
        ("127.0.0.1", "https://example.org", None),
        ("127.0.0.1", "http://localhost:8000", None),
        ("127.0.0.1", "http://192.168.1.20:8000", "Only this computer can reach the server"),
        ("0.0.0.0", "https://example.org", "plain HTTP, which can be overheard"),
    ],
)
def test_warnings_about_the_public_address(folder, monkeypatch, host, url, warning):
    told = announced(monkeypatch, folder, host, "--public-url", url)
    if warning:
        assert warning in told
    else:
        assert "Warning" not in told


def test_serve_and_invite_agree_on_the_address(folder, monkeypatch):
    announced(monkeypatch, folder, "127.0.0.1", "--public-url", "https://example.org/a/")
    assert "https://example.org/a/" in run("invite", folder, "E1").stdout
    told = announced(monkeypatch, folder, "127.0.0.1")
    assert "Warning: The last links start with https://example.org/a." in told


def test_links_made_after_serving_lead_to_that_server(folder, monkeypatch):
    assert "The last links" not in announced(monkeypatch, folder, "0.0.0.0")
    assert "http://192.168.1.20:8000/" in run("invite", folder, "E1").stdout


def test_links_made_before_serving_elsewhere_bring_a_warning(folder, monkeypatch):
    run("invite", folder, "E1")
    assert "The last links" not in announced(monkeypatch, folder, "127.0.0.1")
    told = announced(monkeypatch, folder, "0.0.0.0")
    assert "The last links start with http://127.0.0.1:8000." in told


def test_a_trial_keeps_the_address_that_others_were_given(folder, monkeypatch):
    run("invite", folder, "E1", "--public-url", "https://example.org")
    announced(monkeypatch, folder, "127.0.0.1")
    assert "https://example.org/" in run("invite", folder, "E1").stdout


def test_the_network_address_is_found_without_sending(monkeypatch):
    probe = MagicMock(spec=["connect", "getsockname"])
    probe.getsockname.return_value = ("192.168.1.20", 50000)
    monkeypatch.setattr(socket, "socket", lambda *_: contextlib.nullcontext(probe))
    assert server_address.network_address() == "192.168.1.20"
    probe.connect.side_effect = OSError(errno.ENETUNREACH, "")
    assert server_address.network_address() == socket.gethostname()


@pytest.mark.skipif(sys.platform == "win32", reason="these are Unix signals")
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_it_ends_cleanly_and_logs_no_request(folder, ending):
    token = token_in(folder)
    command = [sys.executable, "-m", "pairscale.cli", "serve", folder, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        try:
            url = re.search(r"http://\S+", process.stdout.readline().decode())[0]
            with LinkClient(link_url(url, token)) as expert:
                expert.answer()
                process.send_signal(ending)
                told = process.stdout.read().decode()
            assert process.wait() == 0
        finally:
            process.kill()
    assert token not in told
    assert told.splitlines()[-2] == "Ctrl+C stops it."
    assert told.splitlines()[-1].startswith("Stopped. All answers are saved")


def test_a_killed_server_loses_no_acknowledged_answer():
    acknowledged, lost = server_kills.run(Path("study"), kills=3)
    assert acknowledged > 0
    assert lost == 0
