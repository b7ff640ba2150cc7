"""The answers as they stood before and after a round, from the history in their stamps."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pairscale.core.hierarchy import Node
from pairscale.core.scales import Kind, from_log
from pairscale.sessions.analysis.reasons import versions_of
from pairscale.sessions.folder.conflicts.versions import round_of
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.model import Comparison, Session, Study

Change = Literal["moved", "withdrew", "new", "kept"]
_SAME_ANSWER = 1e-9


@dataclass(frozen=True)
class Reply:
    """One expert's last answer to one pair in a round, and what they had said before it."""

    expert: str
    before: Comparison | None
    after: Comparison
    change: Change


@dataclass(frozen=True)
class RoundAnswers:
    """Answers outside the round count on both sides, but for later rounds' and newcomers'."""

    replies: Sequence[Reply]
    newcomers: Sequence[str]  # they began a question in this round, and count there only after it
    before: Study
    after: Study


def round_answers(study: Study, number: int) -> RoundAnswers:
    """For a study with its stamps."""
    matcher = Matcher(study)
    histories = [_History(session, matcher) for session in study.sessions]
    first_answers = _first_answer_times(histories)
    replies = []
    newcomers = []
    before = []
    after = []
    for history in histories:
        began_in = history.first_rounds(first_answers)
        replies += history.replies(number, study.kind)
        if number in began_in.values():
            newcomers.append(history.session.expert)
        before.append(history.as_of(number, began_in, is_after=False))
        after.append(history.as_of(number, began_in, is_after=True))
    return RoundAnswers(
        replies=replies,
        newcomers=newcomers,
        before=replace(study, sessions=tuple(before)),
        after=replace(study, sessions=tuple(after)),
    )


def value_of(answer: Comparison | None, kind: Kind) -> float | None:
    """The ratio or difference of the pair's first name over its second."""
    if answer is None or answer.skipped:
        return None
    _, first, _ = answer.key
    return from_log(answer.y(kind, first), kind)


class _History:
    """Every version of one expert's answers to what the study asks of them."""

    def __init__(self, session: Session, matcher: Matcher) -> None:
        self.session = session
        self.pairs: list[list[Comparison]] = []
        own = {node for node, asked in matcher.questions.items() if asked.is_for(session.expert)}
        for answer in session.comparisons:
            if answer.under in own and matcher.is_asked(answer):
                self.pairs.append(versions_of(answer, matcher))

    def first_rounds(self, first_answers: dict[int, str]) -> dict[Node, int]:
        """The round in which the expert began each question.

        Only a round's own pairs carry its number, but an interview asks those first. In other
        questions, only the time shows that someone came after the round had begun.
        """
        oldest = sorted((versions[0] for versions in self.pairs), key=_time)
        began_in: dict[Node, int] = {}
        for answer in oldest:
            began_in.setdefault(answer.under, round_of(answer))
        for number in sorted(set(began_in.values()), reverse=True):
            if number in first_answers and _time(oldest[0]) >= first_answers[number]:
                return {node: max(own, number) for node, own in began_in.items()}
        return began_in

    def replies(self, number: int, kind: Kind) -> list[Reply]:
        found = []
        for versions in self.pairs:
            if any(round_of(version) == number for version in versions):
                before = _standing(versions, number, is_after=False)
                after = _standing(versions, number, is_after=True)
                assert after is not None
                found.append(
                    Reply(self.session.expert, before, after, _change(before, after, kind))
                )
        return found

    def as_of(self, number: int, began_in: dict[Node, int], is_after: bool) -> Session:
        last_round = number if is_after else number - 1
        answers = []
        for versions in self.pairs:
            answer = _standing(versions, number, is_after)
            if answer and began_in[answer.under] <= last_round:
                answers.append(answer)
        return replace(self.session, comparisons=tuple(answers))


def _time(answer: Comparison) -> str:
    """An answer without one was imported or typed in, and counts as the oldest."""
    if answer.stamp is None:
        return ""
    return answer.stamp.at or ""


def _first_answer_times(histories: Sequence[_History]) -> dict[int, str]:
    """When each round after the first got its first answer."""
    times: dict[int, str] = {}
    for history in histories:
        for versions in history.pairs:
            for version in versions:
                number = round_of(version)
                time = _time(version)
                if number > 1 and time:
                    times[number] = min(time, times.get(number, time))
    return times


def _standing(versions: Sequence[Comparison], number: int, is_after: bool) -> Comparison | None:
    """The version that stood just before the round, or at its end.

    After a cancelled round, a later version can carry a lower number than an earlier one.
    """
    places = [place for place, version in enumerate(versions) if round_of(version) == number]
    if places and is_after:
        return versions[places[-1]]
    if not places:
        places = [place for place, version in enumerate(versions) if round_of(version) > number]
    if not places:
        return versions[-1]
    if places[0] == 0:
        return None
    return versions[places[0] - 1]


def _change(before: Comparison | None, after: Comparison, kind: Kind) -> Change:
    """The same strength on another scale is no move."""
    if before is None:
        return "new"
    if before.skipped and after.skipped:
        return "kept"
    if before.skipped:
        return "new"
    if after.skipped:
        return "withdrew"
    if abs(before.y(kind) - after.y(kind, before.prefer)) < _SAME_ANSWER:
        return "kept"
    return "moved"
