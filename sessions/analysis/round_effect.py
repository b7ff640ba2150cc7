"""Before against after: who answered a round, and what it did to the result."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from pairscale.core.hierarchy import Node
from pairscale.core.progress import Progress, portion, silent
from pairscale.sessions.analysis.evaluate import evaluate, outcome_from, sums_of
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.round_answers import Change, Reply, round_answers
from pairscale.sessions.analysis.settings import scale_type_obstacle
from pairscale.sessions.folder.conflicts.versions import round_of
from pairscale.sessions.folder.editing.rounds import answered_rounds, has_rounds, open_rounds
from pairscale.sessions.folder.load import load_definition, load_paths
from pairscale.sessions.folder.paths import study_path
from pairscale.sessions.folder.reading.expert_order import everyone_in_order
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.model import Comparison, PairKey, Round, Study


@dataclass(frozen=True)
class RoundStanding:
    """How far one expert is with a round."""

    expert: str
    replies: Sequence[Reply]
    due: int  # pairs that they have answered neither in it nor in a later one

    def count(self, change: Change) -> int:
        return sum(reply.change == change for reply in self.replies)


@dataclass(frozen=True)
class AgreementShift:
    """Of one question. A figure is None where there is no agreement to measure."""

    node: Node
    before: float | None
    after: float | None


@dataclass(frozen=True, eq=False)
class RoundEffect:
    """`before` and `after` are under the same settings, and either may lack a result."""

    told: Round
    is_open: bool
    pairs: Sequence[PairKey]  # of a cancelled round, only those that someone answered
    turnout: Sequence[RoundStanding]
    replies: Sequence[Reply]
    newcomers: Sequence[str]
    before: Outcome
    after: Outcome

    @property
    def number(self) -> int:
        return self.told.number

    @property
    def answered(self) -> list[str]:
        """Those who answered at least one of its pairs."""
        return [one.expert for one in self.turnout if one.replies]

    @property
    def waiting(self) -> list[str]:
        """Those who still have any of its pairs to answer."""
        return [one.expert for one in self.turnout if one.due]

    def who(self, change: Change) -> list[str]:
        """Those who did that on at least one pair."""
        return [one.expert for one in self.turnout if one.count(change)]

    @property
    def kept_all(self) -> list[str]:
        """Those who changed nothing on the pairs that they answered."""
        answered = [one for one in self.turnout if one.replies]
        return [one.expert for one in answered if one.count("kept") == len(one.replies)]

    @property
    def left_out(self) -> list[str]:
        """Those who answered, but whom the settings leave out by name."""
        return [name for name in self.answered if name in self.after.settings.without_experts]

    @property
    def caps_answers(self) -> bool:
        """Whether a scale type in force takes an answer above 9, since replaced, for 9."""
        settings = self.after.settings
        if settings.scale_type is None:
            return False
        return any(scale_type_obstacle(side.study, settings) for side in (self.before, self.after))

    @cached_property
    def agreements(self) -> list[AgreementShift]:
        """For each question that the round asked about."""
        nodes = {under for under, _, _ in self.pairs}
        shifts = []
        for before, after in zip(self.before.questions, self.after.questions, strict=True):
            node = after.question.node
            if node in nodes:
                shifts.append(AgreementShift(node, _agreement(before), _agreement(after)))
        return shifts


def _agreement(part: Outcome) -> float | None:
    if part.single is None:
        return None
    return part.agreement.value


def winners(outcome: Outcome) -> list[str]:
    """Those in first place; none without a result."""
    return [place.name for place in outcome.ranking if place.rank == 1]


def round_numbers(study: Study) -> list[int]:
    """The rounds that are being asked or have answers, from the earliest on."""
    return sorted({*open_rounds(study), *answered_rounds(study)})


def with_history(outcome: Outcome, progress: Progress = silent) -> Outcome:
    """The outcome of the folder as it is now, with its stamps, if the study has rounds."""
    if outcome.study.folder is None:
        return outcome
    path = study_path(outcome.study)
    if not path.is_file() or not has_rounds(load_definition(path)):
        return outcome
    study = load_paths([path], skip_invalid=True, progress=portion(progress, 0, 2))
    return evaluate(study, outcome.settings, portion(progress, 1, 2), partial=True)


def round_effects(outcome: Outcome, progress: Progress = silent) -> list[RoundEffect]:
    """For each of `round_numbers`. The outcome's study must have its stamps."""
    numbers = round_numbers(outcome.study)
    effects = []
    for index, number in enumerate(numbers):
        effects.append(round_effect(outcome, number, portion(progress, index, len(numbers))))
    return effects


def round_effect(outcome: Outcome, number: int, progress: Progress = silent) -> RoundEffect:
    study = outcome.study
    answers = round_answers(study, number)
    marked = _marked_pairs(study, number)
    pairs = list(dict.fromkeys([*marked, *(reply.after.key for reply in answers.replies)]))
    told = {one.number: one for one in study.rounds}
    return RoundEffect(
        told=told.get(number, Round(number)),
        is_open=number in open_rounds(study),
        pairs=pairs,
        turnout=_turnout(study, number, pairs, marked, answers.replies),
        replies=answers.replies,
        newcomers=answers.newcomers,
        before=_outcome_of(answers.before, outcome, portion(progress, 0, 2)),
        after=_outcome_of(answers.after, outcome, portion(progress, 1, 2)),
    )


def _marked_pairs(study: Study, number: int) -> list[PairKey]:
    """Under today's names, and without those that the study no longer has."""
    own = tuple(revision for revision in study.revise if revision.round == number)
    matcher = Matcher(replace(study, revise=own))
    pairs = []
    for under, one, other in matcher.rounds():
        if one != other and matcher.is_asked(Comparison(one, other, under=under)):
            pairs.append((under, one, other))
    return pairs


def _turnout(
    study: Study,
    number: int,
    pairs: Sequence[PairKey],
    marked: Sequence[PairKey],
    replies: Sequence[Reply],
) -> list[RoundStanding]:
    questions = Matcher(study).questions
    replies_of: dict[str, list[Reply]] = {}
    for reply in replies:
        replies_of.setdefault(reply.expert, []).append(reply)
    answers_of = {session.expert: session.comparisons for session in study.sessions}

    turnout = []
    for expert in everyone_in_order(study):
        asked = {pair for pair in pairs if questions[pair[0]].is_for(expert)}
        if not asked:
            continue
        done = {answer.key for answer in answers_of.get(expert, ()) if round_of(answer) >= number}
        due = asked.intersection(marked) - done
        turnout.append(RoundStanding(expert, replies_of.get(expert, []), len(due)))
    return turnout


def _outcome_of(study: Study, present: Outcome, progress: Progress) -> Outcome:
    """Only the questions whose answers differ from the present ones are rated again."""
    changed: set[Node] = set()
    for then, now in zip(study.sessions, present.study.sessions, strict=True):
        if then.comparisons != now.comparisons:
            differing = set(then.comparisons) ^ set(now.comparisons)
            changed.update(answer.under for answer in differing)
    known = {}
    for (node, names), sums in sums_of(present).items():
        if node not in changed and not sums.provisional:
            known[node, names] = sums
    return outcome_from(study, present.settings, known, progress)
