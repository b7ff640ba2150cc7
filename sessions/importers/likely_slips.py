"""What was read by the rules, but is more often a slip than meant."""

from collections import Counter

from pairscale.core.phrases import counted, listed
from pairscale.core.scales import FINEST
from pairscale.sessions.model import Comparison, Study
from pairscale.sessions.names import misspelling_of
from pairscale.sessions.wording import sentence

_MISSING_CODES_FROM = 90  # 99, 999, and dates that became numbers
_NEAR = 0.7


def likely_slips(study: Study) -> list[str]:
    """Warnings about the answers of an imported study."""
    slips = _misspelt_names(study)
    if study.kind == "multiplicative":
        slips += _values_off_the_scale(study)
    return slips


def _misspelt_names(study: Study) -> list[str]:
    """A name that is nearly another in its question, and is never compared with it."""
    pairs: Counter[tuple[tuple[str, ...], str, str]] = Counter()
    for session in study.sessions:
        pairs.update(answer.key for answer in session.comparisons)
    uses: dict[tuple[str, ...], Counter[str]] = {}
    for (node, one, other), count in pairs.items():
        uses.setdefault(node, Counter()).update({one: count, other: count})
    slips = []
    for node, counts in uses.items():
        commoner: list[str] = []
        for name, count in counts.most_common():
            strangers = [other for other in commoner if (node, *sorted((name, other))) not in pairs]
            near = misspelling_of(name, strangers, _NEAR)
            if near:
                slips.append(
                    f'"{name}" is in only {counted(count, "answer", "answers")}, and counts as an '
                    f'object of its own. Did you mean "{near}"?'
                )
            commoner.append(name)
    return slips


def _is_on_scale(answer: Comparison) -> bool:
    return answer.value is None or (answer.value % 1 == 0 and 1 <= answer.value <= FINEST)


def _values_off_the_scale(study: Study) -> list[str]:
    """Among answers from 1 to 9, other values are computed figures or codes for no answer."""
    odd_answers = []
    odd_experts = []
    for session in study.sessions:
        own = [answer for answer in session.comparisons if not _is_on_scale(answer)]
        odd_answers += own
        if own:
            odd_experts.append(session.expert)
    answer_count = sum(len(session.comparisons) for session in study.sessions)
    huge = [answer for answer in odd_answers if (answer.value or 0) >= _MISSING_CODES_FROM]
    if huge and 2 * len(odd_answers) < answer_count:
        return [
            f'"{sentence(huge[0], study.kind)}" is far off the 1–9 scale of the rest. '
            "If it stands for no answer, or was a date, correct it."
        ]
    if 0 < len(odd_experts) < len(study.sessions):
        return [
            f"The values of {listed(odd_experts)} are not on the 1–9 scale, unlike the others'. "
            "If they are computed, such as a mean, remove them."
        ]
    return []
