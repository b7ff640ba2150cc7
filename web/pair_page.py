"""The page on which a pair is answered."""

from markupsafe import Markup

from pairscale.core.scales import Kind
from pairscale.sessions.interview.another_round import round_news
from pairscale.sessions.interview.heading import pair_count
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.page_form import TYPED_EARLIER, pair_fields
from pairscale.sessions.interview.page_steps import Ending, PageStep
from pairscale.sessions.interview.prompts import outlook, purpose_line, question_line, said
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.stock_texts import shown_name
from pairscale.sessions.wording import OwnWords
from pairscale.web import pair_parts
from pairscale.web.drawing import Frame, draw, hidden
from pairscale.web.figures import common_canvas, figure_address

_MOST_TYPED = 2000  # characters that are shown again; twice what a field takes


def pair_page(frame: Frame, step: PageStep, opens_reason: bool = False) -> str:
    interview = step.interview
    marker = interview.marker
    assert marker is not None
    study = interview.study
    fields = pair_fields(interview, _shown_since(step))
    news = round_news(interview, names_keys=False)
    has_answers = bool(interview.session.comparisons)
    return draw(
        "pair",
        frame,
        step.notice,
        interview=interview,
        marker=marker,
        fields=hidden(fields),
        progress=pair_count(interview),
        is_saved=step.ending is Ending.DONE and has_answers,
        news=news,
        purpose=purpose_line(interview),
        question_line=question_line(interview),
        cards=_cards(interview, marker),
        ladder=_ladder(marker, study.kind, study.rules.grade_words),
        typed_earlier=_typed_earlier(interview, marker),
        keeps_typed=TYPED_EARLIER,
        buttons=pair_parts.buttons(marker.scale, marker.guided, marker.fixed, interview.can_undo),
        hint=pair_parts.hint(marker.scale, marker.guided, marker.fixed),
        outlook=outlook(interview, names_keys=False),
        extras=_extras(step, marker, opens_reason),
        elsewhere=_elsewhere(interview, marker, can_leave=bool(fields["seen"] and not news)),
    )


def _extras(step: PageStep, marker: Marker, opens_reason: bool) -> Markup:
    sent = step.sent or {}
    value = sent.get("value", "")[:_MOST_TYPED]
    reason = sent.get("reason", step.interview.reason)[:_MOST_TYPED]
    kind = step.interview.study.kind
    earlier = step.interview.answer_to(marker.left, marker.right)
    is_on_record = bool(earlier and reason and earlier.reason == reason)
    return pair_parts.extras(
        marker.left, marker.right, kind, marker.fixed, value, reason, is_on_record, opens_reason
    )


def _elsewhere(interview: Interview, marker: Marker, can_leave: bool) -> Markup:
    rules = interview.study.rules
    return pair_parts.elsewhere(
        is_fixed=marker.fixed,
        is_guided=marker.guided,
        can_redo=interview.can_redo,
        can_leave=can_leave,
        has_feedback=rules.feedback,
        has_introduction=bool(rules.introduction),
        index=interview.index,
        question_count=len(interview.questions),
    )


def _shown_since(step: PageStep) -> str | None:
    """A pair that comes back keeps its clock, or its answer would seem hurried."""
    if step.sent is None:
        return None
    return step.sent.get("shown", "")


def _typed_earlier(interview: Interview, marker: Marker) -> str:
    answer = marker.answer()
    if answer is None or answer.value is None:
        return ""
    return said(interview, answer)


def _cards(interview: Interview, marker: Marker) -> Markup:
    objects = {item.name: item for item in interview.question.objects}
    figures = [item.figure for item in objects.values() if item.figure]
    cards = []
    for item in (objects[marker.left], objects[marker.right]):
        picture = ""
        if item.figure:
            picture = figure_address(item.figure, common_canvas(figures))
        cards.append(pair_parts.CardContent(shown_name(item.name), item.description, picture))
    return pair_parts.cards(*cards)


def _ladder(marker: Marker, kind: Kind, own_words: OwnWords) -> Markup:
    place = (marker.scale, marker.guided, marker.side, marker.grade)
    if marker.value is not None:
        place = (marker.scale, False, marker.side, None)
    return pair_parts.ladder(marker.left, marker.right, place, kind, own_words)
