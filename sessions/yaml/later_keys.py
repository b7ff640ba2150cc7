"""Keys that were given a meaning after their format was released.

A stored file may hold such a key of its owner's, as in `analysis: see the wiki`, and must open
all the same. So the key is ours only if its whole value can be read without a single remark.
"""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from pairscale.sessions.problems import FileError, Problem
from pairscale.sessions.yaml.keys import key_name
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import YamlNode

Value = TypeVar("Value")


@dataclass(frozen=True)
class LaterKey(Generic[Value]):
    """A `value` if the key is ours. If it is there but is not, its `node` and the `objection`."""

    value: Value | None = None
    node: YamlNode | None = None
    objection: Problem | None = None


def read_later_key(
    reader: Reader,
    mapping: YamlNode,
    name: str,
    read: Callable[[Reader, YamlNode], Value],
) -> LaterKey[Value]:
    """Call it before `reader.fields`, which passes over a key that is not ours as unknown."""
    for key, node in mapping.entries():
        if key_name(key.text or "") != name or node.is_empty:
            continue
        trial = Reader(reader.path)
        value = None
        with contextlib.suppress(FileError), trial.whole():
            value = read(trial, node)
        if trial.problems:
            reader.mark_as_unfit(key, trial.problems[0].message)
            return LaterKey(node=node, objection=trial.problems[0])
        reader.mark_as_read(key)
        return LaterKey(value)
    return LaterKey()
