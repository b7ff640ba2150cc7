"""Reading what experts are told about each round, under `rounds` in study.yaml."""

from pairscale.sessions.model import MOST_ROUNDS, Comparison, Round
from pairscale.sessions.yaml.keys import ROUND_KEYS, SHARED_KEYS
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import YamlNode

_EXAMPLE = "{round: 2, message: We differ on these.}"
_SHARED_EXAMPLE = "{prefer: Rent, over: Light, value: 3}"


def read_rounds(reader: Reader, node: YamlNode) -> tuple[Round, ...]:
    return tuple(_round(reader, item) for item in reader.items(node, "rounds"))


def _round(reader: Reader, node: YamlNode) -> Round:
    fields = reader.fields(node, ROUND_KEYS, _EXAMPLE)
    number = reader.need(fields, "round", node, _EXAMPLE)
    shared = reader.items(fields.get("shared"), "shared")
    return Round(
        number=reader.whole_number(number, "round", 2, MOST_ROUNDS, default=2),
        message=reader.paragraphs(fields.get("message"), "the message"),
        shared=tuple(_shared_answer(reader, item) for item in shared),
    )


def _shared_answer(reader: Reader, node: YamlNode) -> Comparison:
    fields = reader.fields(node, SHARED_KEYS, _SHARED_EXAMPLE)
    value = reader.number(reader.need(fields, "value", node, _SHARED_EXAMPLE), "the value")
    if value < 0:
        reader.fail(node, "a shared answer names the winner first, so its value is not negative.")
    return Comparison(
        prefer=reader.name(reader.need(fields, "prefer", node, _SHARED_EXAMPLE), "a name"),
        over=reader.name(reader.need(fields, "over", node, _SHARED_EXAMPLE), "a name"),
        value=value,
        under=reader.names(fields.get("under"), "under"),
        reason=reader.text(fields.get("reason"), "the reason"),
    )
