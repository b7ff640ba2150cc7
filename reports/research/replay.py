"""A replay against the truth: the paper's Table 5 and Figures 3 and 4, for this study."""

from collections.abc import Sequence

import numpy as np

from pairscale.core.panel import Floats
from pairscale.core.phrases import counted
from pairscale.core.simulation.replay import METHODS, Replay, relative_errors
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
from pairscale.reports.results.json_data import plain, settings_json
from pairscale.reports.results.report import lead
from pairscale.sessions.analysis.replay import Replayed, Step
from pairscale.sessions.wording import sentence

_PAPER = {
    "ordinary": (0.379730445, 0.016795423, 0.126609639),
    "modified": (0.384422003, 0.028881538, 0.130089121),
}
_SERIES = (Column("Modified", WEIGHT), Column("Ordinary", WEIGHT))
_RANGE = (Column("Method"), *(Column(name, WEIGHT) for name in ("Max", "Min", "Mean")))
_MOST_LISTED = 30


def _range(found: Replay, method: str) -> dict[str, float]:
    errors = found.errors(method)
    return {"max": float(errors.max()), "min": float(errors.min()), "mean": float(errors.mean())}


def _mean_error(found: Replay, method: str) -> float | None:
    """The standard error of the mean over groups, where those are a sample."""
    errors = found.errors(method)
    return (
        float(errors.std(ddof=1) / np.sqrt(len(errors)))
        if found.sampled and len(errors) > 1
        else None
    )


def replay_warnings(replayed: Replayed) -> list[str]:
    lost = replayed.groups.without_tree
    return replayed.outcome.warnings + (
        [f"{counted(lost, 'group', 'groups')} without any tree left out."] if lost else []
    )


def summary_blocks(replayed: Replayed) -> list[Block]:
    groups, wins = replayed.groups, replayed.groups.wins()
    count = f"{counted(len(groups.members), 'group', 'groups')} of {replayed.size}"
    possible = (
        f"{groups.possible:,}"
        if groups.possible < 10**12
        else f"about 10^{len(str(groups.possible)) - 1}"
    )
    notes = ["Error [8]: the mean over the objects of |estimate − truth| / truth."]
    if groups.sampled:
        notes.append(
            f"SAMPLED from {possible} groups: max and min are the sample's, and the means have a "
            f"standard error of {_mean_error(groups, 'modified') or 0:.1e}."
        )
    if replayed.result.standard_error is not None:
        notes.append(
            "The modified method uses SAMPLED trees; "
            f"for all experts together its standard error is up to {replayed.result.standard_error.max():.1e}."
        )
    rows: list[list[Value]] = [
        [method, *_range(groups, method).values(), wins[method]] for method in METHODS
    ]
    blocks: list[Block] = [
        Table(
            f"Errors of {'' if len(groups.members) < max(2, groups.possible) else 'all '}{count}",
            [*_RANGE, Column("Wins", ",d")],
            rows,
            " ".join(notes),
        )
    ]
    if any(item.figure for item in replayed.outcome.study.objects):
        note = (
            "Quoted from the paper: 816 groups of 3 among its 18 people. "
            "Their answers are not public, so this is not recomputed."
        )
        blocks.append(
            Table(
                "The paper's Table 5",
                _RANGE,
                [[method, *_PAPER[method]] for method in METHODS],
                note,
            )
        )
    return blocks


def error_plot(found: Replay, title: str, x: str) -> Table:
    errors = zip(found.errors("modified").tolist(), found.errors("ordinary").tolist(), strict=True)
    rows = [[number, *pair] for number, pair in enumerate(errors, 1)]
    return Table(
        title, [Column(x, "d"), *_SERIES], rows, chart="points", y_name="Mean relative error [8]"
    )


def plots(replayed: Replayed) -> list[Table]:
    alone = error_plot(replayed.alone, "Error of each expert alone (as Figure 3)", "Expert")
    return [
        alone,
        error_plot(
            replayed.groups, f"Error of each group of {replayed.size} (as Figure 4)", "Group"
        ),
    ][: 1 + (replayed.size > 1)]


def experts_table(replayed: Replayed, most: int | None = None) -> Table:
    alone = replayed.alone
    names = replayed.names(alone.members[:, 0].tolist())
    rows = [
        [name, *row[1:]] for name, row in zip(names, error_plot(alone, "", "").rows, strict=True)
    ]
    note = (
        f"The first {most} of {len(rows):,}; CSV and JSON have all."
        if most and len(rows) > most
        else ""
    )
    return Table("Error [8] of each expert", [Column("Expert"), *_SERIES], rows[:most], note)


def _against_truth(replayed: Replayed, estimates: dict[str, Floats], title: str) -> Table:
    truth = replayed.alone.truth
    series = [
        truth,
        estimates["modified"],
        estimates["ordinary"],
        *(relative_errors(estimates[it], truth) for it in reversed(METHODS)),
    ]
    columns = [
        Column("Object"),
        Column("Truth", WEIGHT, bar=2),
        Column("Modified", WEIGHT, bar=0),
        Column("Ordinary", WEIGHT),
    ]
    columns += [Column("[7] mod.", ".3f"), Column("[7] ord.", ".3f")]
    return Table(
        title,
        columns,
        [
            [name, *(float(it[i]) for it in series)]
            for i, name in enumerate(replayed.result.objects)
        ],
    )


