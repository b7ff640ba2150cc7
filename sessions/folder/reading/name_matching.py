"""Bringing a session in line with a study that may have changed since."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pairscale.core.hierarchy import Node
from pairscale.sessions.folder.paths import has_yaml_suffix
from pairscale.sessions.model import Comparison, PairKey, Session, Study, pair_key, present_names
from pairscale.sessions.names import find_name, folded
from pairscale.sessions.problems import FileError, line_place, refusal
from pairscale.sessions.questions import outline
from pairscale.sessions.yaml.tree import parse, read_text


class Matcher:
    """Finds today's name for what a file calls an object or a criterion."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.questions = {question.node: question for question in outline(study)}
        self._present_names: dict[Node, dict[str, str]] = {}
        self._asked_names: dict[Node, set[str]] = {}
        for node, question in self.questions.items():
            self._present_names[node] = present_names(question.objects)
            self._asked_names[node] = set(question.names)
        self._present_nodes: dict[Node, Node] = {(): ()}

    def name(self, under: Node, name: str) -> str:
        """Today's name of something compared at today's node. An unknown name stays as it is."""
        present = self._present_names.get(under, {})
        known_as = find_name(name, present)
        if known_as is None:
            return name
        return present[known_as]

    def node(self, node: Node) -> Node:
        """A path of criteria under today's names."""
        if node not in self._present_nodes:
            parent = self.node(node[:-1])
            self._present_nodes[node] = (*parent, self.name(parent, node[-1]))
        return self._present_nodes[node]

    def is_asked(self, comparison: Comparison) -> bool:
        """Whether the study has this pair in this question, under these very names."""
        names = self._asked_names.get(comparison.under, ())
        return comparison.prefer in names and comparison.over in names

    def unknown_name(self, comparison: Comparison) -> str:
        """The first criterion or object that keeps a comparison from being asked."""
        for depth, name in enumerate(comparison.under, start=1):
            if comparison.under[:depth] not in self.questions:
                return name
        if comparison.prefer in self._asked_names[comparison.under]:
            return comparison.over
        return comparison.prefer

    def comparison(self, old: Comparison) -> Comparison:
        """The comparison under today's names, unless both of its sides now have the same."""
        if self.is_asked(old):
            return old
        under = self.node(old.under)
        prefer = self.name(under, old.prefer)
        over = self.name(under, old.over)
        if prefer == over:
            return old
        stamp = old.stamp
        if stamp and stamp.replaced:
            replaced = tuple(self.comparison(earlier) for earlier in stamp.replaced)
            stamp = replace(stamp, replaced=replaced)
        return replace(old, prefer=prefer, over=over, under=under, stamp=stamp)

    def session(self, session: Session) -> Session:
        """The session under today's names, or a FileError if it is not of this study.

        Answers on what the study no longer has are kept as they are.
        """
        self._check_title(session)
        self._check_kind(session)
        comparisons = self._comparisons(session.comparisons)
        return replace(
            self.study.new_session(session.expert, comparisons),
            path=session.path,
            simulated=self.study.simulated or session.simulated,
        )

    def _check_title(self, session: Session) -> None:
        study = self.study
        if not session.study or not study.title:
            return
        titles = [folded(title) for title in (study.title, *study.formerly)]
        if folded(session.study) not in titles:
            message = (
                f'it belongs to the study "{session.study}", not to "{study.title}". '
                "Move it away or, if the study was only renamed, "
                f'add "formerly: [{session.study}]" to study.yaml.'
            )
            raise session_refusal(session, "study", message)

    def _check_kind(self, session: Session) -> None:
        if session.kind == self.study.kind:
            return
        if any(not answer.skipped for answer in session.comparisons):
            message = (
                f"its answers are {session.kind}, but the study is {self.study.kind}. "
                "Make the two kinds agree."
            )
            raise session_refusal(session, "kind", message)

    def _comparisons(self, comparisons: Sequence[Comparison]) -> tuple[Comparison, ...]:
        """Where an old name and its successor both have an answer, the successor's stands."""
        taken = {comparison.key for comparison in comparisons}
        matched = []
        for old in comparisons:
            new = self.comparison(old)
            if new.key != old.key and new.key in taken:
                new = old
            taken.add(new.key)
            matched.append(new)
        return tuple(matched)

    def rounds(self) -> dict[PairKey, int]:
        """The round in which each pair marked for revision is due."""
        due: dict[PairKey, int] = {}
        for revision in self.study.revise:
            under = self.node(revision.under)
            one, other = revision.pair
            key = pair_key(under, self.name(under, one), self.name(under, other))
            due[key] = max(due.get(key, 1), revision.round)
        return due


def session_refusal(session: Session, key: str, message: str) -> FileError:
    """The error for a session that does not fit, placed at the line of one of its file's keys."""
    path = session.path or Path(session.expert)
    place = ""
    if session.path and has_yaml_suffix(session.path):
        place = line_place(_line_of_key(session.path, key))
    return refusal(path, place, message)


def _line_of_key(path: Path, key: str) -> int:
    """Looked up only for an error, so that sessions need not carry line numbers."""
    text, _ = read_text(path)
    for key_node, _ in parse(path, text).entries():
        if folded(key_node.text or "") == key:
            return key_node.line
    return 1
