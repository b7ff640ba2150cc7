"""Two sessions that should be one expert's: where they differ, and how to make one of them.

Both are taken to be under the study's present names.
"""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from pairscale.core.scales import Kind
from pairscale.sessions.files import delete, make_folder, read_bytes, write_atomically
from pairscale.sessions.model import Comparison, Session, Stamp
from pairscale.sessions.placeholders import is_there
from pairscale.sessions.questions import node_label
from pairscale.sessions.wording import sentence
from pairscale.sessions.yaml.tree import MOST_BYTES

SET_ASIDE_FOLDER = "set-aside"


class Difference(NamedTuple):
    """One pair that two sessions treat differently. None is a pair that one of them lacks."""

    one: Comparison | None
    other: Comparison | None

    @property
    def is_clash(self) -> bool:
        return self.one is not None and self.other is not None

    def texts(self, kind: Kind, missing: str) -> tuple[str, str]:
        """The two answers in words."""
        return _answer_text(self.one, kind, missing), _answer_text(self.other, kind, missing)


def _answer_text(answer: Comparison | None, kind: Kind, missing: str) -> str:
    if answer is None:
        return missing
    if answer.under:
        return f"{node_label(answer.under)}: {sentence(answer, kind)}"
    return sentence(answer, kind)


def differences(one: Session, other: Session) -> list[Difference]:
    """The pairs that both answer differently, then those that only one has."""
    own = {answer.key: answer for answer in one.comparisons}
    others = {answer.key: answer for answer in other.comparisons}
    found = []
    for key in own | others:
        if key in own and key in others and own[key].agrees(others[key], one.kind):
            continue
        found.append(Difference(own.get(key), others.get(key)))
    return sorted(found, key=lambda difference: not difference.is_clash)


def all_versions(answer: Comparison) -> tuple[Comparison, ...]:
    """All that an answer replaced and then the answer itself, as one flat list."""
    if answer.stamp is None:
        return (answer,)
    own_stamp = replace(answer.stamp, replaced=())
    return (*answer.stamp.replaced, replace(answer, stamp=own_stamp))


def continues(fuller: Session, other: Session) -> bool:
    """Whether `fuller` holds all that `other` does, as its answers or as what those replaced.

    The sessions must have been read with their stamps.
    """
    later = {answer.key: answer for answer in fuller.comparisons}
    for answer in other.comparisons:
        if answer.key not in later:
            return False
        versions = all_versions(later[answer.key])
        if not any(_holds(version, answer, fuller.kind) for version in versions):
            return False
        if len(all_versions(answer)) > len(versions):
            return False  # the other one has gone on from here
    return True


def _holds(version: Comparison, answer: Comparison, kind: Kind) -> bool:
    has_its_reason = answer.reason in ("", version.reason)
    return has_its_reason and version.agrees(answer, kind)


def combined(leading: Session, other: Session) -> Session:
    """The answers of both. Where they clash `leading` stands, and keeps the other as replaced."""
    answers = {answer.key: answer for answer in leading.comparisons}
    for answer in other.comparisons:
        own = answers.get(answer.key)
        if own is None:
            answers[answer.key] = answer
        elif own.agrees(answer, leading.kind):
            answers[answer.key] = _joined(own, answer)
        elif own.skipped:
            answers[answer.key] = _replacing(answer, own)  # any answer goes before "not sure"
        else:
            answers[answer.key] = _replacing(own, answer)
    return replace(leading, comparisons=tuple(answers.values()))


def _joined(own: Comparison, same: Comparison) -> Comparison:
    """One of two answers that agree, with the reasons, the round and the history of both."""
    if round_of(same) > round_of(own):
        own, same = same, own
    own = replace(own, reason=own.reason or same.reason)
    has_other_reason = same.reason not in ("", own.reason)
    own_versions = all_versions(own)
    has_other_history = any(one not in own_versions for one in all_versions(same)[:-1])
    is_unrecorded_earlier = round_of(same) < round_of(own) and len(own_versions) == 1
    if has_other_reason or has_other_history or is_unrecorded_earlier:
        return _replacing(own, same)
    return own


def round_of(answer: Comparison) -> int:
    if answer.stamp is None:
        return 1
    return answer.stamp.round


def _replacing(answer: Comparison, other: Comparison) -> Comparison:
    stamp = answer.stamp or Stamp()
    overruled = [_not_after(stamp.round, version) for version in all_versions(other)]
    earlier = dict.fromkeys((*overruled, *stamp.replaced))
    return replace(answer, stamp=replace(stamp, replaced=tuple(earlier)))


def _not_after(number: int, version: Comparison) -> Comparison:
    """An answer that gave way to one of an earlier round must not pass for its round's outcome."""
    if version.stamp is None or version.stamp.round <= number:
        return version
    return replace(version, stamp=replace(version.stamp, round=number))


def copy_aside(path: Path) -> Path:
    """Copy a file into the study's folder for files that no longer count. Gives the copy."""
    folder = path.parent / SET_ASIDE_FOLDER
    make_folder(folder)
    copy = folder / path.name
    number = 1
    while is_there(copy):
        number += 1
        copy = folder / f"{path.stem} ({number}){path.suffix}"
    write_atomically(copy, read_bytes(path, MOST_BYTES))
    return copy


def move_aside(path: Path) -> Path:
    """As `copy_aside`, and then the file is gone from its place."""
    copy = copy_aside(path)
    delete(path)
    return copy
