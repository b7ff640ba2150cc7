"""A list's rows, sorted by question and by expert."""

from dataclasses import dataclass, field

from pairscale.core.hierarchy import Node
from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.scales import LARGEST_VALUE
from pairscale.sessions.importers.detectors.lists.labels import criterion_path
from pairscale.sessions.importers.detectors.lists.notations import number_in
from pairscale.sessions.importers.detectors.lists.table import PairTable
from pairscale.sessions.importers.parts import Spot
from pairscale.sessions.model import MOST_CRITERIA, MOST_LEVELS
from pairscale.sessions.names import folded


@dataclass
class Question:
    rows: list[int] = field(default_factory=list)
    # For each name, its first row and whether it is "first" or "second" there.
    first_seen: dict[str, tuple[int, str]] = field(default_factory=dict)
    spots: dict[str, list[Spot]] = field(default_factory=dict)  # by expert


class Questions:
    """Goes through a table once. Raises a FileError for a row that cannot be placed."""

    def __init__(self, table: PairTable) -> None:
        self.by_key: dict[tuple[str, Node], Question] = {}  # by group and criterion
        self.experts: dict[str, float | None] = {}  # with their competences
        self.hidden_rows: list[int] = []  # those that hold answers
        self._table = table
        self._spellings: dict[str, str] = {}  # by the text as typed
        self._first_spellings: dict[str, str] = {}  # by the folded text
        self._paths: dict[str, Node] = {}
        self._labels = {table.text(row, "criterion").casefold() for row in table.rows}

        expert = ""
        key: tuple[str, Node] = ("", ())
        for row in table.rows:
            if table.pair(row) is None:
                self._check_has_no_answer(row)
                continue
            expert = table.text(row, "expert") or expert  # given once, over a run of rows
            key = self._key(row, key)
            self._add(row, key, expert)

    def path(self, row: int) -> Node:
        """The criterion that the row names."""
        text = self._table.text(row, "criterion")
        if text not in self._paths:
            path = criterion_path(text)
            if len(path) > MOST_LEVELS:
                message = f"criteria go {MOST_LEVELS} levels deep at most. Merge some levels."
                raise self._table.sheet.refusal(row, self._table.columns["criterion"], message)
            self._paths[text] = tuple(map(self._spelling, path))
        return self._paths[text]

    def _spelling(self, name: str) -> str:
        """The first spelling of a name stands. In an export, two spellings are two names."""
        if self._table.is_export:
            return name
        if name not in self._spellings:
            self._spellings[name] = self._first_spellings.setdefault(folded(name), name)
        return self._spellings[name]

    def _key(self, row: int, key_above: tuple[str, Node]) -> tuple[str, Node]:
        group = self._table.text(row, "group")
        path = self.path(row)
        if path or not key_above[1] or "about" in self._table.columns:
            return group, path
        # A blank stands for the goal, unless the criterion was given once over a run of rows.
        pair = self._table.folded_pair(row)
        names_above = {name.casefold() for name in self.by_key[key_above].first_seen}
        if self._labels.isdisjoint(pair) and not names_above.isdisjoint(pair):
            return group, key_above[1]
        return group, path

    def _add(self, row: int, key: tuple[str, Node], expert: str) -> None:
        table = self._table
        if key not in self.by_key:
            self.by_key[key] = Question()
        question = self.by_key[key]
        question.rows.append(row)
        first = self._spelling(table.text(row, "first"))
        second = self._spelling(table.text(row, "second"))
        question.first_seen.setdefault(first, (row, "first"))
        question.first_seen.setdefault(second, (row, "second"))
        self._check_sizes(row, question)
        if first == second:
            return

        if table.sheet.is_row_hidden(row) and table.expert_columns:
            self.hidden_rows.append(row)
        elif table.expert_columns:
            self._add_each_experts(row, question, first, second)
        else:
            self._add_one_experts(question, expert, Spot(first, second, row, table.answer_column))

    def _add_each_experts(self, row: int, question: Question, first: str, second: str) -> None:
        for expert, column in self._table.expert_columns.items():
            self.experts[expert] = None
            question.spots.setdefault(expert, []).append(Spot(first, second, row, column))

    def _add_one_experts(self, question: Question, expert: str, spot: Spot) -> None:
        table = self._table
        row = spot.row
        competence = number_in(table, row, "competence", 1 / LARGEST_VALUE, LARGEST_VALUE)
        self.experts[expert] = competence or self.experts.get(expert)
        spots = question.spots.setdefault(expert, [])
        if table.is_export and "replaced" in table.text(row, "status"):
            return
        if not table.sheet.is_row_hidden(row):
            spots.append(spot)
        elif table.holds(row) != "blank":
            self.hidden_rows.append(row)

    def _check_sizes(self, row: int, question: Question) -> None:
        if len(question.first_seen) > MOST_OBJECTS:
            message = f"a question takes at most {MOST_OBJECTS} objects. Split it."
            raise self._table.sheet.refusal(row, self._table.columns["first"], message)
        if "group" not in self._table.columns and len(self.by_key) > MOST_CRITERIA + 1:
            message = f"a study takes at most {MOST_CRITERIA} criteria. Merge some."
            raise self._table.sheet.refusal(row, self._table.columns["criterion"], message)

    def _check_has_no_answer(self, row: int) -> None:
        if self._table.holds(row) == "answer" and any(self._table.folded_pair(row)):
            message = "this answer lacks an object. Name both, or delete the row."
            raise self._table.sheet.refusal(row, self._table.columns["first"], message)

    def goal_label(self) -> Node | None:
        """The label, such as "Goal", under which the list compares its other labels."""
        compared: set[str] = set()
        for question in self.by_key.values():
            compared.update(question.first_seen)
        labels = {path[-1] for _, path in self.by_key if path}
        tops = []
        for (_, path), question in self.by_key.items():
            is_top = len(path) <= 1 and compared.isdisjoint(path)
            if is_top and not labels.isdisjoint(question.first_seen):
                tops.append(path)
        if len(set(tops)) != 1:
            return None
        return tops[0]
