"""Reading the tree of criteria, in a study or a session."""

from collections.abc import Sequence

from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.scales import Kind, is_usable_size
from pairscale.sessions.model import MOST_CRITERIA, MOST_LEVELS, Criterion, Object, present_names
from pairscale.sessions.questions import criteria_count, leaves
from pairscale.sessions.yaml.expert_reader import read_experts
from pairscale.sessions.yaml.keys import CRITERION_KEYS
from pairscale.sessions.yaml.named_lists import (
    ItemSyntax,
    add_once,
    check_former_names,
    read_name_and_fields,
)
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import YamlNode

_SYNTAX = ItemSyntax(
    keys=CRITERION_KEYS,
    name_label="the name of a criterion",
    how_to_write=(
        'write a criterion as "name" (in quotes if it has a colon) or as {name: …, description: …}.'
    ),
)


def read_criteria(
    reader: Reader, node: YamlNode | None, objects: Sequence[Object], kind: Kind
) -> tuple[Criterion, ...]:
    """The top criteria, with all below them. Measured figures must be those of `objects`."""
    if node is None:
        return ()
    criteria = _siblings(reader, node, objects, level=1)
    if criteria and kind == "additive":
        reader.fail(
            node,
            "criteria are combined by their weights, which scores lack. Set kind: multiplicative.",
        )
    if criteria_count(criteria) > MOST_CRITERIA:
        reader.fail(node, f"a study takes at most {MOST_CRITERIA} criteria. Merge some.")
    if not objects and _has_one_leaf(reader, criteria):
        reader.fail(
            node,
            "without objects, a study weighs its lowest criteria, and there is only one. "
            "Add another beside it, or add objects.",
        )
    return criteria


def _has_one_leaf(reader: Reader, criteria: Sequence[Criterion]) -> bool:
    """A criterion that could not be read may be the second leaf, so an error leaves it open."""
    has_errors = any(not problem.warning for problem in reader.problems)
    return len(leaves(criteria)) == 1 and not has_errors


def _siblings(
    reader: Reader, node: YamlNode | None, objects: Sequence[Object], level: int
) -> tuple[Criterion, ...]:
    items = reader.items(node, "criteria")
    if node is None or not items:
        return ()
    if len(items) > MOST_OBJECTS or level > MOST_LEVELS:
        reader.fail(
            node,
            f"criteria go {MOST_LEVELS} levels deep, {MOST_OBJECTS} to a parent, at most. "
            "Merge some.",
        )
    found: dict[str, Criterion] = {}
    for item in items:
        with reader.part():
            add_once(reader, found, _criterion(reader, item, objects, level), item)
    check_former_names(reader, node, found.values())
    return tuple(found.values())


def _criterion(reader: Reader, node: YamlNode, objects: Sequence[Object], level: int) -> Criterion:
    name, fields = read_name_and_fields(reader, node, _SYNTAX)
    if "measured" in fields and "children" in fields:
        message = f"{name} has both children and measured figures. Move the figures to a child."
        reader.fail(node, message)
    better = reader.choice(fields.get("better"), ("higher", "lower"), "better")
    lower_is_better = better == "lower"
    return Criterion(
        name=name,
        description=reader.text(fields.get("description"), "a description"),
        formerly=reader.names(fields.get("formerly"), "formerly"),
        question=reader.text(fields.get("question"), "the question"),
        children=_siblings(reader, fields.get("children"), objects, level + 1),
        experts=read_experts(reader, fields.get("experts")),
        measured=_measured(reader, fields.get("measured"), objects, lower_is_better),
        lower_is_better=lower_is_better,
    )


def _measured(
    reader: Reader, node: YamlNode | None, objects: Sequence[Object], lower_is_better: bool
) -> tuple[tuple[str, float], ...]:
    """Objects without a figure are allowed here: the criterion then counts as unanswered."""
    if node is None:
        return ()
    if not objects:
        reader.fail(
            node,
            "measured figures belong to objects, and there are none. "
            "List the objects, or remove the figures.",
        )
    present = present_names(objects)
    figures: dict[str, float] = {}
    for key, value in reader.entries(node, "{North: 1200, South: 950}"):
        given_name = reader.one_of(key, list(present), "the objects")
        name = present[given_name]
        figure = reader.number(value, "a figure")
        if name in figures:
            reader.fail(key, f"{name} has two figures. Keep one.")
        is_allowed_zero = figure == 0 and not lower_is_better
        if not (is_usable_size(figure) or is_allowed_zero):
            reader.fail(
                value,
                f"the figure of {name} must be above 0, since weights are in proportion to it.",
            )
        figures[name] = figure
    if figures and not any(figures.values()):
        reader.fail(node, "all figures are 0. Give at least one that is not.")
    return tuple(figures.items())
