"""Several study files where there should be one."""

from collections.abc import Mapping
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from pairscale.sessions.folder.conflicts.copy_names import copy_remark, sentences
from pairscale.sessions.folder.paths import is_study_file
from pairscale.sessions.folder.reading.named_study import are_versions
from pairscale.sessions.model import Study
from pairscale.sessions.problems import Problem
from pairscale.sessions.yaml.writer import study_text


class ChangedLine(NamedTuple):
    """A line that two versions of a study do not share. It is empty in one that lacks it."""

    key: str  # at the top level of the file
    one: str
    other: str


def changed_lines(one: Study, other: Study) -> list[ChangedLine]:
    """Where two studies differ once they are written alike."""
    own = _keyed_lines(one)
    others = _keyed_lines(other)
    changed = []
    matcher = SequenceMatcher(None, own, others, autojunk=False)
    for change, start, end, other_start, other_end in matcher.get_opcodes():
        if change == "equal":
            continue
        for left, right in zip_longest(own[start:end], others[other_start:other_end]):
            changed += _changes(left, right)
    return changed


def _changes(left: tuple[str, str] | None, right: tuple[str, str] | None) -> list[ChangedLine]:
    if left and right and left[0] == right[0]:
        return [ChangedLine(left[0], left[1], right[1])]
    changes = []
    if left:
        changes.append(ChangedLine(left[0], left[1], ""))
    if right:
        changes.append(ChangedLine(right[0], "", right[1]))
    return changes


def _keyed_lines(study: Study) -> list[tuple[str, str]]:
    lines = []
    key = ""
    for line in study_text(study).splitlines():
        if not line.startswith((" ", "-")) and ":" in line:
            key, _, line = line.partition(":")
        text = line.strip().removeprefix("- ")
        if text:
            lines.append((key, text))
    return lines


def leading_file(studies: Mapping[Path, Study]) -> Path | None:
    """Of the study files that were read, study.yaml or else the first."""
    paths = [path for path, study in studies.items() if study.folder]
    return min(paths, key=lambda path: not is_study_file(path), default=None)


def second_study_problems(studies: Mapping[Path, Study]) -> list[Problem]:
    """A problem for each study file but the leading one. A copy that says the same is a warning."""
    first = leading_file(studies)
    problems = []
    for path, study in studies.items():
        if first and study.folder and path != first:
            problems.append(_second_study(first, studies[first], path, study))
    return problems


def _second_study(first: Path, study: Study, second: Path, other: Study) -> Problem:
    if first.parent != second.parent:
        return Problem(second, "", f"this is a second study beside {first}. Take one at a time.")
    if not are_versions(study, other):
        return unrelated_study(first, second)
    remark = copy_remark(first, second)
    if study == other:
        message = sentences(f"it says the same as {first.name}, so it can be deleted.", remark)
        return Problem(second, "", message, warning=True)
    message = sentences(
        f"this is another version of {first.name}.",
        remark,
        "Move one of them away, or open the study in the app and press m to choose.",
    )
    details = []
    for line in changed_lines(study, other):
        own = line.one or "nothing"
        others = line.other or "nothing"
        details.append(f"{line.key}: {others} here, but {own} in {first.name}")
    return Problem(second, "", message, details=tuple(details))


def unrelated_study(first: Path, second: Path) -> Problem:
    message = sentences(
        f"this is a second study beside {first.name}.",
        copy_remark(first, second),
        "Name the file that you mean, in place of the folder.",
    )
    return Problem(second, "", message)
