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
from pairscale.sessions.interview.page_steps import Ending, Step
from pairscale.sessions.interview.page_words import choices, scale_hint
from pairscale.sessions.interview.prompts import outlook, purpose_line, question_line, said
from pairscale.sessions.interview.reasons import reason_dialog
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import spoken_language
from pairscale.sessions.stock_texts import shown_name
from pairscale.sessions.wording import OwnWords
from pairscale.web.drawing import TEMPLATES, Frame, draw
from pairscale.web.figures import common_canvas, figure_address


@dataclass(frozen=True)
class _Card:
    name: str
    description: str
    picture: str


def pair_page(frame: Frame, step: Step, opens_reason: bool = False) -> str:
    interview = step.interview
    marker = interview.marker
    assert marker is not None
    study = interview.study
    sent = step.sent or {}
    return draw(
        "pair",
        frame,
        step.notice,
        interview=interview,
        marker=marker,
        fields=pair_fields(interview, _shown_since(step)),
        progress=pair_count(interview),
        is_saved=step.ending is Ending.DONE and bool(interview.session.comparisons),
        news=round_news(interview, names_keys=False),
        purpose=purpose_line(interview),
        question_line=question_line(interview),
        cards=_cards(interview, marker),
        ladder=_ladder_of(marker, study.kind, study.rules.grade_words),
        typed_earlier=_typed_earlier(interview, marker),
        keeps_typed=TYPED_EARLIER,
        menu=scale_menu(marker),
        hint=scale_hint(marker),
        outlook=outlook(interview, names_keys=False),
        value_dialog=value_dialog(marker, study.kind),
        value=sent.get("value", ""),
        reason=reason_dialog(marker.left, marker.right, sent.get("reason", interview.reason)),
        opens_reason=opens_reason,
    )


def _shown_since(step: Step) -> str | None:
    """A pair that comes back keeps its clock, or its answer would seem hurried."""
    if step.sent is None:
        return None
    return step.sent.get("shown", "")


def _typed_earlier(interview: Interview, marker: Marker) -> str:
    answer = marker.answer()
    if answer is None or answer.value is None:
        return ""
    return said(interview, answer)


def _cards(interview: Interview, marker: Marker) -> list[_Card]:
    objects = {item.name: item for item in interview.question.objects}
    figures = [item.figure for item in objects.values() if item.figure]
    cards = []
    for item in (objects[marker.left], objects[marker.right]):
        picture = ""
        if item.figure:
            picture = figure_address(item.figure, common_canvas(figures))
        cards.append(_Card(shown_name(item.name), item.description, picture))
    return cards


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
    template = TEMPLATES.get_template("ladder.jinja")
    offered = choices(marker, kind, own_words)
    return Markup(template.render(choices=offered, chosen=marker.position))
