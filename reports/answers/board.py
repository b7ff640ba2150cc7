"""Who has answered how much, for the organizer while a study runs."""

from dataclasses import dataclass

from pairscale.core.phrases import counted
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.analysis.participation import Participation, Turnout
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import Problem
from pairscale.sessions.wording import consistency_words

_COLUMNS = (
    Column("Expert"),
    Column("Progress", ".0%", bar=1, full_bar=1.0),
    Column("Pairs", "d"),
    Column("CR", ".2f"),
    Column("State"),
)
_TWO_FILES = "Someone has two files. To make one of them, press m on the home screen."


@dataclass(frozen=True)
class Board:
    title: str
    table: Table
    summary: str
    row_experts: list[str]  # a name for each row, or nothing for one that is no expert's


def board(turnout: Turnout) -> Board:
    """A row for each broken file, and then one for each expert."""
    broken_rows = [_broken_row(problem) for problem in turnout.broken]
    expert_rows = [_expert_row(expert, turnout) for expert in turnout.experts]
    return Board(
        title=_title(turnout.study),
        table=Table("", _COLUMNS, broken_rows + expert_rows, note=_note(turnout)),
        summary=_summary(turnout),
        row_experts=[""] * len(broken_rows) + [one.expert for one in turnout.experts],
    )


def awaited(turnout: Turnout) -> Board:
    """A row for everyone together, and then one for each expert who still has to answer."""
    rows: list[list[Value]] = [["Everyone", None, _awaited_count(turnout)]]
    for one in turnout.awaited:
        stage = _stage(one) if one.has_started else "not started"
        rows.append([one.expert, f"{one.done}/{one.total}", stage])
    note = ""
    if turnout.is_closed:
        note = 'The study is closed, so no interview can start. Reopen it under "Watch progress".'
    elif turnout.undecided:
        note = _TWO_FILES
    elif turnout.broken:
        note = 'Some files cannot be read. "Watch progress" says why.'
    columns = (Column("Still to answer"), Column("Pairs"), Column("State"))
    return Board(
        title=_title(turnout.study),
        table=Table("", columns, rows, note=note),
        summary=_summary(turnout),
        row_experts=["", *(one.expert for one in turnout.awaited)],
    )


def _awaited_count(turnout: Turnout) -> str:
    if not turnout.experts:
        return "nobody is listed, and nobody has started"
    if not turnout.awaited:
        return "nobody is left to answer"
    return f"{counted(len(turnout.awaited), 'expert', 'experts')} to go"


def _note(turnout: Turnout) -> str:
    if turnout.undecided or turnout.doubled:
        return _TWO_FILES
    if turnout.twins:
        return "Some names may be one person's. Press m on the name that should go, to merge them."
    if turnout.is_closed:
        return "The study is closed: no interview can be started. Press c to reopen it."
    return "Live. Press i to invite experts and to take in their files."


def _title(study: Study | None) -> str:
    if study is None:
        return "Study"
    if study.simulated:
        return f"{study.title} · SIMULATED"
    return study.title


def _summary(turnout: Turnout) -> str:
    experts = counted(len(turnout.experts), "expert", "experts")
    facts = [f"{turnout.finished_count} of {experts} done"]
    if turnout.is_closed:
        facts.insert(0, "CLOSED")
    if turnout.excluded:
        facts.append(f"{len(turnout.excluded)} excluded")
    if turnout.broken:
        facts.append(counted(len(turnout.broken), "broken file", "broken files"))
    return ", ".join(facts)


def _broken_row(problem: Problem) -> list[Value]:
    state = f"BROKEN: {problem.message}"
    if problem.place:
        state = f"BROKEN, {problem.place}: {problem.message}"
    return [clean(problem.path.name), None, None, None, clean(state)]


def _expert_row(participation: Participation, turnout: Turnout) -> list[Value]:
    if participation.expert in turnout.undecided:
        return [participation.expert, None, None, None, "LEFT OUT, two files differ"]
    remarks = [_state(participation)]
    if participation.expert in turnout.doubled:
        remarks.insert(0, "two files")
    if participation.expert in turnout.excluded:
        remarks.insert(0, "EXCLUDED")
    if participation.expert in turnout.twins:
        remarks.append(f"same as {turnout.twins[participation.expert]}?")
    return [
        participation.expert,
        participation.fraction_done,
        f"{participation.done}/{participation.total}",
        participation.cr,
        ", ".join(remarks),
    ]


def _state(participation: Participation) -> str:
    if not participation.has_started:
        return "not started"
    if not participation.has_question:
        return "has no question"
    stage = _stage(participation)
    remarks = [stage]
    if not participation.linked:
        remarks.append("not linked")
    remarks += participation.flags
    # Flat answers are consistent by their nature, which is no praise.
    if participation.linked and participation.cr is not None and not participation.flags:
        remarks.append(f"{consistency_words(participation.cr)} consistency")
    return ", ".join(remarks)


def _stage(participation: Participation) -> str:
    if participation.due and participation.done:
        return f"{participation.due} to revise"
    if participation.done < participation.total:
        return "part way"
    return "done"
