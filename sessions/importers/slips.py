"""What was read by the rules, but is more often a slip than meant."""

from collections import Counter
from collections.abc import Iterator

from pairscale.core.phrases import counted, listed
from pairscale.core.scales import FINEST
from pairscale.sessions.importers.reading import Reading
from pairscale.sessions.model import Comparison
from pairscale.sessions.names import misspelling_of
from pairscale.sessions.wording import sentence

_MISSING_CODES_FROM = 90  # 99, 999, and dates that became numbers


def likely_slips(reading: Reading) -> list[str]:
    return [
        *_misspelt(reading),
        *(_off_the_scale(reading) if reading.kind == "multiplicative" else ()),
    ]


def _misspelt(reading: Reading) -> Iterator[str]:
    """A name that is nearly another, and is never compared with it."""
    answers = [answer for own in reading.answers.values() for answer in own]
    uses = Counter(name for it in answers for name in (it.prefer, it.over))
    compared = {frozenset((it.prefer, it.over)) for it in answers}
    earlier: list[str] = []
    for name, count in uses.most_common():
        if near := misspelling_of(
            name, [it for it in earlier if frozenset((it, name)) not in compared], 0.7
        ):
            yield (
                f'"{name}" is in only {counted(count, "answer", "answers")}, '
                "and counts as an object of its own. "
                f'Did you mean "{near}"?'
            )
        earlier.append(name)


def _is_on_scale(answer: Comparison) -> bool:
    return answer.value is None or answer.value in range(1, FINEST + 1)


def _off_the_scale(reading: Reading) -> Iterator[str]:
    """Among answers from 1 to 9, other values are computed figures or codes for a missing
    answer.
    """
    answers = [(expert, answer) for expert, own in reading.answers.items() for answer in own]
    odd = [(expert, answer) for expert, answer in answers if not _is_on_scale(answer)]
    experts = list(dict.fromkeys(expert for expert, _ in odd))
    huge = [answer for _, answer in odd if (answer.value or 0) >= _MISSING_CODES_FROM]
    if huge and 2 * len(odd) < len(answers):
        yield (
            f'"{sentence(huge[0], reading.kind)}" is far off the 1–9 scale of the rest. '
            "If it stands for no answer, or was a date, correct it."
        )
    elif experts and len(experts) < len(reading.answers):
        yield (
            f"The values of {listed(experts)} are not on the 1–9 scale, unlike the others'. "
            "If they are computed, such as a mean, leave them out with --without-expert."
        )
