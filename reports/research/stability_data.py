"""The stability simulation for programs: as JSON, and as one flat table for CSV."""

from collections.abc import Sequence
from dataclasses import asdict

from pairscale.core.simulation.replay import METHODS
from pairscale.core.simulation.stability import Stability
from pairscale.core.simulation.trials import Trial
from pairscale.reports.document import Column, Json, Table, Value
from pairscale.reports.json_values import plain

_HEADINGS = (
    "delta",
    "ordinary",
    "modified",
    "case",
    "experts",
    "ordinary_margin",
    "modified_margin",
    "ordinary_corner",
    "modified_corner",
    "ordinary_matrices",
    "modified_matrices",
    "data",
    "eigenvector",
    "average",
    "median",
    "eigenvector_margin",
    "average_margin",
    "median_margin",
)

_Cells = dict[str, Value]


def stability_json(found: Stability, trials: Sequence[Trial] = ()) -> Json:
    """The model, the trials, and for each method lists with one entry for each δ."""
    deviations: Json = {}
    corners: Json = {}
    lone_matrices: Json = {}
    matrices_by_expert: Json = {}
    for method in METHODS:
        cases = found.worst[method]
        deviations[method] = [case.deviation for case in cases]
        corners[method] = [case.corner for case in cases]
        matrices_by_expert[method] = [case.matrices for case in cases]
        if found.model.experts == 1:
            lone_matrices[method] = [case.matrices[0] for case in cases]
        else:
            lone_matrices[method] = [None] * len(cases)

    data = {
        "simulated": True,
        **asdict(found.model),
        "delta": found.deltas,
        **deviations,
        "corners": corners,
        "worst": lone_matrices,
        "worst_by_expert": matrices_by_expert,
        "trials": [asdict(trial) for trial in trials],
    }
    return dict(plain(data))


def stability_table(found: Stability, trials: Sequence[Trial] = ()) -> Table:
    """A row for each δ, and one for each trial. Cells that do not apply stay empty."""
    records = [_worst_case_cells(found, index) for index in range(len(found.deltas))]
    records.extend(_trial_cells(trial) for trial in trials)

    rows = []
    for cells in records:
        rows.append([cells.get(heading) for heading in _HEADINGS])
    return Table("", [Column(heading) for heading in _HEADINGS], rows)


def _worst_case_cells(found: Stability, index: int) -> _Cells:
    ordinary = found.worst["ordinary"][index]
    modified = found.worst["modified"][index]
    return {
        "delta": found.deltas[index],
        "ordinary": ordinary.deviation,
        "modified": modified.deviation,
        "case": "worst, in percent",
        "experts": found.model.experts,
        "ordinary_corner": ordinary.corner,
        "modified_corner": modified.corner,
        "ordinary_matrices": str(ordinary.matrices.tolist()),
        "modified_matrices": str(modified.matrices.tolist()),
        "data": "simulated",
    }


def _trial_cells(trial: Trial) -> _Cells:
    cells: _Cells = {
        "case": f"{trial.scenario}, as a fraction",
        "experts": trial.experts,
        "data": "simulated",
    }
    for method, mean in trial.means.items():
        cells[method] = mean.value
        cells[f"{method}_margin"] = mean.margin
    return cells
