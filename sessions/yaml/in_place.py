"""Rewriting hand-written YAML, keeping its comments and unknown keys."""

import io
from collections.abc import Mapping, Sequence

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import SingleQuotedScalarString

from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.numbers import number_text, parse_number
from pairscale.sessions.yaml.reader import key_name
from pairscale.sessions.yaml.study_reader import KEYS
from pairscale.sessions.yaml.writer import Line, Plain, Row, dump, study_data


class _AsTyped(VersionedResolver):
    """Every scalar is a string, so NO, 010 and 1.10 come back as they went in."""

    @property
    def versioned_resolver(self) -> dict[str, Plain]:
        return {}


def rewritten(old_text: str, study: Study) -> str:
    yaml = YAML()
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _AsTyped, True, 1_000_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    stream = io.StringIO()
    yaml.dump(_merge(yaml.load(old_text), study_data(study), "study"), stream)
    return stream.getvalue()


def _name(item: Plain) -> str:
    if isinstance(item, Mapping):
        return next(
            (clean(str(value)) for key, value in item.items() if key_name(str(key)) == "name"),
            repr(item),
        )
    return clean(str(item))


def _merge(old: Plain, new: Plain, family: str) -> Plain:
    """`old` changed in place to say what `new` says. `family` tells which of its keys are ours."""
    known = KEYS.get({"children": "criteria", "goal_experts": "experts"}.get(family, family))
    if isinstance(old, CommentedMap) and isinstance(new, str) and known and "name" in known:
        new = {"name": new}
    if isinstance(old, CommentedMap) and isinstance(new, dict):
        ours = {key_name(str(key)) if known else clean(str(key)): key for key in old}
        for name, key in ours.items():
            if name not in new and (known is None or name in known):
                del old[key]
        for name, value in new.items():
            old[ours.get(name, name)] = _merge(old.get(ours.get(name)), value, name)
        return old
    if isinstance(old, CommentedSeq) and isinstance(new, list):
        return _merge_list(old, new, family)
    if isinstance(new, dict | list):
        fresh = _merge(CommentedMap() if isinstance(new, dict) else CommentedSeq(), new, family)
        if isinstance(new, Line | Row):
            fresh.fa.set_flow_style()
        return fresh
    if isinstance(new, str):
        if isinstance(old, str) and clean(old) == new:
            return old
        return SingleQuotedScalarString(new) if dump(new).startswith("'") else new
    if isinstance(new, bool):
        return str(new).lower()
    return (
        old
        if isinstance(old, str) and parse_number(old) == new and "," not in old
        else number_text(new)
    )


def _merge_list(old: CommentedSeq, new: Sequence[Plain], family: str) -> CommentedSeq:
    """Items are matched by name, or by a former name, and take their comments with them."""
    items, remarks = list(old), dict(old.ca.items)
    places = {_name(item): index for index, item in enumerate(items)}
    old.clear()
    old.ca.items.clear()
    for position, item in enumerate(new):
        names = [_name(item), *(item.get("formerly", []) if isinstance(item, dict) else [])]
        index = next((places.pop(name) for name in names if name in places), None)
        old.append(_merge(None if index is None else items[index], item, family))
        if index in remarks:
            old.ca.items[position] = remarks[index]
    return old
