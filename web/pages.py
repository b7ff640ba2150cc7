"""Which page an address shows. None of them changes the interview or the disk."""

from collections.abc import Callable
from typing import Any

from pairscale.sessions.interview.another_round import round_news
from pairscale.sessions.interview.desks import Desk
from pairscale.sessions.interview.dialogs import question_menu
from pairscale.sessions.interview.feedback import feedback_on
from pairscale.sessions.interview.help import SAVED_BY_LINK, introduction, page_help
from pairscale.sessions.interview.own_result import shown_weight
from pairscale.sessions.interview.page_form import Fields, session_fields, whole_number
from pairscale.sessions.interview.page_steps import PageStep
from pairscale.sessions.interview.review import answer_matrices, review_list
from pairscale.sessions.interview.say import notes_on_say
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _
from pairscale.web.drawing import Frame, draw, portion
from pairscale.web.pair_page import pair_page

_LARGEST_MATRIX = 20  # objects


def asked_page(frame: Frame, desk: Desk, query: Fields) -> str:
    """The page that the query names or, where it has nothing to show, the one that is due."""
    interview = _looking_at(desk.interview, query)
    named = _PAGES.get(query.get("page", ""))
    page = named and named(frame, interview, query)
    if page:
        return page
    if interview is desk.interview and desk.needs_introduction:
        return _introduction(frame, interview, query)
    if interview.is_over:
        return _result(frame, interview, query)
    return pair_page(frame, PageStep(interview), opens_reason="reason" in query)


def page_after(frame: Frame, step: PageStep) -> str:
    if step.interview.is_over:
        return _result(frame, step.interview, {}, step.notice)
    return pair_page(frame, step)


def _looking_at(interview: Interview, query: Fields) -> Interview:
    """A fork with the question or the pair that the query names by its places, if it does."""
    index = whole_number(query.get("question"))
    if index is None or not 0 <= index < len(interview.questions):
        return interview
    fork = interview.fork()
    names = dict(enumerate(interview.questions[index].names))
    places = [whole_number(query.get(key)) for key in ("one", "other")]
    pair = [names[place] for place in dict.fromkeys(places) if place in names]
    if len(pair) == 2:
        fork.ask(index, pair[0], pair[1])
    else:
        fork.go_to(index)
    return fork


def _draw(template: str, frame: Frame, interview: Interview, **values: Any) -> str:
    def pair_link(index: int, pair: tuple[str, str]) -> str:
        one, other = map(interview.questions[index].names.index, pair)
        return f"?question={index}&one={one}&other={other}"

    fields = session_fields(interview)
    return draw(template, frame, interview=interview, fields=fields, pair_link=pair_link, **values)


def _part(query: Fields) -> int | None:
    return whole_number(query.get("part"))


def _introduction(frame: Frame, interview: Interview, query: Fields) -> str:
    if not interview.study.rules.introduction:
        return ""
    return _draw("introduction", frame, interview, text=introduction(interview))


def _help(frame: Frame, interview: Interview, query: Fields) -> str:
    return _draw("help", frame, interview, text=page_help(interview))


def _welcome(frame: Frame, interview: Interview, query: Fields) -> str:
    return _draw("welcome", frame, interview)


def _goodbye(frame: Frame, interview: Interview, query: Fields) -> str:
    return _draw("goodbye", frame, interview, notes=notes_on_say(interview))


def _round(frame: Frame, interview: Interview, query: Fields) -> str:
    news = round_news(interview, names_keys=False)
    if news is None or interview.marker is None:
        return ""
    lines = "\n".join(news.paragraphs).replace("\n  ", " ").splitlines()
    pair = (interview.marker.left, interview.marker.right)
    return _draw("round", frame, interview, news=news, pair=pair, part=portion(lines, _part(query)))


def _questions(frame: Frame, interview: Interview, query: Fields) -> str:
    menu = question_menu(interview)
    part = portion(list(enumerate(menu.entries)), _part(query))
    return _draw("questions", frame, interview, menu=menu, part=part)


def _review(frame: Frame, interview: Interview, query: Fields) -> str:
    review = review_list(interview)
    part = portion(review.pairs, _part(query), lambda pair: f"{pair.text} {pair.reason}")
    fitting = [len(question.objects) <= _LARGEST_MATRIX for question in interview.questions]
    return _draw("review", frame, interview, review=review, part=part, has_matrix=fitting)


def _matrix(frame: Frame, interview: Interview, query: Fields) -> str:
    if len(interview.question.objects) > _LARGEST_MATRIX:
        return ""
    return _draw("matrix", frame, interview, tables=answer_matrices(interview, interview.index))


def _result(frame: Frame, interview: Interview, query: Fields, notice: str = "") -> str:
    if not interview.is_over and not interview.study.rules.feedback:
        return ""
    told = feedback_on(interview, _(SAVED_BY_LINK))
    results = portion(told.questions, _part(query))
    doubts = portion(told.doubts, 1, lambda doubt: doubt.text * 2).items
    return _draw(
        "result",
        frame,
        interview,
        notice=notice,
        told=told,
        part=results,
        doubts=doubts,
        shown_weight=shown_weight,
    )


_PAGES: dict[str, Callable[[Frame, Interview, Fields], str]] = {
    "introduction": _introduction,
    "help": _help,
    "welcome": _welcome,
    "goodbye": _goodbye,
    "round": _round,
    "questions": _questions,
    "review": _review,
    "matrix": _matrix,
    "result": _result,
}
