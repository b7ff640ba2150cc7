"""An outcome as one flat table, for CSV. Its headings are a promise."""

from pairscale.core.expert_result import ExpertResult
from pairscale.reports.document import Column, Table, Value
from pairscale.reports.results.choices import settings_text
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import entry_of

_HEADINGS = (
    "object",
    "ordinary",
    "modified",
    "standard_error",
    "eigenvector",
    "expert",
    "share",
    "lambda_max",
    "cr",
    "gci",
    "question",
    "computed",
    "data",
    "settings",
)

Record = dict[str, Value]


def aggregate_table(outcome: Outcome, with_methods: bool = False) -> Table:
    """A row for each object in each vector. The group's rows have no expert."""
    headings = list(_HEADINGS)
    if with_methods:
        headings += ["average", "median"]
    records = []
    if outcome.parts:
        records += _group_records(outcome, "Overall", with_methods)
    for part in outcome.questions:
        label = part.question.label if outcome.parts else ""
        records += _group_records(part, label, with_methods)
        if part.single:
            for expert in part.single.experts:
                records += _expert_records(part, expert, label)
    shared: Record = {
        "data": origin(outcome),
        "settings": settings_text(outcome.study, outcome.settings),
    }
    rows = []
    for record in records:
        record.update(shared)
        rows.append([record.get(heading) for heading in headings])
    return Table("", [Column(heading) for heading in headings], rows)


def origin(outcome: Outcome) -> str:
    """What the `data` column says of the answers."""
    return "simulated" if outcome.study.simulated else "given"


def _computed(outcome: Outcome) -> str:
    if outcome.unanswered:
        return "unanswered"
    if outcome.given is not None:
        return "measured"
    return outcome.computed


def _group_records(outcome: Outcome, question: str, with_methods: bool) -> list[Record]:
    records = []
    for index, name in enumerate(outcome.objects):
        record: Record = {
            "object": name,
            "ordinary": entry_of(outcome.ordinary, index),
            "modified": entry_of(outcome.modified, index),
            "standard_error": entry_of(outcome.standard_error, index),
            "question": question,
            "computed": _computed(outcome),
        }
        if with_methods:
            for method, vector in outcome.methods.items():
                record[method] = entry_of(vector, index)
        records.append(record)
    return records


def _expert_records(outcome: Outcome, expert: ExpertResult, question: str) -> list[Record]:
    computed = "exact" if expert.standard_error is None else "sampled"
    records = []
    for index, name in enumerate(outcome.objects):
        record: Record = {
            "object": name,
            "ordinary": entry_of(expert.ordinary, index),
            "modified": entry_of(expert.modified, index),
            "standard_error": entry_of(expert.standard_error, index),
            "eigenvector": entry_of(expert.eigenvector, index),
            "expert": expert.name,
            "share": expert.share,
            "lambda_max": expert.lambda_max,
            "cr": expert.cr,
            "gci": expert.gci,
            "question": question,
            "computed": computed,
        }
        records.append(record)
    return records
