"""Who has answered how much, for the organizer while a study runs."""

from dataclasses import dataclass
from functools import lru_cache

from pairscale.core.phrases import counted
from pairscale.core.progress import Progress, silent
from pairscale.core.trust.consistency import consistency
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.folder.load import Scan
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.interview.standing import standing
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import clean
from pairscale.sessions.questions import answers_asked, expert_names, questions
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


@lru_cache(maxsize=4000)
def _row(study: Study, session: Session) -> tuple[Value, ...]:
    """Cached, since one file at a time changes. With criteria, CR is the worst of the questions."""
    rounds = Matcher(study).rounds()
    standings = [
        standing(study, question, session, rounds)
        for question in questions(study)
        if question.is_for(session.expert)
    ]
    done, total = sum(it.done for it in standings), sum(it.total for it in standings)
    cr = max(
        (value for it in standings if (value := consistency(it.y, study.kind).cr) is not None),
        default=None,
    )
    due, linked = sum(len(it.due) for it in standings), all(it.linked for it in standings)
    state = f"{due} to revise" if due and done else "part way" if done < total else "done"
    state += (
        ", not linked"
        if not linked
        else ""
        if cr is None
        else f", {consistency_words(cr)} consistency"
    )
    return (
        session.expert,
        done / (total or 1),
        f"{done}/{total}",
        cr,
        state if standings else "has no question",
    )


def board(found: Scan, progress: Progress = silent) -> Board:
    first_errors = found.first_errors()
    rows: list[tuple[Value, ...]] = [
        (clean(path.name), None, None, None, clean(f"BROKEN, {problem.place}: {problem.message}"))
        for path, problem in first_errors.items()
    ]
    study, finished = found.study, 0
    if study:
        sessions, names = (
            {session.expert: session for session in study.sessions},
            expert_names(study),
        )
        for index, name in enumerate(names):
            progress(index / len(names))
            waiting = (name, 0.0, f"0/{answers_asked(study, name)}", None, "not started")
            rows.append(_row(study, sessions[name]) if name in sessions else waiting)
            finished += rows[-1][1] == 1
    summary = f"{finished} of {counted(len(rows) - len(first_errors), 'expert', 'experts')} done"
    return Board(
        f"{study.title}{' · SIMULATED' * study.simulated}" if study else "Study",
        Table("", _COLUMNS, rows),
        summary
        + (
            f", {counted(len(first_errors), 'broken file', 'broken files')}" if first_errors else ""
        ),
    )
