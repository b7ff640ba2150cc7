"""An .ahp file as a study: its alternatives, its tree of criteria and its voters."""

from dataclasses import dataclass, replace

from pairscale.core.errors import PairscaleError
from pairscale.core.hierarchy import Node
from pairscale.core.panel import MOST_OBJECTS
from pairscale.sessions.importers.ahp.nodes import read_figures, read_keys, read_named
from pairscale.sessions.importers.ahp.preferences import Choice, Preferences
from pairscale.sessions.importers.comparisons import flipped
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.remarks import import_cautions, what_was_read
from pairscale.sessions.model import Criterion, Expert, Object, Study
from pairscale.sessions.names import clean, find_name
from pairscale.sessions.yaml.reader import NodesByKey, Reader
from pairscale.sessions.yaml.tree import YamlNode
from pairscale.sessions.yaml.validation import checked

Voters = tuple[Expert, ...]

_NODE_KEYS = ("preferences", "children", "decision-makers")
_FIRST_UNKNOWN_VERSION = 3


def read_ahp(reader: Reader, root: YamlNode, options: ImportOptions) -> Study:
    """The decision in an .ahp file, with a session for each voter."""
    unnamed_voter = clean(options.expert or "") or "Decision maker"
    preferences = Preferences(reader, unnamed_voter)
    with reader.whole():
        study = _read_study(reader, root, preferences)

    sessions = []
    for voter, answers in preferences.answers.items():
        if options.transpose:
            answers = [flipped(answer) for answer in answers]
        sessions.append(study.new_session(voter, tuple(answers)))
    cautions = import_cautions(preferences.warnings)
    study = replace(study, sessions=tuple(sessions), cautions=cautions)
    note = what_was_read(reader.path, "a decision of the R package ahp", study, options.transpose)
    return replace(study, notes=(note,))


def _read_study(reader: Reader, root: YamlNode, preferences: Preferences) -> Study:
    """The study without its sessions. `preferences` gains the answers."""
    top = read_keys(reader, root, ("alternatives", "goal"))
    _check_version(reader, top.get("version"))
    alternatives = reader.need(top, "alternatives", root, "Alternatives: &alternatives")
    objects = _read_objects(reader, alternatives)
    goal_node = reader.need(top, "goal", root, "Goal: {name: Decision}")
    title = reader.text(read_keys(reader, goal_node).get("name"), "the goal's name")
    title = title or clean(reader.path.stem)

    tree = _TreeReader(reader, preferences, [item.name for item in objects])
    goal = tree.criterion(title, goal_node, path=(), inherited=())
    study = Study(title, objects, experts=goal.experts, criteria=goal.children)
    goal_voters = {voter.name for voter in goal.experts}
    if not goal_voters.issuperset(preferences.answers):
        study = _with_assigned_voters(study)
    try:
        return checked(study)
    except PairscaleError as error:
        reader.fail(goal_node, str(error))


def _check_version(reader: Reader, node: YamlNode | None) -> None:
    if node and reader.number(node, "the version") >= _FIRST_UNKNOWN_VERSION:
        reader.fail(node, "this .ahp version is newer than the 2.x that Pairscale reads.")


def _read_objects(reader: Reader, node: YamlNode) -> tuple[Object, ...]:
    objects = []
    for name, attributes in read_named(reader, node).items():
        description = None
        if attributes.is_mapping:
            description = read_keys(reader, attributes).get("description")
        objects.append(Object(name, reader.text(description, "a description")))
    return tuple(objects)


def _with_assigned_voters(study: Study) -> Study:
    """The goal's voting powers reach down the tree unless a criterion has its own."""
    criteria = []
    for criterion in study.criteria:
        criteria.append(replace(criterion, experts=criterion.experts or study.experts))
    return replace(study, criteria=tuple(criteria), goal_experts=study.experts)


@dataclass(frozen=True)
class _TreeReader:
    reader: Reader
    preferences: Preferences
    objects: list[str]

    def criterion(self, name: str, node: YamlNode, path: Node, inherited: Voters) -> Criterion:
        """The node at `path` with all below it. `inherited` vote unless it has its own voters."""
        fields = read_keys(self.reader, node, _NODE_KEYS)
        subcriteria = self._subcriteria(name, fields)
        own_voters = self._voters(fields.get("decision-makers"))
        voters = own_voters or inherited
        choice = Choice(
            path=path,
            names=list(subcriteria) or self.objects,
            is_over_objects=not subcriteria,
            voters=[voter.name for voter in voters],
        )
        measured = self.preferences.read(fields, choice)
        children = []
        for child_name, child_node in subcriteria.items():
            children.append(self.criterion(child_name, child_node, (*path, child_name), voters))
        return Criterion(
            name=name,
            description=self.reader.text(fields.get("description"), "a description"),
            children=tuple(children),
            experts=own_voters,
            measured=measured,
        )

    def _subcriteria(self, name: str, fields: NodesByKey) -> NodesByKey:
        """A node's children, or none where those are the alternatives."""
        node = fields.get("children")
        if node is None and "criteria" in fields and fields["criteria"].is_mapping:
            node = fields["criteria"]  # the earliest files have this word for the children
        if node is None:
            return {}
        children = read_named(self.reader, node)
        if len(children) > MOST_OBJECTS:
            message = f"a question takes at most {MOST_OBJECTS} objects. Split {name}."
            self.reader.fail(node, message)
        matches = {find_name(child, self.objects) for child in children}
        if not any(matches):
            return children
        if matches != set(self.objects):
            self.reader.fail(
                node,
                f"the children of {name} must be all the alternatives. "
                "Write children: *alternatives.",
            )
        return {}

    def _voters(self, node: YamlNode | None) -> Voters:
        """Those with a voting power above 0, or none if no powers are given."""
        typed_powers = read_named(self.reader, node).values()
        if node is None or all(power.is_empty for power in typed_powers):
            return ()
        powers = read_figures(self.reader, node, "voting power")
        return tuple(Expert(name, power) for name, power in powers.items() if power > 0)
