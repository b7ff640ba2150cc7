"""An expert on the pages, as a browser without script would send them."""

from html.parser import HTMLParser
from urllib.parse import urljoin

from support import open_token, stored

from pairscale.sessions import load
from pairscale.sessions.folder.links.book import LinkBook
from pairscale.web.app import make_app


class Tab(HTMLParser):
    """A page as it was drawn. Its form can be sent at any later time."""

    def __init__(self, visitor, reply):
        super().__init__()
        self.visitor = visitor
        self.status = reply.status_code
        self.source = reply.text
        self.address = reply.request.path
        self.fields = {}
        self.choices = []
        self.buttons = []
        self.links = []
        self.texts = []
        self.action = None
        self.feed(reply.text)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self.texts += [
            given[name] for name in ("alt", "placeholder", "data-offline") if name in given
        ]
        if tag == "form":
            self.action = urljoin(self.address, given["action"])
        elif tag == "a":
            self.links.append(given["href"])
        elif tag == "button":
            self.buttons.append(given.get("value"))
        elif tag == "input":
            if given["type"] == "radio":
                self.choices.append(given["value"])
            if given["type"] != "radio" or "checked" in given:
                self.fields[given["name"]] = given["value"]

    def handle_data(self, data):
        self.texts.append(data)

    @property
    def text(self):
        return " ".join(" ".join(self.texts).split())

    def send(self, do=None, **filled):
        data = {**self.fields, **filled}
        if do or self.buttons[0]:
            data["do"] = do or self.buttons[0]
        return self.visitor.request(self.action, method="POST", data=data)


class Visitor:
    def __init__(self, study, expert="E1", folder="study"):
        """Without a name, they have the open link."""
        self.folder = stored(study, folder)
        self.book = LinkBook(self.folder)
        self.token = self.book.personal([expert])[expert] if expert else open_token(self.book)
        self.headers = {"Accept": "text/html"}
        self.restart()

    def restart(self):
        self.app = make_app(self.folder)

    def request(self, address, **options):
        client = self.app.test_client()
        reply = client.open(address, headers=self.headers, **options)
        if reply.location:
            return self.request(urljoin(address, reply.location))
        return Tab(self, reply)

    def open(self, query=""):
        return self.request(f"/{self.token}{query}")

    def edit(self, old, new):
        path = self.folder / "study.yaml"
        assert old in path.read_text("utf-8")
        path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")

    def add(self, lines):
        with (self.folder / "study.yaml").open("a", encoding="utf-8") as file:
            file.write(lines + "\n")

    @property
    def answers(self):
        sessions = load(self.folder).sessions
        return sessions[0].comparisons if sessions else ()
