"""What the lists of objects, experts and criteria share: each item has a name of its own."""

from collections.abc import Iterable
from typing import NamedTuple, TypeVar

from pairscale.sessions.model import Criterion, Expert, Object
from pairscale.sessions.yaml.reader import NodesByKey, Reader
from pairscale.sessions.yaml.tree import YamlNode

Named = TypeVar("Named", Object, Expert, Criterion)
_EXAMPLE = "{name: Rent}"


class ItemSyntax(NamedTuple):
    """The keys of one list's items, and how messages speak of them."""

    keys: tuple[str, ...]
    name_label: str
    how_to_write: str


def read_name_and_fields(
    reader: Reader, node: YamlNode, syntax: ItemSyntax
) -> tuple[str, NodesByKey]:
    """A list item that is a bare name, or a mapping with one."""
    if not node.is_mapping:
        return reader.name(node, syntax.name_label), {}
    if _is_name_with_colon(node, syntax):
        reader.fail(node, syntax.how_to_write)
    fields = reader.fields(node, syntax.keys, _EXAMPLE)
    name_node = reader.need(fields, "name", node, _EXAMPLE)
    return reader.name(name_node, syntax.name_label), fields


def _is_name_with_colon(node: YamlNode, syntax: ItemSyntax) -> bool:
    """YAML takes "Rent: per month" for a mapping with one key."""
    entries = node.entries()
    if len(entries) != 1:
        return False
    key, _ = entries[0]
    return (key.text or "").casefold() not in syntax.keys


def add_once(reader: Reader, found: dict[str, Named], item: Named, node: YamlNode) -> None:
    """Put the item that was read from `node` into `found`, or fail if its name is there."""
    if item.name in found:
        message = f'"{item.name}" is listed twice. Remove one, or give it a name of its own.'
        reader.fail(node, message)
    found[item.name] = item


def check_former_names(reader: Reader, node: YamlNode, items: Iterable[Object | Criterion]) -> None:
    """Fail if any name, present or former, belongs to two items of the list `node`."""
    owners: dict[str, str] = {}
    for item in items:
        for name in (item.name, *item.formerly):
            owner = owners.setdefault(name, item.name)
            if owner != item.name:
                reader.fail(
                    node,
                    f'"{name}" would mean both {owner} and {item.name} in stored answers. '
                    "Choose a name that has not been used.",
                )
