"""Rewriting hand-written YAML, keeping its comments and unknown keys."""

import io
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import LiteralScalarString, SingleQuotedScalarString

from pairscale.sessions.model import Study
from pairscale.sessions.names import clean, clean_lines
from pairscale.sessions.numbers import number_text, parse_number
from pairscale.sessions.yaml.dumping import UNLIMITED_WIDTH, InlineList, InlineMapping, Plain, dump
from pairscale.sessions.yaml.keys import (
    ANALYSIS_KEYS,
    CRITERION_KEYS,
    EXPERT_KEYS,
    INTERVIEW_KEYS,
    LATER_EXPERT_KEYS,
    LATER_INTERVIEW_KEYS,
    LATER_STUDY_KEYS,
    OBJECT_KEYS,
    REVISION_KEYS,
    ROUND_KEYS,
    SHARED_KEYS,
    STUDY_KEYS,
    key_name,
)
from pairscale.sessions.yaml.writer import study_data


@dataclass(frozen=True)
class _Keys:
    """Those of one mapping. Without any, as under "measured", its keys are the user's names."""

    released: Sequence[str] = ()
    later: Sequence[str] = ()
    owners: frozenset[str] = frozenset()  # later ones that this file uses in a sense of its own

    def is_ours(self, name: str) -> bool:
        if name in self.later:
            return name not in self.owners
        return name in self.released or not self.released

    def under(self, name: str) -> "_Keys":
        return replace(_KEYS_UNDER.get(name, _Keys()), owners=self.owners)


_KEYS_UNDER = {
    "objects": _Keys(OBJECT_KEYS),
    "experts": _Keys(EXPERT_KEYS, LATER_EXPERT_KEYS),
    "goal_experts": _Keys(EXPERT_KEYS, LATER_EXPERT_KEYS),
    "criteria": _Keys(CRITERION_KEYS),
    "children": _Keys(CRITERION_KEYS),
    "interview": _Keys(INTERVIEW_KEYS, LATER_INTERVIEW_KEYS),
    "revise": _Keys(REVISION_KEYS),
    "rounds": _Keys(ROUND_KEYS),
    "shared": _Keys(SHARED_KEYS),
    "analysis": _Keys(ANALYSIS_KEYS),
}


class _AsTyped(VersionedResolver):
    """Every scalar is a string, so NO, 010 and 1.10 come back as they went in."""

    @property
    def versioned_resolver(self) -> dict[str, Plain]:
        return {}


def rewritten(old_text: str, study: Study, owners_keys: Collection[str]) -> str:
    """The text of a study.yaml, changed as little as it takes to define `study`.

    `owners_keys` meant nothing to the reader. One of them goes only if the study needs its name.
    """
    yaml = YAML()
    yaml.Resolver = _AsTyped
    yaml.preserve_quotes = True
    yaml.width = UNLIMITED_WIDTH
    yaml.indent(mapping=2, sequence=4, offset=2)
    keys = _Keys(STUDY_KEYS, LATER_STUDY_KEYS, frozenset(map(key_name, owners_keys)))
    merged = _merge(yaml.load(old_text), study_data(study), keys)
    stream = io.StringIO()
    yaml.dump(merged, stream)
    return stream.getvalue()


def _merge(old: Plain, new: Plain, keys: _Keys) -> Plain:
    """`old` changed in place to say what `new` says. Keys that are not known are left alone."""
    if isinstance(old, CommentedMap) and isinstance(new, str) and "name" in keys.released:
        new = {"name": new}  # a bare name would lose the user's own keys
    if isinstance(new, dict):
        if not isinstance(old, CommentedMap):
            old = _empty_like(new)
        return _merge_mapping(old, new, keys)
    if isinstance(new, list):
        if not isinstance(old, CommentedSeq):
            old = _empty_like(new)
        return _merge_list(old, new, keys)
    return _merge_scalar(old, new)


def _empty_like(new: Plain) -> Plain:
    empty = CommentedMap() if isinstance(new, dict) else CommentedSeq()
    if isinstance(new, InlineMapping | InlineList):
        empty.fa.set_flow_style()
    return empty


def _merge_mapping(old: CommentedMap, new: Mapping[str, Plain], keys: _Keys) -> CommentedMap:
    proper_spelling = key_name if keys.released else clean
    as_typed = {proper_spelling(str(key)): key for key in old}
    for name, key in as_typed.items():
        is_gone = keys.is_ours(name) and name not in new
        is_taken_over = not keys.is_ours(name) and name in new
        if is_gone or is_taken_over:
            del old[key]
    for name, value in new.items():
        key = as_typed.get(name, name)
        old[key] = _merge(old.get(key), value, keys.under(name))
    return old


def _merge_list(old: CommentedSeq, new: Sequence[Plain], keys: _Keys) -> CommentedSeq:
    """Items are matched by name, or by a former name, and take their comments with them."""
    old_items = list(old)
    old_comments = dict(old.ca.items)
    unclaimed = {_item_name(item): index for index, item in enumerate(old_items)}
    old.clear()
    old.ca.items.clear()
    for position, item in enumerate(new):
        index = _claim_old_index(item, unclaimed)
        old_item = None if index is None else old_items[index]
        old.append(_merge(old_item, item, keys))
        if index in old_comments:
            old.ca.items[position] = old_comments[index]
    return old


def _claim_old_index(item: Plain, unclaimed: dict[str, int]) -> int | None:
    names = [_item_name(item)]
    if isinstance(item, dict):
        names += item.get("formerly", [])
    for name in names:
        if name in unclaimed:
            return unclaimed.pop(name)
    return None


def _item_name(item: Plain) -> str:
    if not isinstance(item, Mapping):
        return clean(str(item))
    for key, value in item.items():
        if key_name(str(key)) == "name":
            return clean(str(value))
    return repr(item)


def _merge_scalar(old: object, new: str | bool | float) -> str:
    """Text or a number that says the same as before keeps its spelling."""
    if isinstance(new, str):
        if isinstance(old, str) and new in (clean(old), clean_lines(old)):
            return old
        if "\n" in new:
            literal: str = LiteralScalarString(new)
            return literal
        needs_quotes = dump(new).startswith("'")
        if needs_quotes:
            quoted: str = SingleQuotedScalarString(new)
            return quoted
        return new
    if isinstance(new, bool):
        return str(new).lower()
    if isinstance(old, str) and parse_number(old) == new and "," not in old:
        return old
    return number_text(new)
