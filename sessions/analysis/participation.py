"""How far each expert has come while a study runs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from pairscale.core.progress import Progress, silent
from pairscale.core.trust.consistency import consistency_of
from pairscale.core.trust.flags import Flag, in_order, own_flags
from pairscale.sessions.analysis.panels import panel_of
from pairscale.sessions.folder.load import Scan
from pairscale.sessions.folder.reading import expert_order
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.interview.standing import standing
from pairscale.sessions.model import Session, Study
from pairscale.sessions.problems import Problem
from pairscale.sessions.questions import answers_asked, invited_names, questions
from pairscale.sessions.saved_choices import saved_choices
from pairscale.sessions.similar_names import likely_twins


@dataclass(frozen=True)
class Participation:
    """One expert's pairs, over all the questions that they are asked."""

    expert: str
    has_started: bool
    has_question: bool
    done: int
    total: int
    due: int  # pairs marked for another round
    linked: bool  # in every question, the answers link all objects
    cr: float | None  # the worst of the questions, if any has one
    flags: tuple[Flag, ...] = ()  # all but "opposed", which takes the others' answers

    @property
    def fraction_done(self) -> float:
        if not self.total:
            return 0.0
        return self.done / self.total

    @property
    def finished(self) -> bool:
        return self.total > 0 and self.done == self.total


@dataclass(frozen=True)
class Turnout:
    """Everyone's participation, and the files that could not be read."""

    study: Study | None  # None if too little could be read
    experts: tuple[Participation, ...]
    broken: tuple[Problem, ...]  # the first error of each file, but for an expert's second one
    excluded: frozenset[str] = frozenset()
    twins: Mapping[str, str] = field(default_factory=dict)  # who may be the same person as whom
    doubled: frozenset[str] = frozenset()  # who have several files, of which the fullest counts
    undecided: frozenset[str] = frozenset()  # who have files that differ, so that none counts

    @property
    def is_closed(self) -> bool:
        return self.study is not None and self.study.rules.closed

    @property
    def awaited(self) -> list[Participation]:
        """Those who have pairs left, and whose answers would count."""
        unfinished = [one for one in self.experts if one.has_question and not one.finished]
        return [one for one in unfinished if one.expert not in self.excluded | self.undecided]

    @property
    def finished_count(self) -> int:
        return sum(expert.finished for expert in self.experts)


def turnout(scanned: Scan, progress: Progress = silent, linked: Sequence[str] = ()) -> Turnout:
    """The turnout in a scanned folder, of everyone who is named, has a session or is `linked`."""
    study = scanned.study
    broken = _broken(scanned)
    if study is None:
        return Turnout(study=None, experts=(), broken=broken)

    sessions = {session.expert: session for session in study.sessions}
    undecided = [rivals.expert for rivals in scanned.rivals if not rivals.fullest]
    names = expert_order.in_order(study, list(dict.fromkeys((*sessions, *undecided, *linked))))
    experts = []
    for index, name in enumerate(names):
        progress(index / len(names))
        if name in sessions:
            experts.append(_participation(study, sessions[name]))
        else:
            experts.append(_not_started(study, name))
    return Turnout(
        study=study,
        experts=tuple(experts),
        broken=broken,
        excluded=frozenset(saved_choices(study).without_experts),
        twins=likely_twins(names, distinct=set(invited_names(study))),
        doubled=frozenset(rivals.expert for rivals in scanned.rivals if rivals.fullest),
        undecided=frozenset(undecided),
    )


def _broken(scanned: Scan) -> tuple[Problem, ...]:
    of_rivals: list[Problem] = []
    for rivals in scanned.rivals:
        of_rivals += rivals.problems()
    return tuple(error for error in scanned.first_errors().values() if error not in of_rivals)


def _not_started(study: Study, expert: str) -> Participation:
    total = answers_asked(study, expert)
    return Participation(
        expert=expert,
        has_started=False,
        has_question=total > 0,
        done=0,
        total=total,
        due=0,
        linked=False,
        cr=None,
    )


@lru_cache(maxsize=4000)
def _participation(study: Study, session: Session) -> Participation:
    """Cached, since one file at a time changes."""
    rounds = Matcher(study).rounds()
    standings = []
    ratios = []
    flags: set[Flag] = set()
    for question in questions(study):
        if not question.is_for(session.expert):
            continue
        standings.append(standing(study, question, session, rounds))
        answers = [answer for answer in session.comparisons if answer.under == question.node]
        panel = panel_of(study, question, {session.expert: answers})
        flags.update(own_flags(panel, 0))
        cr = consistency_of(panel, 0).cr
        if cr is not None:
            ratios.append(cr)
    return Participation(
        expert=session.expert,
        has_started=True,
        has_question=bool(standings),
        done=sum(part.done for part in standings),
        total=sum(part.total for part in standings),
        due=sum(len(part.due) for part in standings),
        linked=all(part.linked for part in standings),
        cr=max(ratios, default=None),
        flags=in_order(flags),
    )
