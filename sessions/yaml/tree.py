"""YAML as a tree of strings with line numbers, within limits.

PyYAML's own loaders turn NO into False and 1.10 into 1.1, drop duplicate keys, and have no bound
on nesting or aliases, so the tree is built from the parser's events.
"""

import re
from dataclasses import dataclass
from pathlib import Path

import yaml

from pairscale.sessions.conflict_markers import refuse_markers
from pairscale.sessions.decoding import decode
from pairscale.sessions.files import MEGABYTE, read_bytes
from pairscale.sessions.problems import FileError, line_place, refusal

MOST_BYTES = 5 * MEGABYTE
MOST_DEPTH = 50
MOST_NODES = 1_500_000
MOST_ALIASED = 500_000
_CHARACTERS_A_NODE = 20  # long text counts towards MOST_ALIASED as several nodes
_TOO_DEEP = f"nested more than {MOST_DEPTH} levels deep. Flatten it."
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
# Digits with a colon of their own are a key. The exception is "2, 0: ''", which is what editing a
# study in place makes of 2,0.
_DECIMAL_PART = re.compile(r"(?<=\d,)\d++(?![ \t]*:)|(?<=\d, )0+(?=: '')")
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
    is_decimal_part: bool = False  # digits that follow those of another scalar, as in 2,5

    @property
    def is_empty(self) -> bool:
        return self.text == ""

    def entries(self) -> list[tuple["YamlNode", "YamlNode"]]:
        """A mapping's keys, each with its value. Any other node has none."""
        if not self.is_mapping or not self.items:
            return []
        keys = self.items[0::2]
        values = self.items[1::2]
        return list(zip(keys, values, strict=True))


def read_text(path: Path, encoding: str | None = None) -> tuple[str, str | None]:
    """A YAML file's text, free of what editors slip in and the parser refuses.

    With it comes a note if the file's code page had to be worked out.
    """
    data = read_bytes(path, MOST_BYTES)
    text, note = decode(path, data, encoding)
    text = _CONTROLS.sub("", text)
    text = _SPACES.sub(" ", text)
    return text, note


def parse(path: Path, text: str) -> YamlNode:
    """The root of the one document in `text`. `path` only names the file in an error."""
    refuse_markers(path, text, can_be_mended=path.suffix.lower() != ".ahp")
    try:
        documents = _TreeBuilder(path).documents(text)
    except yaml.YAMLError as error:
        raise _syntax_refusal(path, text, error) from None
    if not documents:
        return YamlNode(line=1, text="")
    if len(documents) > 1:
        message = "a second document starts here. Keep one to a file."
        raise refusal(path, line_place(documents[1].line), message)
    return documents[0]


class _TreeBuilder:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._top = YamlNode(line=1, items=[])
        # The lists and mappings that have not ended yet, each with its anchor.
        self._open: list[tuple[YamlNode, str | None]] = [(self._top, None)]
        self._anchors: dict[str, YamlNode] = {}
        self._aliased = 0

    def documents(self, text: str) -> list[YamlNode]:
        """The documents that are not empty."""
        for count, event in enumerate(yaml.parse(text, Loader=_LOADER)):
            line = event.start_mark.line + 1 if event.start_mark else 1
            if isinstance(event, yaml.ScalarEvent):
                node = YamlNode(line, event.value)
                node.size += len(event.value) // _CHARACTERS_A_NODE
                node.is_decimal_part = _is_decimal_part(event, text)
                anchor = event.anchor
            elif isinstance(event, yaml.CollectionStartEvent):
                self._start_collection(event, line)
                continue
            elif isinstance(event, yaml.CollectionEndEvent):
                node, anchor = self._open.pop()
            elif isinstance(event, yaml.AliasEvent):
                node = self._follow_alias(event, line)
                anchor = None
            else:
                continue
            if count > MOST_NODES:
                message = f"the file holds more than {MOST_NODES:,} items. Split it."
                raise self._refusal(line, message)
            if anchor:
                self._anchors[anchor] = node
            self._add_to_parent(node)
        return [node for node in self._top.items or [] if not node.is_empty]

    def _start_collection(self, event: yaml.CollectionStartEvent, line: int) -> None:
        is_mapping = isinstance(event, yaml.MappingStartEvent)
        node = YamlNode(line, items=[], is_mapping=is_mapping)
        self._open.append((node, event.anchor))
        if len(self._open) > MOST_DEPTH:
            raise self._refusal(line, _TOO_DEEP)

    def _follow_alias(self, event: yaml.AliasEvent, line: int) -> YamlNode:
        if event.anchor not in self._anchors:
            message = (
                f"the alias *{event.anchor} points at nothing. "
                "Put quotes round text that starts with *."
            )
            raise self._refusal(line, message)
        node = self._anchors[event.anchor]
        self._aliased += node.size
        depth = len(self._open) + node.depth
        if self._aliased > MOST_ALIASED or depth > MOST_DEPTH:
            raise self._refusal(line, "its aliases expand beyond the limit. Use fewer aliases.")
        return node

    def _add_to_parent(self, node: YamlNode) -> None:
        parent, _ = self._open[-1]
        assert parent.items is not None
        parent.items.append(node)
        parent.size += node.size
        if node.depth >= parent.depth:
            parent.depth = node.depth + 1

    def _refusal(self, line: int, message: str) -> FileError:
        return refusal(self._path, line_place(line), message)


def _is_decimal_part(event: yaml.ScalarEvent, text: str) -> bool:
    if not event.value.isdecimal() or event.start_mark is None:
        return False
    return _DECIMAL_PART.match(text, event.start_mark.index) is not None


def _syntax_refusal(path: Path, text: str, error: yaml.YAMLError) -> FileError:
    if _is_about_depth(error):
        return refusal(path, "", _TOO_DEEP)
    problem = getattr(error, "problem", None) or "unreadable text"
    message = (
        f"this is not valid YAML ({problem}). "
        "Check the brackets and the indentation (spaces, not tabs), "
        "and put quotes round text that has : # [ ] { } or a comma."
    )
    return refusal(path, _place_of(error, text), message)


def _place_of(error: yaml.YAMLError, text: str) -> str:
    last_line = text.count("\n") + 1
    lines = []
    for attribute in ("context_mark", "problem_mark"):
        mark = getattr(error, attribute, None)
        if mark:
            lines.append(min(mark.line + 1, last_line))
    if not lines:
        return ""
    # A bracket or a quote that is left open is noticed only later, so its start is the place.
    if _is_inside_brackets_or_quotes(error):
        return line_place(min(lines))
    return line_place(max(lines))


# PyYAML tells its errors apart by their words alone. Only these two functions read them.


def _is_about_depth(error: yaml.YAMLError) -> bool:
    """Newer parsers have a bound of their own, and reach it first because they look ahead."""
    return "nesting depth" in str(getattr(error, "problem", ""))


def _is_inside_brackets_or_quotes(error: yaml.YAMLError) -> bool:
    context = str(getattr(error, "context", ""))
    return "flow" in context or "quoted" in context
