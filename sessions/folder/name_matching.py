"""Bringing a session in line with a study that may have changed since."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.hierarchy import Node
from pairscale.core.phrases import counted, listed
from pairscale.sessions.model import Comparison, PairKey, Session, Study, pair_key
from pairscale.sessions.names import find_name, folded, near_name
from pairscale.sessions.problems import refusal
from pairscale.sessions.questions import Question, node_label, questions
from pairscale.sessions.yaml.tree import parse, read_text


class Matcher:
    """Finds today's name for what a file calls an object or a criterion."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self._questions = {question.node: question for question in questions(study)}
        self._current = {
            node: {old: item.name for item in question.objects for old in item.formerly}
            | {name: name for name in question.names}
            for node, question in self._questions.items()
        }
        self._asked = {node: set(question.names) for node, question in self._questions.items()}
        self._nodes: dict[Node, Node] = {(): ()}

    def name(self, under: Node, name: str) -> str:
        current = self._current.get(under, {})
        return current.get(name) or current.get(find_name(name, current) or "", name)

    def node(self, node: Node) -> Node:
        if node not in self._nodes:
            above = self.node(node[:-1])
            self._nodes[node] = (*above, self.name(above, node[-1]))
        return self._nodes[node]

    def is_asked(self, comparison: Comparison) -> bool:
        names = self._asked.get(comparison.under, set())
        return comparison.prefer in names and comparison.over in names

    def comparison(self, old: Comparison) -> Comparison:
        if self.is_asked(old):
            return old
        under = self.node(old.under)
        new = replace(
            old, prefer=self.name(under, old.prefer), over=self.name(under, old.over), under=under
        )
        if old.stamp and old.stamp.replaced:
            new = replace(
                new,
                stamp=replace(old.stamp, replaced=tuple(map(self.comparison, old.stamp.replaced))),
            )
        return old if new.prefer == new.over else new

    def session(self, session: Session) -> Session:
        """The session under today's names. Answers on what the study no longer has are kept as they are."""
        study, path = self.study, session.path or Path(session.expert)
        if (
            session.study
            and study.title
            and folded(session.study) not in map(folded, (study.title, *study.formerly))
        ):
            message = (
                f'it belongs to the study "{session.study}", not to "{study.title}". Move it away or, if the '
                f'study was only renamed, add "formerly: [{session.study}]" to study.yaml.'
            )
            raise refusal(path, line_of(session, "study"), message)
        if session.kind != study.kind and any(not answer.skipped for answer in session.comparisons):
            message = f"its answers are {session.kind}, but the study is {study.kind}. Make the two kinds agree."
            raise refusal(path, line_of(session, "kind"), message)
        # Where an old name and its successor both have an answer, the successor's stands.
        taken = {comparison.key for comparison in session.comparisons}
        comparisons = []
        for old in session.comparisons:
            new = self.comparison(old)
            if new.key != old.key and new.key in taken:
                new = old
            taken.add(new.key)
            comparisons.append(new)
        return replace(
            study.new_session(session.expert, tuple(comparisons)),
            path=session.path,
            simulated=study.simulated or session.simulated,
        )

    def rounds(self) -> dict[PairKey, int]:
        """The round in which each pair marked for revision is due."""
        due: dict[PairKey, int] = {}
        for revision in self.study.revise:
            under = self.node(revision.under)
            key = pair_key(under, *(self.name(under, name) for name in revision.pair))
            due[key] = max(due.get(key, 1), revision.round)
        return due

    def unused_warning(self, sessions: Sequence[Session]) -> list[Caution]:
        unused = [
            answer
            for session in sessions
            for answer in session.comparisons
            if not self.is_asked(answer)
        ]
        gone = {self.stranger(answer): self._questions.get(answer.under) for answer in unused}
        if not gone:
            return []
        text = (
            f"{counted(len(unused), 'answer', 'answers')} on {listed(list(gone))} stay in the files but do not count, "
            "since the study no longer asks them."
        )
        return [Caution(Topic.UNUSED_ANSWERS, text + _rename_hint(*next(iter(gone.items()))))]

    def unassigned_warnings(self, sessions: Sequence[Session]) -> list[Caution]:
        outsiders: dict[Node, list[str]] = {}
        for session in (
            sessions if any(question.experts for question in self._questions.values()) else ()
        ):
            for node in dict.fromkeys(answer.under for answer in session.comparisons):
                question = self._questions.get(node)
                if (
                    question
                    and question.experts
                    and session.expert not in (it.name for it in question.experts)
                ):
                    outsiders.setdefault(node, []).append(session.expert)
        return [
            Caution(
                Topic.UNUSED_ANSWERS,
                f"{node_label(node)}: the answers of {listed(names)} do not count, since the question is assigned to "
                f"{listed([it.name for it in self._questions[node].experts])}.",
                tuple(names),
            )
            for node, names in outsiders.items()
        ]

    def stranger(self, answer: Comparison) -> str:
        for depth, name in enumerate(answer.under):
            if answer.under[: depth + 1] not in self._questions:
                return name
        return answer.over if answer.prefer in self._asked[answer.under] else answer.prefer


def _rename_hint(name: str, question: Question | None) -> str:
    near = near_name(name, question.names) if question else None
    guess = f' Did you mean "{near}"?' if near else ""
    return f'{guess} If {name} was only renamed, give its successor "formerly: [{name}]" in study.yaml.'


def line_of(session: Session, key: str) -> str:
    """Looked up only for an error, so that sessions need not carry line numbers."""
    if session.path is None or session.path.suffix.lower() not in (".yaml", ".yml"):
        return ""
    root = parse(session.path, read_text(session.path)[0])
    return next(
        (f"line {name.line}" for name, _ in root.entries() if folded(name.text or "") == key),
        "line 1",
    )
