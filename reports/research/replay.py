"""A replay against the truth: the paper's Table 5 and Figures 3 and 4, for this study."""

from collections.abc import Sequence

from pairscale.core.phrases import counted
from pairscale.core.simulation.replay import Replay
from pairscale.reports.document import WEIGHT, Block, Column, Note, Report, Section, Table, Value
from pairscale.reports.research.replay_findings import findings
from pairscale.reports.results.heading import lead
from pairscale.sessions.analysis.replay import Replayed, Step
from pairscale.sessions.wording import sentence

_MOST_LISTED = 30
_MOST_COUNTED_GROUPS = 10**12
_ERROR = ".2%"
_ERROR_AXIS = "How far off a weight is, %"
_SERIES = (Column("Modified", _ERROR), Column("Ordinary", _ERROR))
_PLOTTED = (Column("Modified", ".2f"), Column("Ordinary", ".2f"))
_RANGE = (Column("Method"), Column("Mean", _ERROR), Column("Best", _ERROR), Column("Worst", _ERROR))
_PAPERS_TABLE = Table(
    "What the paper found with real people (its Table 5)",
    _RANGE,
    [
        ["ordinary", 0.126609639, 0.016795423, 0.379730445],
        ["modified", 0.130089121, 0.028881538, 0.384422003],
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
    """The findings and the groups' errors, beside the paper's own if it is its experiment."""
    blocks: list[Block] = [*findings(replayed), errors_table(replayed)]
    if any(item.figure for item in replayed.outcome.study.objects):
        blocks.append(_PAPERS_TABLE)
    return blocks


def errors_table(replayed: Replayed) -> Table:
    """The range of the groups' errors by each method, from the best method down."""
    groups = replayed.groups
    rows: list[list[Value]] = []
    for place in groups.ranking:
        rank = len(rows) + 1
        for method in place:
            errors = groups.error_range(method)
            rows.append([rank, method, errors.mean, errors.min, errors.max])
    count = counted(groups.count, "group", "groups")
    if groups.count == groups.possible and groups.count > 1:
        title = f"How far off a weight is, in all {count} of {replayed.size}"
    else:
        title = f"How far off a weight is, in {count} of {replayed.size}"
    return Table(title, [Column("#", "d", is_rank=True), *_RANGE], rows, _errors_note(replayed))


def _errors_note(replayed: Replayed) -> str:
    notes = ["That is the mean of |estimate − truth| / truth: the paper's error [8]."]
    groups = replayed.groups
    if groups.sampled:
        error = groups.standard_error("modified") or 0
        notes.append(
            f"SAMPLED from {_large_count(groups.possible)} groups: best and worst are "
            f"the sample's, and the means have a standard error of {100 * error:.1g} points."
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
    rows = _in_percent(_error_rows(found, range(1, found.count + 1)))
    return Table(title, [Column(x_name, "d"), *_PLOTTED], rows, chart="points", y_name=_ERROR_AXIS)


def _in_percent(rows: list[list[Value]]) -> list[list[Value]]:
    """For an axis, which shows plain numbers."""
    scaled = []
    for label, *errors in rows:
        percents = [100 * error if isinstance(error, float) else None for error in errors]
        scaled.append([label, *percents])
    return scaled


def plots(replayed: Replayed) -> list[Table]:
    """Each expert's error and, unless they are the same, each group's."""
    found = [
        _error_plot(
            replayed.alone, "How far off each expert is alone (the paper's Figure 3)", "Expert"
        )
    ]
    if replayed.size > 1:
        title = f"How far off each group of {replayed.size} is (the paper's Figure 4)"
        found.append(_error_plot(replayed.groups, title, "Group"))
    return found


def experts_table(replayed: Replayed, most: int | None = None) -> Table:
    """A row for each of the first `most` of `replayed.experts`."""
    rows = _error_rows(replayed.alone, replayed.experts)
    note = ""
    if most and len(rows) > most:
        note = f"The first {most} of {len(rows):,}; CSV and JSON have all."
    return Table(
        "How far off each expert's weights are", [Column("Expert"), *_SERIES], rows[:most], note
    )


def expert_table(replayed: Replayed, row: int) -> Table:
    """The estimates of one of `replayed.experts`, beside the truth."""
    return _against_truth(replayed, replayed.alone, row, title=replayed.experts[row])


def _against_truth(replayed: Replayed, found: Replay, row: int, title: str) -> Table:
    series = {
        Column("Truth", WEIGHT, bar=2): found.truth,
        Column("Modified", WEIGHT, bar=0): found.estimates["modified"][row],
        Column("Ordinary", WEIGHT): found.estimates["ordinary"][row],
        Column("Mod. off", ".1%"): found.object_errors("modified")[row],
        Column("Ord. off", ".1%"): found.object_errors("ordinary")[row],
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
    return Table("How far off the weights are after each answer", columns, rows, note)


def _steps_plot(steps: Sequence[Step]) -> Table:
    rows: list[list[Value]] = []
    for number, step in enumerate(steps, 1):
        rows.append([number, step.error("modified"), step.error("ordinary")])
    title = "The estimate's error as answers come in"
    columns = [Column("Answer", "d"), *_PLOTTED]
    return Table(title, columns, _in_percent(rows), chart="lines", y_name=_ERROR_AXIS)


def step_blocks(replayed: Replayed, steps: Sequence[Step], index: int) -> list[Block]:
    """One answer, the estimate after it, and the error so far."""
    step = steps[index]
    said = sentence(step.answer, replayed.outcome.study.kind)
    heading = Note(f"Answer {index + 1} of {len(steps)}: {said}", "strong")
    if step.estimate is None:
        return [heading, Note("The answers do not link all objects yet, so there is no estimate.")]
    modified = f"{step.error('modified'):.2%}"
    if not step.exact:
        modified += " (sampled)"
    return [
        heading,
        Note(f"Off by: modified {modified}, ordinary {step.error('ordinary'):.2%}"),
        _against_truth(replayed, step.estimate, 0, title=""),
        _steps_plot(steps[: index + 1]),
    ]
