"""What the organizer is told about files that are in conflict, missing or broken."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pairscale.core.phrases import counted, listed
from pairscale.reports.answers.differences import differences_table
from pairscale.reports.document import Block, Column, Note, Table, Value
from pairscale.sessions.folder.conflicts.copy_names import copy_remark, sentences
from pairscale.sessions.folder.conflicts.mending import Conflict, Version
from pairscale.sessions.folder.conflicts.study_copies import changed_lines
from pairscale.sessions.folder.conflicts.versions import SET_ASIDE_FOLDER, differences
from pairscale.sessions.folder.reading.opening import OpenedStudy
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import clean

_ONE = "Version 1"
_OTHER = "Version 2"
_NOTHING_LOST = f"Nothing is deleted: what gives way goes into the folder {SET_ASIDE_FOLDER}."


@dataclass(frozen=True)
class ConflictView:
    title: str
    blocks: list[Block]
    keep_one: str
    keep_other: str
    combine: str  # empty where the two cannot be combined, or one holds all
    clashes: int  # pairs that both answer, and differently


def conflict_view(conflict: Conflict) -> ConflictView:
    """The differences between two versions, and the words for each way out."""
    remark = copy_remark(conflict.one.path, conflict.other.path)
    lead = Note(sentences(_situation(conflict), remark, _NOTHING_LOST))
    title = f"Two versions of {clean(conflict.one.path.name)}"
    combine = ""
    clashes = 0
    if conflict.sessions:
        one, other = conflict.sessions
        found = differences(one, other)
        table = differences_table(found, one.kind, _ONE, _OTHER)
        title = f"Two versions of the answers of {one.expert}"
        clashes = sum(difference.is_clash for difference in found)
        if conflict.fuller is None:
            combine = "Combine both"
    else:
        table = _study_table(conflict)
    blocks: list[Block] = [lead]
    if table.rows:
        blocks.append(table)
    return ConflictView(
        title=title,
        blocks=blocks,
        keep_one=f"Keep version 1{_about(conflict.one)}",
        keep_other=f"Keep version 2{_about(conflict.other)}",
        combine=combine,
        clashes=clashes,
    )


def _about(version: Version) -> str:
    if isinstance(version.content, Session):
        answers = counted(len(version.content.comparisons), "answer", "answers")
        return f", with {answers}: {version.label}"
    return f": {version.label}"


def _situation(conflict: Conflict) -> str:
    cause = ""
    if len(conflict.paths) == 1:
        cause = f"git could not merge {clean(conflict.one.path.name)}."
    return sentences(cause, _relation(conflict))


def _relation(conflict: Conflict) -> str:
    if conflict.sessions is None and conflict.fuller:
        return "Both define the same study."
    if conflict.sessions is None:
        return "The study was changed in two places. Keep one version; you can edit it afterwards."
    if conflict.fuller is conflict.one:
        return "Version 1 holds all the answers of version 2."
    if conflict.fuller is conflict.other:
        return "Version 2 holds all the answers of version 1."
    expert = conflict.sessions[0].expert
    return f"Neither version continues the other, so {expert} is left out until you choose."


def _study_table(conflict: Conflict) -> Table:
    one = conflict.one.content
    other = conflict.other.content
    assert isinstance(one, Study) and isinstance(other, Study)
    rows: list[list[Value]] = []
    for line in changed_lines(one, other):
        rows.append([line.key, line.one or "–", line.other or "–"])
    return Table("", [Column("Under"), Column(_ONE), Column(_OTHER)], rows)


def clash_question(clashes: int) -> str:
    pairs = counted(clashes, "pair", "pairs")
    return f"The two answer {pairs} differently. The other answer is kept as an earlier one."


def set_aside_notice(copies: Sequence[Path]) -> str:
    names = listed([clean(copy.name) for copy in copies])
    return f"Done. Now in {SET_ASIDE_FOLDER}: {names}."


def trouble_line(opened: OpenedStudy) -> str:
    """What is amiss among a study's files, in a few words. Empty if nothing is."""
    unread = {error.path for error in opened.errors}
    count = len(opened.conflicts) + len(unread)
    if count == 0:
        return ""
    if count > 1:
        return f"{count} files need attention."
    if unread:
        return f"{clean(unread.pop().name)} does not count."
    conflict = opened.conflicts[0]
    if conflict.sessions is None:
        return "The study has two versions."
    expert = conflict.sessions[0].expert
    if conflict.needs_choice:
        return f"{expert} has two versions, and is left out."
    return f"{expert} has two files; the fuller one counts."
