"""The last sections of a report that is handed over: how the result was reached."""

from pairscale.core.phrases import listed
from pairscale.core.trust.flags import ALL_FLAGS
from pairscale.reports.document import Block, Column, Note, Section, Table
from pairscale.reports.glossary import terms_table
from pairscale.reports.results.choices import choices_text
from pairscale.reports.results.experts import RI_NAME
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.model import Study

_NAME = (
    "Combinatorial (spanning-tree) aggregation of pair-wise comparisons, after Kadenko and Tsyganok"
)
_IN_SHORT = (
    "Each smallest set of answers that links all objects is a tree, and gives one vector. "
    "The ordinary method averages those vectors. The modified method first rates each tree: "
    "higher for a more competent expert, for finer scales, and for agreeing with the rest of "
    "the answers. It resists slips and erratic experts better."
)


def method_section(outcome: Outcome) -> Section:
    blocks: list[Block] = [Note(_IN_SHORT), _settings_table(outcome)]
    descriptions = _descriptions(outcome)
    if descriptions:
        columns = [Column("Name"), Column("Description")]
        blocks.append(Table("What was compared", columns, list(descriptions.items())))
    return Section("Method and settings", blocks)


def words_section(outcome: Outcome) -> Section:
    terms = ["weight", "range", "surely", "flagged", "agreement", "share", "CR", "tree"]
    if outcome.study.kind == "additive":
        terms = ["score", *(term for term in terms if term not in ("weight", "CR"))]
    if outcome.parts:
        terms += ["local weight", "global weight"]
    return Section("Words used here", [terms_table([*terms, *ALL_FLAGS])])


def _settings_table(outcome: Outcome) -> Table:
    study = outcome.study
    settings = {
        "Method": _NAME,
        "Comparisons": f"{study.kind}; {_computing_text(outcome)}",
        "Competence": _competence_text(study),
        "Choices in force": choices_text(study, outcome.settings) or "none",
        "Consistency": f"CR with {RI_NAME}",
    }
    if study.criteria_only:
        settings["Criteria"] = (
            "no objects; a leaf weighs the product of the local weights down to it"
        )
    elif study.criteria:
        settings["Criteria"] = f"weighted sum down the tree, {outcome.synthesis} mode"
    return Table("", [Column("Setting"), Column("Value")], list(settings.items()))


def _computing_text(outcome: Outcome) -> str:
    if outcome.pooled:
        return "pooled least squares where nobody has a tree"
    if outcome.exact:
        return "every tree was rated"
    return f"trees were sampled with seed {outcome.settings.effort.seed}"


def _competence_text(study: Study) -> str:
    unusual = []
    for expert in study.experts:
        if expert.competence not in (None, 1):
            unusual.append(f"{expert.name} {expert.competence:g}")
    if not unusual:
        return "equal, unless a criterion or a choice sets it"
    return f"{listed(unusual, 12)}; others 1"


def _descriptions(outcome: Outcome) -> dict[str, str]:
    descriptions = {}
    for part in outcome.questions:
        for item in part.question.objects:
            if item.description:
                descriptions[item.name] = item.description
    return descriptions
