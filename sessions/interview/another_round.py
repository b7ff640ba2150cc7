"""What an expert is told on a pair that is due again: why, and what the round shares."""

from typing import NamedTuple

from pairscale.core.scales import value_fault
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _
from pairscale.sessions.model import Comparison, Round, Study
from pairscale.sessions.stock_texts import shown_name
from pairscale.sessions.wording import equal_word, statement

_LONGEST_IN_SIGHT = 110  # characters of the message; two lines with the words around them


class RoundNews(NamedTuple):
    """`why` and `summary` stand beside the pair. The `paragraphs` have all of it in full."""

    why: str
    summary: str  # empty unless the round shares answers to this pair
    title: str
    paragraphs: tuple[str, ...]


def round_news(interview: Interview, names_keys: bool = True) -> RoundNews | None:
    """None unless the pair on show is due again."""
    if not interview.is_due_again():
        return None
    this_round = _round_numbered(interview.study, interview.rounds[interview.pair_on_show])
    shared = _shared_answers(interview, this_round)
    paragraphs = [this_round.message or _why(this_round, names_keys)]
    if shared:
        paragraphs.append(_("The panel's answers to this pair, without names:"))
        paragraphs.append("\n".join(_answer_line(interview, answer) for answer in shared))
    number = this_round.number
    return RoundNews(
        why=_why(this_round, names_keys),
        summary=_summary(interview, shared, names_keys),
        title=_("Round {number}", number=number),
        paragraphs=tuple(paragraphs),
    )


def round_lines(study: Study) -> list[str]:
    """For an invitation or a form: the latest round that is being asked, if there is one."""
    if not study.revise:
        return []
    number = max(revision.round for revision in study.revise)
    message = _one_line_message(_round_numbered(study, number))
    if message:
        return [_("Round {number}: {message}", number=number, message=message)]
    return [_("Round {number}", number=number)]


def _one_line_message(this_round: Round) -> str:
    return " ".join(this_round.message.split())


def _round_numbered(study: Study, number: int) -> Round:
    for one in study.rounds:
        if one.number == number:
            return one
    return Round(number)


def _why(this_round: Round, names_keys: bool) -> str:
    number = this_round.number
    message = _one_line_message(this_round)
    if not message:
        return _(
            "Round {number}: the organizer asks everyone to think about this pair again.",
            number=number,
        )
    if len(message) <= _LONGEST_IN_SIGHT:
        return _("Round {number}: {message}", number=number, message=message)
    start = message[:_LONGEST_IN_SIGHT].rstrip()
    if not names_keys:
        return _("Round {number}: {message}", number=number, message=start + "…")
    return _("Round {number}: {start}… (p shows the rest)", number=number, start=start)


def _shared_answers(interview: Interview, this_round: Round) -> list[Comparison]:
    """Under today's names, from the strongest for the left object to that for the right one."""
    assert interview.marker is not None
    kind = interview.study.kind
    left = interview.marker.left
    shared = []
    for stored in this_round.shared:
        answer = interview.matcher.comparison(stored)
        is_usable = answer.value is not None and not value_fault(answer.value, kind)
        if is_usable and answer.key == interview.pair_on_show:
            shared.append(answer)
    return sorted(shared, key=lambda answer: -answer.y(kind, left))


def _summary(interview: Interview, shared: list[Comparison], names_keys: bool) -> str:
    if not shared:
        return ""
    assert interview.marker is not None
    left = interview.marker.left
    right = interview.marker.right
    leanings = [answer.y(interview.study.kind, left) for answer in shared]
    for_left = sum(y > 0 for y in leanings)
    for_right = sum(y < 0 for y in leanings)
    for_neither = len(shared) - for_left - for_right
    equal = equal_word(interview.study.rules.grade_words)
    if not names_keys:
        return _(
            "The panel: {for_left} for {left}, {for_neither} {equal}, {for_right} for {right}.",
            for_left=for_left,
            left=shown_name(left),
            for_neither=for_neither,
            equal=equal,
            for_right=for_right,
            right=shown_name(right),
        )
    # Translators: counts of answers. {equal} is the grade word; p is a key.
    return _(
        "The panel: {for_left} for {left}, {for_neither} {equal}, {for_right} for "
        "{right}. p shows all.",
        for_left=for_left,
        left=shown_name(left),
        for_neither=for_neither,
        equal=equal,
        for_right=for_right,
        right=shown_name(right),
    )


def _answer_line(interview: Interview, answer: Comparison) -> str:
    kind = interview.study.kind
    own_words = interview.study.rules.grade_words
    said = statement(answer.prefer, answer.over, answer.y(kind), kind, own_words)
    reason = answer.reason
    if not reason:
        return f"• {said}"
    return f"• {said}\n  “{reason}”"
