"""Studies and sessions as YAML text."""

from collections.abc import Sequence
from functools import lru_cache

from pairscale.core.hierarchy import Node
from pairscale.core.scales import FINEST
from pairscale.sessions.model import (
    Comparison,
    Criterion,
    Expert,
    Object,
    Revision,
    Round,
    Rules,
    Session,
    Stamp,
    Study,
)
from pairscale.sessions.numbers import number_text
from pairscale.sessions.questions import questions
from pairscale.sessions.settings import Settings
from pairscale.sessions.yaml.dumping import InlineList, InlineMapping, Plain, dump
from pairscale.sessions.yaml.format_line import format_name

_SAYS_NOTHING: tuple[Plain, ...] = (None, "", [], {}, ())


def study_text(study: Study) -> str:
    """The text of study.yaml."""
    return dump(study_data(study))


def study_data(study: Study) -> dict[str, Plain]:
    """What study.yaml holds, as plain data."""
    return _given(
        format=format_name("study"),
        title=study.title,
        formerly=InlineList(study.formerly),
        simulated=study.simulated or None,
        question=study.question,
        kind=study.kind,
        objects=[_object(item) for item in study.objects],
        experts=_experts(study.experts),
        criteria=[_criterion(criterion, in_full=True) for criterion in study.criteria],
        goal_experts=InlineList(_experts(study.goal_experts)),
        goal_question=study.goal_question,
        synthesis=_unless_default(study.synthesis, "distributive"),
        interview=_changed_rules(study.rules),
        revise=[_revision(revision) for revision in study.revise],
        rounds=[_round(one) for one in study.rounds],
        analysis=_analysis(study.analysis),
    )


def session_text(session: Session) -> str:
    """The text of a session file, which can be read without its study."""
    head = [
        _entry("format", format_name("session")),
        _entry("study", session.study),
        _entry("expert", session.expert),
        _entry("simulated", session.simulated or None),
        _entry("kind", session.kind),
        _outline_text(session.objects, session.criteria, tuple(_retired_names(session))),
    ]
    if not session.comparisons:
        return "".join(head) + "comparisons: []\n"
    lines = map(_comparison_line, session.comparisons)
    return "".join(head) + "comparisons:\n" + "".join(lines)


@lru_cache(maxsize=4096)
def _entry(key: str, value: str | bool | None) -> str:
    """Cached like all parts of a session, since PyYAML takes longer than the disk."""
    if value in _SAYS_NOTHING:
        return ""
    return dump({key: value})


@lru_cache(maxsize=32)
def _outline_text(
    objects: tuple[str, ...], criteria: tuple[Criterion, ...], retired: tuple[str, ...]
) -> str:
    outline = _given(
        objects=InlineList(objects),
        criteria=[_criterion(criterion, in_full=False) for criterion in criteria],
        retired=InlineList(retired),
    )
    if not outline:
        return ""
    return dump(outline)


def _given(**values: Plain) -> dict[str, Plain]:
    """Optional keys are written only when they say something."""
    return {key: value for key, value in values.items() if value not in _SAYS_NOTHING}


def _unless_default(value: Plain, default: Plain) -> Plain:
    if value == default:
        return None
    return value


def _list_item(name: str, details: dict[str, Plain], one_line: bool) -> Plain:
    """A bare name where there is no more to say."""
    if not details:
        return name
    if one_line:
        return InlineMapping(name=name, **details)
    return {"name": name, **details}


def _under(node: Node) -> Plain:
    if len(node) == 1:
        return node[0]
    return InlineList(node)


def _object(item: Object) -> Plain:
    details = _given(
        description=item.description,
        formerly=InlineList(item.formerly),
        truth=item.truth,
        figure=list(item.figure),
    )
    return _list_item(item.name, details, one_line=not item.figure)


def _experts(experts: Sequence[Expert]) -> list[Plain]:
    items = []
    for expert in experts:
        details = _given(competence=expert.competence, formerly=InlineList(expert.formerly))
        items.append(_list_item(expert.name, details, one_line=True))
    return items


def _criterion(criterion: Criterion, in_full: bool) -> Plain:
    """A study has its criteria in full. A session needs only the tree and the figures."""
    details = {}
    if in_full:
        details = _given(
            description=criterion.description,
            formerly=InlineList(criterion.formerly),
            question=criterion.question,
            experts=InlineList(_experts(criterion.experts)),
        )
    if criterion.measured:
        details["measured"] = InlineMapping(criterion.measured)
    if criterion.lower_is_better:
        details["better"] = "lower"
    if criterion.children:
        details["children"] = [_criterion(child, in_full) for child in criterion.children]
    is_nested = criterion.children or criterion.measured or criterion.experts
    return _list_item(criterion.name, details, one_line=not is_nested)


