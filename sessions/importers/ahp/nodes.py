"""The shapes that YAML takes in an .ahp file."""

from collections.abc import Sequence

from pairscale.core.scales import LARGEST_VALUE
from pairscale.sessions.names import folded, near_name
from pairscale.sessions.yaml.reader import KeyAndValue, NodesByKey, Reader
from pairscale.sessions.yaml.tree import YamlNode

_NEAR_KEY_CUTOFF = 0.8
_SMALLEST_FIGURE = 1e-7


def read_keys(reader: Reader, node: YamlNode | None, known: Sequence[str] = ()) -> NodesByKey:
    """A mapping's values by their keys in lower case.

    Any key is allowed, since users add attributes of their own, but not a slip in a known one.
    """
    if node is None or node.is_empty:
        return {}
    entries = reader.entries(node, "name: Decision")
    found = {folded(key.text or ""): value for key, value in entries}
    absent = [name for name in known if name not in found]
    for key, _ in entries:
        near = near_name(key.text or "", absent, _NEAR_KEY_CUTOFF)
        if near:
            reader.fail(key, f'unknown key "{key.text}". Did you mean "{near}"?')
    return found


def read_named(reader: Reader, node: YamlNode | None) -> NodesByKey:
    """A mapping, or a list of names or of mappings, as names with their values."""
    found: NodesByKey = {}
    for key, value in _named_entries(reader, node):
        name = reader.name(key, "a name")
        if name in found:
            reader.fail(key, f'"{name}" is listed twice. Remove one.')
        found[name] = value
    return found


def _named_entries(reader: Reader, node: YamlNode | None) -> list[KeyAndValue]:
    if node and node.is_mapping:
        return reader.entries(node, "Beach: 5")
    entries: list[KeyAndValue] = []
    for item in reader.items(node, "this"):
        if item.is_mapping:
            entries += reader.entries(item, "Beach: 5")
        else:
            entries.append((item, YamlNode(item.line, "")))
    return entries


def read_figures(reader: Reader, node: YamlNode, what: str) -> dict[str, float]:
    """Names with a figure each, such as scores. `what` names one figure in a message."""
    figures = {}
    for name, value in read_named(reader, node).items():
        figures[name] = reader.number(value, what)
    not_zero = [figure for figure in figures.values() if figure != 0]
    if not not_zero or min(not_zero) < _SMALLEST_FIGURE or max(not_zero) > LARGEST_VALUE:
        reader.fail(node, f"each {what} must be 0 or more, and one of them above 0.")
    return figures
