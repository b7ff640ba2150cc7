"""The parts of a report that show one question's workings: experts, shares and trees."""

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.document import Block, Section
from pairscale.reports.results import shares, trees
from pairscale.reports.results.contents import FEW_LISTED, Contents, chosen_trees
from pairscale.reports.results.experts import experts_table, vectors_table
from pairscale.sessions.analysis.outcome import Outcome


def expert_blocks(outcome: Outcome, contents: Contents) -> list[Block]:
    most = contents.most_experts(FEW_LISTED)
    blocks: list[Block] = [experts_table(outcome, most)]
    in_full = contents.for_file or contents.all_experts
    are_few = 1 < len(outcome.experts) <= FEW_LISTED
    if not outcome.pooled and (in_full or are_few):
        blocks.append(vectors_table(outcome, most, eigenvectors=in_full or contents.trust))
    return blocks


def rating_sections(outcome: Outcome, contents: Contents, progress: Progress) -> list[Section]:
    """Those that `contents` asks for."""
    sections = []
    if contents.wants_trees or contents.for_file:
        most = contents.most_experts(FEW_LISTED)
        sections.append(Section("Rating breakdown", _share_blocks(outcome, most)))
    if contents.wants_trees and not outcome.pooled:
        sections.append(Section("Trees", _tree_blocks(outcome, contents, progress)))
    return sections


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
