"""The reading options as a program gives them, checked as the commands check their flags."""

from collections.abc import Collection, Iterable, Mapping
from numbers import Integral
from os import PathLike, fspath
from typing import Any, cast, get_args

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import Kind
from pairscale.sessions.importers.options import MIRRORS, READ_AS, ImportOptions
from pairscale.sessions.names import clean, suggestion


def import_options(given: Mapping[str, Any]) -> ImportOptions:
    """The options from a value for each of their fields. Raises for one that no flag would take."""
    objects = _texts("objects", given["objects"])
    kind = _choice("kind", given["kind"], get_args(Kind))
    return ImportOptions(
        answers=_coding(given["answers"]),
        positions=_whole_number("positions", given["positions"]),
        objects=tuple(clean(name) for name in objects),
        first_column=_text("first_column", given["first_column"]),
        mirror=_choice("mirror", given["mirror"], MIRRORS),
        block=_block(given["block"]),
        transpose=_switch("transpose", given["transpose"]),
        kind=cast("Kind | None", kind),
        expert=_text("expert", given["expert"]),
        encoding=_text("encoding", given["encoding"]),
        read_as=_choice("read_as", given["read_as"], READ_AS),
        ranges=_texts("ranges", given["ranges"]),
        columns=",".join(_settings("columns", given["columns"])) or None,
        roles=_settings("roles", given["roles"]),
    )


def _wrong_value(name: str, wanted: str, value: object) -> PairscaleError:
    return PairscaleError(f"{name} takes {wanted}, not {value!r}.")


def _text(name: str, value: object) -> str | None:
    if value is None or isinstance(value, str):
        return value
    raise _wrong_value(name, "a string", value)


def _texts(name: str, value: object) -> tuple[str, ...]:
    """A lone string is one item, not an item for each letter."""
    if value is None:
        return ()
    if isinstance(value, str):
        return (value,)
    # A set has no order, and the order of names and ranges matters.
    if isinstance(value, Iterable) and not isinstance(value, set | frozenset):
        items = tuple(value)
        if all(isinstance(item, str) for item in items):
            return items
    raise _wrong_value(name, "a string or a list of strings", value)


def _settings(name: str, value: object) -> tuple[str, ...]:
    """Texts such as first=B, which a mapping may stand for."""
    if isinstance(value, Mapping):
        return tuple(f"{key}={setting}" for key, setting in value.items())
    return _texts(name, value)


def _choice(name: str, value: object, choices: Collection[str]) -> str | None:
    text = _text(name, value)
    if text is None or text in choices:
        return text
    raise PairscaleError(f'{name} cannot be "{text}". {suggestion(text, list(choices))}')


def _whole_number(name: str, value: object) -> int | None:
    if value is None:
        return None
    if isinstance(value, Integral) and not isinstance(value, bool):
        return int(value)
    raise _wrong_value(name, "a whole number", value)


def _switch(name: str, value: object) -> bool:
    if value in (True, False, None):
        return bool(value)
    raise _wrong_value(name, "True or False", value)


def _coding(value: object) -> str | None:
    if isinstance(value, PathLike):
        value = fspath(value)
    return _text("answers", value)


def _block(value: object) -> str | None:
    if value is None or isinstance(value, str):
        return value
    return str(_whole_number("block", value))
