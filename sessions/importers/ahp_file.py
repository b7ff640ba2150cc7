"""The .ahp files of the R package ahp. Their R functions are named and never evaluated."""

from dataclasses import dataclass, field, replace
from itertools import combinations

from pairscale.core.errors import PairscaleError
from pairscale.core.hierarchy import Node
from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.phrases import listed
from pairscale.core.scales import FINEST, LARGEST_VALUE, value_fault
from pairscale.sessions.importers.comparisons import direct, flipped
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.remarks import import_cautions, what_was_read
from pairscale.sessions.model import Comparison, Criterion, Expert, Object, PairKey, Study
from pairscale.sessions.names import clean, find_name, folded, near_name
from pairscale.sessions.questions import node_label
from pairscale.sessions.yaml.reader import NodesByKey, Reader
from pairscale.sessions.yaml.tree import YamlNode
from pairscale.sessions.yaml.validation import checked

_GIVEN = ("pairwise", "score", "priority")
_CODE = ("pairwisefunction", "scorefunction", "function", "pairwisefun", "scorefun")
_NODE_KEYS = ("preferences", "children", "decision-makers")


@dataclass
class _Walk:
    reader: Reader
    only_voter: str
    objects: list[str] = field(default_factory=list)
    answers: dict[str, list[Comparison]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def keys(self, node: YamlNode | None, known: tuple[str, ...] = ()) -> NodesByKey:
        """Any key is allowed, since users add attributes of their own, but not a slip in a
        known one.
        """
        entries = (
            [] if node is None or node.is_empty else self.reader.entries(node, "name: Decision")
        )
        found = {folded(key.text or ""): value for key, value in entries}
        for key, _ in entries:
            if near := near_name(
                key.text or "", [name for name in known if name not in found], 0.8
            ):
                self.reader.fail(key, f'unknown key "{key.text}". Did you mean "{near}"?')
        return found

    def named(self, node: YamlNode | None) -> dict[str, YamlNode]:
        """A mapping, or a list of names or of mappings, as names with their values."""
        found: dict[str, YamlNode] = {}
        for item in [node] if node and node.is_mapping else self.reader.items(node, "this"):
            for key, value in (
                self.reader.entries(item, "Beach: 5")
                if item.is_mapping
                else [(item, YamlNode(item.line, ""))]
            ):
                name = self.reader.name(key, "a name")
                if name in found:
                    self.reader.fail(key, f'"{name}" is listed twice. Remove one.')
                found[name] = value
        return found

    def figures(self, node: YamlNode, what: str) -> dict[str, float]:
        found = {name: self.reader.number(value, what) for name, value in self.named(node).items()}
        if not any(found.values()) or not all(
            it == 0 or 1e-7 <= it <= LARGEST_VALUE for it in found.values()
        ):
            self.reader.fail(node, f"each {what} must be 0 or more, and one of them above 0.")
        return found

    def voters(self, fields: NodesByKey) -> tuple[Expert, ...]:
        if all(power.is_empty for power in self.named(fields.get("decision-makers")).values()):
            return ()
        powers = self.figures(fields["decision-makers"], "voting power")
        return tuple(Expert(name, power) for name, power in powers.items() if power)

    def criterion(
        self, name: str, node: YamlNode, path: Node, inherited: tuple[Expert, ...]
    ) -> Criterion:
        fields = self.keys(node, _NODE_KEYS)
        children, voters = self.named(fields.get("children")), self.voters(fields)
        if len(children) > MOST_OBJECTS:
            self.reader.fail(
                node, f"a question takes at most {MOST_OBJECTS} objects. Split {name}."
            )
        over_objects = not children or any(find_name(child, self.objects) for child in children)
        if (
            over_objects
            and children
            and {find_name(child, self.objects) for child in children} != set(self.objects)
        ):
            self.reader.fail(
                fields["children"],
                f"the children of {name} must be all the alternatives. "
                "Write children: *alternatives.",
            )
        measured = self.preferences(
            fields.get("preferences"),
            path,
            self.objects if over_objects else list(children),
            voters or inherited,
        )
        below = {} if over_objects else children
        return Criterion(
            name,
            self.reader.text(fields.get("description"), "a description"),
            children=tuple(
                self.criterion(child, value, (*path, child), voters or inherited)
                for child, value in below.items()
            ),
            experts=voters,
            measured=measured,
        )

    def preferences(
        self, node: YamlNode | None, path: Node, names: list[str], voters: tuple[Expert, ...]
    ) -> tuple[tuple[str, float], ...]:
        """Collect the answers.

        A lone voter's scores with a 0 come back as measured figures, which allow it.
        """
        by_voter = self.named(node)
        if node and any(folded(key) in _GIVEN + _CODE for key in by_voter):
            by_voter = {voters[0].name if len(voters) == 1 else self.only_voter: node}
        for typed, entry in by_voter.items():
            voter, fields = (
                find_name(typed, [it.name for it in voters]) or typed,
                self.keys(entry, _GIVEN),
            )
            given, own = (
                next((key for key in _GIVEN if key in fields), None),
                self.answers.setdefault(voter, []),
            )
            if given == "pairwise":
                own += self.pairwise(fields[given], path, names)
            elif given:
                scores = self.figures(fields[given], given)
                scores = {
                    self.reader.one_of(
                        YamlNode(fields[given].line, name), names, "the children"
                    ): score
                    for name, score in scores.items()
                }
                if 0 in scores.values() and len(by_voter) == 1 and path and names is self.objects:
                    return tuple(scores.items())
                own += self.ratios(scores, path, voter)
            elif fields.keys() & set(_CODE):
                self.warnings.append(
                    f"{node_label(path)}: the preferences of {voter} are R code, "
                    "which is never run. "
                    "They are left to be answered."
                )
        return ()

    def ratios(self, scores: dict[str, float], path: Node, voter: str) -> list[Comparison]:
        floor = min(score for score in scores.values() if score) / FINEST
        if zeros := [name for name, score in scores.items() if not score]:
            self.warnings.append(
                f"{node_label(path)}: {voter} scores {listed(zeros)} 0, which no ratio can say. "
                "It was taken as a ninth of their lowest other score."
            )
        ratios = (
            (a, b, (scores[a] or floor) / (scores[b] or floor)) for a, b in combinations(scores, 2)
        )
        return [
            Comparison(a, b, value=min(max(ratio, 1 / LARGEST_VALUE), LARGEST_VALUE), under=path)
            for a, b, ratio in ratios
        ]

    def pairwise(self, node: YamlNode, path: Node, names: list[str]) -> list[Comparison]:
        found: dict[PairKey, Comparison] = {}
        for item in self.reader.items(node, "pairwise"):
            with self.reader.part():
                parts = self.reader.items(item, "a comparison")
                if len(parts) == 4 and all(
                    (part.text or "").isdecimal() for part in parts[2:]
                ):  # a decimal comma
                    parts = [*parts[:2], YamlNode(item.line, f"{parts[2].text},{parts[3].text}")]
                if len(parts) != 3:
                    self.reader.fail(
                        item, "a comparison is two names and a value, as in [Cost, Space, 1/2]."
                    )
                first, second = (
                    self.reader.one_of(part, names, f"the children of {node_label(path)}")
                    for part in parts[:2]
                )
                value = self.reader.number(parts[2], "the value")
                if fault := value_fault(value, "multiplicative"):
                    self.reader.fail(item, f"the value is {value:g}, but {fault}.")
                new = replace(direct(first, second, value, "multiplicative"), under=path)
                if first != second and not found.setdefault(new.key, new).agrees(
                    new, "multiplicative"
                ):
                    self.reader.fail(
                        item,
                        f"{first} and {second} have a different answer above. Keep one of the two.",
                    )
        return list(found.values())


def read_ahp(reader: Reader, root: YamlNode, options: ImportOptions) -> Study:
    walk = _Walk(reader, clean(options.expert or "") or "Decision maker")
    with reader.whole():
        top = walk.keys(root, ("alternatives", "goal"))
        if "version" in top and reader.number(top["version"], "the version") >= 3:
            reader.fail(
                top["version"], "this .ahp version is newer than the 2.x that Pairscale reads."
            )
        alternatives = walk.named(
            reader.need(top, "alternatives", root, "Alternatives: &alternatives")
        )
        walk.objects = list(alternatives)
        node = reader.need(top, "goal", root, "Goal: {name: Decision}")
        title = reader.text(walk.keys(node).get("name"), "the goal's name") or clean(
            reader.path.stem
        )
        goal = walk.criterion(title, node, (), ())
        descriptions = (
            walk.keys(it).get("description") if it.is_mapping else None
            for it in alternatives.values()
        )
        objects = tuple(
            Object(name, reader.text(text, "a description"))
            for name, text in zip(alternatives, descriptions, strict=True)
        )
        # The goal's voting powers reach down the tree unless a criterion has its own.
        criteria = tuple(replace(it, experts=it.experts or goal.experts) for it in goal.children)
        study = Study(
            title, objects, experts=goal.experts, criteria=criteria, goal_experts=goal.experts
        )
        if {it.name for it in goal.experts} >= walk.answers.keys():
            study = replace(study, criteria=goal.children, goal_experts=())
        try:
            study = checked(study)
        except PairscaleError as error:
            reader.fail(node, str(error))
    sessions = tuple(
        study.new_session(voter, tuple(map(flipped, answers) if options.transpose else answers))
        for voter, answers in walk.answers.items()
    )
    study = replace(study, sessions=sessions, cautions=import_cautions(walk.warnings))
    return replace(
        study, notes=(what_was_read(reader.path, "a decision of the R package ahp", study),)
    )
