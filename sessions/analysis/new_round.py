"""A round before it starts: who would be asked, and what they could be shown."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import Kind, from_log
from pairscale.sessions.analysis.revision import counting_panel
from pairscale.sessions.folder.editing.edit import Edit
from pairscale.sessions.folder.editing.rounds import next_round, plan_round
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.model import Comparison, PairKey, Study, pair_key
from pairscale.sessions.names import folded
from pairscale.sessions.questions import expert_names
from pairscale.sessions.saved_choices import saved_choices
from pairscale.sessions.settings import Settings

# Every interview reads study.yaml first, and several rounds must fit its 5 MB.
_MOST_SHARED_BYTES = 500_000
_BYTES_AROUND_ANSWER = 50
_FEWEST_TO_HIDE_AMONG = 3
_SHORTEST_PART_OF_NAME = 3
_WORD = re.compile(r"\w+")
_UNSPACED_SCRIPT = re.compile("[\u0e00-\u0eff\u3040-\u9fff\uac00-\ud7af]")


@dataclass(frozen=True)
class Proposal:
    """Nothing of it is saved until the edit of `plan` is."""

    study: Study
    number: int
    pairs: Sequence[PairKey]
    asked: Sequence[str]
    answers: Sequence[Sequence[Comparison]]  # for each pair, all that could be shared

    @cached_property
    def most_shared(self) -> int:
        """How many answers to one pair there is room for."""
        most = max(map(len, self.answers))
        while most > 1 and _size(self._spread(most)) > _MOST_SHARED_BYTES:
            most = math.floor(most * 0.9)
        return most

    @property
    def is_thinned(self) -> bool:
        return any(len(answers) > self.most_shared for answers in self.answers)

    @cached_property
    def shared(self) -> list[Comparison]:
        """What experts see if the organizer chooses to share."""
        return self._spread(self.most_shared)

    def _spread(self, most: int) -> list[Comparison]:
        """At most so many answers to each pair, at even steps, which keeps their proportions."""
        chosen = []
        for answers in self.answers:
            count = min(most, len(answers))
            for step in range(count):
                chosen.append(answers[int((step + 0.5) * len(answers) / count)])
        return chosen

    @property
    def thin_pairs(self) -> list[PairKey]:
        """Those with so few answers that an expert can tell whose they are."""
        found = []
        for pair, answers in zip(self.pairs, self.answers, strict=True):
            if 0 < len(answers) < _FEWEST_TO_HIDE_AMONG:
                found.append(pair)
        return found

    @cached_property
    def named_in_reasons(self) -> list[str]:
        """The experts whose name, former name or part of one stands in a shared reason."""
        text = folded(" ".join(answer.reason for answer in self.shared))
        words = set(_WORD.findall(text))
        former = {expert.name: expert.formerly for expert in self.study.experts}
        found = []
        for expert in expert_names(self.study):
            names = (expert, *former.get(expert, ()))
            if any(_is_mentioned(name, text, words) for name in names):
                found.append(expert)
        return found

    def plan(self, message: str, share: bool, reopen: bool = False) -> Edit:
        shared = self.shared if share else []
        return plan_round(self.study, self.pairs, message, shared, reopen)


def propose_round(
    study: Study, pairs: Sequence[PairKey], what_ifs: Settings = Settings()
) -> Proposal:
    """For a study with its stamps. Whom its choices or `what_ifs` leave out is never shared."""
    number = next_round(study)
    matcher = Matcher(study)
    pairs = [_present_pair(pair, matcher) for pair in pairs]
    settings = saved_choices(study).plus(what_ifs)
    questions = [matcher.questions[under] for under in {pair[0] for pair in pairs}]

    given: dict[PairKey, list[Comparison]] = {pair_key(*pair): [] for pair in pairs}
    for question in questions:
        panel, members = counting_panel(study, question, settings)
        counting = {panel.experts[member] for member in members}
        for answer in _answers_by(study, counting):
            if answer.under == question.node and answer.key in given:
                given[answer.key].append(answer)
    answers = [_without_traces(pair, given[pair_key(*pair)], study.kind) for pair in pairs]

    asked = []
    for expert in expert_names(study):
        if any(question.is_for(expert) for question in questions):
            asked.append(expert)
    return Proposal(study, number, pairs, asked, answers)


def _present_pair(pair: PairKey, matcher: Matcher) -> PairKey:
    """The study may have been edited since the pair was marked."""
    under, one, other = pair
    present = matcher.comparison(Comparison(one, other, under=under))
    if not matcher.is_asked(present):
        raise PairscaleError(
            f"The study no longer compares {one} and {other}. Open the results again."
        )
    return (present.under, present.prefer, present.over)


def _answers_by(study: Study, experts: set[str]) -> list[Comparison]:
    found = []
    for session in study.sessions:
        if session.expert in experts:
            found += [answer for answer in session.comparisons if not answer.skipped]
    return found


def _without_traces(pair: PairKey, answers: Sequence[Comparison], kind: Kind) -> list[Comparison]:
    """Bare values, the winner first, from the strongest for the pair's first object down.

    The order of the experts, their scales and the sides that they saw could all betray them.
    """
    under, first, second = pair
    bare = []
    for answer in answers:
        y = answer.y(kind, first)
        value = float(f"{from_log(abs(y), kind):.7g}")
        if y >= 0:
            bare.append(Comparison(first, second, value=value, under=under, reason=answer.reason))
        else:
            bare.append(Comparison(second, first, value=value, under=under, reason=answer.reason))
    return sorted(bare, key=lambda answer: (-answer.y(kind, first), answer.reason))


def _size(answers: Sequence[Comparison]) -> int:
    """About how many bytes they take in study.yaml."""
    size = 0
    for answer in answers:
        texts = (*answer.under, answer.prefer, answer.over, answer.reason)
        size += _BYTES_AROUND_ANSWER + len("".join(texts).encode())
    return size


def _is_mentioned(name: str, text: str, words: set[str]) -> bool:
    """`text` is folded, and `words` are its words."""
    if _UNSPACED_SCRIPT.search(name):
        return folded(name) in text
    parts = _WORD.findall(name)
    if parts and all(folded(part) in words for part in parts):
        return True
    proper = [part for part in parts if part.istitle() and len(part) >= _SHORTEST_PART_OF_NAME]
    return any(folded(part) in words for part in proper)
