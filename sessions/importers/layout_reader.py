"""A layout as a study with its sessions."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.hierarchy import Node
from pairscale.core.panel import MOST_EXPERTS
from pairscale.core.phrases import listed
from pairscale.sessions.importers.comparisons import flipped, names_fault
from pairscale.sessions.importers.layouts.layout import Layout, Placement
from pairscale.sessions.importers.likely_slips import likely_slips
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import OwnSpots, Part
from pairscale.sessions.importers.remarks import import_cautions
from pairscale.sessions.importers.strict_reader import StrictReader
from pairscale.sessions.model import Comparison, Expert, Study
from pairscale.sessions.names import MOST_NAME, clean, find_name, folded
from pairscale.sessions.problems import refusal
from pairscale.sessions.questions import questions
from pairscale.sessions.yaml.validation import checked

_NO_LABELS = "The matrix has no labels, so its objects are numbered; --objects names them."
_MOST_NAMED = 12


@dataclass
class _Panel:
    """The answers read so far, by expert. The only expert of a file may have no name yet."""

    answers: dict[str, list[Comparison]] = field(default_factory=dict)
    competence: dict[str, float] = field(default_factory=dict)
    _uses: dict[tuple[Node, str], int] = field(default_factory=dict)

    def add(self, name: str, node: Node, own: OwnSpots, comparisons: list[Comparison]) -> None:
        """Two rows or tables under one name, on one question, stay two experts."""
        unique = name
        while (node, unique) in self._uses:
            self._uses[node, name] += 1
            unique = f"{name} ({self._uses[node, name]})"
        self._uses[node, unique] = 1
        self.answers.setdefault(unique, []).extend(comparisons)
        if own.competence:
            self.competence[unique] = own.competence


def read_layout(path: Path, layout: Layout, options: ImportOptions) -> Study:
    """The study with its notes and warnings. Raises for every cell that is no answer."""
    if layout.question:
        raise layout.question
    placements = layout.read_placements
    parts = [placement.part for placement in placements]
    for part in parts:
        _check_part(part, layout, options)
    study = _checked_study(path, layout, parts[0])
    reader = StrictReader(options.mirror)
    panel = _Panel()
    names = {question.node: question.names for question in questions(study)}
    for placement in placements:
        spelling = _spelling(placement.part, names.get(placement.node, ()))
        for own in placement.part.answers:
            comparisons = reader.read(placement.part, own)
            comparisons = _placed(comparisons, placement, spelling, options.transpose)
            panel.add(own.expert or placement.expert, placement.node, own, comparisons)
    reader.finish()
    study = _with_sessions(study, panel, path, options)
    if not study.sessions:
        raise parts[0].blank_refusal()
    warnings = [*layout.warnings, *_part_warnings(parts), *_panel_warnings(panel)]
    warnings += [*_unused_objects_warnings(study, options), *likely_slips(study)]
    notes = [*_part_notes(parts, options), *reader.notes]
    return replace(study, notes=tuple(dict.fromkeys(notes)), cautions=import_cautions(warnings))


def _check_part(part: Part, layout: Layout, options: ImportOptions) -> None:
    if part.fault:
        raise part.fault
    count = len(part.objects)
    fault = names_fault(part.objects) if part.study is None else None
    if options.objects and not part.has_names and not layout.study.criteria:
        told = len(options.objects)
        fault = f"this matrix has {count} objects, but --objects names {told}. Give {count} names."
    if len(part.answers) > MOST_EXPERTS:
        fault = (
            f"a study takes at most {MOST_EXPERTS:,} experts, not {len(part.answers):,}. Split it."
        )
    if fault:
        raise refusal(part.sheet.path, part.area.place, fault)


def _checked_study(path: Path, layout: Layout, first: Part) -> Study:
    title = layout.study.title or _stem(path)
    study = replace(layout.study, title=title, kind=first.notation.kind)
    try:
        return checked(study)
    except PairscaleError as error:
        raise refusal(path, first.area.place, str(error)) from None


def _stem(path: Path) -> str:
    return clean(path.stem) or "Imported"


def _spelling(part: Part, names: tuple[str, ...]) -> dict[str, str]:
    """The study's own spelling of those of the part's names that differ from it."""
    spelling = {}
    for name in part.objects:
        known = find_name(name, names)
        if known and known != name:
            spelling[name] = known
    return spelling


def _placed(
    comparisons: list[Comparison],
    placement: Placement,
    spelling: Mapping[str, str],
    transpose: bool,
) -> list[Comparison]:
    if spelling or placement.node:
        comparisons = [_under(answer, placement.node, spelling) for answer in comparisons]
    if transpose:
        comparisons = [flipped(answer) for answer in comparisons]
    return comparisons


def _under(answer: Comparison, node: Node, spelling: Mapping[str, str]) -> Comparison:
    stamp = answer.stamp
    if stamp and stamp.replaced:
        earlier = tuple(_under(old, node, spelling) for old in stamp.replaced)
        stamp = replace(stamp, replaced=earlier)
    return replace(
        answer,
        prefer=spelling.get(answer.prefer, answer.prefer),
        over=spelling.get(answer.over, answer.over),
        under=node,
        stamp=stamp,
    )


def _with_sessions(study: Study, panel: _Panel, path: Path, options: ImportOptions) -> Study:
    answering = {name: answers for name, answers in panel.answers.items() if answers}
    told_name = clean(options.expert or "")
    if told_name and len(answering) > 1:
        message = f"it holds {len(answering)} experts, and --expert names one. Leave it out."
        raise refusal(path, "", message)
    sessions = []
    experts = {expert.name: expert for expert in study.experts}
    for own_name, answers in answering.items():
        name = (told_name or own_name or _stem(path))[:MOST_NAME]
        sessions.append(study.new_session(name, tuple(answers)))
        if own_name in panel.competence:
            experts[name] = Expert(name, panel.competence[own_name])
    return replace(study, experts=tuple(experts.values()), sessions=tuple(sessions))


def _part_warnings(parts: list[Part]) -> list[str]:
    warnings = []
    for part in parts:
        warnings += [*part.warnings, *part.notation.warnings()]
    return warnings


def _part_notes(parts: list[Part], options: ImportOptions) -> list[str]:
    notes = [note for part in parts for note in part.notes]
    if not options.objects and any(not part.has_names and not part.notes for part in parts):
        notes.append(_NO_LABELS)
    return notes


def _panel_warnings(panel: _Panel) -> list[str]:
    blank = [name for name, answers in panel.answers.items() if name and not answers]
    if not blank:
        return []
    return [f"Left out, with no answers: {listed(blank, _MOST_NAMED)}."]


def _unused_objects_warnings(study: Study, options: ImportOptions) -> list[str]:
    told = {folded(name) for name in options.objects}
    used = [{folded(name) for name in question.names} for question in questions(study)]
    if not told or told in used:
        return []
    names = listed(questions(study)[-1].names)
    return [f"--objects was not used, since the file names its own: {names}."]