def _changed_rules(rules: Rules) -> dict[str, Plain]:
    defaults = vars(Rules())
    changed = {key: value for key, value in vars(rules).items() if value != defaults[key]}
    if rules.grade_words:
        changed["grade_words"] = dict(rules.grade_words)
    return changed


def _round(one: Round) -> dict[str, Plain]:
    shared = []
    for answer in one.shared:
        details = _given(
            under=_under(answer.under),
            prefer=answer.prefer,
            over=answer.over,
            value=answer.value,
            reason=answer.reason,
        )
        shared.append(InlineMapping(details))
    return _given(round=one.number, message=one.message, shared=shared)


def _analysis(saved: Settings) -> dict[str, Plain]:
    return _given(
        equal_voice=saved.equal_voice or None,
        drop_all_equal=saved.drop_all_equal or None,
        drop_flat=saved.drop_flat or None,
        max_cr=saved.max_cr,
        without_experts=InlineList(saved.without_experts),
        without_objects=InlineList(saved.without_objects),
        competence=InlineMapping(saved.competence),
        scale_type=saved.scale_type,
        samples=saved.effort.samples,
        seed=saved.effort.seed or None,
    )


def _revision(revision: Revision) -> InlineMapping:
    details = _given(
        pair=InlineList(revision.pair),
        under=_under(revision.under),
        round=revision.round,
    )
    return InlineMapping(details)


@lru_cache(maxsize=32)
def _asked_names(names: tuple[str, ...], criteria: tuple[Criterion, ...]) -> dict[Node, set[str]]:
    objects = tuple(Object(name) for name in names)
    outline = Study(title="", objects=objects, criteria=criteria)
    return {question.node: set(question.names) for question in questions(outline)}


def _retired_names(session: Session) -> list[str]:
    """The names that only answers to questions or pairs that are no longer asked still need."""
    asked = _asked_names(session.objects, session.criteria)
    retired = []
    for comparison in session.comparisons:
        names = asked.get(comparison.under, set())
        if comparison.prefer in names and comparison.over in names:
            continue
        used = (*comparison.under, comparison.prefer, comparison.over)
        retired += [name for name in used if name not in names]
    return list(dict.fromkeys(retired))


@lru_cache(maxsize=20_000)
def _comparison_line(comparison: Comparison) -> str:
    """Cached, because the interview writes the whole file again after every answer."""
    line = InlineMapping(_given(under=_under(comparison.under)))
    line.update(_answer_with_stamp(comparison))
    return f"  - {_inline(line)}\n"


def _inline(data: Plain) -> str:
    """What `dump` gives for data on one line, put together from cached words."""
    if isinstance(data, dict):
        entries = [f"{key}: {_inline(value)}" for key, value in data.items()]
        return "{" + ", ".join(entries) + "}"
    if isinstance(data, list):
        return "[" + ", ".join(map(_inline, data)) + "]"
    if isinstance(data, float):
        return number_text(data)
    return _inline_word(data)


@lru_cache(maxsize=8192, typed=True)
def _inline_word(value: str | float) -> str:
    return dump(InlineList([value])).removeprefix("[").removesuffix("]\n")


def _answer_with_stamp(comparison: Comparison) -> InlineMapping:
    data = InlineMapping(_answer(comparison))
    data.update(_given(reason=comparison.reason))
    if comparison.stamp:
        data.update(_stamp(comparison.stamp))
    return data


def _answer(comparison: Comparison) -> dict[str, Plain]:
    if comparison.skipped:
        return {"skip": InlineList([comparison.prefer, comparison.over])}
    answer = _given(
        prefer=comparison.prefer,
        over=comparison.over,
        grade=comparison.grade,
        value=comparison.value,
    )
    if comparison.grade is not None or comparison.scale != FINEST:
        answer["scale"] = comparison.scale
    return answer


def _stamp(stamp: Stamp) -> dict[str, Plain]:
    return _given(
        at=stamp.at,
        seconds=stamp.seconds,
        round=_unless_default(stamp.round, 1),
        replaced=[_answer_with_stamp(earlier) for earlier in stamp.replaced],
    )
