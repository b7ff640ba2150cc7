"""An outcome as a whole report."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import counted, listed
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.result import Result, group_of
from pairscale.core.trust.breakdown import TreeList, best_and_worst
from pairscale.reports.document import SIMULATED, Block, Column, Note, Report, Section, Table, Value
from pairscale.reports.results import decision, experts, ratings
from pairscale.reports.results.contents import Contents
from pairscale.reports.results.weights import (
    Weights,
    firmness_blocks,
    leave_one_out_table,
    overall_weights,
    question_weights,
    verdicts,
    weights_table,
    without_each,
)
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.names import named
from pairscale.sessions.questions import Question, find_question

_FEW, MOST_LISTED = 5, 20  # experts in a list: by default, and in files and the app


def settings_text(outcome: Outcome) -> str:
    settings = outcome.settings
    changed = [f"{name} = {value:g}" for name, value in settings.competence.items()]
    parts = [
        "equal voice" if settings.equal_voice else "",
        "without all-equal experts" if settings.drop_all_equal else "",
        f"without {listed(settings.without_experts)}" if settings.without_experts else "",
        f"without {listed(settings.without_objects)}" if settings.without_objects else "",
        f"competence {listed(changed)}" if changed else "",
        "ideal mode" if outcome.ideal and outcome.study.criteria else "",
    ]
    return "; ".join(filter(None, parts))


def computed(outcome: Outcome) -> str:
    return "pooled" if outcome.pooled else "exact" if outcome.exact else "sampled"


def facts(outcome: Outcome) -> str:
    trees = sum(expert.trees for _, result in outcome.results for expert in result.experts)
    how = f"{counted(int(trees), 'tree', 'trees') if trees < 1e12 else f'{trees:.2g} trees'}, {computed(outcome)}"
    parts = [
        counted(len(outcome.experts), "expert", "experts"),
        counted(len(outcome.objects), "object", "objects"),
        "pooled" if outcome.pooled else how,
    ]
    return " · ".join(filter(None, [*parts, settings_text(outcome)]))


def lead(outcome: Outcome) -> list[Note]:
    simulated = [Note(SIMULATED, "warning")] if outcome.study.simulated else []
    return [*simulated, Note(f"{outcome.study.question}  ·  {facts(outcome)}", "quiet")]


def summary_blocks(weights: Weights | None, result: Result | None) -> list[Block]:
    if weights is None:
        return [Note("There is no overall result until every question is answered.", "strong")]
    return [
        weights_table(weights),
        *verdicts(weights),
        *(experts.consensus_notes(result) if result else []),
    ]


def trust_blocks(weights: Weights, source: Result | Outcome, most: int | None) -> list[Block]:
    vectors = without_each(source)
    return [
        *firmness_blocks(weights),
        *([] if vectors is None else [leave_one_out_table(weights, vectors, most)]),
    ]


def chosen_questions(outcome: Outcome, detail: Contents) -> list[tuple[Question, Result]]:
    if detail.criterion is None:
        return outcome.results
    node = find_question(outcome.study, detail.criterion).node
    return [(question, result) for question, result in outcome.results if question.node == node]


def _index(result: Result, typed: str, among: Sequence[int], what: str) -> int:
    names = {group_of(result).sums.panel.experts[k]: k for k in among}
    return names[named(typed, list(names), f"experts {what}")]


def tree_lists(result: Result, detail: Contents, progress: Progress) -> list[TreeList]:
    group = group_of(result)
    names = (
        [detail.trees_of]
        if detail.trees_of
        else [it.name for it in experts.leading(result, _FEW) if it.trees]
    )
    rater = _index(result, detail.rated_by, group.members, "here") if detail.rated_by else None
    each = 50 if detail.trees_of or detail.tree else 8
    return [
        best_and_worst(
            group,
            _index(result, name, group.owners, "with trees"),
            rater,
            each,
            portion(progress, i, len(names)),
        )
        for i, name in enumerate(names)
    ]


def _tree_blocks(result: Result, detail: Contents, progress: Progress) -> list[Block]:
    blocks: list[Block] = []
    for found in tree_lists(result, detail, progress):
        wanted = [
            tree
            for tree in found.trees
            if tree.rank in ([detail.tree] if detail.tree else (1, found.looked_at))
        ]
        if not wanted:
            raise PairscaleError(
                f"Tree {detail.tree} is not on the list. Take a number from the # column of --trees-of."
            )
        blocks.append(ratings.trees_table(result, found))
        blocks += [
            block for tree in wanted for block in ratings.tree_blocks(result, found.owner, tree)
        ]
    return blocks


def _question_sections(
    result: Result, weights: Weights, detail: Contents, progress: Progress
) -> list[Section]:
    most = None if detail.all_experts else MOST_LISTED if detail.for_file else _FEW
    sections = [
        Section(
            "Weights" if result.kind == "multiplicative" else "Scores",
            summary_blocks(weights, result),
        )
    ]
    listing: list[Block] = [experts.experts_table(result, most)]
    if not result.pooled and (
        detail.for_file or detail.all_experts or 1 < len(result.experts) <= _FEW
    ):
        listing.append(
            experts.vectors_table(
                result, most, detail.for_file or detail.trust or detail.all_experts
            )
        )
    if detail.trust or detail.for_file:
        found = experts.disputed(result)
        answers = [
            experts.answers_table(result, it)
            for it in found[:3]
            if most is None or len(it.answers) <= MOST_LISTED
        ]
        disputes = [experts.disputes_table(result, found), *answers] if found else []
        sections.append(Section("How far to trust it", trust_blocks(weights, result, most)))
        sections.append(Section("Agreement", [*experts.agreement_blocks(result), *disputes]))
    if detail.wants_trees or detail.for_file:
        rated = (
            [ratings.NO_TREES]
            if result.pooled
            else [
                ratings.shares_table(result, most),
                ratings.flows_table(result, most and ratings.MOST_RATERS),
            ]
        )
        sections.append(Section("Rating breakdown", rated))
    if detail.wants_trees and not result.pooled:
        sections.append(Section("Trees", _tree_blocks(result, detail, progress)))
    sections.insert(
        len(sections) if detail.for_file else 1,
        Section("Experts" if detail.for_file else "", listing),
    )
    return sections


def _decision_sections(outcome: Outcome, detail: Contents, progress: Progress) -> list[Section]:
    weights = overall_weights(outcome)
    found = decision.tippings(outcome) if weights else []
    summary = summary_blocks(weights, None) + ([decision.tipping_note(found)] if weights else [])
    contributions = decision.contribution_blocks(outcome) if weights else []
    sections = [
        Section("Overall result", summary),
        Section(
            "Criteria" if detail.for_file else "",
            [decision.criteria_table(outcome), *contributions[: 1 + detail.for_file]],
        ),
    ]
    if weights and (detail.trust or detail.for_file or detail.criterion):
        wanted = [
            it
            for it in found
            if detail.criterion and it.node == find_question(outcome.study, detail.criterion).node
        ] or found[:1]
        plots = [decision.sensitivity_plot(outcome, it) for it in wanted]
        sections.append(Section("Sensitivity", [decision.tipping_table(found), *plots]))
    if weights and (detail.trust or detail.for_file):
        sections.append(
            Section(
                "How far to trust it",
                trust_blocks(weights, outcome, None if detail.all_experts else MOST_LISTED),
            )
        )
    if detail.wants_trees or detail.for_file or detail.criterion or detail.all_experts:
        chosen = chosen_questions(outcome, detail)
        for index, (question, result) in enumerate(chosen):
            in_full = detail.criterion is not None or detail.breakdown
            inner = _question_sections(
                result,
                question_weights(result),
                replace(detail, for_file=detail.for_file and in_full),
                portion(progress, index, len(chosen)),
            )
            blocks = [block for section in inner for block in section.blocks]
            if detail.for_file and not in_full and not result.pooled:
                blocks.append(
                    ratings.shares_table(result, None if detail.all_experts else MOST_LISTED)
                )
            sections.append(Section(question.label, [Note(question.wording, "quiet"), *blocks]))
    return sections


def _method(outcome: Outcome) -> Section:
    study = outcome.study
    sampling = (
        "every tree was rated"
        if outcome.exact
        else f"trees were sampled with seed {outcome.settings.effort.seed}"
    )
    competences = [
        f"{expert.name} {expert.competence:g}"
        for expert in study.experts
        if expert.competence not in (None, 1)
    ]
    rows: list[list[Value]] = [
        [
            "Method",
            "Combinatorial (spanning-tree) aggregation of pair-wise comparisons, after Kadenko and Tsyganok",
        ],
        [
            "Comparisons",
            f"{study.kind}; {'pooled least squares where nobody has a tree' if outcome.pooled else sampling}",
        ],
        [
            "Competence",
            listed(competences, 12) + "; others 1"
            if competences
            else "equal, unless a criterion or a what-if sets it",
        ],
        ["What-ifs", settings_text(outcome) or "none"],
        ["Consistency", f"CR with {experts.RI_NAME}"],
    ]
    if study.criteria:
        rows.append(
            [
                "Criteria",
                f"weighted sum down the tree, {'ideal' if outcome.ideal else 'distributive'} mode",
            ]
        )
    text = (
        "Each smallest set of answers that links all objects is a tree, and gives one vector. The ordinary method "
        "averages those vectors. The modified method first rates each tree: higher for a more competent expert, for "
        "finer scales, and for agreeing with the rest of the answers. It resists slips and erratic experts better."
    )
    blocks: list[Block] = [Note(text), Table("", [Column("Setting"), Column("Value")], rows)]
    described = {
        it.name: it.description
        for node in outcome.nodes
        for it in node.question.objects
        if it.description
    }
    if described:
        blocks.append(
            Table(
                "What was compared",
                [Column("Name"), Column("Description")],
                list(described.items()),
            )
        )
    return Section("Method and settings", blocks)


def aggregate_report(outcome: Outcome, detail: Contents, progress: Progress = silent) -> Report:
    weights = overall_weights(outcome) if outcome.single else None
    if outcome.single and weights:
        chosen_questions(outcome, detail)
        sections = _question_sections(outcome.single, weights, detail, progress)
    else:
        sections = _decision_sections(outcome, detail, progress)
    return Report(
        outcome.study.title,
        lead(outcome),
        sections + [_method(outcome)] * detail.for_file,
        outcome.warnings,
    )
