"""Typed values out of a YAML tree, collecting every problem with its line."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from operator import attrgetter
from pathlib import Path
from typing import NoReturn, TypeVar

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.names import (
    MOST_NAME,
    clean,
    clean_lines,
    find_name,
    folded,
    near_name,
    suggestion,
)
from pairscale.sessions.numbers import typed_number
from pairscale.sessions.problems import FileError, Problem, line_place
from pairscale.sessions.yaml.keys import key_name
from pairscale.sessions.yaml.tree import YamlNode

Keyword = TypeVar("Keyword", bound=str)
Default = TypeVar("Default", int, None)
NodesByKey = dict[str, YamlNode]
KeyAndValue = tuple[YamlNode, YamlNode]

_MOST_PROBLEMS = 200
_MOST_KEYS_LISTED = 14
_NEAR_KEY_CUTOFF = 0.75
_MERGE_KEY = "<<"
_NO_ITEMS = ("", "~", "null")
_YES = ("true", "yes", "on")
_NO = ("false", "no", "off")


class _Reported(Exception):
    """Leaves the part being read; its problem is already on the list."""


class Reader:
    """Reads the nodes of one file, inside `whole()`.

    Each method gives a value or fails. `what` names the value in the message, and `example` shows
    how it should look. Where a node may be None, that means that its key was left out.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.problems: list[Problem] = []
        self._error_count = 0
        self._unknown_keys: list[YamlNode] = []
        self._read_keys: set[int] = set()  # the ids of their nodes
        self._objections: dict[int, str] = {}

    def fail(self, node: YamlNode, message: str) -> NoReturn:
        """Record an error, and leave the innermost `part()`, or else `whole()`."""
        self._record(node, message, warning=False)
        self._error_count += 1
        if self._error_count >= _MOST_PROBLEMS:
            raise FileError(self.problems)
        raise _Reported

    def warn(self, node: YamlNode, message: str) -> None:
        """Record a problem that does not stop the file from being read."""
        if self._has_room_for_warning():
            self._record(node, message, warning=True)

    def _has_room_for_warning(self) -> bool:
        return len(self.problems) < _MOST_PROBLEMS

    def _record(self, node: YamlNode, message: str, warning: bool) -> None:
        place = line_place(node.line)
        self.problems.append(Problem(self.path, place, message, warning=warning, line=node.line))

    def unknown_keys(self) -> list[str]:
        """The keys that were passed over with a warning, in the order of their lines."""
        keys = sorted(self._unknown_keys, key=attrgetter("line"))
        return [clean(key.text or "") for key in keys]

    def mark_as_read(self, key: YamlNode) -> None:
        """Keep `fields` from taking this key for an unknown one."""
        self._read_keys.add(id(key))

    def mark_as_unfit(self, key: YamlNode, objection: str) -> None:
        """Have `fields` give this reason for passing the key over."""
        self._objections[id(key)] = objection

    @contextmanager
    def part(self) -> Iterator[None]:
        """A problem ends this part of the file only, so that the rest is still checked."""
        try:
            yield
        except _Reported:
            return

    @contextmanager
    def whole(self) -> Iterator[None]:
        """Raises FileError at the end if any part had an error."""
        try:
            yield
        except _Reported:
            raise FileError(self.problems) from None
        finally:
            self.problems.sort(key=attrgetter("line"))
        if self._error_count:
            raise FileError(self.problems)

    def entries(self, node: YamlNode, example: str) -> list[KeyAndValue]:
        """A mapping's keys and values, with those that it takes from another through "<<"."""
        if not node.is_mapping:
            self.fail(node, f"expected keys with values, like {example}.")
        found: list[KeyAndValue] = []
        for key, value in node.entries():
            if key.text is None:
                self.fail(key, f"a key must be plain text, as in {example}.")
            if value.is_empty and found and _continues_number(key, found[-1]):
                found[-1] = _with_decimals(found[-1], key)
            elif key.text == _MERGE_KEY and value.is_mapping:
                found += _not_overridden(self.entries(value, example), node)
            else:
                found.append((key, value))
        return found

    def fields(
        self, node: YamlNode, known: Sequence[str], example: str, later_texts: Sequence[str] = ()
    ) -> NodesByKey:
        """The known keys that have a value. A near miss is an error, any other key a warning.

        `later_texts` came after the release. Such a key counts once, and only if it holds text.
        """
        found: NodesByKey = {}
        unknown = []
        for key, value in self.entries(node, example):
            name = key.text or ""
            if name not in known:
                name = key_name(name)
            if name in found and name in known:
                self.fail(key, f'the key "{name}" is given twice. Keep one of them.')
            is_later_text = name in later_texts and name not in found and bool(value.text)
            if name in known or is_later_text:
                found[name] = value
            elif id(key) not in self._read_keys:
                unknown.append((key, value))
        for key, value in unknown:
            self._refuse_slip(key, value, known, found)
            self._pass_over(key, known)
        return {name: value for name, value in found.items() if not value.is_empty}

    def _refuse_slip(
        self, key: YamlNode, value: YamlNode, known: Sequence[str], found: NodesByKey
    ) -> None:
        """Fail if an unknown key looks like a typing error, and not like a key of the user's."""
        text = clean(key.text or "")
        unused = [name for name in known if name not in found]
        near = near_name(text, unused, _NEAR_KEY_CUTOFF)
        if near:
            self.fail(key, f'unknown key "{text}". Did you mean "{near}"?')
        shares_a_line = any(other.line == key.line for other in found.values())
        if value.is_empty and (":" in text or shares_a_line):
            self.fail(
                key,
                f'"{text}" has no value. '
                "Put a space after each colon, and quotes round text with a comma.",
            )

    def _pass_over(self, key: YamlNode, known: Sequence[str]) -> None:
        if not self._has_room_for_warning():
            return
        self._unknown_keys.append(key)
        text = clean(key.text or "")
        objection = self._objections.get(id(key))
        if objection:
            self.warn(key, f'the key "{text}" is passed over as one of your own. Else: {objection}')
            return
        self.warn(
            key,
            f'the key "{text}" means nothing here and is passed over. '
            f"Known: {listed(known, _MOST_KEYS_LISTED)}.",
        )

    def need(self, fields: NodesByKey, key: str, node: YamlNode, example: str) -> YamlNode:
        """The value of a key that the mapping `node` must have."""
        if key not in fields:
            self.fail(node, f'"{key}" is missing. Add it, as in {example}.')
        return fields[key]

    def items(self, node: YamlNode | None, what: str) -> list[YamlNode]:
        """A list's items."""
        if node is None or node.text in _NO_ITEMS:
            return []
        if node.items is None or node.is_mapping:
            self.fail(
                node, f'{what} must be a list: [one, other], or a line each that starts with "- ".'
            )
        return node.items

    def one_or_more(self, node: YamlNode | None, what: str) -> list[YamlNode]:
        """A list's items, where a single one may stand without brackets."""
        if node and node.text:
            return [node]
        return self.items(node, what)

    def text(self, node: YamlNode | None, what: str) -> str:
        """One line of safe text, which may be empty."""
        if node is None:
            return ""
        if node.text is None:
            self.fail(
                node, f"{what} must be plain text. Put quotes round text that has : [ ] or {{ }}."
            )
        return clean(node.text)

    def paragraphs(self, node: YamlNode | None, what: str) -> str:
        """Safe text that keeps its line breaks."""
        if node is None or not self.text(node, what):
            return ""
        return clean_lines(node.text or "")

    def name(self, node: YamlNode, what: str) -> str:
        name = self.text(node, what)
        if not 0 < len(name) <= MOST_NAME:
            self.fail(node, f"{what} needs 1 to {MOST_NAME} characters. Give it a short name.")
        return name

    def names(self, node: YamlNode | None, what: str) -> tuple[str, ...]:
        """One name or a list of them."""
        return tuple(self.name(item, what) for item in self.one_or_more(node, what))

    def one_of(self, node: YamlNode, names: Sequence[str], what: str) -> str:
        """The one of `names` that is meant, whatever its letter case."""
        typed = self.name(node, "a name")
        name = find_name(typed, names)
        if name is None:
            self.fail(node, f'"{typed}" is not one of {what}. {suggestion(typed, names)}')
        return name

    def number(self, node: YamlNode, what: str) -> float:
        text = self.text(node, what)
        try:
            return typed_number(text, what)
        except PairscaleError as error:
            self.fail(node, str(error))

    def whole_number(
        self, node: YamlNode | None, what: str, least: int, most: int, default: Default
    ) -> int | Default:
        if node is None:
            return default
        value = self.number(node, what)
        if not (value.is_integer() and least <= value <= most):
            self.fail(
                node,
                f"{what} {value:g} is not possible. Give a whole number from {least} to {most}.",
            )
        return int(value)

    def choice(self, node: YamlNode | None, choices: Sequence[Keyword], what: str) -> Keyword:
        """One of `choices`, of which the first is the default."""
        if node is None:
            return choices[0]
        text = folded(self.text(node, what))
        for choice in choices:
            if choice == text:
                return choice
        self.fail(node, f'{what} cannot be "{text}". {suggestion(text, choices)}')

    def flag(self, node: YamlNode | None, what: str, default: bool = False) -> bool:
        if node is None:
            return default
        return self.choice(node, _YES + _NO, what) in _YES


def _continues_number(key: YamlNode, previous: KeyAndValue) -> bool:
    """Inside braces YAML splits 2,5 at the comma, and takes the 5 for a key without a value."""
    _, value = previous
    return key.is_decimal_part and bool(value.text)


def _with_decimals(entry: KeyAndValue, decimals: YamlNode) -> KeyAndValue:
    key, value = entry
    return key, YamlNode(value.line, f"{value.text},{decimals.text}")


def _not_overridden(inherited: list[KeyAndValue], mapping: YamlNode) -> list[KeyAndValue]:
    own_keys = {key.text for key, _ in mapping.entries()}
    return [(key, value) for key, value in inherited if key.text not in own_keys]
