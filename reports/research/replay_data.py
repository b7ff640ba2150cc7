"""A replay for programs: JSON, and one flat table for CSV. Every key here is a promise."""

from collections.abc import Sequence

from pairscale.core.classic import CLASSICS
from pairscale.core.simulation.replay import METHODS, Replay
from pairscale.reports.document import Column, Json, Table, Value
from pairscale.reports.json_values import plain
from pairscale.reports.results.flat_table import origin
from pairscale.reports.results.json_data import settings_json
from pairscale.sessions.analysis.replay import Replayed, Step


def replay_json(replayed: Replayed, steps: Sequence[Step]) -> Json:
    outcome = replayed.outcome
    groups = replayed.groups
    data = {
        "groups": groups.count,
        "group_size": replayed.size,
        "sampled": groups.sampled,
        "exact": outcome.exact,
        "simulated": outcome.study.simulated,
        "objects": outcome.objects,
        "truth": groups.truth,
        "settings": settings_json(outcome.settings),
        "ordinary": _error_range(groups, "ordinary"),
        "modified": _error_range(groups, "modified"),
        "wins": groups.wins(),
        "scale_error": replayed.scale_error,
        "warnings": replayed.warnings,
    }
    classics = [method for method in CLASSICS if method in groups.estimates]
    if classics:
        ranges = {method: _error_range(groups, method) for method in classics}
        data["methods"] = {method: ranges.get(method) for method in CLASSICS}
    if steps:
        data["steps"] = [_step(step) for step in steps]
    # These two are plain already, and long.
    return {**plain(data), "each_expert": _each(replayed.alone), "each_group": _each(groups)}


def _error_range(groups: Replay, method: str) -> Json:
    errors = groups.error_range(method)
    return {
        "max": errors.max,
        "min": errors.min,
        "mean": errors.mean,
        "standard_error": groups.standard_error(method),
    }


def _step(step: Step) -> Json:
    if step.estimate is None:
        return {"estimates": None, "errors": None, "exact": step.exact}
    return {
        "estimates": {method: step.estimate.estimates[method][0] for method in METHODS},
        "errors": {method: step.error(method) for method in METHODS},
        "exact": step.exact,
    }


def _each(found: Replay) -> list[Json]:
    """For each group, its members and each method's weights and errors."""
    groups: list[Json] = [{"experts": found.names(row)} for row in range(found.count)]
    for method in found.estimates:
        weights = found.estimates[method].tolist()
        object_errors = found.object_errors(method).tolist()
        errors = found.errors(method).tolist()
        for row, group in enumerate(groups):
            group[method] = {
                "weights": weights[row],
                "errors": object_errors[row],
                "error": errors[row],
            }
    return groups


def replay_table(replayed: Replayed) -> Table:
    """Every group's weights and errors, a row for each method."""
    outcome = replayed.outcome
    computed = {"modified": outcome.computed}
    which_groups = "sampled" if replayed.groups.sampled else "all"
    rows = []
    for number, group in enumerate(_each(replayed.groups), 1):
        for method in replayed.groups.estimates:
            row: list[Value] = [
                number,
                "; ".join(group["experts"]),
                method,
                group[method]["error"],
                *group[method]["weights"],
                *group[method]["errors"],
                computed.get(method, "exact"),
                which_groups,
                origin(outcome),
            ]
            rows.append(row)
    headings = [
        "group",
        "experts",
        "method",
        "error",
        *outcome.objects,
        *(f"error of {name}" for name in outcome.objects),
        "computed",
        "groups",
        "data",
    ]
    return Table("", [Column(heading) for heading in headings], rows)