def expert_table(replayed: Replayed, row: int) -> Table:
    name = replayed.names([int(replayed.alone.members[row, 0])])[0]
    return _against_truth(
        replayed, {method: rows[row] for method, rows in replayed.alone.estimates.items()}, name
    )


def steps_table(replayed: Replayed, found: Sequence[Step]) -> Table:
    rows: list[list[Value]] = [
        [
            number,
            sentence(step.answer, replayed.result.kind),
            step.errors.get("modified"),
            step.errors.get("ordinary"),
        ]
        for number, step in enumerate(found, 1)
    ]
    note = "" if all(step.exact for step in found) else "Later steps use sampled trees."
    return Table(
        "Error [8] after each answer", [Column("#", "d"), Column("Answer"), *_SERIES], rows, note
    )


def steps_plot(replayed: Replayed, found: Sequence[Step]) -> Table:
    rows = [[row[0], *row[2:]] for row in steps_table(replayed, found).rows]
    return Table(
        "The estimate's error as answers come in",
        [Column("Answer", "d"), *_SERIES],
        rows,
        chart="lines",
        y_name="Mean relative error [8]",
    )


def step_blocks(replayed: Replayed, found: Sequence[Step], index: int) -> list[Block]:
    step = found[index]
    said = Note(
        f"Answer {index + 1} of {len(found)}: {sentence(step.answer, replayed.result.kind)}",
        "strong",
    )
    if not step.estimates:
        return [said, Note("The answers do not link all objects yet, so there is no estimate.")]
    error = (
        f"Error [8]: modified {step.errors['modified']:.4f}{'' if step.exact else ' (sampled)'}, "
        f"ordinary {step.errors['ordinary']:.4f}"
    )
    return [
        said,
        Note(error),
        _against_truth(replayed, step.estimates, ""),
        steps_plot(replayed, found[: index + 1]),
    ]


def replay_report(replayed: Replayed, steps: Sequence[Step] = (), for_file: bool = False) -> Report:
    sections = [
        Section(
            "Errors",
            [
                *summary_blocks(replayed),
                *plots(replayed),
                experts_table(replayed, None if for_file else _MOST_LISTED),
            ],
        )
    ]
    if len(replayed.alone.members) == 1:
        sections.append(Section("Against the truth", [expert_table(replayed, 0)]))
    if steps:
        sections.append(
            Section("Answer by answer", [steps_table(replayed, steps), steps_plot(replayed, steps)])
        )
    return Report(
        f"Replay of {replayed.outcome.study.title}",
        lead(replayed.outcome),
        sections,
        replay_warnings(replayed),
    )


def _each(replayed: Replayed, found: Replay) -> list[Json]:
    columns = {
        method: (
            rows.tolist(),
            relative_errors(rows, found.truth).tolist(),
            found.errors(method).tolist(),
        )
        for method, rows in found.estimates.items()
    }
    return [
        {
            "experts": replayed.names(members),
            **{
                method: {"weights": it[0][row], "errors": it[1][row], "error": it[2][row]}
                for method, it in columns.items()
            },
        }
        for row, members in enumerate(found.members.tolist())
    ]


def replay_json(replayed: Replayed, steps: Sequence[Step] = ()) -> Json:
    groups = replayed.groups
    found = {
        "groups": len(groups.members),
        "group_size": replayed.size,
        "sampled": groups.sampled,
        "exact": replayed.result.exact,
        "simulated": replayed.outcome.study.simulated,
        "objects": replayed.result.objects,
        "truth": groups.truth,
        "settings": settings_json(replayed.outcome.settings),
        **{
            method: {**_range(groups, method), "standard_error": _mean_error(groups, method)}
            for method in METHODS
        },
        "wins": groups.wins(),
        "warnings": replay_warnings(replayed),
    }
    found |= (
        {
            "steps": [
                {
                    "estimates": step.estimates or None,
                    "errors": step.errors or None,
                    "exact": step.exact,
                }
                for step in steps
            ]
        }
        if steps
        else {}
    )
    return dict(plain(found)) | {
        "each_expert": _each(replayed, replayed.alone),
        "each_group": _each(replayed, groups),
    }


def replay_table(replayed: Replayed) -> Table:
    """Every group's weights and errors, a row for each method."""
    names = replayed.result.objects
    labels = [
        "sampled" if replayed.groups.sampled else "all",
        "simulated" if replayed.outcome.study.simulated else "given",
    ]
    rows: list[list[Value]] = [
        [
            number,
            "; ".join(group["experts"]),
            method,
            group[method]["error"],
            *group[method]["weights"],
            *group[method]["errors"],
            *("exact" if replayed.result.exact or method == "ordinary" else "sampled", *labels),
        ]
        for number, group in enumerate(_each(replayed, replayed.groups), 1)
        for method in METHODS
    ]
    headings = [
        "group",
        "experts",
        "method",
        "error",
        *names,
        *(f"error of {name}" for name in names),
        "computed",
        "groups",
        "data",
    ]
    return Table("", [Column(heading) for heading in headings], rows)
