"""Numbers and lists as the spoken language writes them. English does without loading Babel."""

import re
import unicodedata
from collections.abc import Sequence

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.language import ENGLISH, _, ngettext, spoken_language
from pairscale.sessions.names import clean
from pairscale.sessions.numbers import parse_number

_MOST_LISTED = 6
_FRACTION_BAR = re.compile("[/:÷⁄∕]")
_LIKE_THOUSANDS = re.compile(r"[-+−–]? ?[1-9]\d{0,2}([.,])\d{3}")
_ALIKE_EVERYWHERE = re.compile(r"\d{1,3}")  # a first frame mostly has no others
_MARKS = ",."


def local_number(english: str) -> str:
    """A number such as 12,500, 0.10 or 2e+09, with the same digits in the spoken language."""
    language = spoken_language()
    if language == ENGLISH or _ALIKE_EVERYWHERE.fullmatch(english):
        return english

    from babel.numbers import format_decimal, get_decimal_symbol

    if "e" in english:
        return english.replace(".", get_decimal_symbol(language))
    _whole, point, decimals = english.partition(".")
    pattern = "#,##0" + point + "0" * len(decimals)
    return format_decimal(english.replace(",", ""), pattern, locale=language)


def local_decimal(value: float, places: int) -> str:
    return local_number(f"{value:z.{places}f}")


def local_percent(part: float, places: int = 0) -> str:
    language = spoken_language()
    if language == ENGLISH:
        return f"{part:z.{places}%}"

    from babel import Locale
    from babel.numbers import format_percent

    pattern = Locale.parse(language).percent_formats[None].pattern
    if places:
        pattern = pattern.replace("0", "0." + "0" * places)
    return format_percent(f"{part:z.{places + 2}f}", pattern, locale=language)


def local_list(names: Sequence[str]) -> str:
    """As `listed`: "A, B and C", or "A, B and 7 more"."""
    language = spoken_language()
    if language == ENGLISH:
        return listed(names, _MOST_LISTED)

    from babel.lists import format_list

    shown = list(names)
    if len(names) > _MOST_LISTED:
        shown = shown[: _MOST_LISTED - 1]
        # Translators: the last item of a list, as in "A, B and 7 more".
        shown.append(ngettext("{count} more", "{count} more", len(names) - len(shown)))
    return format_list(shown, locale=language)


def typed_value(typed: str) -> float:
    """A number from an expert. One that they and we might read differently is refused."""
    text = clean(typed).replace("。", ".")
    for part in _FRACTION_BAR.split(unicodedata.normalize("NFKC", text)):
        _refuse_doubtful(part.strip())
    value = parse_number(text)
    if value is None:
        raise PairscaleError(
            _('The value must be a number such as 3, 2.5 or 1/3, not "{text}".', text=text)
        )
    return value


def _refuse_doubtful(text: str) -> None:
    """Both marks are taken as decimal, so the one that also parts thousands is in doubt."""
    match = _LIKE_THOUSANDS.fullmatch(text)
    if not match:
        return
    mark = match[1]
    if mark not in local_number("1,000"):
        return
    other_mark = _MARKS.replace(mark, "")
    raise PairscaleError(
        _(
            "The value {text} is ambiguous. Write {decimal} or {thousands}.",
            text=text,
            decimal=text.replace(mark, other_mark),
            thousands=text.replace(mark, ""),
        )
    )
