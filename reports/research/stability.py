"""What is said about the stability simulation: Δ(δ) as the paper's Figure 6, and the trials."""

from collections.abc import Sequence

from pairscale.core.phrases import counted
from pairscale.core.simulation.batch import MOST_ENUMERATED
from pairscale.core.simulation.stability import MOST_CORNER_OBJECTS, Stability
from pairscale.core.simulation.trials import Trial
from pairscale.reports.document import WEIGHT, Block, Column, Note, Report, Section, Table, Value

_SCENARIOS = {
    "noise": "plain noise",
    "reversed": "one answer reversed",
    "random": "one expert at random",
}


def stability_report(
    found: Stability, trials: Sequence[Trial] = (), matrices: bool = False
) -> Report:
    """The worst case, the average case if there are `trials`, and on request the `matrices`."""
    results: list[Block] = [deviation_table(found)]
    if len(found.deltas) > 1:
        results.append(deviation_plot(found))
    if trials:
        results.append(trials_table(trials))
    sections = [Section("Results", results)]

    if matrices:
        blocks = []
        for index in range(len(found.deltas)):
            blocks.extend(matrix_blocks(found, index))
        sections.append(Section("The matrix behind each Δ", blocks))
    return Report("Stability of both methods", stability_lead(found), sections)


def stability_lead(found: Stability) -> list[Note]:
    """The line that says what was simulated."""
    model = found.model
    weights = " ".join(f"{weight:g}" for weight in model.weights)
    experts = counted(model.experts, "expert", "experts")
    text = f"SIMULATED · weights {weights} · {model.kind} · {experts} · seed {model.seed}"
    return [Note(text, "quiet")]


def deviation_table(found: Stability) -> Table:
    """Δ of both methods, with a row for each δ in the order given."""
    has_corners = _has_corners(found)
    columns = [Column("δ %", "g"), Column("Modified Δ %", ".2f"), Column("Ordinary Δ %", ".2f")]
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
    return Table("Worst case", columns, rows, _deviation_note(found))


def _has_corners(found: Stability) -> bool:
    return found.worst["ordinary"][0].corner is not None


def _deviation_note(found: Stability) -> str:
    object_count = len(found.model.weights)
    sentences = [
        "Δ: the largest error of any weight that the genetic search found, "
        "with every answer within δ of the truth."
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
        title="Δ(δ), in % (as Figure 6)",
        columns=[Column("δ, %", "g"), Column("Modified", ".2f"), Column("Ordinary", ".2f")],
        rows=points,
        chart="lines",
        y_name="Δ, %",
    )


def matrix_blocks(found: Stability, index: int) -> list[Block]:
    """The answers that give Δ for the δ at `index`: a matrix for each method and expert."""
    delta = found.deltas[index]
    blocks: list[Block] = []
    for method in ("modified", "ordinary"):
        worst = found.worst[method][index]
        for number, matrix in enumerate(worst.matrices, 1):
            title = f"δ = {delta:g}%, {method}: Δ = {worst.deviation:.2f}%"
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


def trials_table(trials: Sequence[Trial]) -> Table:
    """The mean error of both methods, with a row for each kind of error in the answers."""
    columns = [
        Column("Errors"),
        Column("Experts", "d"),
        Column("Modified", WEIGHT),
        Column("±", WEIGHT),
        Column("Ordinary", WEIGHT),
        Column("±", WEIGHT),
        Column("Better"),
    ]
    rows = [_trial_row(trial) for trial in trials]
    return Table("Average case", columns, rows, _trials_note(trials[0]))


def _trial_row(trial: Trial) -> list[Value]:
    return [
        _SCENARIOS[trial.scenario],
        trial.experts,
        trial.modified.value,
        trial.modified.margin,
        trial.ordinary.value,
        trial.ordinary.margin,
        trial.better_method or "neither",
    ]


def _trials_note(trial: Trial) -> str:
    sentences = [
        f"Mean error [8] over {trial.runs:,} runs with noise σ = {trial.noise:g}, "
        "± its 95% interval.",
        "Better: by the 95% interval of the difference.",
    ]
    if not trial.exact:
        sentences.append("The modified method uses sampled trees.")
    return " ".join(sentences)
