"""Reading the list of objects, in a study or a session."""

from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.scales import LARGEST_VALUE, Kind
from pairscale.sessions.model import Object
from pairscale.sessions.yaml.keys import OBJECT_KEYS
from pairscale.sessions.yaml.named_lists import (
    ItemSyntax,
    add_once,
    check_former_names,
    read_name_and_fields,
)
from pairscale.sessions.yaml.reader import NodesByKey, Reader
from pairscale.sessions.yaml.tree import YamlNode

_MOST_FIGURE_SIDE = 200
_SYNTAX = ItemSyntax(
    keys=OBJECT_KEYS,
    name_label="the name of an object",
    how_to_write=(
        'write an object as "name" (in quotes if it has a colon) or as {name: …, description: …}.'
    ),
)


def read_objects(
    reader: Reader, root: YamlNode, fields: NodesByKey, kind: Kind
) -> tuple[Object, ...]:
    """The objects, from the `fields` of the file's `root`. With criteria there may be none."""
    has_objects = bool(reader.items(fields.get("objects"), "objects"))
    if not has_objects and reader.items(fields.get("criteria"), "criteria"):
        return ()
    node = reader.need(fields, "objects", root, "objects: [Rent, Light]")
    items = reader.items(node, "objects")
    if not 2 <= len(items) <= MOST_OBJECTS:
        reader.fail(
            node,
            f"a question takes 2 to {MOST_OBJECTS} objects, not {len(items)}. Change the list.",
        )
    found: dict[str, Object] = {}
    for item in items:
        with reader.part():
            add_once(reader, found, _object(reader, item, kind), item)
    check_former_names(reader, node, found.values())
    return tuple(found.values())


def _object(reader: Reader, node: YamlNode, kind: Kind) -> Object:
    name, fields = read_name_and_fields(reader, node, _SYNTAX)
    if not fields:
        return Object(name)
    figure = _figure(reader, fields.get("figure"))
    truth = _truth(reader, fields.get("truth"), figure)
    if truth is not None and not _is_possible_truth(truth, kind):
        place = fields.get("truth", node)
        reader.fail(place, "the truth must be above 0, and of an ordinary size.")
    return Object(
        name=name,
        description=reader.text(fields.get("description"), "a description"),
        formerly=reader.names(fields.get("formerly"), "formerly"),
        truth=truth,
        figure=figure,
    )


def _figure(reader: Reader, node: YamlNode | None) -> tuple[str, ...]:
    if node is None:
        return ()
    items = reader.items(node, "a figure")
    rows = tuple(reader.text(item, "a row of a figure") for item in items)
    if rows and not _is_bitmap(rows):
        reader.fail(
            node,
            f'a figure is up to {_MOST_FIGURE_SIDE} quoted rows of one length, such as "..##.".',
        )
    return rows


def _is_bitmap(rows: tuple[str, ...]) -> bool:
    width = len(rows[0])
    if max(len(rows), width) > _MOST_FIGURE_SIDE:
        return False
    if any(len(row) != width for row in rows):
        return False
    characters = set("".join(rows))
    return characters <= {"#", "."}


def _truth(reader: Reader, node: YamlNode | None, figure: tuple[str, ...]) -> float | None:
    """A figure's truth is its coloured area, and need not be given."""
    pixels = None
    if figure:
        pixels = "".join(figure).count("#")
    if node is None:
        return pixels
    truth = reader.number(node, "the truth")
    if pixels is not None and truth != pixels:
        reader.fail(node, f"the figure has {pixels} coloured pixels. Make that the truth.")
    return truth


def _is_possible_truth(truth: float, kind: Kind) -> bool:
    if kind == "multiplicative":
        return truth > 0
    return abs(truth) <= LARGEST_VALUE
