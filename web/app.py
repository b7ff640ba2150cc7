"""The routes: one address for each link, and the style and the script beside them.

An error's own text never reaches a page, since it may name a file or another expert.
"""

import logging
import traceback
from pathlib import Path
from urllib.parse import unquote_plus, urlencode

from flask import Flask, Response, current_app, request
from werkzeug.exceptions import HTTPException

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.answering.watched_study import Edition
from pairscale.sessions.folder.links.book import LinkBook
from pairscale.sessions.interview import page_words
from pairscale.sessions.interview.desks import Desk, Desks, NoQuestionError
from pairscale.sessions.interview.page_steps import Ending, take_step
from pairscale.sessions.interview.sitting import check_open
from pairscale.sessions.language import _, speaking
from pairscale.web.browser_language import browser_language
from pairscale.web.drawing import Frame, draw
from pairscale.web.joining import Door, JoinRefusedError, new_ticket
from pairscale.web.pages import asked_page, page_after
from pairscale.web.server_log import tell_organizer

_STATUS = {Ending.DONE: 200, Ending.OPEN: 200, Ending.CONFLICT: 409, Ending.FAILED: 503}
_A_YEAR = 365 * 24 * 3600  # seconds
_log = logging.getLogger(__name__)


def make_app(path: Path) -> Flask:
    """The pages of the study at `path`, its folder or its file."""
    app = Flask(__name__)
    app.config["SEND_FILE_MAX_AGE_DEFAULT"] = _A_YEAR
    site = _Site(Path(path).absolute())
    app.add_url_rule("/<token>", "link", site.respond, methods=["GET", "POST"])
    app.add_url_rule("/<token>/", "link_with_slash", site.without_slash)
    app.register_error_handler(Exception, _failure)
    return app


class _Site:
    def __init__(self, path: Path) -> None:
        self._book = LinkBook(path)
        self._desks = Desks(path)
        self._door = Door(self._book)

    def without_slash(self, token: str) -> Response:
        if self._book.holder(token) is None:
            return _unknown_link()
        return _see_other(f"../{token}")

    def respond(self, token: str) -> Response:
        holder = self._book.holder(token)
        if holder is None:
            return _unknown_link()
        link = token  # as a relative address
        try:
            edition = self._desks.study.edition()
        except PairscaleError as error:
            tell_organizer(error)
            with speaking(browser_language(request.environ)):
                return _held_up(Frame(link), _(page_words.UNAVAILABLE), 503)
        if holder.was_listed and not edition.lists(holder.expert):
            return _unknown_link()

        with speaking(edition.study.rules.language or browser_language(request.environ)):
            frame = Frame(link, edition.study)
            try:
                check_open(edition.study)
            except PairscaleError as closed:
                return _held_up(frame, str(closed))
            if holder.is_open:
                return self._at_the_door(frame, edition)
            return self._interview(link, edition, holder.expert)

    def _at_the_door(self, frame: Frame, edition: Edition) -> Response:
        if not edition.asks_newcomers:
            return _held_up(frame, _(page_words.NO_QUESTION))
        if request.method != "POST":
            return _page(draw("join", frame, name="", ticket=new_ticket()))
        name = request.form.get("name", "")
        ticket = request.form.get("ticket", "")
        try:
            token = self._door.join(edition, name, ticket, current_app.config.get("MAY_JOIN"))
        except JoinRefusedError as refusal:
            page = draw("join", frame, str(refusal), name=name, ticket=ticket or new_ticket())
            return _page(page, refusal.status)
        return _see_other(f"{token}?page=welcome")

    def _interview(self, link: str, edition: Edition, name: str) -> Response:
        frame = Frame(link, edition.study, edition.present_name(name))
        try:
            with self._desks.visit(edition, name) as desk:
                if request.method == "POST":
                    return _after_form(frame, desk)
                return _page(asked_page(frame, desk, request.args))
        except NoQuestionError:
            return _held_up(frame, _(page_words.NO_QUESTION))
        except PairscaleError as error:
            tell_organizer(error)
            return _held_up(frame, _(page_words.OWN_FILE_UNREAD), 503)


def _after_form(frame: Frame, desk: Desk) -> Response:
    fields = _sent_fields()
    if fields.get("do") == "finish":
        return _see_other(f"{frame.link}?page=goodbye")
    if fields.get("do") == "open":
        return _see_other(f"{frame.link}?{urlencode(request.args)}".removesuffix("?"))
    step = take_step(desk, fields)
    if step.cause:
        tell_organizer(step.cause)
    # A browser without script is sent on, so that reloading does not post. Our script, which
    # leaves no post in the history, is spared that second trip.
    is_navigating = "text/html" in request.environ.get("HTTP_ACCEPT", "")
    if step.ending is Ending.DONE and is_navigating:
        return _see_other(frame.link)
    return _page(page_after(frame, step), _STATUS[step.ending])


def _sent_fields() -> dict[str, str]:
    """Read directly where that is possible, in a third of the time that `request.form` takes."""
    if not request.environ.get("CONTENT_TYPE", "").startswith("application/x-www-form-urlencoded"):
        return request.form.to_dict()
    fields = {}
    for entry in request.get_data().decode(errors="replace").split("&"):
        name, _sign, value = entry.partition("=")
        if "%" in value or "+" in value:
            value = unquote_plus(value)
        fields[name] = value
    return fields


def _held_up(frame: Frame, text: str, status: int = 200) -> Response:
    """Why the interview cannot go on. What was sent is kept in a form, to be sent again."""
    sent = {}
    if request.method == "POST":
        sent = request.form.to_dict()
        status = max(status, 409)
    return _page(draw("message", frame, text=text, sent=sent), status)


def _unknown_link() -> Response:
    with speaking(browser_language(request.environ)):
        return _page(draw("message", Frame(), text=_(page_words.UNKNOWN_LINK), sent={}), 404)


def _failure(error: Exception) -> Response:
    """Takes the place of Flask's own handling, which would log the address with its token."""
    if isinstance(error, HTTPException) and error.code in (404, 405):
        return _unknown_link()
    status = 503
    sent = {}
    if isinstance(error, HTTPException):
        status = error.code or status
    else:
        sent = request.form.to_dict()
    if isinstance(error, PairscaleError):
        tell_organizer(error)
    elif not isinstance(error, HTTPException):
        status = 500
        places = "".join(traceback.format_tb(error.__traceback__))
        _log.error("A page failed with %s:\n%s", type(error).__name__, places)
    with speaking(browser_language(request.environ)):
        return _page(draw("message", Frame(), text=_(page_words.UNAVAILABLE), sent=sent), status)


def _page(html: str, status: int = 200) -> Response:
    return Response(html.encode(errors="replace"), status, content_type="text/html; charset=utf-8")


def _see_other(address: str) -> Response:
    return Response(status=303, headers={"Location": address})
