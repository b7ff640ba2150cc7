"""YAML as a tree of strings with line numbers, within limits.

PyYAML's own loaders turn NO into False and 1.10 into 1.1, drop duplicate keys, and have no bound
on nesting or aliases, so the tree is built from the parser's events.
"""

import re
from dataclasses import dataclass
from pathlib import Path

import yaml

from pairscale.sessions.decoding import decode
from pairscale.sessions.files import MEGABYTE, read_bytes
from pairscale.sessions.problems import refusal

MOST_BYTES = 5 * MEGABYTE
MOST_DEPTH = 50
MOST_NODES = 1_500_000
MOST_ALIASED = 500_000
_TOO_DEEP = f"nested more than {MOST_DEPTH} levels deep. Flatten it."
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_SPACES = re.compile("[\xa0\u2007\u202f\u3000]")


@dataclass(slots=True)
class YamlNode:
    """A scalar's text, a list's items, or a mapping's keys and values in turn."""

    line: int
    text: str | None = None
    items: "list[YamlNode] | None" = None
    is_mapping: bool = False
    size: int = 1  # with aliases expanded
    depth: int = 0

    @property
    def is_empty(self) -> bool:
        return self.text == ""

    def entries(self) -> list[tuple["YamlNode", "YamlNode"]]:
        items = self.items if self.is_mapping and self.items else []
        return list(zip(items[::2], items[1::2], strict=True))


def read_text(path: Path, encoding: str | None = None) -> tuple[str, str | None]:
    """A YAML file's text, free of what editors slip in and the parser refuses."""
    text, note = decode(path, read_bytes(path, MOST_BYTES), encoding)
    return _SPACES.sub(" ", _CONTROLS.sub("", text)), note


def parse(path: Path, text: str) -> YamlNode:
    try:
        return _build(path, text)
    except yaml.YAMLError as error:
        if "nesting depth" in str(
            getattr(error, "problem", "")
        ):  # newer parsers have a bound of their own, and look ahead
            raise refusal(path, "", _TOO_DEEP) from None
        marks = [getattr(error, name, None) for name in ("context_mark", "problem_mark")]
        lines = sorted({min(mark.line + 1, text.count("\n") + 1) for mark in marks if mark})
        inside_brackets = "flow" in str(getattr(error, "context", "")) or "quoted" in str(
            getattr(error, "context", "")
        )
        place = f"line {lines[0 if inside_brackets else -1]}" if lines else ""
        raise refusal(
            path,
            place,
            f"this is not valid YAML ({getattr(error, 'problem', None) or 'unreadable text'}). Check the brackets "
            "and the indentation (spaces, not tabs), and put quotes round text that has : # [ ] { } or a comma.",
        ) from None


def _build(path: Path, text: str) -> YamlNode:
    top = YamlNode(1, items=[])
    open_nodes: list[tuple[YamlNode, str | None]] = [(top, None)]
    anchors: dict[str, YamlNode] = {}
    aliased = 0
    for count, event in enumerate(yaml.parse(text, Loader=_LOADER)):
        line = event.start_mark.line + 1 if event.start_mark else 1
        anchor = None
        if isinstance(event, yaml.ScalarEvent):
            node, anchor = YamlNode(line, event.value), event.anchor
        elif isinstance(event, yaml.CollectionStartEvent):
            node = YamlNode(line, items=[], is_mapping=isinstance(event, yaml.MappingStartEvent))
            open_nodes.append((node, event.anchor))
            if len(open_nodes) > MOST_DEPTH:
                raise refusal(path, f"line {line}", _TOO_DEEP)
            continue
        elif isinstance(event, yaml.CollectionEndEvent):
            node, anchor = open_nodes.pop()
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors:
                message = f"the alias *{event.anchor} points at nothing. Put quotes round text that starts with *."
                raise refusal(path, f"line {line}", message)
            node = anchors[event.anchor]
            aliased += node.size + len(node.text or "") // 20
            if aliased > MOST_ALIASED or node.depth + len(open_nodes) > MOST_DEPTH:
                raise refusal(
                    path, f"line {line}", "its aliases expand beyond the limit. Use fewer aliases."
                )
        else:
            continue
        if count > MOST_NODES:
            raise refusal(
                path, f"line {line}", f"the file holds more than {MOST_NODES:,} items. Split it."
            )
        if anchor:
            anchors[anchor] = node
        parent = open_nodes[-1][0]
        assert parent.items is not None
        parent.items.append(node)
        parent.size += node.size + len(node.text or "") // 20
        if node.depth >= parent.depth:
            parent.depth = node.depth + 1
    documents = [node for node in top.items or [] if not node.is_empty]
    if len(documents) > 1:
        raise refusal(
            path, f"line {documents[1].line}", "a second document starts here. Keep one to a file."
        )
    return documents[0] if documents else YamlNode(1, "")
