"""What is said about the stability simulation: Δ(δ) as the paper's Figure 6, and the trials."""

import math
from collections.abc import Sequence

from pairscale.core.phrases import counted
from pairscale.core.simulation.batch import MOST_ENUMERATED
from pairscale.core.simulation.stability import MOST_CORNER_OBJECTS, Stability
from pairscale.core.simulation.trials import Trial
from pairscale.reports.document import Block, Column, Note, Report, Section, Table, Value
from pairscale.reports.research.trials import trial_blocks
from pairscale.reports.results.captions import joined

TITLE = "How errors in the answers move the weights"
_SAME_DEVIATION = 0.001  # of Δ itself, which is as near as the search gets


def stability_report(
    found: Stability, trials: Sequence[Trial] = (), matrices: bool = False
) -> Report:
    """The worst case, the average case if there are `trials`, and on request the `matrices`."""
    results: list[Block] = [worst_case_finding(found), deviation_table(found)]
    if len(found.deltas) > 1:
        results.append(deviation_plot(found))
    sections = [Section("Worst case", results)]
    if trials:
        sections.append(Section("Average case", trial_blocks(trials)))

    if matrices:
        blocks = []
        for index in range(len(found.deltas)):
            blocks.extend(matrix_blocks(found, index))
        sections.append(Section("The answers behind each worst case", blocks))
    return Report(TITLE, stability_lead(found), sections)


def stability_lead(found: Stability) -> list[Note]:
    """The line that says what was simulated."""
    model = found.model
    weights = " ".join(f"{weight:g}" for weight in model.weights)
    experts = counted(model.experts, "expert", "experts")
    text = f"SIMULATED · weights {weights} · {model.kind} · {experts} · seed {model.seed}"
    return [Note(text, "quiet")]


def worst_case_finding(found: Stability) -> Note:
    """The middle one of the δs in words, and which method is the safer over all of them."""
    by_size = sorted(range(len(found.deltas)), key=lambda index: found.deltas[index])
    middle = by_size[len(by_size) // 2]
    modified = found.worst["modified"][middle].deviation
    ordinary = found.worst["ordinary"][middle].deviation
    example = (
        f"If every answer may be {found.deltas[middle]:g}% off, a weight can be {modified:.1f}% "
        f"off by the modified method, and {ordinary:.1f}% by the ordinary one."
    )
    return Note(joined(example, _safer_text(found)), "strong")


def _safer_text(found: Stability) -> str:
    count = len(found.deltas)
    if count == 1:
        return ""
    safer = {"modified": 0, "ordinary": 0}
    for modified, ordinary in zip(found.worst["modified"], found.worst["ordinary"], strict=True):
        if math.isclose(modified.deviation, ordinary.deviation, rel_tol=_SAME_DEVIATION):
            continue
        if modified.deviation < ordinary.deviation:
            safer["modified"] += 1
        else:
            safer["ordinary"] += 1
    return (
        f"Of the {count} sizes of error tried, the modified method is safer at "
        f"{safer['modified'] or 'none'}, and the ordinary one at {safer['ordinary'] or 'none'}."
    )


def deviation_table(found: Stability) -> Table:
    """Δ of both methods, with a row for each δ in the order given."""
    has_corners = _has_corners(found)
    columns = [Column("Answers off, %", "g"), Column("Modified", ".2f"), Column("Ordinary", ".2f")]
    if has_corners:
        columns += [Column("Corners: modified", ".2f"), Column("Corners: ordinary", ".2f")]

    rows = []
    for index, delta in enumerate(found.deltas):
        modified = found.worst["modified"][index]
        ordinary = found.worst["ordinary"][index]
        row: list[Value] = [delta, modified.deviation, ordinary.deviation]
        if has_corners:
            row += [modified.corner, ordinary.corner]
        rows.append(row)
    return Table("The most that a weight is off, in %", columns, rows, _deviation_note(found))


def _has_corners(found: Stability) -> bool:
    return found.worst["ordinary"][0].corner is not None


def _deviation_note(found: Stability) -> str:
    object_count = len(found.model.weights)
    sentences = [
        "These are the largest errors that a genetic search found: the paper's Δ, "
        "with every answer within its δ of the truth."
    ]
    if _has_corners(found):
        sentences.append("Corners: the largest with every answer off by exactly δ, all enumerated.")
    elif object_count > MOST_CORNER_OBJECTS or found.model.experts > 1:
        sentences.append("The true maximum may be higher.")
    if object_count > MOST_ENUMERATED:
        sentences.append("The search used sampled trees; each Δ shown is exact for its matrix.")
    return " ".join(sentences)


def deviation_plot(found: Stability) -> Table:
    """Δ against δ, with a line for each method."""
    points = []
    for index, delta in enumerate(found.deltas):
        modified = found.worst["modified"][index]
        ordinary = found.worst["ordinary"][index]
        points.append([delta, modified.deviation, ordinary.deviation])
    points.sort(key=lambda point: point[0])
    return Table(
        title="How far off a weight can be, as answers get worse, in % (the paper's Δ(δ))",
        columns=[
            Column("Answers off by up to, % (δ)", "g"),
            Column("Modified", ".2f"),
            Column("Ordinary", ".2f"),
        ],
        rows=points,
        chart="lines",
        y_name="Weight off by, % (Δ)",
    )


def matrix_blocks(found: Stability, index: int) -> list[Block]:
    """The answers that give Δ for the δ at `index`: a matrix for each method and expert."""
    delta = found.deltas[index]
    blocks: list[Block] = []
    for method in ("modified", "ordinary"):
        worst = found.worst[method][index]
        for number, matrix in enumerate(worst.matrices, 1):
            title = (
                f"Answers up to {delta:g}% off put a weight {worst.deviation:.2f}% off ({method})"
            )
            if found.model.experts > 1:
                title = f"{title}, expert {number}"
            blocks.append(_matrix_table(title, matrix.tolist()))
    return blocks


def _matrix_table(title: str, matrix: list[list[float]]) -> Table:
    columns = [Column("")]
    rows: list[list[Value]] = []
    for number, cells in enumerate(matrix, 1):
        name = f"A{number}"
        columns.append(Column(name, ".4g"))
        rows.append([name, *cells])
    return Table(title, columns, rows)
