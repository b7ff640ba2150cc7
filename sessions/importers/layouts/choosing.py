"""Every layout that explains a file, and the choice between them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from pairscale.sessions.importers.layouts.building import (
    decision_layout,
    question_layout,
    stated_layout,
)
from pairscale.sessions.importers.layouts.by_order import matched_by_order
from pairscale.sessions.importers.layouts.copies import unlabelled_copies
from pairscale.sessions.importers.layouts.decisions import decisions_in
from pairscale.sessions.importers.layouts.first_look import is_blank, is_faulty
from pairscale.sessions.importers.layouts.grouping import groups_of, questions_of, with_parents
from pairscale.sessions.importers.layouts.layout import Layout, Placement
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, Part, Role, Shape
from pairscale.sessions.names import folded
from pairscale.sessions.problems import ChoiceError, FileError, refusal

_MOST_CHOICES = 50
_NOTHING_FOUND = (
    "no comparisons were found. Pairscale reads a square matrix with 1 on its diagonal, a list "
    'with the columns first, second and value, or a survey with headings such as "Cost vs Risk". '
    "Say where yours are with --range and, for a list, --columns. For a survey with other "
    "headings, give --objects and --answers."
)
_ONLY_HIDDEN = (
    "the only comparisons are on this hidden sheet. Unhide it, or name its cells with --range."
)


@dataclass
class Proposal:
    """What could be made of a file's parts."""

    aside: list[Placement] = field(default_factory=list)  # the parts that no layout reads
    blocks: list[Layout] = field(default_factory=list)  # as --block numbers them
    candidates: list[Layout] = field(default_factory=list)  # those that explain the file
    question: ChoiceError | None = None


def propose(parts: Sequence[Part], options: ImportOptions) -> Proposal:
    """A whole decision explains a file better than any one of its questions does."""
    proposal = Proposal()
    usable = _set_aside(parts, options, proposal.aside)
    stated = _stated_layouts([part for part in usable if part.study is not None])
    groups = groups_of([part for part in usable if part.study is None])
    are_experts = options.read_as == "experts"
    ordered = matched_by_order(with_parents(groups, are_experts), options.read_as)
    questions = questions_of(ordered.groups)
    singles = [question_layout(asked, options) for asked in questions if asked.parts]
    decisions = []
    for decision in decisions_in(questions):
        layout = decision_layout(decision, options)
        decisions.append(replace(layout, warnings=[*ordered.warnings, *layout.warnings]))
    for asked in questions:
        if not asked.parts:
            proposal.aside += asked.aside
    proposal.blocks = [*stated, *singles, *decisions]
    proposal.candidates = proposal.blocks
    if len(decisions) == 1 and _explains_file(decisions[0], singles):
        proposal.candidates = [*stated, *decisions]
    proposal.question = ordered.question
    return proposal


def _explains_file(decision: Layout, singles: Sequence[Layout]) -> bool:
    """Whether it leaves so little unused that a warning will do."""
    read = {placement.part for placement in decision.read_placements}
    unused = [layout for layout in singles if layout.read_placements[0].part not in read]
    if not unused:
        return True
    is_most = len(singles) - len(unused) > 2 * len(unused)
    return is_most and not any(is_faulty(part) for part in read)


def _set_aside(parts: Sequence[Part], options: ImportOptions, aside: list[Placement]) -> list[Part]:
    """The parts that may be answers. `aside` gains the others."""
    has_template = any(_is_filled_template(part) for part in parts)
    usable = []
    for part in parts:
        is_asked_for = part.told_role is not None or bool(options.ranges)
        if part.told_role and not part.told_role.is_read:
            aside.append(Placement(part, part.told_role, "--role says so"))
        elif part.unreadable:
            aside.append(Placement(part, Role.OTHER))
        elif is_asked_for:
            usable.append(part)
        elif has_template and part.shape is Shape.MATRIX and part.certainty < Certainty.TEMPLATE:
            aside.append(Placement(part, Role.SUMMARY, "the template computes it"))
        elif part.sheet.is_hidden:
            is_filled = not is_blank(part)
            aside.append(Placement(part, Role.HIDDEN, "its sheet is hidden", is_doubtful=is_filled))
        else:
            usable.append(part)
    if options.ranges:
        return usable
    copies = unlabelled_copies(usable)
    aside += copies
    copied = {placement.part for placement in copies}
    return [part for part in usable if part not in copied]


def _is_filled_template(part: Part) -> bool:
    return part.certainty is Certainty.TEMPLATE and not part.sheet.is_hidden


def _stated_layouts(parts: Sequence[Part]) -> list[Layout]:
    by_study: dict[int, list[Part]] = {}
    for part in parts:
        by_study.setdefault(id(part.study), []).append(part)
    layouts = []
    for own_parts in by_study.values():
        study = own_parts[0].study
        assert study is not None
        layouts.append(stated_layout(study, own_parts))
    return layouts


def chosen_layout(path: Path, proposal: Proposal, block: str | None) -> Layout:
    """The one layout that explains the file, or that --block names. Else it raises."""
    if not proposal.blocks:
        raise _nothing_to_read(path, proposal.aside)
    if block is not None:
        layout = _block_named(proposal.blocks, block)
        if layout is None:
            raise _block_question(path, f"It has no block {block}.", proposal.blocks)
        return layout
    if proposal.question:
        raise proposal.question
    if len(proposal.candidates) > 1:
        question = "It holds comparisons of different sets of objects, or on different questions."
        raise _block_question(path, question, proposal.blocks)
    return proposal.candidates[0]


def _block_named(blocks: Sequence[Layout], block: str) -> Layout | None:
    if block.isdecimal() and len(block) < 6 and 1 <= int(block) <= len(blocks):
        return blocks[int(block) - 1]
    named = [layout for layout in blocks if folded(block) in map(folded, layout.names)]
    return named[0] if len(named) == 1 else None


def _block_question(path: Path, question: str, blocks: Sequence[Layout]) -> ChoiceError:
    choices = {}
    for number, layout in enumerate(blocks, 1):
        if number <= _MOST_CHOICES or layout.study.criteria:
            choices[str(number)] = layout.description
    return ChoiceError(path, "", question, "block", choices)


def _nothing_to_read(path: Path, aside: Sequence[Placement]) -> FileError:
    """The most telling reason: answers that are out of reach go before other tables."""
    for placement in aside:
        if placement.role is Role.HIDDEN and placement.is_doubtful:
            return refusal(path, placement.part.area.place, _ONLY_HIDDEN)
    for placement in aside:
        if placement.role is Role.BLANK:
            return placement.part.blank_refusal()
    unreadable = [placement.part for placement in aside if placement.part.unreadable]
    if unreadable:
        part = max(unreadable, key=lambda part: bool(part.warnings))
        return refusal(path, part.area.place, part.unreadable)
    if any(placement.part.told_role for placement in aside):
        return refusal(path, "", "--role leaves no table to read. Give one a role that is read.")
    return refusal(path, "", _NOTHING_FOUND)
