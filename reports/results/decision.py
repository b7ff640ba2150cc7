"""A hierarchy of criteria: the tree with its weights, contributions and sensitivity."""

from collections.abc import Sequence

from pairscale.core.hierarchy import Node
from pairscale.core.phrases import counted
from pairscale.reports.document import COLOURS, PERCENT, WEIGHT, Column, Note, Table, Value
from pairscale.reports.results.figures import from_past
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place
from pairscale.sessions.analysis.sensitivity import Tipping
from pairscale.sessions.questions import indented_name, leaves, node_label

_NOT_JUDGED = {"unanswered": "UNANSWERED", "measured": "measured", "only child": "only child"}


def _judged_by(part: Outcome | None) -> str:
    if part is None:
        return "–"
    if part.basis != "judged":
        return _NOT_JUDGED[part.basis]
    experts = counted(len(part.experts), "expert", "experts")
    if part.computed == "exact":
        return experts
    return f"{experts}, {part.computed}"


def criteria_table(outcome: Outcome) -> Table:
    """A row for each of `outcome.decision.nodes`."""
    rows = []
    for node in outcome.decision.nodes:
        row: list[Value] = [
            indented_name(node),
            outcome.decision.local_weight(node, outcome.main_method),
            outcome.decision.global_weight(node, outcome.main_method),
            outcome.decision.global_weight(node, "ordinary"),
            _judged_by(outcome.part_at(node)),
        ]
        rows.append(row)
    columns = [
        Column("Criterion"),
        Column("Local", WEIGHT),
        Column("Global", WEIGHT, bar=0),
        Column("Ordinary", WEIGHT),
        Column("Judged by"),
    ]
    note = (
        "Local: among its siblings. Global: of the whole decision. "
        "Ordinary: global, by the ordinary method."
    )
    return Table("Criteria", columns, rows, note)


def _contribution_columns(nodes: Sequence[Node]) -> list[Column]:
    return [Column("Object"), *(Column(node_label(node), WEIGHT) for node in nodes)]


def _contribution_rows(outcome: Outcome, nodes: Sequence[Node]) -> list[list[Value]]:
    contributions = [outcome.decision.contribution(node) for node in nodes]
    rows: list[list[Value]] = []
    for place in outcome.ranking:
        values = [float(contribution[place.index]) for contribution in contributions]
        rows.append([place.name, *values])
    return rows


def contributions_chart(outcome: Outcome) -> Table:
    """Stacked bars by leaf or, when there are too few colours for that, by top criterion."""
    nodes = leaves(outcome.study.criteria)
    if len(nodes) > len(COLOURS):
        nodes = [(name,) for name in outcome.question.names]
    return Table(
        "What each criterion contributes",
        _contribution_columns(nodes),
        _contribution_rows(outcome, nodes),
        chart="stack",
    )


def contributions_table(outcome: Outcome) -> Table:
    nodes = leaves(outcome.study.criteria)
    return Table(
        "Contributions in figures",
        _contribution_columns(nodes),
        _contribution_rows(outcome, nodes),
        "Each row sums to the object's overall weight.",
    )


def tipping_note(outcome: Outcome) -> Note:
    """The smallest change of one weight that gives another winner."""
    if not outcome.decision.tippings or outcome.decision.tippings[0].tips_at is None:
        return Note("No change of one criterion's weight alone would change the winner.")
    first = outcome.decision.tippings[0]
    tips_at = first.tips_at or 0.0
    return Note(
        f"{first.winner} would win if the weight of {node_label(first.node)} went "
        f"{from_past(first.weight, tips_at)}."
    )


def tipping_table(outcome: Outcome) -> Table:
    """A row for each of `outcome.decision.tippings`."""
    columns = [
        Column("Criterion"),
        Column("Local weight", PERCENT),
        Column("Tips at", PERCENT),
        Column("Change", "+z.1%"),
        Column("New winner"),
    ]
    rows = []
    for tipping in outcome.decision.tippings:
        row: list[Value] = [
            node_label(tipping.node),
            tipping.weight,
            tipping.tips_at,
            tipping.change,
            tipping.winner or "none",
        ]
        rows.append(row)
    note = "One weight moves, and its siblings keep their proportions."
    return Table("What would change the winner", columns, rows, note)


def _plotted_places(outcome: Outcome, tipping: Tipping) -> list[Place]:
    """As many as there are colours: those that come to win, then the heaviest of the others."""
    winners = {outcome.ranking[0].name, tipping.winner}
    for weight in (0.0, 1.0):
        index = outcome.decision.weights_if(tipping.node, weight).argmax()
        winners.add(outcome.objects[index])
    winners_first = sorted(outcome.ranking, key=lambda place: place.name not in winners)
    chosen = winners_first[: len(COLOURS)]
    return [place for place in outcome.ranking if place in chosen]


def sensitivity_plot(outcome: Outcome, tipping: Tipping) -> Table:
    """The leading objects' overall weights as one criterion's weight runs from 0 to 100%."""
    shown = _plotted_places(outcome, tipping)
    rows = []
    for percent in range(0, 101, 10):
        weights = outcome.decision.weights_if(tipping.node, percent / 100)
        rows.append([float(percent), *(float(weights[place.index]) for place in shown)])
    columns = [Column("Local weight, %", ".0f")]
    columns += [Column(place.name, WEIGHT) for place in shown]
    title = f"Overall weights as the weight of {node_label(tipping.node)} changes"
    note = f"Its weight is {tipping.weight:.1%} now. The highest line wins."
    return Table(title, columns, rows, note, "lines")
