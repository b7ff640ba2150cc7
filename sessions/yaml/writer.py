"""Studies and sessions as YAML text."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import yaml

from pairscale.core.scales import FINEST
from pairscale.sessions.model import (
    Comparison,
    Criterion,
    Expert,
    Object,
    Rules,
    Session,
    Stamp,
    Study,
)
from pairscale.sessions.numbers import number_text
from pairscale.sessions.questions import questions
from pairscale.sessions.yaml.reader import FORMAT_VERSION

Plain = Any  # strings, numbers, booleans, and lists and dicts of them


class Line(dict[str, Plain]):
    """A mapping that is written on one line."""


class Row(list[Plain]):
    """A list that is written on one line."""


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Plain) -> bool:
        return True


def _number(dumper: yaml.SafeDumper, value: float) -> yaml.ScalarNode:
    text = number_text(value)
    tag = dumper.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    return dumper.represent_scalar(tag, text)


_Dumper.add_representer(float, _number)
_Dumper.add_representer(
    Line, lambda dumper, data: dumper.represent_mapping("tag:yaml.org,2002:map", data, True)
)
_Dumper.add_representer(
    Row, lambda dumper, data: dumper.represent_sequence("tag:yaml.org,2002:seq", data, True)
)


def dump(data: Plain) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1_000_000)


def _given(**values: Plain) -> dict[str, Plain]:
    """Optional keys are written only when they say something."""
    return {
        key: value
        for key, value in values.items()
        if value is not None and value not in ("", [], {}, ())
    }


def _item(name: str, block: bool = False, **details: Plain) -> Plain:
    given = _given(**details)
    return (dict if block else Line)(name=name, **given) if given else name


def _under(node: Sequence[str]) -> Plain:
    return node[0] if len(node) == 1 else Row(node)


def _object(item: Object) -> Plain:
    details = {"description": item.description, "formerly": Row(item.formerly), "truth": item.truth}
    return _item(item.name, bool(item.figure), **details, figure=list(item.figure))


def _experts(experts: Sequence[Expert]) -> list[Plain]:
    return [_item(expert.name, competence=expert.competence) for expert in experts]


def _criterion(criterion: Criterion, in_full: bool) -> Plain:
    """A session needs only the tree and the figures."""
    details = {
        "description": criterion.description,
        "formerly": Row(criterion.formerly),
        "question": criterion.question,
        "experts": Row(_experts(criterion.experts)),
    }
    return _item(
        criterion.name,
        bool(criterion.children or criterion.measured or criterion.experts),
        **(details if in_full else {}),
        measured=Line(criterion.measured),
        better="lower" if criterion.lower_is_better else None,
        children=[_criterion(child, in_full) for child in criterion.children],
    )


def study_data(study: Study) -> dict[str, Plain]:
    return _given(
        format=f"pairscale-study/{FORMAT_VERSION}",
        title=study.title,
        formerly=Row(study.formerly),
        simulated=study.simulated or None,
        question=study.question,
        kind=study.kind,
        objects=[_object(item) for item in study.objects],
        experts=_experts(study.experts),
        criteria=[_criterion(criterion, True) for criterion in study.criteria],
        goal_experts=Row(_experts(study.goal_experts)),
        synthesis="ideal" if study.synthesis == "ideal" else None,
        interview={
            key: value for key, value in vars(study.rules).items() if value != getattr(Rules(), key)
        },
        revise=[
            Line(_given(pair=Row(it.pair), under=_under(it.under), round=it.round))
            for it in study.revise
        ],
    )


def study_text(study: Study) -> str:
    return dump(study_data(study))


def _comparison(comparison: Comparison, with_node: bool = True) -> Line:
    stamp = comparison.stamp or Stamp()
    answer: dict[str, Plain] = {"skip": Row([comparison.prefer, comparison.over])}
    if not comparison.skipped:
        scale = (
            None if comparison.grade is None and comparison.scale == FINEST else comparison.scale
        )
        answer = _given(
            prefer=comparison.prefer,
            over=comparison.over,
            grade=comparison.grade,
            value=comparison.value,
            scale=scale,
        )
    return Line(
        _given(
            under=_under(comparison.under) if with_node else None,
            **answer,
            at=stamp.at,
            seconds=stamp.seconds,
            round=stamp.round if stamp.round > 1 else None,
            replaced=[_comparison(old, False) for old in stamp.replaced],
        )
    )


@lru_cache(maxsize=20_000)
def _comparison_line(comparison: Comparison) -> str:
    """Cached, because the interview writes the whole file again after every answer."""
    return "  - " + dump(_comparison(comparison))


def session_text(session: Session) -> str:
    shape = Study("", tuple(Object(name) for name in session.objects), criteria=session.criteria)
    asked = {question.node: set(question.names) for question in questions(shape)}
    retired = [
        name
        for comparison in session.comparisons
        if not {comparison.prefer, comparison.over} <= asked.get(comparison.under, set())
        for name in (*comparison.under, comparison.prefer, comparison.over)
        if name not in asked.get(comparison.under, ())
    ]
    head = _given(
        format=f"pairscale-session/{FORMAT_VERSION}",
        study=session.study,
        expert=session.expert,
        simulated=session.simulated or None,
        kind=session.kind,
        objects=Row(session.objects),
        criteria=[_criterion(criterion, False) for criterion in session.criteria],
        retired=Row(dict.fromkeys(retired)),
    )
    lines = "".join(map(_comparison_line, session.comparisons))
    return dump(head) + ("comparisons:\n" + lines if lines else "comparisons: []\n")


def comments(text: str) -> list[str]:
    """The comments in YAML text: whatever starts with # between the scanner's tokens."""
    if "#" not in text:
        return []
    found, position = [], 0
    for token in yaml.scan(text, Loader=yaml.BaseLoader):
        found += re.findall("#.*", text[position : token.start_mark.index])
        position = max(position, token.end_mark.index)
    return [comment.strip() for comment in found]
