"""The language that a request asks for."""

from functools import lru_cache
from wsgiref.types import WSGIEnvironment

from werkzeug.datastructures import LanguageAccept
from werkzeug.http import parse_accept_header

from pairscale.sessions.language import pick_language


def browser_language(environ: WSGIEnvironment) -> str:
    return _language_for(environ.get("HTTP_ACCEPT_LANGUAGE", ""))


@lru_cache(maxsize=64)
def _language_for(header: str) -> str:
    wishes = parse_accept_header(header, LanguageAccept)
    return pick_language(tag for tag, quality in wishes if quality > 0)
