"""Several session files for one expert: which of them counts, and what to say of the others."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.phrases import counted
from pairscale.sessions.folder.conflicts.copy_names import copy_remark, sentences
from pairscale.sessions.folder.conflicts.versions import continues, differences
from pairscale.sessions.folder.paths import has_yaml_suffix, session_file_name
from pairscale.sessions.folder.reading.name_matching import Matcher, session_refusal
from pairscale.sessions.folder.reading.named_study import readable_content
from pairscale.sessions.model import Session
from pairscale.sessions.problems import Problem


@dataclass(frozen=True)
class Rivals:
    """One expert's sessions, with their stamps and under the study's present names."""

    leading: tuple[Session, ...]  # those that no other continues
    stale: tuple[Session, ...]

    @property
    def expert(self) -> str:
        return self.leading[0].expert

    @property
    def fullest(self) -> Session | None:
        """The session that holds all that the others do, if there is one."""
        if len(self.leading) == 1:
            return self.leading[0]
        return None

    def problems(self) -> list[Problem]:
        """An error for each file that does not count."""
        problems = []
        if self.fullest is None:
            problems += [_differing(session, self.leading[0]) for session in self.leading[1:]]
        for session in self.stale:
            problems.append(_outdated(session, self.successor(session)))
        return problems

    def successor(self, stale: Session) -> Session:
        """The leading session that continues a stale one."""
        fuller = [session for session in self.leading if continues(session, stale)]
        return (fuller or self.leading)[0]

    def cautions(self) -> list[Caution]:
        """What to say when the study is used all the same."""
        if self.fullest is None:
            finding = f"{self.expert} is left out. {self.problems()[0].in_one_line()}"
            return [Caution(Topic.SKIPPED_SESSION, finding)]
        cautions = []
        for session in self.stale:
            finding = (
                f"Of two files for {self.expert}, the fuller one counts: {file_of(self.fullest)} "
                f"holds all the answers of {file_of(session)}."
            )
            cautions.append(Caution(Topic.UNREAD_INPUT, finding))
        return cautions


def file_of(session: Session) -> Path:
    return session.path or Path(session.expert)


def plainness(session: Session) -> tuple[bool, int]:
    """Sorts first the file whose name looks least like that of a copy."""
    name = file_of(session).name
    return name != session_file_name(session.expert), len(name)


def with_stamps(session: Session, matcher: Matcher) -> Session:
    """The session read again, since it may have been read without its earlier answers."""
    if session.path is None or not has_yaml_suffix(session.path):
        return session
    content = readable_content(session.path)
    if not isinstance(content, Session):
        return session
    return replace(matcher.session(content), expert=session.expert)


def rivals_of(sessions: Sequence[Session]) -> Rivals:
    """Of two that say the same, the one with the plainer name leads."""
    leading: list[Session] = []
    stale = []
    for session in sorted(sessions, key=plainness):
        if any(continues(other, session) for other in leading):
            stale.append(session)
            continue
        stale += [other for other in leading if continues(session, other)]
        leading = [other for other in leading if not continues(session, other)]
        leading.append(session)
    return Rivals(tuple(leading), tuple(stale))


def _outdated(session: Session, fuller: Session) -> Problem:
    message = sentences(
        f"{session.expert} has a session in {file_of(fuller)} that holds all of these answers.",
        copy_remark(file_of(session), file_of(fuller)),
        f'Move "{file_of(session).name}" away, or open the study in the app and press m.',
    )
    return session_refusal(session, "expert", message).problems[0]


def _differing(session: Session, other: Session) -> Problem:
    found = differences(session, other)
    pairs = counted(len(found), "pair", "pairs")
    extent = f"They differ on {pairs}."
    if not found:
        extent = "They differ in their reasons or their earlier answers."
    message = sentences(
        f"{session.expert} has a session in {file_of(other)} too, and neither continues the other.",
        extent,
        copy_remark(file_of(session), file_of(other)),
        "Keep one file for each expert, or open the study in the app and press m "
        "to choose or combine.",
    )
    details = []
    for difference in found:
        here, there = difference.texts(session.kind, missing="no answer")
        details.append(f"here: {here} | there: {there}")
    problem = session_refusal(session, "expert", message).problems[0]
    return replace(problem, details=tuple(details))
