"""What an organizer is asked before two sets of answers become one."""

from collections.abc import Sequence
from dataclasses import dataclass

from pairscale.core.phrases import counted
from pairscale.reports.answers.differences import differences_table
from pairscale.reports.document import Table
from pairscale.sessions.folder.conflicts.versions import Difference
from pairscale.sessions.folder.roster.returned import Intake, ReturnedFile
from pairscale.sessions.folder.roster.roster_changes import Merger
from pairscale.sessions.interview.roster import NameQuestion, Roster
from pairscale.sessions.names import clean

RETURNED = "returned"
STORED = "stored"


@dataclass(frozen=True)
class CombiningQuestion:
    title: str
    text: str
    table: Table
    answers: dict[str, str]  # the words for each side whose answers may stand


def _clash_count(found: Sequence[Difference]) -> int:
    return sum(difference.is_clash for difference in found)


def _finding(found: Sequence[Difference]) -> str:
    clashes = _clash_count(found)
    if not clashes:
        return "No answers clash."
    return f"The answers clash on {counted(clashes, 'pair', 'pairs')}. Which stand there?"


def merger_question(merger: Merger) -> CombiningQuestion:
    """Its answers are the two experts' names."""
    found = merger.differences
    answers = {merger.kept: f"Merge them under the name {merger.kept}"}
    if _clash_count(found):
        names = (merger.kept, merger.gone)
        answers = {name: f"Merge, and let the answers of {name} stand" for name in names}
    table = differences_table(found, merger.study.kind, merger.gone, merger.kept)
    title = f"Merge {merger.gone} into {merger.kept}"
    return CombiningQuestion(title, _finding(found), table, answers)


def intake_question(intake: Intake, file: ReturnedFile) -> CombiningQuestion:
    """Its answers are `RETURNED` and `STORED`, and nothing for leaving the file out."""
    found = intake.differences
    name = clean(file.path.name)
    answers = {RETURNED: "Keep the answers of both"}
    if _clash_count(found):
        answers = {
            RETURNED: "Combine, and let the returned answers stand",
            STORED: "Combine, and let the answers in the study stand",
        }
    answers[""] = "Leave this file out"
    table = differences_table(found, intake.study.kind, "In the study", f"Returned in {name}")
    title = f"{intake.returned.expert} has other answers already"
    text = _finding(found)
    if intake.is_unmarked_reply:
        text += " This form was not made for the round, but if it stands it counts in it."
    return CombiningQuestion(title, text, table, answers)


def owner_question(roster: Roster, file: ReturnedFile, name: str) -> NameQuestion | None:
    """Whose the answers under this name are, unless that is plain."""
    if roster.knows(name) or roster.is_former(name):
        return None
    candidates = roster.suggestions(name)
    if file.is_nameless:
        text = "No name was typed on this form."
    elif candidates:
        text = f"It gives the name {name}, which is nearly that of someone in the study."
    elif roster.is_stranger(name):
        text = f"It gives the name {name}, which is not on the study's list."
    else:
        return None

    answers = {other: f"They are those of {other}" for other in candidates}
    if not roster.bearer(name):
        answers[name] = f"They are those of a new expert, {name}"
    for other in sorted(roster.names, key=roster.has_started):
        answers.setdefault(other, f"They are those of {other}")
    return NameQuestion(f"Whose answers are in {clean(file.path.name)}?", text, answers)
