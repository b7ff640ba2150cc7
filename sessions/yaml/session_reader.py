"""Reading a session file."""

from dataclasses import replace

from pairscale.core.hierarchy import Node
from pairscale.core.scales import COARSEST, FINEST, KINDS, Kind, value_fault
from pairscale.sessions.model import Comparison, PairKey, Session, Stamp, Study
from pairscale.sessions.questions import node_label, questions
from pairscale.sessions.yaml.reader import Fields, Reader
from pairscale.sessions.yaml.study_reader import read_criteria, read_objects
from pairscale.sessions.yaml.tree import YamlNode

_KEYS = (
    "format",
    "study",
    "expert",
    "simulated",
    "kind",
    "objects",
    "criteria",
    "retired",
    "comparisons",
)
_ANSWER_KEYS = (
    "prefer",
    "over",
    "grade",
    "scale",
    "value",
    "skip",
    "under",
    "at",
    "seconds",
    "round",
    "replaced",
)
_EXAMPLE = "{prefer: Rent, over: Light, grade: 3, scale: 5}"


def read_session(reader: Reader, root: YamlNode, stamps: bool = True) -> Session:
    """Without `stamps`, times and replaced answers are checked but not kept."""
    with reader.whole():
        reader.check_format(root, "session")
        fields = reader.fields(root, _KEYS, "expert: E1")
        kind = reader.choice(fields.get("kind"), KINDS, "kind")
        objects = read_objects(
            reader, reader.need(fields, "objects", root, "objects: [Rent, Light]"), kind
        )
        study = Study(
            "", objects, criteria=read_criteria(reader, fields.get("criteria"), objects, kind)
        )
        answers = _Answers(reader, study, reader.names(fields.get("retired"), "retired"), kind)
        for node in reader.items(fields.get("comparisons"), "comparisons"):
            with reader.part():
                answers.add(node, stamps)
        session = Session(
            study=reader.text(fields.get("study"), "the study's title"),
            expert=reader.name(
                reader.need(fields, "expert", root, "expert: E1"), "the expert's name"
            ),
            kind=kind,
            objects=study.names,
            comparisons=tuple(comparison for comparison, _ in answers.found.values()),
            criteria=study.criteria,
            simulated=reader.flag(fields.get("simulated"), "simulated"),
            path=reader.path,
        )
    return session


class _Answers:
    def __init__(self, reader: Reader, study: Study, retired: tuple[str, ...], kind: Kind) -> None:
        self._reader, self._retired, self._kind = reader, retired, kind
        self._questions = {question.node: question for question in questions(study)}
        # One string for each name, however many comparisons use it.
        self._names = {
            node: {name: name for name in (*question.names, *retired)}
            for node, question in self._questions.items()
        }
        self._nodes = {node: node for node in self._questions}
        self.found: dict[PairKey, tuple[Comparison, int]] = {}

    def add(self, node: YamlNode, stamps: bool) -> None:
        new = self._comparison(node)
        old, line = self.found.setdefault(
            new.key, (new if stamps or not new.stamp else replace(new, stamp=None), node.line)
        )
        if not old.agrees(new, self._kind):
            self._reader.fail(
                node,
                f"{new.prefer} and {new.over} have a different answer on line {line} already. Keep one of the two.",
            )

    def _node(self, node: YamlNode | None) -> Node:
        under: Node = ()
        for part in [node] if node and node.text else self._reader.items(node, "under"):
            above = self._questions.get(under)
            criteria = above.names if above and above.about_criteria else ()
            if not criteria and not self._retired:
                self._reader.fail(
                    part,
                    f'there are no criteria under {node_label(under)}. Correct or remove "under".',
                )
            under = (*under, self._reader.one_of(part, [*criteria, *self._retired], "the criteria"))
        return self._nodes.setdefault(under, under)

    def _name(self, node: YamlNode, under: Node) -> str:
        names = self._names.get(under) or {name: name for name in self._retired}
        what = (
            f"the things compared under {node_label(under)}"
            if len(self._questions) > 1
            else "the objects"
        )
        return names.get(node.text or "") or self._reader.one_of(node, list(names), what)

    def _comparison(self, node: YamlNode, inside: Comparison | None = None) -> Comparison:
        reader = self._reader
        fields = reader.fields(node, _ANSWER_KEYS, _EXAMPLE)
        under = inside.under if inside else self._node(fields.get("under"))
        if "skip" in fields:
            ends = reader.items(fields["skip"], "skip")
            if len(ends) != 2 or fields.keys() & {"prefer", "over", "grade", "value"}:
                reader.fail(
                    node,
                    "a skip names two objects and gives no answer, as in {skip: [Rent, Light]}.",
                )
        else:
            ends = [reader.need(fields, key, node, _EXAMPLE) for key in ("prefer", "over")]
        prefer, over = self._name(ends[0], under), self._name(ends[1], under)
        if prefer == over:
            reader.fail(node, f"{prefer} is compared with itself. Name two different objects.")
        grade, scale, value = (
            (None, FINEST, None) if "skip" in fields else self._strength(fields, node)
        )
        comparison = Comparison(prefer, over, grade, scale, value, under)
        if not fields.keys() & {"at", "seconds", "round", "replaced"}:
            return comparison
        stamp = Stamp(
            reader.text(fields.get("at"), "the time") or None,
            reader.number(fields["seconds"], "seconds") if "seconds" in fields else None,
            reader.whole_number(fields["round"], "round", 1, 1000) if "round" in fields else 1,
            tuple(
                self._comparison(old, comparison)
                for old in reader.items(fields.get("replaced"), "replaced")
            ),
        )
        return Comparison(prefer, over, grade, scale, value, under, stamp)

    def _strength(self, fields: Fields, node: YamlNode) -> tuple[int | None, int, float | None]:
        reader = self._reader
        if ("grade" in fields) == ("value" in fields):
            reader.fail(node, f"give either a grade with its scale or a value, as in {_EXAMPLE}.")
        if "grade" in fields:
            reader.need(fields, "scale", node, _EXAMPLE)
        scale = (
            reader.whole_number(fields["scale"], "scale", COARSEST, FINEST)
            if "scale" in fields
            else FINEST
        )
        if "grade" in fields:
            return (
                reader.whole_number(fields["grade"], "grade", 1, scale, f" on a scale of {scale}"),
                scale,
                None,
            )
        value = reader.number(fields["value"], "the value")
        if fault := value_fault(value, self._kind):
            reader.fail(fields["value"], f"the value is {value:g}, but {fault}.")
        return None, scale, value
