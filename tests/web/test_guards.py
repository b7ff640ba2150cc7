import pytest
from werkzeug.test import Client

from pairscale.web.guards import Guards, JoinLimit
from pairscale.web.server_address import public_address

PUBLIC = "https://example.org/study/"
OURS = "http://127.0.0.1:8000"


def echo(environ, start_response):
    start_response("200 OK", [("Content-Type", "text/plain"), ("cache-control", "max-age=60")])
    return [environ["PATH_INFO"].encode("latin-1")]


def send(method="GET", path="/token", headers=(), host="127.0.0.1", public=None):
    guards = Guards(echo, host, public and public_address(public))
    return Client(guards).open(path, method=method, base_url=OURS, headers=dict(headers))


@pytest.mark.parametrize("headers", [{}, {"Host": "other.example"}, {"Origin": "null"}])
def test_every_reply_has_the_strict_headers(headers):
    reply = send("POST", headers=headers).headers
    policy = set(reply["Content-Security-Policy"].split("; "))
    assert {"default-src 'none'", "frame-ancestors 'none'", "base-uri 'none'"} <= policy
    assert {"script-src 'self'", "style-src 'self'", "form-action 'self'"} <= policy
    assert reply["Referrer-Policy"] == "strict-origin"
    assert reply.getlist("Cache-Control") == ["no-store"]
    assert reply["X-Content-Type-Options"] == "nosniff"
    assert "noindex" in reply["X-Robots-Tag"]


@pytest.mark.parametrize(
    "headers, text",
    [
        ({"Host": "other.example"}, "unter dieser Adresse nicht erreichbar"),
        ({"Host": "other.example"}, "pairscale serve DIR --public-url"),
        ({"Origin": "null"}, "Öffnen Sie Ihren Link erneut."),
    ],
)
def test_a_refusal_is_in_the_browsers_language(headers, text):
    assert text in send("POST", headers={**headers, "Accept-Language": "de-CH, en;q=0.5"}).text


def test_only_static_files_may_be_kept():
    assert send(path="/static/page.css").headers["Cache-Control"] == "max-age=60"


@pytest.mark.parametrize(
    "asked, host, public, status",
    [
        ("127.0.0.1:8000", "127.0.0.1", None, 200),
        ("LocalHost:9000", "127.0.0.1", None, 200),
        ("[::1]:8000", "::1", None, 200),
        ("example.org", "127.0.0.1", PUBLIC, 200),
        ("xn--bro-hoa.example", "127.0.0.1", "https://Büro.example", 200),
        ("192.168.1.20:8000", "0.0.0.0", None, 200),
        ("laptop.local:8000", "0.0.0.0", None, 200),
        ("192.168.1.20:8000", "127.0.0.1", None, 400),
        ("example.org", "127.0.0.1", None, 400),
        ("other.example", "0.0.0.0", PUBLIC, 400),
        ("example.org.other.example", "127.0.0.1", PUBLIC, 400),
        ("127.0.0.1.other.example", "127.0.0.1", None, 400),
        ("other.example@localhost", "127.0.0.1", None, 400),
        ("localhost:port", "127.0.0.1", None, 400),
        ("[", "127.0.0.1", None, 400),
    ],
)
def test_hosts(asked, host, public, status, monkeypatch):
    monkeypatch.setattr("socket.gethostname", lambda: "Laptop")
    statuses = []
    environ = {"REQUEST_METHOD": "GET", "PATH_INFO": "/token", "HTTP_HOST": asked}
    guards = Guards(echo, host, public and public_address(public))
    guards(environ, lambda status, *_: statuses.append(int(status[:3])))
    assert statuses == [status]


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"Origin": OURS},
        {"Referer": f"{OURS}/token?pair=2"},
        {"Origin": OURS, "Sec-Fetch-Site": "same-origin"},
        {"Origin": "null", "Sec-Fetch-Site": "same-origin"},
        {"Origin": "https://example.org"},
        {"Origin": "https://example.org", "Host": "example.org"},
    ],
)
def test_own_posts_pass(headers):
    assert send("POST", headers=headers, public=PUBLIC).status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://other.example"},
        {"Origin": "http://127.0.0.1:8001"},
        {"Origin": "https://example.org:8443"},
        {"Origin": "null"},
        {"Origin": "nonsense"},
        {"Referer": "https://other.example/127.0.0.1:8000"},
        {"Origin": "https://other.example", "Referer": OURS},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site", "Origin": OURS},
    ],
)
def test_foreign_posts_are_refused(headers):
    reply = send("POST", headers=headers, public=PUBLIC)
    assert reply.status_code == 403
    assert "nothing was saved" in reply.text


def test_a_link_opens_from_web_mail():
    headers = {"Sec-Fetch-Site": "cross-site", "Referer": "https://mail.example/"}
    assert send(headers=headers).status_code == 200


@pytest.mark.parametrize(
    "public, path, seen",
    [
        (PUBLIC, "/study/token", "/token"),
        (PUBLIC, "/token", "/token"),
        (PUBLIC, "/study", "/"),
        (PUBLIC, "/studyXYZ", "/studyXYZ"),
        ("https://example.org/a/büro", "/a/b%C3%BCro/static/x", "/static/x"),
    ],
)
def test_the_sub_path_is_taken_off_if_it_is_there(public, path, seen):
    assert send(path=path, public=public).text == seen


def test_a_thousand_may_join_in_any_minute():
    now = 0
    may_join = JoinLimit(lambda: now)
    assert all(may_join() for _ in range(600))
    now = 30
    assert sum(may_join() for _ in range(600)) == 400
    now = 60
    assert sum(may_join() for _ in range(1000)) == 600
