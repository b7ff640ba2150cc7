"""Which pairs a spreadsheet form asks, and what it tells of those that are due again."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, combinations

from pairscale.sessions.interview.another_round import round_news
from pairscale.sessions.interview.prompts import said
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _
from pairscale.sessions.model import Study
from pairscale.sessions.questions import Question


@dataclass(frozen=True)
class FormRow:
    question: Question
    first: str
    second: str
    round: int | None = None  # in which the pair is due again
    note: str = ""


def form_rows(study: Study, asked: Sequence[Question], expert: str) -> Iterator[FormRow]:
    """Every pair. During a round, its pairs come first, and what the expert has done is left out.

    An expert who has nothing left to do gets every pair too.
    """
    if not study.revise or not asked:
        return _every_pair(asked)
    own = [session for session in study.sessions if session.expert == expert]
    session = own[0] if own else study.new_session(expert)
    interview = Interview(study, session, asked)
    if not any(now.due or now.is_open.any() for now in interview.standings()):
        return _every_pair(asked)
    return chain(_due_rows(interview), _open_rows(interview))


def _every_pair(asked: Sequence[Question]) -> Iterator[FormRow]:
    for question in asked:
        for first, second in combinations(question.names, 2):
            yield FormRow(question, first, second)


def _due_rows(interview: Interview) -> Iterator[FormRow]:
    for index, question in enumerate(interview.questions):
        for u, v in interview.standing(index).due:
            first = question.names[min(u, v)]
            second = question.names[max(u, v)]
            interview.ask(index, first, second, as_given=True)
            number = interview.rounds[interview.pair_on_show]
            yield FormRow(question, first, second, number, _note(interview, first, second))


def _note(interview: Interview, first: str, second: str) -> str:
    sentences = []
    earlier = interview.answer_to(first, second)
    if earlier and not earlier.skipped:
        sentences.append(
            _(
                "Your answer so far: {answer}. Enter it again to keep it, or give another.",
                answer=said(interview, earlier),
            )
        )
    news = round_news(interview, names_keys=False)
    if news and news.summary:
        sentences.append(news.summary)
    return " ".join(sentences)


def _open_rows(interview: Interview) -> Iterator[FormRow]:
    for index, question in enumerate(interview.questions):
        now = interview.standing(index)
        due = {tuple(sorted(pair)) for pair in now.due}
        for u, v in combinations(range(len(question.names)), 2):
            if now.is_open[u, v] and (u, v) not in due:
                yield FormRow(question, question.names[u], question.names[v])
