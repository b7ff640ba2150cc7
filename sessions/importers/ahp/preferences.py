"""The preferences at one node of an .ahp file, as each voter's comparisons."""

from dataclasses import dataclass, field, replace
from itertools import combinations

from pairscale.core.hierarchy import Node
from pairscale.core.phrases import listed
from pairscale.core.scales import FINEST, LARGEST_VALUE, value_fault
from pairscale.sessions.importers.ahp.nodes import read_figures, read_keys, read_named
from pairscale.sessions.importers.comparisons import direct
from pairscale.sessions.model import Comparison, PairKey
from pairscale.sessions.names import find_name, folded
from pairscale.sessions.questions import node_label
from pairscale.sessions.yaml.reader import NodesByKey, Reader
from pairscale.sessions.yaml.tree import YamlNode

Measured = tuple[tuple[str, float], ...]

_SCORE_KEYS = ("score", "priority")
_ANSWER_KEYS = ("pairwise", *_SCORE_KEYS)
_CODE_KEYS = ("pairwisefunction", "scorefunction", "function", "pairwisefun", "scorefun")
_VERSION_1_CODE_KEY = "preferencefunction"


@dataclass(frozen=True)
class Choice:
    """What is compared at one node, and by whom."""

    path: Node
    names: list[str]
    is_over_objects: bool
    voters: list[str]  # empty where the file names none


@dataclass
class Preferences:
    """Gathers the answers of a whole file, node by node."""

    reader: Reader
    unnamed_voter: str
    answers: dict[str, list[Comparison]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def read(self, fields: NodesByKey, choice: Choice) -> Measured:
        """Add the answers among the keys of one node.

        A lone voter's scores with a 0 come back as measured figures instead, which allow it.
        """
        by_voter = self._by_voter(fields, choice)
        may_be_measured = len(by_voter) == 1 and bool(choice.path) and choice.is_over_objects
        for typed_name, given in by_voter.items():
            voter = find_name(typed_name, choice.voters) or typed_name
            answers = self.answers.setdefault(voter, [])
            if "pairwise" in given:
                answers += self._pairwise(given["pairwise"], choice)
            elif given.keys() & _SCORE_KEYS:
                scores = self._scores(given, choice)
                if may_be_measured and 0 in scores.values():
                    return tuple(scores.items())
                answers += self._ratios(scores, choice.path, voter)
            elif given.keys() & _CODE_KEYS:
                self.warnings.append(
                    f"{node_label(choice.path)}: the preferences of {voter} are R code, "
                    "which is never run. They are left to be answered."
                )
        return ()

    def _by_voter(self, fields: NodesByKey, choice: Choice) -> dict[str, NodesByKey]:
        """Each voter's preferences, under the keys of version 2."""
        lone_voter = self.unnamed_voter
        if len(choice.voters) == 1:
            lone_voter = choice.voters[0]

        # Version 1 has no voters. It lists the pairs directly, or has its code beside them.
        node = fields.get("preferences")
        if node and _is_list_of_pairs(node):
            return {lone_voter: {"pairwise": node}}
        entries = read_named(self.reader, node)
        if not entries and _VERSION_1_CODE_KEY in fields:
            return {lone_voter: {"function": fields[_VERSION_1_CODE_KEY]}}

        if node and any(folded(key) in _ANSWER_KEYS + _CODE_KEYS for key in entries):
            entries = {lone_voter: node}
        by_voter = {}
        for voter, entry in entries.items():
            by_voter[voter] = read_keys(self.reader, entry, _ANSWER_KEYS)
        return by_voter

    def _scores(self, given: NodesByKey, choice: Choice) -> dict[str, float]:
        key = "score" if "score" in given else "priority"
        scores = {}
        for typed_name, score in read_figures(self.reader, given[key], key).items():
            name_node = YamlNode(given[key].line, typed_name)
            scores[self.reader.one_of(name_node, choice.names, "the children")] = score
        return scores

    def _ratios(self, scores: dict[str, float], path: Node, voter: str) -> list[Comparison]:
        zeros = [name for name, score in scores.items() if score == 0]
        if zeros:
            self.warnings.append(
                f"{node_label(path)}: {voter} scores {listed(zeros)} 0, which no ratio can say. "
                "It was taken as a ninth of their lowest other score."
            )
        lowest = min(score for score in scores.values() if score > 0)
        scores = scores | dict.fromkeys(zeros, lowest / FINEST)
        comparisons = []
        for first, second in combinations(scores, 2):
            ratio = scores[first] / scores[second]
            ratio = min(max(ratio, 1 / LARGEST_VALUE), LARGEST_VALUE)
            comparisons.append(Comparison(first, second, value=ratio, under=path))
        return comparisons

    def _pairwise(self, node: YamlNode, choice: Choice) -> list[Comparison]:
        found: dict[PairKey, Comparison] = {}
        for item in self.reader.items(node, "pairwise"):
            with self.reader.part():
                comparison = self._comparison(item, choice)
                if comparison.prefer == comparison.over:
                    continue
                earlier = found.setdefault(comparison.key, comparison)
                if not earlier.agrees(comparison, "multiplicative"):
                    self.reader.fail(
                        item,
                        f"{comparison.prefer} and {comparison.over} have a different answer above. "
                        "Keep one of the two.",
                    )
        return list(found.values())

    def _comparison(self, item: YamlNode, choice: Choice) -> Comparison:
        parts = _with_decimal_comma(self.reader.items(item, "a comparison"))
        if len(parts) != 3:
            message = "a comparison is two names and a value, as in [Cost, Space, 1/2]."
            self.reader.fail(item, message)
        children = f"the children of {node_label(choice.path)}"
        first = self.reader.one_of(parts[0], choice.names, children)
        second = self.reader.one_of(parts[1], choice.names, children)
        value = self.reader.number(parts[2], "the value")
        fault = value_fault(value, "multiplicative")
        if fault:
            self.reader.fail(item, f"the value is {value:g}, but {fault}.")
        return replace(direct(first, second, value, "multiplicative"), under=choice.path)


def _is_list_of_pairs(node: YamlNode) -> bool:
    if node.is_mapping or not node.items:
        return False
    first_item = node.items[0]
    return first_item.items is not None and not first_item.is_mapping


def _with_decimal_comma(parts: list[YamlNode]) -> list[YamlNode]:
    """YAML splits [Cost, Space, 2,5] into four."""
    if len(parts) != 4:
        return parts
    first, second, whole, decimals = parts
    if not (whole.text or "").isdecimal() or not (decimals.text or "").isdecimal():
        return parts
    return [first, second, YamlNode(whole.line, f"{whole.text},{decimals.text}")]
