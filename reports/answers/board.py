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
    Column("Progress", ".0%", bar=1),
    Column("Pairs", "d"),
    Column("CR", ".2f"),
    Column("State"),
)


@dataclass(frozen=True)
class Board:
    title: str
    table: Table
    summary: str


def board(turnout: Turnout) -> Board:
    """A row for each broken file, and then one for each expert."""
    broken_rows = [_broken_row(problem) for problem in turnout.broken]
    expert_rows = [_expert_row(expert) for expert in turnout.experts]
    return Board(
        title=_title(turnout.study),
        table=Table("", _COLUMNS, broken_rows + expert_rows),
        summary=_summary(turnout),
    )


def _title(study: Study | None) -> str:
    if study is None:
        return "Study"
    if study.simulated:
        return f"{study.title} · SIMULATED"
    return study.title


def _summary(turnout: Turnout) -> str:
    experts = counted(len(turnout.experts), "expert", "experts")
    if not turnout.broken:
        return f"{turnout.finished_count} of {experts} done"
    broken_files = counted(len(turnout.broken), "broken file", "broken files")
    return f"{turnout.finished_count} of {experts} done, {broken_files}"


def _broken_row(problem: Problem) -> list[Value]:
    state = f"BROKEN, {problem.place}: {problem.message}"
    return [clean(problem.path.name), None, None, None, clean(state)]


def _expert_row(participation: Participation) -> list[Value]:
    return [
        participation.expert,
        participation.fraction_done,
        f"{participation.done}/{participation.total}",
        participation.cr,
        _state(participation),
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
