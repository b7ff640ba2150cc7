"""Plain data as YAML text, laid out as a person would write it."""

from typing import Any

import yaml

from pairscale.sessions.numbers import number_text

Plain = Any  # strings, numbers, booleans, and lists and dicts of them
UNLIMITED_WIDTH = 1_000_000


class InlineMapping(dict[str, Plain]):
    """A mapping that is written on one line."""


class InlineList(list[Plain]):
    """A list that is written on one line."""


class _Dumper(yaml.SafeDumper):
    """Indents a list under its key, and writes out what occurs twice."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def ignore_aliases(self, data: Plain) -> bool:
        return True


def _represent_number(dumper: yaml.SafeDumper, value: float) -> yaml.ScalarNode:
    text = number_text(value)
    # With the tag that the bare text would be read as, neither a tag nor quotes are written.
    tag = dumper.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    return dumper.represent_scalar(tag, text)


def _represent_inline_mapping(dumper: yaml.SafeDumper, data: InlineMapping) -> yaml.MappingNode:
    return dumper.represent_mapping("tag:yaml.org,2002:map", data, flow_style=True)


def _represent_inline_list(dumper: yaml.SafeDumper, data: InlineList) -> yaml.SequenceNode:
    return dumper.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=True)


def _represent_text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    style = "|" if "\n" in text else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style=style)


_Dumper.add_representer(str, _represent_text)
_Dumper.add_representer(float, _represent_number)
_Dumper.add_representer(InlineMapping, _represent_inline_mapping)
_Dumper.add_representer(InlineList, _represent_inline_list)


def dump(data: Plain) -> str:
    """YAML text with the keys in their given order, and with no letter escaped."""
    return yaml.dump(
        data,
        Dumper=_Dumper,
        sort_keys=False,
        allow_unicode=True,
        width=UNLIMITED_WIDTH,
    )
