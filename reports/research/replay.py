"""A replay against the truth: the paper's Table 5 and Figures 3 and 4, for this study."""

from collections.abc import Sequence

from pairscale.core.phrases import counted
from pairscale.core.simulation.replay import METHODS, Replay
from pairscale.reports.document import WEIGHT, Block, Column, Note, Report, Section, Table, Value
from pairscale.reports.results.heading import lead
from pairscale.sessions.analysis.replay import Replayed, Step
from pairscale.sessions.wording import sentence

_MOST_LISTED = 30
_MOST_COUNTED_GROUPS = 10**12
_ERROR_AXIS = "Mean relative error [8]"
_SERIES = (Column("Modified", WEIGHT), Column("Ordinary", WEIGHT))
_RANGE = (Column("Method"), Column("Max", WEIGHT), Column("Min", WEIGHT), Column("Mean", WEIGHT))
_PAPERS_TABLE = Table(
    "The paper's Table 5",
    _RANGE,
    [
        ["ordinary", 0.379730445, 0.016795423, 0.126609639],
        ["modified", 0.384422003, 0.028881538, 0.130089121],
    ],
    "Quoted from the paper: 816 groups of 3 among its 18 people. "
    "Their answers are not public, so this is not recomputed.",
)


def replay_report(replayed: Replayed, steps: Sequence[Step], for_file: bool) -> Report:
    """The errors of groups and experts, and one expert's `steps` if there are any."""
    most = None if for_file else _MOST_LISTED
    errors = [*summary_blocks(replayed), *plots(replayed), experts_table(replayed, most)]
    sections = [Section("Errors", errors)]
    if replayed.alone.count == 1:
        sections.append(Section("Against the truth", [expert_table(replayed, 0)]))
    if steps:
        blocks = [steps_table(replayed, steps), _steps_plot(steps)]
        sections.append(Section("Answer by answer", blocks))
    title = f"Replay of {replayed.outcome.study.title}"
    return Report(title, lead(replayed.outcome), sections, replayed.warnings)


def summary_blocks(replayed: Replayed) -> list[Block]:
    """The groups' errors, beside the paper's own if this is the paper's experiment."""
    blocks: list[Block] = [errors_table(replayed)]
    if any(item.figure for item in replayed.outcome.study.objects):
        blocks.append(_PAPERS_TABLE)
    return blocks


def errors_table(replayed: Replayed) -> Table:
    """The range of the groups' errors by each method, and how often each wins."""
    groups = replayed.groups
    wins = groups.wins()
    rows: list[list[Value]] = []
    for method in METHODS:
        rows.append([method, *groups.error_range(method), wins[method]])
    count = counted(groups.count, "group", "groups")
    if groups.count == groups.possible and groups.count > 1:
        title = f"Errors of all {count} of {replayed.size}"
    else:
        title = f"Errors of {count} of {replayed.size}"
    return Table(title, [*_RANGE, Column("Wins", ",d")], rows, _errors_note(replayed))


def _errors_note(replayed: Replayed) -> str:
    notes = ["Error [8]: the mean over the objects of |estimate − truth| / truth."]
    groups = replayed.groups
    if groups.sampled:
        error = groups.standard_error("modified") or 0
        notes.append(
            f"SAMPLED from {_large_count(groups.possible)} groups: max and min are the sample's, "
            f"and the means have a standard error of {error:.1e}."
        )
    tree_errors = replayed.outcome.standard_error
    if tree_errors is not None:
        notes.append(
            "The modified method uses SAMPLED trees; "
            f"for all experts together its standard error is up to {tree_errors.max():.1e}."
        )
    return " ".join(notes)


def _large_count(count: int) -> str:
    if count < _MOST_COUNTED_GROUPS:
        return f"{count:,}"
    exponent = len(str(count)) - 1
    return f"about 10^{exponent}"


