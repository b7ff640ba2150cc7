"""The language that texts are worded in, and their translations.

Everything is English but inside `with speaking(code):`, which holds for one thread or task alone.
So a text must be worded when it is needed, never when its module is imported.
"""

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from functools import cache
from gettext import NullTranslations
from pathlib import Path

from pairscale.sessions.model import LANGUAGES, Study
from pairscale.sessions.system_language import system_wishes

ENGLISH = "en"
CATALOGUES = Path(__file__).with_name("translations")

_chosen: ContextVar[str] = ContextVar("language", default="")


def chosen_language() -> str:
    """Empty where nobody has chosen one, as for all that the organizer sees."""
    return _chosen.get()


def spoken_language() -> str:
    return _chosen.get() or ENGLISH


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Word everything in one of `LANGUAGES`. An empty code takes the choice back."""
    token = _chosen.set(code)
    try:
        yield
    finally:
        _chosen.reset(token)


def keep_speaking(code: str) -> None:
    """As `speaking`, for the rest of this task and for the tasks that it starts."""
    _chosen.set(code)


def pick_language(wishes: Iterable[str | None]) -> str:
    """The first wish that we can meet, such as "uk", "pt-BR" or "de_AT.UTF-8"; else English."""
    for wish in wishes:
        tag = (wish or "").strip().lower()
        for separator in "-_.@;":
            tag = tag.partition(separator)[0]
        if tag in LANGUAGES:
            return tag
    return ENGLISH


def speaking_to_expert(study: Study) -> AbstractContextManager[None]:
    """In the language that is chosen already, else in the study's, else in this computer's."""
    code = chosen_language() or study.rules.language or pick_language(system_wishes())
    return speaking(code)


@cache
def catalogue(code: str) -> NullTranslations:
    if code == ENGLISH or code not in LANGUAGES:
        return NullTranslations()

    from pairscale.sessions.catalogue import Catalogue

    return Catalogue(CATALOGUES / f"{code}.po")


def _(text: str, /, **values: object) -> str:
    """The text in the spoken language, with the values in its {placeholders}."""
    translated = catalogue(spoken_language()).gettext(text)
    return _filled(translated, values)


def pgettext(context: str, text: str, /, **values: object) -> str:
    """For a text that has this sense only in this `context`."""
    translated = catalogue(spoken_language()).pgettext(context, text)
    return _filled(translated, values)


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> str:
    """The form that goes with `count`, which is also the value of {count}."""
    translated = catalogue(spoken_language()).ngettext(singular, plural, count)
    return _filled(translated, {"count": count, **values})


def npgettext(context: str, singular: str, plural: str, count: int, /, **values: object) -> str:
    translated = catalogue(spoken_language()).npgettext(context, singular, plural, count)
    return _filled(translated, {"count": count, **values})


def later(text: str) -> str:
    """Puts a constant into the catalogues. Whoever shows it passes it to `_`."""
    return text


def _filled(text: str, values: dict[str, object]) -> str:
    if not values:
        return text
    return text.format_map(values)
