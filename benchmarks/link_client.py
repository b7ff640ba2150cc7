"""A real server in a process of its own, and a client that answers as a browser without script.

It needs only the standard library, so that `.ci/run` can use it on a bare install.
"""

import contextlib
import html
import http.client
import re
import subprocess
import sys
from typing import NamedTuple
from urllib.parse import urlencode, urljoin, urlsplit

PATIENCE = 120  # seconds
SERVE = (sys.executable, "-m", "pairscale.cli", "serve", "--port", "0")
FORM_HEADERS = {"Content-Type": "application/x-www-form-urlencoded"}
# Patterns, since a full parser would take more time than the server that it measures.
FIRST_FORM = re.compile(r'<form[^>]*method="post".*?</form>', re.DOTALL)
ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
HIDDEN = re.compile(r'<input[^>]*type="hidden"[^>]*>')
BUTTON = re.compile(r'<button(?![^>]*type="button")[^>]*>')
RADIO = re.compile(r'<input[^>]*name="answer"[^>]*>')


@contextlib.contextmanager
def serving(folder, command=SERVE):
    """The server's process, and its address."""
    with subprocess.Popen([*command, folder], stderr=subprocess.PIPE, text=True) as process:
        try:
            first_line = process.stderr.readline()
            found = re.search(r"http://\S+", first_line)
            if not found:
                raise RuntimeError(first_line + process.stderr.read())
            yield process, found[0]
        finally:
            process.kill()


def attributes(tag):
    return {name: html.unescape(value) for name, value in ATTRIBUTE.findall(tag)}


class Form(NamedTuple):
    action: str
    fields: dict  # the hidden ones, and the first button's
    radios: list  # the tags of those named `answer`


def first_form(page):
    form = FIRST_FORM.search(page)[0]
    fields = {}
    for tag in [*HIDDEN.findall(form), BUTTON.search(form)[0]]:
        field = attributes(tag)
        if "name" in field:
            fields[field["name"]] = field.get("value", "")
    action = attributes(form[: form.index(">")]).get("action", "")
    return Form(action, fields, RADIO.findall(form))


def connect(url):
    return http.client.HTTPConnection(urlsplit(url).netloc, timeout=PATIENCE)


def request(connection, url, fields=None):
    target = urlsplit(url)._replace(scheme="", netloc="", fragment="").geturl()
    if fields is None:
        connection.request("GET", target)
    else:
        connection.request("POST", target, urlencode(fields).encode(), FORM_HEADERS)
    return connection.getresponse()


def fetch(url, fields=None):
    """The status and text of one reply."""
    with contextlib.closing(connect(url)) as connection:
        reply = request(connection, url, fields)
        return reply.status, reply.read().decode()


class RefusedError(Exception):
    pass


class LinkClient:
    """One expert. `acknowledged` has the fields of each answer that the server has replied to."""

    def __init__(self, link, connection=None):
        self.url = link
        self.page = ""
        self.acknowledged = []
        self._connection = connection or connect(link)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._connection.close()

    def reach_a_pair(self):
        if not self.page:
            self._read(request(self._connection, self.url))
        form = first_form(self.page)
        while not form.radios:
            self._read(self._post(form.action, form.fields))
            form = first_form(self.page)
        return form

    def answer(self, choice=0):
        """Send that radio of the next pair, counting round, and load the page that follows."""
        form = self.reach_a_pair()
        radio = form.radios[choice % len(form.radios)]
        fields = {**form.fields, "answer": attributes(radio)["value"]}
        reply = self._post(form.action, fields)
        if reply.status in (200, 303):
            self.acknowledged.append(fields)
        self._read(reply)

    def _post(self, action, fields):
        self.url = urljoin(self.url, action)
        return request(self._connection, self.url, fields)

    def _read(self, reply):
        self.page = reply.read().decode()
        if reply.status == 303:
            self.url = urljoin(self.url, reply.headers["Location"])
            self._read(request(self._connection, self.url))
        elif reply.status != 200:
            raise RefusedError(f"status {reply.status}")
