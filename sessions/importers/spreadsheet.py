"""Any spreadsheet as a study: find its parts, choose a layout, read it, and say what was read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.importers.detectors.find import find_parts
from pairscale.sessions.importers.detectors.lists.too_large import refuse_too_large_list
from pairscale.sessions.importers.layout_reader import read_layout
from pairscale.sessions.importers.layouts.building import where
from pairscale.sessions.importers.layouts.choosing import Proposal, chosen_layout, propose
from pairscale.sessions.importers.layouts.first_look import logs_of, repeats
from pairscale.sessions.importers.layouts.layout import Layout, Placement
from pairscale.sessions.importers.layouts.told_roles import with_told_roles
from pairscale.sessions.importers.options import FORM_DESCRIPTIONS, ImportOptions
from pairscale.sessions.importers.parts import Role
from pairscale.sessions.importers.ranges import parts_in_ranges
from pairscale.sessions.importers.remarks import (
    import_cautions,
    left_out_texts,
    unreadable_texts,
    what_was_read,
)
from pairscale.sessions.importers.sheets.containers import read_sheets
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.model import Study
from pairscale.sessions.problems import ChoiceError, FileError


@dataclass
class Inspection:
    """All that was made of a file. It has either a `study` or an `error`."""

    path: Path
    sheets: Sequence[Sheet] = ()
    # Every part, in the file's order. Until a layout is chosen, each has its role in its own block.
    placements: Sequence[Placement] = ()
    blocks: Sequence[Layout] = ()  # as --block numbers them, from 1
    layout: Layout | None = None
    study: Study | None = None
    error: PairscaleError | None = None  # a ChoiceError where the user has to choose


def inspect_spreadsheet(path: Path, options: ImportOptions) -> Inspection:
    """Read as far as possible. What stops the reading is kept in the result, not raised."""
    inspection = Inspection(path)
    try:
        _fill(inspection, options)
    except PairscaleError as error:
        inspection.error = error
    finally:
        logs_of.cache_clear()  # it holds on to the sheets
    return inspection


def _fill(inspection: Inspection, options: ImportOptions) -> None:
    path = inspection.path
    all_sheets, decoding_notes = read_sheets(path, options.encoding)
    sheets = [sheet for sheet in all_sheets if sheet.rows]
    inspection.sheets = sheets
    proposal = _proposal(sheets, options)
    inspection.blocks = proposal.blocks
    inspection.placements = _in_order(_as_proposed(proposal), sheets)
    layout = chosen_layout(path, proposal, options.block)
    inspection.layout = layout
    placements = _as_chosen(layout, proposal, is_deliberate=options.block is not None)
    inspection.placements = _in_order(placements, sheets)
    study = _read(path, layout, proposal, options)
    parts = [placement.part for placement in layout.read_placements]
    summary = what_was_read(path, where(parts), study, options.transpose)
    notes = [summary, *decoding_notes, *study.notes]
    inspection.study = _with_left_out(replace(study, notes=tuple(notes)), inspection, options)


def _proposal(sheets: Sequence[Sheet], options: ImportOptions) -> Proposal:
    if not sheets:
        return Proposal()
    if options.ranges:
        parts = parts_in_ranges(sheets, options)
    else:
        refuse_too_large_list(sheets, options)
        parts = find_parts(sheets, options)
    return propose(with_told_roles(parts, sheets, options.roles), options)


def _read(path: Path, layout: Layout, proposal: Proposal, options: ImportOptions) -> Study:
    """A fault in one question of a decision need not keep the user from the others."""
    try:
        return read_layout(path, layout, options)
    except ChoiceError:
        raise
    except FileError as error:
        if options.block is not None or len(proposal.blocks) < 2:
            raise
        advice = "To read one question alone, give --block; `pairscale inspect` lists them."
        raise FileError(error.problems, advice) from None


def _as_proposed(proposal: Proposal) -> list[Placement]:
    placements = {placement.part: placement for placement in proposal.aside}
    for layout in proposal.blocks:
        placements.update({placement.part: placement for placement in layout.placements})
    return list(placements.values())


def _as_chosen(layout: Layout, proposal: Proposal, is_deliberate: bool) -> list[Placement]:
    """Answers outside the layout deserve a warning, unless the user chose against them."""
    own = {placement.part: placement for placement in layout.placements}
    read_parts = [placement.part for placement in layout.read_placements]
    others = [placement for placement in _as_proposed(proposal) if placement.part not in own]
    originals = {}
    if others:
        originals = dict(repeats([*read_parts, *(placement.part for placement in others)]))
    placements = list(own.values())
    for placement in others:
        part = placement.part
        if placement.role.is_read and originals.get(part) in own:
            placement = Placement(part, Role.COPY, f"it repeats {originals[part].area.address}")
        elif placement.role.is_read:
            reason = f"it compares {listed(part.objects, 4)}"
            placement = Placement(part, Role.UNUSED, reason, is_doubtful=not is_deliberate)
        elif is_deliberate and placement.role is not Role.HIDDEN:
            placement = replace(placement, is_doubtful=False)
        placements.append(placement)
    return placements


def _in_order(placements: Sequence[Placement], sheets: Sequence[Sheet]) -> list[Placement]:
    order = {sheet.name: index for index, sheet in enumerate(sheets)}

    def place(placement: Placement) -> tuple[int, int, int]:
        area = placement.part.area
        return order[area.sheet], area.top, area.left

    return sorted(placements, key=place)


def _with_left_out(study: Study, inspection: Inspection, options: ImportOptions) -> Study:
    """Whatever looks like answers and was not read is a warning; all else left out is a note."""
    left_out = [placement for placement in inspection.placements if not placement.role.is_read]
    warnings = left_out_texts(placement for placement in left_out if placement.is_doubtful)
    unreadable = []
    quiet = []
    for placement in left_out:
        if placement.role is Role.OTHER and placement.part.warnings:
            unreadable.append(placement.part)
        elif not placement.is_doubtful:
            quiet.append(placement)
    warnings += unreadable_texts(unreadable)
    notes = left_out_texts(quiet)
    used_sheets = {placement.part.area.sheet for placement in inspection.placements}
    used_sheets.add(FORM_DESCRIPTIONS)
    unused = [f'"{sheet.name}"' for sheet in inspection.sheets if sheet.name not in used_sheets]
    if unused and not options.ranges:
        notes.append(f"No comparisons were found on sheet {listed(unused)}.")
    return replace(
        study,
        notes=(*study.notes, *notes),
        cautions=(*study.cautions, *import_cautions(warnings)),
    )
