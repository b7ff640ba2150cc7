"""Typed values out of a YAML tree, collecting every problem with its line."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NoReturn, TypeVar

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.names import MOST_NAME, clean, find_name, folded, near_name, suggestion
from pairscale.sessions.numbers import typed_number
from pairscale.sessions.problems import FileError, Problem
from pairscale.sessions.yaml.tree import YamlNode

Choice = TypeVar("Choice", bound=str)
Fields = dict[str, YamlNode]
FORMAT_VERSION = 1
_MOST_PROBLEMS = 200


class _Reported(Exception):
    """Leaves the part being read; its problem is already on the list."""


class Reader:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.problems: list[Problem] = []
        self._errors = 0

    def fail(self, node: YamlNode, message: str) -> NoReturn:
        self.problems.append(Problem(self.path, f"line {node.line}", message))
        self._errors += 1
        if self._errors >= _MOST_PROBLEMS:
            raise FileError(self.problems)
        raise _Reported

    def warn(self, node: YamlNode, message: str) -> None:
        if len(self.problems) < _MOST_PROBLEMS:
            self.problems.append(Problem(self.path, f"line {node.line}", message, warning=True))

    @contextmanager
    def part(self) -> Iterator[None]:
        """A problem ends this part of the file only, so that the rest is still checked."""
        try:
            yield
        except _Reported:
            return

    @contextmanager
    def whole(self) -> Iterator[None]:
        """Raises at the end if any part had an error."""
        try:
            yield
        except _Reported:
            raise FileError(self.problems) from None
        finally:
            self.problems.sort(key=lambda problem: int(problem.place.removeprefix("line ") or 0))
        if self._errors:
            raise FileError(self.problems)

    def entries(self, node: YamlNode, example: str) -> list[tuple[YamlNode, YamlNode]]:
        """A mapping's keys and values. Inside braces YAML splits 2,5 at the comma; this joins it again."""
        if not node.is_mapping:
            self.fail(node, f"expected keys with values, like {example}.")
        found: list[tuple[YamlNode, YamlNode]] = []
        for key, value in node.entries():
            if key.text is None:
                self.fail(key, f"a key must be plain text, as in {example}.")
            before = found[-1][1] if found else value
            is_rest = (
                value.is_empty and before.text and before.line == key.line and key.text.isdecimal()
            )
            if is_rest and before.text and before.text[-1].isdecimal():
                found[-1] = (found[-1][0], YamlNode(before.line, f"{before.text},{key.text}"))
            elif key.text == "<<" and value.is_mapping:
                own = {other.text for other, _ in node.entries()}
                found += [
                    entry for entry in self.entries(value, example) if entry[0].text not in own
                ]
            else:
                found.append((key, value))
        return found

    def fields(self, node: YamlNode, known: Sequence[str], example: str) -> Fields:
        """The known keys that have a value. A near miss is an error, any other key a warning."""
        found: Fields = {}
        unknown = []
        for key, value in self.entries(node, example):
            name = key.text if key.text in known else key_name(key.text or "")
            if name in found:
                self.fail(key, f'the key "{name}" is given twice. Keep one of them.')
            if name is not None and name in known:
                found[name] = value
            else:
                unknown.append((key, value))
        for key, value in unknown:
            text = clean(key.text or "")
            if near := near_name(text, [name for name in known if name not in found], 0.75):
                self.fail(key, f'unknown key "{text}". Did you mean "{near}"?')
            if value.is_empty and (
                ":" in text or any(other.line == key.line for other in found.values())
            ):
                self.fail(
                    key,
                    f'"{text}" has no value. Put a space after each colon, and quotes round text with a comma.',
                )
            self.warn(
                key,
                f'the key "{text}" means nothing here and is passed over. Known: {listed(known, 14)}.',
            )
        return {name: value for name, value in found.items() if not value.is_empty}

    def need(self, fields: Fields, key: str, node: YamlNode, example: str) -> YamlNode:
        if key not in fields:
            self.fail(node, f'"{key}" is missing. Add it, as in {example}.')
        return fields[key]

    def items(self, node: YamlNode | None, what: str) -> list[YamlNode]:
        if node is None or node.text in ("", "~", "null"):
            return []
        if node.items is None or node.is_mapping:
            self.fail(
                node, f'{what} must be a list: [one, other], or a line each that starts with "- ".'
            )
        return node.items

    def text(self, node: YamlNode | None, what: str) -> str:
        if node is not None and node.text is None:
            self.fail(
                node, f"{what} must be plain text. Put quotes round text that has : [ ] or {{ }}."
            )
        return clean(node.text or "") if node else ""

    def name(self, node: YamlNode, what: str) -> str:
        name = self.text(node, what)
        if not 0 < len(name) <= MOST_NAME:
            self.fail(node, f"{what} needs 1 to {MOST_NAME} characters. Give it a short name.")
        return name

    def names(self, node: YamlNode | None, what: str) -> tuple[str, ...]:
        """One name or a list of them."""
        nodes = [node] if node and node.text else self.items(node, what)
        return tuple(self.name(item, what) for item in nodes)

    def one_of(self, node: YamlNode, names: Sequence[str], what: str) -> str:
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

    def whole_number(self, node: YamlNode, what: str, least: int, most: int, why: str = "") -> int:
        value = self.number(node, what)
        if not least <= value <= most or value != int(value):
            self.fail(
                node,
                f"{what} {value:g} is not possible{why}. Give a whole number from {least} to {most}.",
            )
        return int(value)

    def choice(self, node: YamlNode | None, choices: Sequence[Choice], what: str) -> Choice:
        """The first of `choices` is the default."""
        text = folded(self.text(node, what)) if node else choices[0]
        for choice in choices:
            if choice == text:
                return choice
        assert node is not None
        self.fail(node, f'{what} cannot be "{text}". {suggestion(text, choices)}')

    def flag(self, node: YamlNode | None, what: str, default: bool = False) -> bool:
        yes, no = ("true", "yes", "on"), ("false", "no", "off")
        return default if node is None else self.choice(node, yes + no, what) in yes

    def check_format(self, root: YamlNode, family: str) -> None:
        """Checked before all else, since a newer file's other keys cannot be judged."""
        wanted = f"pairscale-{family}/{FORMAT_VERSION}"
        node = format_node(root)
        if node is None:
            self.fail(
                root,
                f'this is no Pairscale {family}. If it should be, start it with the line "format: {wanted}".',
            )
        found = folded(node.text or "").replace(" ", "")
        version = re.fullmatch(rf"pairscale-{family}/(\d{{1,9}})(\.\d+)?", found)
        if version and float(version[1] + (version[2] or "")) > FORMAT_VERSION:
            self.fail(
                node,
                f"{found} was written by a newer Pairscale; this one reads {wanted}. Upgrade Pairscale.",
            )
        if found != wanted:
            self.fail(node, f'the format is "{found}". Did you mean "{wanted}"?')


def key_name(typed: str) -> str:
    return re.sub("[ -]", "_", folded(typed))


def format_node(root: YamlNode) -> YamlNode | None:
    return next(
        (value for key, value in root.entries() if folded(key.text or "") == "format"), None
    )
