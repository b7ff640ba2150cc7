"""Reading a list of experts: those of the study, of its goal or of a criterion."""

from pairscale.core.panel import MOST_EXPERTS
from pairscale.core.scales import is_usable_size
from pairscale.sessions.model import Expert
from pairscale.sessions.yaml.keys import EXPERT_KEYS
from pairscale.sessions.yaml.later_keys import read_later_key
from pairscale.sessions.yaml.named_lists import ItemSyntax, add_once, read_name_and_fields
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import YamlNode

_SYNTAX = ItemSyntax(
    keys=EXPERT_KEYS,
    name_label="the name of an expert",
    how_to_write=(
        'write an expert as "name" (in quotes if it has a colon) or as {name: …, competence: …}.'
    ),
)


def read_experts(reader: Reader, node: YamlNode | None) -> tuple[Expert, ...]:
    if node is None:
        return ()
    items = reader.items(node, "experts")
    if len(items) > MOST_EXPERTS:
        message = f"a study takes at most {MOST_EXPERTS:,} experts, not {len(items):,}. Split it."
        reader.fail(node, message)
    found: dict[str, Expert] = {}
    for item in items:
        with reader.part():
            add_once(reader, found, _expert(reader, item), item)
    return tuple(found.values())


def _expert(reader: Reader, node: YamlNode) -> Expert:
    formerly = read_later_key(reader, node, "formerly", _former_names).value or ()
    name, fields = read_name_and_fields(reader, node, _SYNTAX)
    if "competence" not in fields:
        return Expert(name, formerly=formerly)
    competence = reader.number(fields["competence"], "competence")
    if not is_usable_size(competence):
        message = f"the competence of {name} must be a number above 0, such as 2."
        reader.fail(fields["competence"], message)
    return Expert(name, competence, formerly)


def _former_names(reader: Reader, node: YamlNode) -> tuple[str, ...]:
    """Only as a list, since an owner's `formerly: head of sales` is no name."""
    if node.text is not None:
        reader.fail(node, "former names stand in brackets, as in formerly: [E1].")
    return reader.names(node, "formerly")
