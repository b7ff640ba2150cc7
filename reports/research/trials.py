"""What is said about the average case: which method copes best with which fault."""

from collections.abc import Sequence

from pairscale.core.phrases import listed
from pairscale.core.simulation.trials import Trial
from pairscale.reports.document import Block, Column, Note, Table, Value
from pairscale.reports.results.captions import joined

_ERROR = ".1%"
_FAULTS = {
    "noise": "plain noise",
    "reversed": "a reversed answer",
    "random": "an expert at random",
    "equal": "an all-equal expert",
    "backwards": "a backwards expert",
}


def trial_blocks(trials: Sequence[Trial]) -> list[Block]:
    return [_finding(trials), _ranking_table(trials), _errors_table(trials)]


def _finding(trials: Sequence[Trial]) -> Note:
    always_first = []
    for method in trials[0].means:
        if all(method in trial.ranking[0] for trial in trials):
            always_first.append(method)
    overall = "No method is best in every case."
    if always_first:
        overall = f"Best in every case, or too close to the best to tell: {listed(always_first)}."
    return Note(joined(overall, _papers_two_text(trials)), "strong")


def _papers_two_text(trials: Sequence[Trial]) -> str:
    parts = []
    for method in ("modified", "ordinary"):
        faults = [_FAULTS[trial.scenario] for trial in trials if trial.better_method == method]
        if faults:
            parts.append(f"{method} does better with {listed(faults)}")
    if not parts:
        return "The paper's two cannot be told apart."
    return f"Of the paper's two, {'; '.join(parts)}."


def _ranking_table(trials: Sequence[Trial]) -> Table:
    rows = []
    for trial in trials:
        places = [" ≈ ".join(place) for place in trial.ranking]
        rows.append([_FAULTS[trial.scenario], ", ".join(places)])
    columns = [Column("With"), Column("From best to worst (≈: too close to tell)")]
    return Table("", columns, rows)


def _errors_table(trials: Sequence[Trial]) -> Table:
    columns = [Column("With"), Column("Of", "d")]
    columns += [Column(method.capitalize(), _ERROR) for method in trials[0].means]
    rows: list[list[Value]] = []
    for trial in trials:
        errors = [mean.value for mean in trial.means.values()]
        rows.append([_FAULTS[trial.scenario], trial.experts, *errors])
    return Table("How far off a weight is, on average", columns, rows, _errors_note(trials))


def _errors_note(trials: Sequence[Trial]) -> str:
    widest = 0.0
    for trial in trials:
        widest = max(widest, *(mean.margin for mean in trial.means.values()))
    first = trials[0]
    sentences = [
        "Of: the size of the group, in which one expert has the fault.",
        f"This is the paper's error [8], over {first.runs:,} runs with noise σ = {first.noise:g}.",
        f"The widest 95% interval is ± {100 * widest:.1f} points.",
    ]
    if not first.exact:
        sentences.append("The modified method uses sampled trees.")
    return " ".join(sentences)
