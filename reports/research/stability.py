"""The stability simulation: Δ(δ) as the paper's Figure 6, and the average-case trials."""

from collections.abc import Sequence
from dataclasses import asdict

from pairscale.core.phrases import counted
from pairscale.core.simulation.batch import MOST_ENUMERATED
from pairscale.core.simulation.replay import METHODS
from pairscale.core.simulation.stability import MOST_CORNER_OBJECTS, Stability
from pairscale.core.simulation.trials import Trial
from pairscale.reports.document import (
    WEIGHT,
    Block,
    Column,
    Json,
    Note,
    Report,
    Section,
    Table,
    Value,
)
from pairscale.reports.json_values import plain

_SCENARIOS = {
    "noise": "plain noise",
    "reversed": "one answer reversed",
    "random": "one expert at random",
}


def stability_lead(found: Stability) -> list[Note]:
    model = found.model
    weights = " ".join(f"{weight:g}" for weight in model.weights)
    return [
        Note(
            f"SIMULATED · weights {weights} · {model.kind} · {counted(model.experts, 'expert', 'experts')} · seed {model.seed}",
            "quiet",
        )
    ]


def deviation_table(found: Stability) -> Table:
    worst, n = found.worst, len(found.model.weights)
    has_corners = worst["ordinary"][0].corner is not None
    columns = [Column("δ %", "g"), Column("Modified Δ %", ".2f"), Column("Ordinary Δ %", ".2f")]
    columns += [
        Column("Corners: modified", ".2f"),
        Column("Corners: ordinary", ".2f"),
    ] * has_corners
    rows = [
        [delta, modified.deviation, ordinary.deviation, modified.corner, ordinary.corner][
            : len(columns)
        ]
        for delta, modified, ordinary in zip(
            found.deltas, worst["modified"], worst["ordinary"], strict=True
        )
    ]
    note = "Δ: the largest error of any weight that the genetic search found, with every answer within δ of the truth."
    if has_corners:
        note += " Corners: the largest with every answer off by exactly δ, all enumerated."
    elif n > MOST_CORNER_OBJECTS or found.model.experts > 1:
        note += " The true maximum may be higher."
    if n > MOST_ENUMERATED:
        note += " The search used sampled trees; each Δ shown is exact for its matrix."
    return Table("Worst case", columns, rows, note)


def deviation_plot(found: Stability) -> Table:
    rows = sorted(
        (row[:3] for row in deviation_table(found).rows), key=lambda row: float(row[0] or 0)
    )
    return Table(
        "Δ(δ), in % (as Figure 6)",
        [Column("δ, %", "g"), Column("Modified", ".2f"), Column("Ordinary", ".2f")],
        rows,
        chart="lines",
        y_name="Δ, %",
    )


def matrix_blocks(found: Stability, index: int) -> list[Block]:
    names = [f"A{i + 1}" for i in range(len(found.model.weights))]
    return [
        Table(
            f"δ = {found.deltas[index]:g}%, {method}: Δ = {worst.deviation:.2f}%"
            + (f", expert {k}" if found.model.experts > 1 else ""),
            [Column(""), *(Column(name, ".4g") for name in names)],
            [[name, *row] for name, row in zip(names, matrix.tolist(), strict=True)],
        )
        for method in reversed(METHODS)
        for worst in [found.worst[method][index]]
        for k, matrix in enumerate(worst.matrices, 1)
    ]


def trials_table(trials: Sequence[Trial]) -> Table:
    def better(trial: Trial) -> str:
        lead = trial.difference
        return (
            "neither"
            if abs(lead.value) <= lead.margin + 1e-12
            else "modified"
            if lead.value < 0
            else "ordinary"
        )

    rows: list[list[Value]] = [
        [
            _SCENARIOS[it.scenario],
            it.experts,
            it.modified.value,
            it.modified.margin,
            it.ordinary.value,
            it.ordinary.margin,
            better(it),
        ]
        for it in trials
    ]
    columns = [
        Column("Errors"),
        Column("Experts", "d"),
        *(Column(name, WEIGHT) for name in ("Modified", "±", "Ordinary", "±")),
        Column("Better"),
    ]
    note = (
        f"Mean error [8] over {trials[0].runs:,} runs with noise σ = {trials[0].noise:g}, ± its 95% interval. "
        "Better: by the 95% interval of the "
        f"difference.{'' if trials[0].exact else ' The modified method uses sampled trees.'}"
    )
    return Table("Average case", columns, rows, note)


def stability_report(
    found: Stability, trials: Sequence[Trial] = (), matrices: bool = False
) -> Report:
    blocks: list[Block] = [
        deviation_table(found),
        *([deviation_plot(found)] if len(found.deltas) > 1 else []),
    ]
    sections = [Section("Results", blocks + ([trials_table(trials)] if trials else []))]
    if matrices:
        sections.append(
            Section(
                "The matrix behind each Δ",
                [it for index in range(len(found.deltas)) for it in matrix_blocks(found, index)],
            )
        )
    return Report("Stability of both methods", stability_lead(found), sections)


def stability_json(found: Stability, trials: Sequence[Trial] = ()) -> Json:
    model, worst = found.model, found.worst
    data = {
        "simulated": True,
        **asdict(model),
        "delta": found.deltas,
        **{method: [it.deviation for it in worst[method]] for method in METHODS},
        "corners": {method: [it.corner for it in worst[method]] for method in METHODS},
        "worst": {
            method: [it.matrices[0] if model.experts == 1 else None for it in worst[method]]
            for method in METHODS
        },
        "worst_by_expert": {method: [it.matrices for it in worst[method]] for method in METHODS},
        "trials": [asdict(trial) for trial in trials],
    }
    return dict(plain(data))


def stability_table(found: Stability, trials: Sequence[Trial] = ()) -> Table:
    """A row for each δ, and one for each trial."""
    rows: list[list[Value]] = []
    for index, delta in enumerate(found.deltas):
        both = [found.worst[method][index] for method in METHODS]
        matrices = [str(it.matrices.tolist()) for it in both]
        rows.append(
            [
                delta,
                *(it.deviation for it in both),
                "worst, in percent",
                found.model.experts,
                None,
                None,
                *(it.corner for it in both),
                *matrices,
                "simulated",
            ]
        )
    for it in trials:
        rows.append(
            [
                None,
                it.ordinary.value,
                it.modified.value,
                f"{it.scenario}, as a fraction",
                it.experts,
                it.ordinary.margin,
                it.modified.margin,
                *[None] * 4,
                "simulated",
            ]
        )
    headings = [
        "delta",
        *METHODS,
        "case",
        "experts",
        *(f"{method}_{it}" for it in ("margin", "corner", "matrices") for method in METHODS),
        "data",
    ]
    return Table("", [Column(heading) for heading in headings], rows)
