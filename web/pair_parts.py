"""The parts of a pair's page that are the same for many experts, and so are drawn only once.

Each takes plain values, which are quick to look up.
"""

from collections.abc import Callable, Hashable
from functools import lru_cache, wraps
from typing import Any, NamedTuple, TypeVar, cast

from markupsafe import Markup

from pairscale.core.scales import Kind
from pairscale.sessions.interview.dialogs import value_dialog
from pairscale.sessions.interview.labels import scale_menu
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.page_words import choices, fixed_words, scale_hint
from pairscale.sessions.interview.reasons import other_side_notice, reason_dialog
from pairscale.sessions.language import spoken_language
from pairscale.sessions.wording import OwnWords
from pairscale.web.drawing import TEMPLATES

Drawer = TypeVar("Drawer", bound=Callable[..., Any])
_MOST_KEPT = 1024


class CardContent(NamedTuple):
    name: str
    description: str
    picture: str


def _once_a_language(drawer: Drawer) -> Drawer:
    @lru_cache(maxsize=_MOST_KEPT)
    def kept(_language: str, *values: Hashable, **named: Hashable) -> Any:
        return drawer(*values, **named)

    @wraps(drawer)
    def look_up(*values: Hashable, **named: Hashable) -> Any:
        return kept(spoken_language(), *values, **named)

    return cast(Drawer, look_up)


def _part(template: str, **values: object) -> Markup:
    found = TEMPLATES.get_template(f"pair_{template}.jinja")
    return Markup(found.render(words=fixed_words(spoken_language()), **values))


@_once_a_language
def cards(left: CardContent, right: CardContent) -> Markup:
    return _part("cards", cards=(left, right))


@_once_a_language
def ladder(
    left: str, right: str, place: tuple[int, bool, int, int | None], kind: Kind, words: OwnWords
) -> Markup:
    scale, guided, side, grade = place
    marker = Marker(left, right, scale, guided, side=side, grade=grade)
    return _part("ladder", choices=choices(marker, kind, words), chosen=marker.position)


@_once_a_language
def buttons(scale: int, guided: bool, fixed: bool, can_undo: bool) -> Markup:
    menu = scale_menu(Marker("", "", scale, guided, fixed))
    return _part("buttons", can_undo=can_undo, menu=menu, scale=scale)


@_once_a_language
def hint(scale: int, guided: bool, fixed: bool) -> str:
    return scale_hint(Marker("", "", scale, guided, fixed))


@_once_a_language
def extras(
    left: str,
    right: str,
    kind: Kind,
    fixed: bool,
    value: str,
    reason: str,
    is_on_record: bool,
    opens_reason: bool,
) -> Markup:
    """The fields for a typed value and for a reason."""
    return _part(
        "extras",
        is_fixed=fixed,
        value_dialog=value_dialog(Marker(left, right), kind),
        value=value,
        reason=reason_dialog(left, right, reason),
        opens_reason=opens_reason,
        other_side=other_side_notice() if is_on_record else "",
    )


@_once_a_language
def elsewhere(**offers: bool | int) -> Markup:
    """The links and buttons that lead away from the pair."""
    return _part("elsewhere", **offers)
