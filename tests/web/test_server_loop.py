import contextlib
import http.client
import select
import socket
import subprocess
import sys
import threading

import pytest

from pairscale.web.server_address import listen
from pairscale.web.server_loop import Limits, ServerLoop, possible_connections

PATIENCE = 30  # seconds


def hello(environ, start_response):
    start_response("200 OK", [("Content-Length", "5")])
    return [b"hello"]


@contextlib.contextmanager
def serving(**limits):
    listener = listen("127.0.0.1", 0)
    loop = ServerLoop(hello, listener, Limits(**limits))
    thread = threading.Thread(target=loop.run)
    thread.start()
    try:
        yield listener.getsockname()
    finally:
        loop.ask_to_stop()
        thread.join()


def status(place, headers=()):
    connection = http.client.HTTPConnection(*place, timeout=PATIENCE)
    with contextlib.closing(connection):
        connection.request("POST", "/", headers=dict(headers))
        return connection.getresponse().status


def test_large_requests_are_refused():
    with serving() as place:
        assert status(place, {"Content-Length": "70000"}) == 413
        assert status(place, {"Cookie": "x" * 32_800}) == 431
        assert status(place, {"Cookie": "x" * 30_000}) == 200


def test_an_idle_connection_is_closed():
    with serving(idle_seconds=0.1) as place, socket.create_connection(place, PATIENCE) as idle:
        assert idle.recv(1) == b""


@pytest.mark.parametrize("start", [b"GET /", b"POST / HTTP/1.1\r\nContent-Length: 9999\r\n\r\n"])
def test_a_request_that_trickles_in_is_cut_off(start):
    with serving(request_seconds=0.1) as place, socket.create_connection(place, PATIENCE) as slow:
        slow.sendall(start)
        with pytest.raises(ConnectionError):
            trickle(slow)


def trickle(connection):
    for _ in range(PATIENCE * 20):
        connection.sendall(b"x")
        threading.Event().wait(0.05)


def test_idle_connections_give_way_when_the_house_is_full():
    with serving(connections=5, idle_seconds=600) as place, contextlib.ExitStack() as stack:
        idle = [stack.enter_context(socket.create_connection(place, PATIENCE)) for _ in range(8)]
        assert status(place) == 200
        assert idle[0].recv(1) == b""


def test_more_connections_than_select_could_hold():
    if possible_connections(3000) < 3000:
        pytest.skip("this system allows too few open files")
    with serving() as place, contextlib.ExitStack() as stack:
        for _ in range(1100):
            stack.enter_context(socket.create_connection(place, PATIENCE))
        assert status(place) == 200


def test_without_poll_the_limit_suits_select(monkeypatch):
    monkeypatch.delattr(select, "poll", raising=False)
    assert possible_connections(2000) == 500
    with serving() as place:
        assert status(place) == 200


@pytest.mark.parametrize("ceiling, connections", [(1024, 924), (4096, 2000)])
def test_the_limit_leaves_files_for_the_study(ceiling, connections):
    pytest.importorskip("resource")
    program = (
        f"import resource; resource.setrlimit(resource.RLIMIT_NOFILE, (256, {ceiling}));"
        "from pairscale.web.server_loop import possible_connections as room; print(room(2000))"
    )
    assert int(subprocess.check_output([sys.executable, "-c", program])) == connections