def _error_rows(found: Replay, labels: Sequence[Value]) -> list[list[Value]]:
    modified = found.errors("modified").tolist()
    ordinary = found.errors("ordinary").tolist()
    return [list(row) for row in zip(labels, modified, ordinary, strict=True)]


def _error_plot(found: Replay, title: str, x_name: str) -> Table:
    rows = _error_rows(found, range(1, found.count + 1))
    return Table(title, [Column(x_name, "d"), *_SERIES], rows, chart="points", y_name=_ERROR_AXIS)


def plots(replayed: Replayed) -> list[Table]:
    """Each expert's error and, unless they are the same, each group's."""
    found = [_error_plot(replayed.alone, "Error of each expert alone (as Figure 3)", "Expert")]
    if replayed.size > 1:
        title = f"Error of each group of {replayed.size} (as Figure 4)"
        found.append(_error_plot(replayed.groups, title, "Group"))
    return found


def experts_table(replayed: Replayed, most: int | None = None) -> Table:
    """A row for each of the first `most` of `replayed.experts`."""
    rows = _error_rows(replayed.alone, replayed.experts)
    note = ""
    if most and len(rows) > most:
        note = f"The first {most} of {len(rows):,}; CSV and JSON have all."
    return Table("Error [8] of each expert", [Column("Expert"), *_SERIES], rows[:most], note)


def expert_table(replayed: Replayed, row: int) -> Table:
    """The estimates of one of `replayed.experts`, beside the truth."""
    return _against_truth(replayed, replayed.alone, row, title=replayed.experts[row])


def _against_truth(replayed: Replayed, found: Replay, row: int, title: str) -> Table:
    series = {
        Column("Truth", WEIGHT, bar=2): found.truth,
        Column("Modified", WEIGHT, bar=0): found.estimates["modified"][row],
        Column("Ordinary", WEIGHT): found.estimates["ordinary"][row],
        Column("[7] mod.", ".3f"): found.object_errors("modified")[row],
        Column("[7] ord.", ".3f"): found.object_errors("ordinary")[row],
    }
    rows: list[list[Value]] = []
    for index, name in enumerate(replayed.outcome.objects):
        rows.append([name, *(float(values[index]) for values in series.values())])
    return Table(title, [Column("Object"), *series], rows)


def steps_table(replayed: Replayed, steps: Sequence[Step]) -> Table:
    rows: list[list[Value]] = []
    for number, step in enumerate(steps, 1):
        said = sentence(step.answer, replayed.outcome.study.kind)
        rows.append([number, said, step.error("modified"), step.error("ordinary")])
    note = ""
    if not all(step.exact for step in steps):
        note = "Later steps use sampled trees."
    columns = [Column("#", "d", is_rank=True), Column("Answer"), *_SERIES]
    return Table("Error [8] after each answer", columns, rows, note)


def _steps_plot(steps: Sequence[Step]) -> Table:
    rows: list[list[Value]] = []
    for number, step in enumerate(steps, 1):
        rows.append([number, step.error("modified"), step.error("ordinary")])
    title = "The estimate's error as answers come in"
    return Table(title, [Column("Answer", "d"), *_SERIES], rows, chart="lines", y_name=_ERROR_AXIS)


def step_blocks(replayed: Replayed, steps: Sequence[Step], index: int) -> list[Block]:
    """One answer, the estimate after it, and the error so far."""
    step = steps[index]
    said = sentence(step.answer, replayed.outcome.study.kind)
    heading = Note(f"Answer {index + 1} of {len(steps)}: {said}", "strong")
    if step.estimate is None:
        return [heading, Note("The answers do not link all objects yet, so there is no estimate.")]
    modified = f"{step.error('modified'):.4f}"
    if not step.exact:
        modified += " (sampled)"
    return [
        heading,
        Note(f"Error [8]: modified {modified}, ordinary {step.error('ordinary'):.4f}"),
        _against_truth(replayed, step.estimate, 0, title=""),
        _steps_plot(steps[: index + 1]),
    ]
