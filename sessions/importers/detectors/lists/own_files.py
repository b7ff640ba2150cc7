"""What Pairscale's own export and form say beyond their answers."""

from dataclasses import replace

from pairscale.core.hierarchy import Node
from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.scales import LARGEST_VALUE, Kind
from pairscale.sessions.importers.detectors.lists.labels import criterion_path
from pairscale.sessions.importers.detectors.lists.notations import (
    ListNotation,
    number_in,
    whole_number_in,
)
from pairscale.sessions.importers.detectors.lists.questions import Questions
from pairscale.sessions.importers.detectors.lists.statuses import (
    MEASURED_HIGHER,
    MEASURED_LOWER,
    UNCOMPARED,
)
from pairscale.sessions.importers.detectors.lists.table import PairTable
from pairscale.sessions.importers.parts import Given, Spot
from pairscale.sessions.model import Comparison, Criterion, Object, Study
from pairscale.sessions.names import folded


class FormNotation(ListNotation):
    """As any list, with the reasons that experts wrote beside their answers."""

    def read(self, spot: Spot) -> Given | None:
        given = super().read(spot)
        if given is None:
            return None
        return Given(self._with_reason(given.comparison, spot.row), given.cell)

    def _with_reason(self, answer: Comparison, row: int) -> Comparison:
        reason = self._table.text(row, "reason")
        if not reason:
            return answer
        return replace(answer, reason=reason)


class ExportNotation(FormNotation):
    """Values are exact, and an answer's earlier versions stand just above it."""

    def read(self, spot: Spot) -> Given | None:
        given = self._unstamped(spot)
        if given is None:
            return None
        answer = self._with_reason(given.comparison, spot.row)
        return Given(self._stamped(answer, spot.row, self._history(spot.row)))

    def _history(self, row: int) -> tuple[Comparison, ...]:
        table = self._table
        under = criterion_path(table.text(row, "criterion"))
        versions = []
        above = row - 1
        while "replaced" in table.text(above, "status") and _ask_the_same(table, row, above):
            first = table.text(above, "first")
            second = table.text(above, "second")
            given = self._unstamped(Spot(first, second, above, table.answer_column))
            if given:
                earlier = self._with_reason(given.comparison, above)
                versions.append(replace(self._stamped(earlier, above), under=under))
            above -= 1
        return tuple(reversed(versions))


def _ask_the_same(table: PairTable, row: int, other: int) -> bool:
    if set(table.folded_pair(row)) != set(table.folded_pair(other)):
        return False
    return all(table.text(row, key) == table.text(other, key) for key in ("expert", "criterion"))


def is_form(table: PairTable) -> bool:
    return "study" in table.stated and "kind" in table.stated


def states_its_study(table: PairTable) -> bool:
    """Whether it is an export or a form, or has their columns for the tree of criteria."""
    has_tree = "about" in table.columns and "criterion" in table.columns
    return table.is_export or is_form(table) or has_tree


class _Tree:
    """The names under each node, as the rows give them."""

    def __init__(self) -> None:
        self.places: dict[Node, dict[str, int]] = {(): {}}
        self.inner: set[Node] = set()
        self.figures: dict[Node, dict[str, float]] = {}
        self.lower_is_better: set[Node] = set()

    def add(self, node: Node, name: str, place: int | None = None) -> None:
        places = self.places.setdefault(node, {})
        if place:
            places[name] = min(place, places.get(name, place))
        else:
            places.setdefault(name, MOST_OBJECTS + 1)

    def add_path(self, node: Node, is_inner: bool) -> None:
        for depth, name in enumerate(node):
            self.inner.add(node[:depth])
            self.add(node[:depth], name)
        if is_inner:
            self.inner.add(node)

    def criteria(self, node: Node = ()) -> tuple[Criterion, ...]:
        if node not in self.inner:
            return ()
        places = self.places.get(node, {})
        found = []
        for name in sorted(places, key=places.__getitem__):
            child = (*node, name)
            criterion = Criterion(
                name=name,
                children=self.criteria(child),
                measured=tuple(self.figures.get(child, {}).items()),
                lower_is_better=child in self.lower_is_better,
            )
            found.append(criterion)
        return tuple(found)

    def objects(self) -> tuple[Object, ...]:
        places: dict[str, int] = {}
        for node, own in self.places.items():
            if node not in self.inner:
                places = places | own
        return tuple(Object(name) for name in sorted(places, key=places.__getitem__))

    def names(self, node: Node) -> tuple[str, ...]:
        if node not in self.inner:
            return tuple(item.name for item in self.objects())
        return tuple(criterion.name for criterion in self.criteria(node))


def stated_study(
    table: PairTable, questions: Questions, kind: Kind
) -> tuple[Study, dict[Node, tuple[str, ...]]]:
    """The study of an export or a form, and the names that each of its questions compares.

    Raises a FileError for a cell that cannot be read.
    """
    tree = _Tree()
    for (_, node), question in questions.by_key.items():
        about = folded(table.text(question.rows[0], "about"))
        tree.add_path(node, is_inner=about == "criteria")
        for name, (row, meaning) in question.first_seen.items():
            tree.add(node, name, whole_number_in(table, row, f"{meaning}_no", 1, MOST_OBJECTS))
    for row in table.rows:
        if table.text(row, "status") in (MEASURED_HIGHER, MEASURED_LOWER, UNCOMPARED):
            _add_single_name(tree, table, row, questions)

    top = table.rows[0]
    study = Study(
        title=table.text(top, "study"),
        objects=tree.objects(),
        kind=kind,
        criteria=tree.criteria(),
        simulated=folded(table.text(top, "data")) == "simulated",
    )
    if table.text(top, "synthesis") == "ideal":
        study = replace(study, synthesis="ideal")
    return study, {node: tree.names(node) for _, node in questions.by_key}


def _add_single_name(tree: _Tree, table: PairTable, row: int, questions: Questions) -> None:
    """A row for a measured figure, or for a criterion that no answer names."""
    node = questions.path(row)
    name = table.text(row, "first")
    status = table.text(row, "status")
    tree.add_path(node, is_inner=table.text(row, "about") == "criteria")
    tree.add(node, name, whole_number_in(table, row, "first_no", 1, MOST_OBJECTS))
    figure = number_in(table, row, "figure", 0, LARGEST_VALUE)
    if status == UNCOMPARED or figure is None:
        return
    figures = tree.figures.setdefault(node, {})
    if figures.setdefault(name, figure) != figure:
        message = f"{name} has two figures for this criterion. Keep one."
        raise table.sheet.refusal(row, table.columns["figure"], message)
    if status == MEASURED_LOWER:
        tree.lower_is_better.add(node)
