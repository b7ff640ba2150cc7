"""Reading study.yaml."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from pairscale.core.panel import MOST_EXPERTS, MOST_OBJECTS
from pairscale.core.scales import COARSEST, FINEST, KINDS, LARGEST_VALUE, Kind, is_usable_size
from pairscale.sessions.model import (
    DEFAULT_QUESTION,
    MODES,
    MOST_CRITERIA,
    MOST_LEVELS,
    SYNTHESES,
    Criterion,
    Expert,
    Object,
    Revision,
    Rules,
    Study,
)
from pairscale.sessions.questions import criteria_count
from pairscale.sessions.yaml.reader import Fields, Reader
from pairscale.sessions.yaml.tree import YamlNode

KEYS = {
    "study": (
        *("format", "title", "formerly", "simulated", "question", "kind", "objects", "experts"),
        *("criteria", "goal_experts", "synthesis", "interview", "revise"),
    ),
    "objects": ("name", "description", "formerly", "truth", "figure"),
    "experts": ("name", "competence"),
    "criteria": (
        "name",
        "description",
        "formerly",
        "question",
        "experts",
        "measured",
        "better",
        "children",
    ),
    "interview": ("mode", "scale", "fixed_scale", "budget", "feedback", "reveal_truth"),
    "revise": ("pair", "under", "round"),
}
_MOST_FIGURE_SIDE = 200
Named = TypeVar("Named", Object, Expert, Criterion)


def read_study(reader: Reader, root: YamlNode) -> Study:
    with reader.whole():
        reader.check_format(root, "study")
        fields = reader.fields(root, KEYS["study"], "title: New office")
        kind = reader.choice(fields.get("kind"), KINDS, "kind")
        experts = read_experts(reader, fields.get("experts"))
        rules = Rules()
        with reader.part():
            rules = _rules(reader, fields.get("interview"))
        objects = read_objects(
            reader, reader.need(fields, "objects", root, "objects: [Rent, Light]"), kind
        )
        study = Study(
            title=reader.text(fields.get("title"), "the title"),
            objects=objects,
            question=reader.text(fields.get("question"), "the question") or DEFAULT_QUESTION,
            kind=kind,
            experts=experts,
            criteria=read_criteria(reader, fields.get("criteria"), objects, kind),
            goal_experts=read_experts(reader, fields.get("goal_experts")),
            synthesis=reader.choice(fields.get("synthesis"), SYNTHESES, "synthesis"),
            rules=rules,
            revise=tuple(
                _revision(reader, node) for node in reader.items(fields.get("revise"), "revise")
            ),
            simulated=reader.flag(fields.get("simulated"), "simulated"),
            formerly=reader.names(fields.get("formerly"), "formerly"),
        )
    return study


def _named(reader: Reader, node: YamlNode, family: str, what: str) -> tuple[str, Fields]:
    """A list item that is a bare name, or a mapping with one."""
    if not node.is_mapping:
        return reader.name(node, f"the name of {what}"), {}
    if (
        len(node.entries()) == 1
        and (node.entries()[0][0].text or "").casefold() not in KEYS[family]
    ):
        second = KEYS[family][1]
        reader.fail(
            node,
            f'write {what} as "name" (in quotes if it has a colon) or as {{name: …, {second}: …}}.',
        )
    fields = reader.fields(node, KEYS[family], "{name: Rent}")
    return reader.name(
        reader.need(fields, "name", node, "{name: Rent}"), f"the name of {what}"
    ), fields


def _add(reader: Reader, found: dict[str, Named], item: Named, node: YamlNode) -> None:
    if item.name in found:
        reader.fail(
            node, f'"{item.name}" is listed twice. Remove one, or give it a name of its own.'
        )
    found[item.name] = item


def _check_former_names(
    reader: Reader, node: YamlNode, items: Iterable[Object | Criterion]
) -> None:
    meaning: dict[str, str] = {}
    for item in items:
        for name in (item.name, *item.formerly):
            if meaning.setdefault(name, item.name) != item.name:
                message = (
                    f'"{name}" would mean both {meaning[name]} and {item.name} in stored answers.'
                )
                reader.fail(node, f"{message} Choose a name that has not been used.")


def read_objects(reader: Reader, node: YamlNode, kind: Kind) -> tuple[Object, ...]:
    items = reader.items(node, "objects")
    if not 2 <= len(items) <= MOST_OBJECTS:
        reader.fail(
            node,
            f"a question takes 2 to {MOST_OBJECTS} objects, not {len(items)}. Change the list.",
        )
    found: dict[str, Object] = {}
    for item in items:
        with reader.part():
            name, fields = _named(reader, item, "objects", "an object")
            figure = _figure(reader, fields.get("figure"))
            pixels = sum(row.count("#") for row in figure) if figure else None
            truth = reader.number(fields["truth"], "the truth") if "truth" in fields else pixels
            if pixels is not None and truth != pixels:
                reader.fail(
                    fields["truth"],
                    f"the figure has {pixels} coloured pixels. Make that the truth.",
                )
            if truth is not None and (
                truth <= 0 if kind == "multiplicative" else abs(truth) > LARGEST_VALUE
            ):
                reader.fail(
                    fields.get("truth", item), "the truth must be above 0, and of an ordinary size."
                )
            _add(reader, found, Object(name, *_described(reader, fields), truth, figure), item)
    _check_former_names(reader, node, found.values())
    return tuple(found.values())


def _described(reader: Reader, fields: Fields) -> tuple[str, tuple[str, ...]]:
    return reader.text(fields.get("description"), "a description"), reader.names(
        fields.get("formerly"), "formerly"
    )


def _figure(reader: Reader, node: YamlNode | None) -> tuple[str, ...]:
    rows = tuple(reader.text(row, "a row of a figure") for row in reader.items(node, "a figure"))
    too_large = rows and max(len(rows), len(rows[0])) > _MOST_FIGURE_SIDE
    if node and (
        too_large or len({len(row) for row in rows}) > 1 or set("".join(rows)) - set("#.")
    ):
        reader.fail(
            node,
            f'a figure is up to {_MOST_FIGURE_SIDE} quoted rows of one length, such as "..##.".',
        )
    return rows


def read_experts(reader: Reader, node: YamlNode | None) -> tuple[Expert, ...]:
    items = reader.items(node, "experts")
    if node and len(items) > MOST_EXPERTS:
        reader.fail(
            node, f"a study takes at most {MOST_EXPERTS:,} experts, not {len(items):,}. Split it."
        )
    found: dict[str, Expert] = {}
    for item in items:
        with reader.part():
            name, fields = _named(reader, item, "experts", "an expert")
            competence = (
                reader.number(fields["competence"], "competence")
                if "competence" in fields
                else None
            )
            if competence is not None and not is_usable_size(competence):
                reader.fail(
                    fields["competence"],
                    f"the competence of {name} must be a number above 0, such as 2.",
                )
            _add(reader, found, Expert(name, competence), item)
    return tuple(found.values())


def read_criteria(
    reader: Reader, node: YamlNode | None, objects: Sequence[Object], kind: Kind
) -> tuple[Criterion, ...]:
    criteria = _criteria(reader, node, objects, 1)
    if node and criteria and kind == "additive":
        reader.fail(
            node,
            "criteria are combined by their weights, which scores lack. Set kind: multiplicative.",
        )
    if node and criteria_count(criteria) > MOST_CRITERIA:
        reader.fail(node, f"a study takes at most {MOST_CRITERIA} criteria. Merge some.")
    return criteria


def _criteria(
    reader: Reader, node: YamlNode | None, objects: Sequence[Object], level: int
) -> tuple[Criterion, ...]:
    items = reader.items(node, "criteria")
    if node and items and (len(items) > MOST_OBJECTS or level > MOST_LEVELS):
        reader.fail(
            node,
            f"criteria go {MOST_LEVELS} levels deep, {MOST_OBJECTS} to a parent, at most. Merge some.",
        )
    found: dict[str, Criterion] = {}
    for item in items:
        with reader.part():
            name, fields = _named(reader, item, "criteria", "a criterion")
            if "measured" in fields and "children" in fields:
                reader.fail(
                    item,
                    f"{name} has both children and measured figures. Move the figures to a child.",
                )
            lower = reader.choice(fields.get("better"), ("higher", "lower"), "better") == "lower"
            criterion = Criterion(
                name,
                *_described(reader, fields),
                question=reader.text(fields.get("question"), "the question"),
                children=_criteria(reader, fields.get("children"), objects, level + 1),
                experts=read_experts(reader, fields.get("experts")),
                measured=_measured(reader, fields["measured"], objects, lower)
                if "measured" in fields
                else (),
                lower_is_better=lower,
            )
            _add(reader, found, criterion, item)
    if node:
        _check_former_names(reader, node, found.values())
    return tuple(found.values())


def _measured(
    reader: Reader, node: YamlNode, objects: Sequence[Object], lower: bool
) -> tuple[tuple[str, float], ...]:
    """Objects without a figure are allowed here: the criterion then counts as unanswered."""
    current = {old: item.name for item in objects for old in item.formerly} | {
        item.name: item.name for item in objects
    }
    found: dict[str, float] = {}
    for key, value in reader.entries(node, "{North: 1200, South: 950}"):
        name, figure = (
            current[reader.one_of(key, list(current), "the objects")],
            reader.number(value, "a figure"),
        )
        if name in found:
            reader.fail(key, f"{name} has two figures. Keep one.")
        if not (is_usable_size(figure) or (figure == 0 and not lower)):
            reader.fail(
                value,
                f"the figure of {name} must be above 0, since weights are in proportion to it.",
            )
        found[name] = figure
    if found and not any(found.values()):
        reader.fail(node, "all figures are 0. Give at least one that is not.")
    return tuple(found.items())


def _rules(reader: Reader, node: YamlNode | None) -> Rules:
    fields = reader.fields(node, KEYS["interview"], "{mode: guided, budget: 20}") if node else {}
    rules = Rules(
        mode=reader.choice(fields.get("mode"), MODES, "mode"),
        scale=reader.whole_number(fields["scale"], "scale", COARSEST, FINEST)
        if "scale" in fields
        else FINEST,
        fixed_scale=reader.flag(fields.get("fixed_scale"), "fixed_scale"),
        budget=reader.whole_number(fields["budget"], "budget", 1, 1_000_000)
        if "budget" in fields
        else None,
        feedback=reader.flag(fields.get("feedback"), "feedback", True),
        reveal_truth=reader.flag(fields.get("reveal_truth"), "reveal_truth"),
    )
    if rules.fixed_scale and rules.mode == "guided":
        reader.fail(
            fields["mode"],
            "the guided mode moves between scales. Choose it or a fixed scale, not both.",
        )
    return rules


def _revision(reader: Reader, node: YamlNode) -> Revision:
    example = "{pair: [Rent, Light], round: 2}"
    fields = reader.fields(node, KEYS["revise"], example)
    names = reader.names(reader.need(fields, "pair", node, example), "a pair")
    if len(set(names)) != 2 or len(names) != 2:
        reader.fail(node, f"a pair is two different names, as in {example}.")
    number = reader.whole_number(fields["round"], "round", 2, 1000) if "round" in fields else 2
    return Revision((names[0], names[1]), number, reader.names(fields.get("under"), "under"))
