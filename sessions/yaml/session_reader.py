"""Reading a session file."""

from dataclasses import replace
from functools import lru_cache

from pairscale.core.hierarchy import Node
from pairscale.core.scales import COARSEST, FINEST, KINDS, value_fault
from pairscale.sessions.model import MOST_ROUNDS, Comparison, PairKey, Session, Stamp, Study
from pairscale.sessions.questions import node_label, questions
from pairscale.sessions.yaml.criteria_reader import read_criteria
from pairscale.sessions.yaml.format_line import check_format
from pairscale.sessions.yaml.keys import (
    COMPARISON_KEYS,
    LATER_COMPARISON_KEYS,
    SESSION_KEYS,
    STAMP_KEYS,
)
from pairscale.sessions.yaml.object_reader import read_objects
from pairscale.sessions.yaml.reader import NodesByKey, Reader
from pairscale.sessions.yaml.tree import YamlNode

_EXPERT_EXAMPLE = "expert: E1"
_EXAMPLE = "{prefer: Rent, over: Light, grade: 3, scale: 5}"
_KEYS_OF_AN_ANSWER = {"prefer", "over", "grade", "value"}


@lru_cache(maxsize=4096)
def _only_seconds(seconds: float | None) -> Stamp | None:
    """Cached, so that millions of answers share a few of these."""
    if seconds is None:
        return None
    return Stamp(seconds=seconds)


def read_session(reader: Reader, root: YamlNode, stamps: bool = True) -> Session:
    """The session in a file. Errors are raised together; warnings stay in `reader`.

    Without `stamps`, dates and replaced answers are checked but not kept.
    """
    with reader.whole():
        check_format(reader, root, "session")
        fields = reader.fields(root, SESSION_KEYS, _EXPERT_EXAMPLE)
        kind = reader.choice(fields.get("kind"), KINDS, "kind")
        objects = read_objects(reader, root, fields, kind)
        criteria = read_criteria(reader, fields.get("criteria"), objects, kind)
        retired = reader.names(fields.get("retired"), "retired")
        outline = Study(title="", objects=objects, kind=kind, criteria=criteria)
        comparison_reader = _ComparisonReader(reader, outline, retired)
        comparisons = comparison_reader.read_list(fields.get("comparisons"), stamps)
        title = reader.text(fields.get("study"), "the study's title")
        expert_node = reader.need(fields, "expert", root, _EXPERT_EXAMPLE)
        return Session(
            study=title,
            expert=reader.name(expert_node, "the expert's name"),
            kind=kind,
            objects=outline.names,
            comparisons=comparisons,
            criteria=criteria,
            simulated=reader.flag(fields.get("simulated"), "simulated"),
            path=reader.path,
        )


