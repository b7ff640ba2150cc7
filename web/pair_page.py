"""The page on which a pair is answered."""

from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup

from pairscale.core.scales import Kind
from pairscale.sessions.interview.another_round import round_news
from pairscale.sessions.interview.dialogs import value_dialog
from pairscale.sessions.interview.heading import pair_count
from pairscale.sessions.interview.labels import scale_menu
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.page_form import TYPED_EARLIER, pair_fields
from pairscale.sessions.interview.page_steps import Ending, PageStep
from pairscale.sessions.interview.page_words import choices, scale_hint
from pairscale.sessions.interview.prompts import outlook, purpose_line, question_line, said
from pairscale.sessions.interview.reasons import reason_dialog
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import spoken_language
from pairscale.sessions.stock_texts import shown_name
from pairscale.sessions.wording import OwnWords
from pairscale.web.drawing import TEMPLATES, Frame, draw, fragment
from pairscale.web.figures import common_canvas, figure_address

_MOST_TYPED = 2000  # characters that are shown again; twice what a field takes


@dataclass(frozen=True)
class _Card:
    name: str
    description: str
    picture: str


def pair_page(frame: Frame, step: PageStep, opens_reason: bool = False) -> str:
    interview = step.interview
    marker = interview.marker
    assert marker is not None
    study = interview.study
    fields = pair_fields(interview, _shown_since(step))
    news = round_news(interview, names_keys=False)
    return draw(
        "pair",
        frame,
        step.notice,
        interview=interview,
        marker=marker,
        fields=fields,
        progress=pair_count(interview),
        is_saved=step.ending is Ending.DONE and bool(interview.session.comparisons),
        news=news,
        purpose=purpose_line(interview),
        question_line=question_line(interview),
        cards=fragment("cards", cards=_cards(interview, marker)),
        ladder=_ladder_of(marker, study.kind, study.rules.grade_words),
        typed_earlier=_typed_earlier(interview, marker),
        keeps_typed=TYPED_EARLIER,
        buttons=_buttons(interview, marker),
        hint=scale_hint(marker),
        outlook=outlook(interview, names_keys=False),
        extras=_extras(step, marker, opens_reason),
        elsewhere=_elsewhere(interview, marker, can_leave=bool(fields["seen"] and not news)),
    )


def _buttons(interview: Interview, marker: Marker) -> Markup:
    can_undo = bool(interview.session.comparisons)
    return fragment("buttons", can_undo=can_undo, menu=scale_menu(marker), scale=marker.scale)


def _extras(step: PageStep, marker: Marker, opens_reason: bool) -> Markup:
    sent = step.sent or {}
    reason = sent.get("reason", step.interview.reason)
    return fragment(
        "extras",
        is_fixed=marker.fixed,
        value_dialog=value_dialog(marker, step.interview.study.kind),
        value=sent.get("value", "")[:_MOST_TYPED],
        reason=reason_dialog(marker.left, marker.right, reason[:_MOST_TYPED]),
        opens_reason=opens_reason,
    )


def _elsewhere(interview: Interview, marker: Marker, can_leave: bool) -> Markup:
    rules = interview.study.rules
    return fragment(
        "elsewhere",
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


def _cards(interview: Interview, marker: Marker) -> tuple[_Card, ...]:
    objects = {item.name: item for item in interview.question.objects}
    figures = [item.figure for item in objects.values() if item.figure]
    cards = []
    for item in (objects[marker.left], objects[marker.right]):
        picture = ""
        if item.figure:
            picture = figure_address(item.figure, common_canvas(figures))
        cards.append(_Card(shown_name(item.name), item.description, picture))
    return tuple(cards)


def _ladder_of(marker: Marker, kind: Kind, own_words: OwnWords) -> Markup:
    place = (marker.scale, marker.guided, marker.side, marker.grade)
    if marker.value is not None:
        place = (marker.scale, False, marker.side, None)
    return _ladder(spoken_language(), marker.left, marker.right, place, kind, own_words)


@lru_cache(maxsize=1024)
def _ladder(
    language: str,
    left: str,
    right: str,
    place: tuple[int, bool, int, int | None],
    kind: Kind,
    own_words: OwnWords,
) -> Markup:
    """Cached, since wording every answer on offer is most of a page's work."""
    scale, guided, side, grade = place
    marker = Marker(left, right, scale, guided, side=side, grade=grade)
    template = TEMPLATES.get_template("pair_ladder.jinja")
    offered = choices(marker, kind, own_words)
    return Markup(template.render(choices=offered, chosen=marker.position))
