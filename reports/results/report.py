"""An outcome as a whole report: which sections it has, and in what order."""

from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress, portion, silent
from pairscale.reports.document import Block, Note, Report, Section
from pairscale.reports.results import agreement, decision, shares, trees
from pairscale.reports.results.contents import (
    FEW_LISTED,
    MOST_LISTED,
    Contents,
    chosen_questions,
    chosen_trees,
)
from pairscale.reports.results.experts import experts_table, vectors_table
from pairscale.reports.results.heading import lead
from pairscale.reports.results.method import method_section
from pairscale.reports.results.trust import trust_blocks
from pairscale.reports.results.weights import summary_blocks
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.questions import find_question

_DISPUTES_IN_FULL = 3
_FIRST_TITLE = {"multiplicative": "Weights", "additive": "Scores"}


def aggregate_report(outcome: Outcome, contents: Contents, progress: Progress = silent) -> Report:
    """Raises `PairscaleError` if `contents` names an expert, tree or criterion that is absent."""
    if contents.criterion is not None:
        find_question(outcome.study, contents.criterion)
    if outcome.parts:
        sections = _decision_sections(outcome, contents, progress)
    else:
        sections = _question_sections(outcome, contents, progress)
    if contents.for_file:
        sections.append(method_section(outcome))
    return Report(outcome.study.title, lead(outcome), sections, outcome.warnings)


def _question_sections(outcome: Outcome, contents: Contents, progress: Progress) -> list[Section]:
    most = contents.most_experts(FEW_LISTED)
    sections = [Section(_FIRST_TITLE[outcome.study.kind], summary_blocks(outcome))]
    if not contents.for_file:
        sections.append(Section("", _expert_blocks(outcome, contents, most)))
    if contents.wants_trust:
        sections.append(Section("How far to trust it", trust_blocks(outcome, most)))
        sections.append(Section("Agreement", _agreement_blocks(outcome, most)))
    if contents.wants_trees or contents.for_file:
        sections.append(Section("Rating breakdown", _share_blocks(outcome, most)))
    if contents.wants_trees and not outcome.pooled:
        sections.append(Section("Trees", _tree_blocks(outcome, contents, progress)))
    if contents.for_file:
        sections.append(Section("Experts", _expert_blocks(outcome, contents, most)))
    return sections


def _expert_blocks(outcome: Outcome, contents: Contents, most: int | None) -> list[Block]:
    blocks: list[Block] = [experts_table(outcome, most)]
    in_full = contents.for_file or contents.all_experts
    are_few = 1 < len(outcome.experts) <= FEW_LISTED
    if not outcome.pooled and (in_full or are_few):
        blocks.append(vectors_table(outcome, most, eigenvectors=in_full or contents.trust))
    return blocks


def _agreement_blocks(outcome: Outcome, most: int | None) -> list[Block]:
    blocks = agreement.agreement_blocks(outcome)
    disputes = outcome.agreement.disputes
    if disputes:
        blocks.append(agreement.disputes_table(outcome))
    for dispute in disputes[:_DISPUTES_IN_FULL]:
        if most is None or len(dispute.answers) <= MOST_LISTED:
            blocks.append(agreement.answers_table(dispute))
    return blocks


def _share_blocks(outcome: Outcome, most: int | None) -> list[Block]:
    if outcome.pooled:
        return [shares.NO_TREES]
    most_owners = None if most is None else shares.MOST_RATERS
    return [shares.shares_table(outcome, most), shares.flows_table(outcome, most_owners)]


def _tree_blocks(outcome: Outcome, contents: Contents, progress: Progress) -> list[Block]:
    """Each list, with the tree asked for or else its best and its worst."""
    blocks: list[Block] = []
    for found in chosen_trees(outcome, contents, progress):
        ranks = [contents.tree] if contents.tree else [1, found.looked_at]
        drawn = [tree for tree in found.trees if tree.rank in ranks]
        if not drawn:
            raise PairscaleError(
                f"Tree {contents.tree} is not on the list. "
                "Take a number from the # column of --trees-of."
            )
        blocks.append(trees.trees_table(outcome, found))
        for tree in drawn:
            blocks += trees.tree_blocks(outcome, found, tree)
    return blocks


def _decision_sections(outcome: Outcome, contents: Contents, progress: Progress) -> list[Section]:
    has_weights = bool(outcome.ranking)
    summary = summary_blocks(outcome)
    if has_weights:
        summary.append(decision.tipping_note(outcome))
    sections = [Section("Overall result", summary), _criteria_section(outcome, contents)]
    if has_weights and (contents.wants_trust or contents.criterion):
        sections.append(_sensitivity_section(outcome, contents))
    if has_weights and contents.wants_trust:
        most = contents.most_experts(MOST_LISTED)
        sections.append(Section("How far to trust it", trust_blocks(outcome, most)))
    if contents.wants_trees or contents.for_file or contents.criterion or contents.all_experts:
        chosen = chosen_questions(outcome, contents)
        for index, part in enumerate(chosen):
            sections.append(_part_section(part, contents, portion(progress, index, len(chosen))))
    return sections


def _criteria_section(outcome: Outcome, contents: Contents) -> Section:
    blocks: list[Block] = [decision.criteria_table(outcome)]
    has_contributions = bool(outcome.ranking) and not outcome.study.criteria_only
    if has_contributions:
        blocks.append(decision.contributions_chart(outcome))
    if not contents.for_file:
        return Section("", blocks)
    if has_contributions:
        blocks.append(decision.contributions_table(outcome))
    return Section("Criteria", blocks)


def _sensitivity_section(outcome: Outcome, contents: Contents) -> Section:
    """With a plot for the criterion named, or else for the one that tips soonest."""
    plotted = outcome.tippings[:1]
    if contents.criterion:
        node = find_question(outcome.study, contents.criterion).node
        plotted = [tipping for tipping in outcome.tippings if tipping.node == node] or plotted
    plots = [decision.sensitivity_plot(outcome, tipping) for tipping in plotted]
    return Section("Sensitivity", [decision.tipping_table(outcome), *plots])


def _part_section(part: Outcome, contents: Contents, progress: Progress) -> Section:
    """One question of a decision. A file gives it in brief, unless more was asked for."""
    is_asked_for = contents.criterion is not None or contents.breakdown
    in_brief = contents.for_file and not is_asked_for
    own_contents = replace(contents, for_file=False) if in_brief else contents
    blocks: list[Block] = [Note(part.question.wording, "quiet")]
    for section in _question_sections(part, own_contents, progress):
        blocks += section.blocks
    if in_brief and not part.pooled:
        blocks.append(shares.shares_table(part, contents.most_experts(MOST_LISTED)))
    return Section(part.question.label, blocks)