class _ComparisonReader:
    """Reads comparisons of what the session itself lists: objects, criteria and retired names."""

    def __init__(self, reader: Reader, outline: Study, retired: tuple[str, ...]) -> None:
        self._reader = reader
        self._kind = outline.kind
        self._retired = retired
        self._questions = {question.node: question for question in questions(outline)}
        # These give one string for each name and one tuple for each node, however many
        # comparisons use it.
        self._nodes = {node: node for node in self._questions}
        self._retired_names = {name: name for name in retired}
        self._names: dict[Node, dict[str, str]] = {}
        for node, question in self._questions.items():
            self._names[node] = {name: name for name in (*question.names, *retired)}

    def read_list(self, node: YamlNode | None, stamps: bool) -> tuple[Comparison, ...]:
        """One comparison for each pair. A pair may be repeated, but only with the same answer."""
        found: dict[PairKey, tuple[Comparison, int]] = {}
        for item in self._reader.items(node, "comparisons"):
            with self._reader.part():
                new = self._comparison(item)
                if new.stamp and not stamps:
                    new = replace(new, stamp=_only_seconds(new.stamp.seconds))
                first, line = found.setdefault(new.key, (new, item.line))
                if first is not new and not first.agrees(new, self._kind):
                    self._reader.fail(
                        item,
                        f"{new.prefer} and {new.over} have a different answer "
                        f"on line {line} already. Keep one of the two.",
                    )
        return tuple(comparison for comparison, _ in found.values())

    def _comparison(self, node: YamlNode, under: Node | None = None) -> Comparison:
        """`under` is given for a replaced answer, which shares its successor's question."""
        fields = self._reader.fields(node, COMPARISON_KEYS, _EXAMPLE, LATER_COMPARISON_KEYS)
        if under is None:
            under = self._under(fields.get("under"))
        prefer, over = self._pair(node, fields, under)
        reason = self._reader.text(fields.get("reason"), "the reason")
        if "skip" in fields:
            stamp = self._stamp(fields, under)
            return Comparison(prefer, over, under=under, stamp=stamp, reason=reason)
        grade, scale, value = self._strength(node, fields)
        stamp = self._stamp(fields, under)
        return Comparison(prefer, over, grade, scale, value, under, stamp, reason)

    def _under(self, node: YamlNode | None) -> Node:
        if node is None:
            return ()
        under: Node = ()
        for step in self._reader.one_or_more(node, "under"):
            names = [*self._criteria_under(under), *self._retired]
            if not names:
                self._reader.fail(
                    step,
                    f'there are no criteria under {node_label(under)}. Correct or remove "under".',
                )
            name = self._reader.one_of(step, names, "the criteria")
            under = (*under, name)
        return self._nodes.setdefault(under, under)

    def _criteria_under(self, under: Node) -> tuple[str, ...]:
        question = self._questions.get(under)
        if question and question.about_criteria:
            return question.names
        return ()

    def _pair(self, node: YamlNode, fields: NodesByKey, under: Node) -> tuple[str, str]:
        if "skip" in fields:
            first, second = self._skipped_nodes(node, fields)
        else:
            first = self._reader.need(fields, "prefer", node, _EXAMPLE)
            second = self._reader.need(fields, "over", node, _EXAMPLE)
        prefer = self._name(first, under)
        over = self._name(second, under)
        if prefer == over:
            message = f"{prefer} is compared with itself. Name two different objects."
            self._reader.fail(node, message)
        return prefer, over

    def _skipped_nodes(self, node: YamlNode, fields: NodesByKey) -> list[YamlNode]:
        names = self._reader.items(fields["skip"], "skip")
        if len(names) != 2 or not _KEYS_OF_AN_ANSWER.isdisjoint(fields):
            message = "a skip names two objects and gives no answer, as in {skip: [Rent, Light]}."
            self._reader.fail(node, message)
        return names

    def _name(self, node: YamlNode, under: Node) -> str:
        names = self._names.get(under, self._retired_names)
        if node.text in names:
            return names[node.text]
        if not names:
            self._reader.fail(
                node,
                f"there is nothing to compare under {node_label(under)}. "
                'Correct "under", or list the objects.',
            )
        if len(self._questions) > 1:
            what = f"the things compared under {node_label(under)}"
        else:
            what = "the objects"
        return self._reader.one_of(node, list(names), what)

    def _strength(self, node: YamlNode, fields: NodesByKey) -> tuple[int | None, int, float | None]:
        """The grade, the scale and the value, of which either the first or the last is None."""
        reader = self._reader
        has_grade = "grade" in fields
        has_value = "value" in fields
        if has_grade == has_value:
            reader.fail(node, f"give either a grade with its scale or a value, as in {_EXAMPLE}.")
        if has_grade:
            reader.need(fields, "scale", node, _EXAMPLE)
        scale = reader.whole_number(fields.get("scale"), "scale", COARSEST, FINEST, default=FINEST)
        if has_grade:
            return self._grade(fields["grade"], scale), scale, None
        return None, scale, self._value(fields["value"])

    def _grade(self, node: YamlNode, scale: int) -> int:
        grade = self._reader.number(node, "grade")
        if not (grade.is_integer() and 1 <= grade <= scale):
            self._reader.fail(
                node,
                f"grade {grade:g} is not possible on a scale of {scale}. "
                f"Give a whole number from 1 to {scale}.",
            )
        return int(grade)

    def _value(self, node: YamlNode) -> float:
        value = self._reader.number(node, "the value")
        fault = value_fault(value, self._kind)
        if fault:
            self._reader.fail(node, f"the value is {value:g}, but {fault}.")
        return value

    def _stamp(self, fields: NodesByKey, under: Node) -> Stamp | None:
        if fields.keys().isdisjoint(STAMP_KEYS):
            return None
        reader = self._reader
        at = reader.text(fields.get("at"), "the time")
        seconds = None
        if "seconds" in fields:
            seconds = reader.number(fields["seconds"], "seconds")
        round_number = reader.whole_number(fields.get("round"), "round", 1, MOST_ROUNDS, default=1)
        replaced = []
        for item in reader.items(fields.get("replaced"), "replaced"):
            replaced.append(self._comparison(item, under))
        return Stamp(at=at or None, seconds=seconds, round=round_number, replaced=tuple(replaced))
