"""Links by which experts answer in a browser, and the server that makes them work."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.links import holder_label, links_bytes
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.folder.links import address as links_address
from pairscale.sessions.folder.links.book import ANYONE, LinkBook, link_url
from pairscale.sessions.folder.links.inviting import further_notice, invitees, save_links
from pairscale.sessions.interview.invitation import link_invitation
from pairscale.tui.help.guides import Guide
from pairscale.tui.hosting import Server, hosting_of
from pairscale.tui.organizer import link_forms
from pairscale.tui.organizer.qr_code import QrScreen
from pairscale.tui.organizer.turnout_page import TurnoutPage
from pairscale.tui.screens.dialogs import Choice, Notice, when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field
from pairscale.tui.widgets.listing import Listing

_GUIDE = Guide(
    "Links",
    "With a link, an expert answers in a browser, on any phone, and sees only their own interview. "
    "Start the server with w first, since links begin with its address. Then send each expert "
    "their text, or save all links as a CSV file for a mail merge. For a room, show the open link "
    "as a QR code: people give their name and get a personal link. Whoever has a link can answer "
    "with it, so revoke one that has gone astray. The server ends with the app; the links work "
    "again once it is started anew.",
    ("study", "session"),
)
_NOT_SERVING = "The server is not running in this app. Press w on the list of links to start it."
_ONLY_HERE = "This address only works on this computer."
_NEED_A_STUDY = ("copy", "show_code", "save_csv", "add", "revoke", "serve")


class LinksScreen(TurnoutPage):
    """The text with a link, above everyone who has one or could."""

    guide = _GUIDE
    BINDINGS = [
        Binding("w", "serve", "start server"),
        Binding("w", "stop_serving", "stop server"),
        Binding("c", "copy", "copy text"),
        Binding("s", "save_csv", "save CSV"),
        Binding("q", "show_code", "QR code"),
        Binding("a", "add", "add"),
        Binding("x", "revoke", "revoke"),
    ]
    DEFAULT_CSS = """
    LinksScreen > #server { padding: 0 1; }
    LinksScreen > VerticalScroll {
        height: auto;
        max-height: 45%;
        padding: 0 1;
        border-top: solid $panel;
        border-bottom: solid $panel;
        border-title-color: $accent;
    }
    """

    def __init__(self, study_path: Path) -> None:
        super().__init__(study_path)
        self._book = LinkBook(study_path)
        self._tokens: dict[str, str] = {}  # of the links that can be shown here
        self._linked: set[str] = set()

    def body(self) -> ComposeResult:
        yield Static(id="server")
        yield VerticalScroll(Static(id="invitation"))
        yield Listing()

    def on_mount(self) -> None:
        self.headline("Links")

    @property
    def _experts(self) -> list[str]:
        return [one.expert for one in self.turnout.experts]

    @property
    def _server(self) -> Server | None:
        return hosting_of(self.app).server_of(self._book.study_file)

    @property
    def _address(self) -> str:
        if self._server:
            return self._server.url
        return links_address.last_address(self._book.study_file)

    def show(self) -> None:
        self.query_one("#server", Static).update(Content(self._server_line()))
        if self.turnout.study is None:
            self.show_problem(
                PairscaleError('The study cannot be read. "Watch progress" says why.')
            )
            return
        try:
            self._read_links()
        except PairscaleError as error:
            self.show_problem(error)
            return
        done = f"{self.turnout.finished_count} of {len(self._experts)} done"
        if self.turnout.is_closed:
            done = f"CLOSED, {done}"
        self.headline(f"{self._study.title} · links", done)
        self.show_rows(self._table(), [ANYONE, *self._experts])
        self.on_listing_moved()

    def _read_links(self) -> None:
        if self._book.is_unused() and self._experts:
            self._book.personal(self._experts)
        self._tokens = self._book.at_hand(self._study)
        self._linked = set(self._book.experts(self._study))
        if self._book.has_open_link():
            self._linked.add(ANYONE)

    def _server_line(self) -> str:
        if self._server is None:
            return "Links work while a server runs. Press w to start it, before you send them."
        if links_address.is_local(self._address):
            return f"Serving at {self._address}. {_ONLY_HERE}"
        if self._address.startswith("http:"):
            return f"Serving at {self._address}. Plain HTTP can be overheard."
        return f"Serving at {self._address}."

    def _table(self) -> Table:
        rows: list[list[Value]] = [[holder_label(ANYONE), None, self._link_state(ANYONE)]]
        for one in self.turnout.experts:
            rows.append([one.expert, f"{one.done}/{one.total}", self._link_state(one.expert)])
        return Table("", (Column("For"), Column("Pairs"), Column("Link")), rows)

    def _link_state(self, name: str) -> str:
        if name in self._tokens:
            return "valid"
        if name in self._linked:
            return "valid, made elsewhere"
        return "none"

    def on_listing_moved(self) -> None:
        if self.turnout.study is None:
            return
        text = "There is no link to show. Press c to make one and copy it, or q for its QR code."
        if self.expert in self._tokens:
            text = self._text(self.expert).rstrip()
        title = f"Text to send to {self.expert or 'anyone'}"
        self.query_one(VerticalScroll).border_title = Content(title)
        self.query_one("#invitation", Static).update(Content(text))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in _NEED_A_STUDY and self.turnout.study is None:
            return False
        if action == "serve":
            return hosting_of(self.app).can_serve and self._server is None
        if action == "stop_serving":
            return self._server is not None
        return action != "revoke" or bool(self._linked)

    def _url(self, name: str) -> str:
        return link_url(self._address, self._tokens[name])

    def _text(self, name: str) -> str:
        return link_invitation(self._study, name, self._url(name))

    def _issue(self, names: list[str]) -> None:
        issued = self._book.issue(names)
        self._tokens |= issued.tokens
        if issued.further:
            self.tell(further_notice(issued.further))

    def _changed(self, message: str) -> None:
        if message:
            self.tell(message)
        self.look_again()

    def _change(self, change: Callable[[], str]) -> None:
        try:
            self._changed(change())
        except (PairscaleError, OSError) as error:
            self.complain(PairscaleError(str(error)))

    def _local_remark(self) -> str:
        if links_address.is_local(self._address):
            return _ONLY_HERE
        return ""

    def action_copy(self) -> None:
        self._change(partial(self._copy, self.expert))

    def _copy(self, name: str) -> str:
        self._issue([name])
        self.app.copy_to_clipboard(self._text(name))
        return f"Copied, if your terminal allows that. {self._local_remark()}".strip()

    def action_show_code(self) -> None:
        self._change(partial(self._show_code, self.expert))

    def _show_code(self, name: str) -> str:
        self._issue([name])
        heading = self._study.title
        if name:
            heading = f"{heading}\nOnly for {name}"
        remarks = [self._local_remark()]
        if self._server is None:
            remarks.append(_NOT_SERVING)
        self.app.push_screen(QrScreen(self._url(name), heading, " ".join(remarks).strip()))
        return ""

    def action_save_csv(self) -> None:
        if not self._experts:
            self.tell("There is nobody to save a link for. Press a to add someone.")
            return
        form = link_forms.csv_form(self._study.title, self._save_csv)
        self.app.push_screen(form, when_given(self._changed))

    def _save_csv(self, path: Path) -> str:
        self._issue(self._experts)
        urls = {name: self._url(name) for name in self._experts}
        warnings = save_links(self._study, path, links_bytes(urls, "csv"))
        return " ".join([f"Saved as {path.absolute()}", *warnings, self._local_remark()]).strip()

    def action_add(self) -> None:
        fields = [Field("name", "Name")]
        form = Form("A link for someone new", fields, lambda values: self._meant(values["name"]))
        self.app.push_screen(form, when_given(self._confirm_name))

    def _meant(self, typed: str) -> dict[str, str]:
        """The words for each name that may be meant."""
        meant = invitees(self._study, self._book, [typed])
        name = meant.names[0]
        entries = {other: f"I mean {other}" for other in meant.twins.values()}
        return entries | {name: f"{name} is someone else"}

    def _confirm_name(self, entries: dict[str, str]) -> None:
        def add(name: str) -> None:
            self._change(partial(self._add, name))

        if len(entries) == 1:
            add(next(iter(entries)))
            return
        choice = Choice("Whom do you mean?", "Someone has a similar name.", entries)
        self.app.push_screen(choice, when_given(add))

    def _add(self, name: str) -> str:
        self._issue([name])
        self.go_to = name
        return f"{name} has a link."

    def action_revoke(self) -> None:
        name = self.expert
        choice = link_forms.revoke_choice(name, name in self._linked)

        def chosen(which: str) -> None:
            self._change(partial(self._revoke, name, which))

        self.app.push_screen(choice, when_given(chosen))

    def _revoke(self, name: str, which: str) -> str:
        if which == link_forms.ALL_LINKS:
            self._book.revoke()
            return "All links are revoked."
        self._book.revoke([name])
        return "The link is revoked."

    def action_serve(self) -> None:
        self.app.push_screen(link_forms.reach_choice(), when_given(self._reach_chosen))

    def _reach_chosen(self, host: str) -> None:
        if host != link_forms.OTHER:
            self._change(partial(self._serve, host, links_address.port_of(self._address), None))
            return
        self.app.push_screen(
            link_forms.server_form(self._address, self._serve), when_given(self._changed)
        )

    def _serve(self, host: str, port: int, public_url: str | None) -> str:
        server = hosting_of(self.app).start(self._book.study_file, host, port, public_url)
        # A trial on this computer must not replace the address that others were given.
        earlier = links_address.remembered_address(self._book.study_file)
        is_trial = links_address.is_local(server.url)
        if not is_trial or earlier is None or links_address.is_local(earlier):
            links_address.remember_address(self._book.study_file, server.url)
        if server.warnings:
            notice = Notice(f"Serving at {server.url}", "\n\n".join(server.warnings))
            self.call_later(self.app.push_screen, notice)
        return "The server runs until you stop it or leave the app."

    def action_stop_serving(self) -> None:
        hosting_of(self.app).stop(self._book.study_file)
        self._changed("The server is stopped. The links work again once it is started.")
