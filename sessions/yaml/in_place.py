"""Rewriting hand-written YAML, keeping its comments and unknown keys."""

import io
from collections.abc import Collection, Mapping, Sequence

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import SingleQuotedScalarString

from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.numbers import number_text, parse_number
from pairscale.sessions.yaml.dumping import UNLIMITED_WIDTH, InlineList, InlineMapping, Plain, dump
from pairscale.sessions.yaml.keys import (
    ANALYSIS_KEYS,
    CRITERION_KEYS,
    EXPERT_KEYS,
    INTERVIEW_KEYS,
    LATER_STUDY_KEYS,
    OBJECT_KEYS,
    REVISION_KEYS,
    STUDY_KEYS,
    key_name,
)
from pairscale.sessions.yaml.writer import study_data

# The keys of the mappings found under each key. Under any other, as under "measured", the keys
# are the user's names.
_KEYS_UNDER = {
    "objects": OBJECT_KEYS,
    "experts": EXPERT_KEYS,
    "goal_experts": EXPERT_KEYS,
    "criteria": CRITERION_KEYS,
    "children": CRITERION_KEYS,
    "interview": INTERVIEW_KEYS,
    "revise": REVISION_KEYS,
    "analysis": ANALYSIS_KEYS,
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
    old = yaml.load(old_text)
    new = study_data(study)
    taken = {key_name(key) for key in owners_keys}
    for key in list(old):
        name = key_name(str(key))
        if name in LATER_STUDY_KEYS and name in taken and name in new:
            del old[key]
    later_keys = [name for name in LATER_STUDY_KEYS if name not in taken]
    merged = _merge(old, new, (*STUDY_KEYS, *later_keys))
    stream = io.StringIO()
    yaml.dump(merged, stream)
    return stream.getvalue()


def _merge(old: Plain, new: Plain, known_keys: Sequence[str]) -> Plain:
    """`old` changed in place to say what `new` says. Keys that are not known are left alone."""
    if isinstance(old, CommentedMap) and isinstance(new, str) and "name" in known_keys:
        new = {"name": new}  # a bare name would lose the user's own keys
    if isinstance(new, dict):
        if not isinstance(old, CommentedMap):
            old = _empty_like(new)
        return _merge_mapping(old, new, known_keys)
    if isinstance(new, list):
        if not isinstance(old, CommentedSeq):
            old = _empty_like(new)
        return _merge_list(old, new, known_keys)
    return _merge_scalar(old, new)


def _empty_like(new: Plain) -> Plain:
    empty = CommentedMap() if isinstance(new, dict) else CommentedSeq()
    if isinstance(new, InlineMapping | InlineList):
        empty.fa.set_flow_style()
    return empty


def _merge_mapping(
    old: CommentedMap, new: Mapping[str, Plain], known_keys: Sequence[str]
) -> CommentedMap:
    proper_spelling = key_name if known_keys else clean
    as_typed = {proper_spelling(str(key)): key for key in old}
    for name, key in as_typed.items():
        is_ours = name in known_keys or not known_keys
        if is_ours and name not in new:
            del old[key]
    for name, value in new.items():
        key = as_typed.get(name, name)
        old[key] = _merge(old.get(key), value, _KEYS_UNDER.get(name, ()))
    return old


def _merge_list(old: CommentedSeq, new: Sequence[Plain], known_keys: Sequence[str]) -> CommentedSeq:
    """Items are matched by name, or by a former name, and take their comments with them."""
    old_items = list(old)
    old_comments = dict(old.ca.items)
    unclaimed = {_item_name(item): index for index, item in enumerate(old_items)}
    old.clear()
    old.ca.items.clear()
    for position, item in enumerate(new):
        index = _claim_old_index(item, unclaimed)
        old_item = None if index is None else old_items[index]
        old.append(_merge(old_item, item, known_keys))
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
        if isinstance(old, str) and clean(old) == new:
            return old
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
