"""An outcome as a whole report: which sections it has, and in what order."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress, portion, silent
from pairscale.reports.document import Block, Note, Report, Section
from pairscale.reports.results import agreement, decision, dots, first_page, shares
from pairscale.reports.results.contents import FEW_LISTED, MOST_LISTED, Contents, chosen_questions
from pairscale.reports.results.cross_checks import (
    TOO_LARGE_FOR_SCALE_TYPES,
    methods_check,
    scale_types_check,
)
from pairscale.reports.results.details import expert_blocks, rating_sections
from pairscale.reports.results.heading import lead
from pairscale.reports.results.method import method_section, words_section
from pairscale.reports.results.reasons import reason_sections
from pairscale.reports.results.rounds import round_sections
from pairscale.reports.results.summary import summary
from pairscale.reports.results.trust import trust_blocks
from pairscale.reports.results.weights import weights_table
from pairscale.reports.results.why import why
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.reasons import DisputeReasons
from pairscale.sessions.names import named
from pairscale.sessions.questions import find_question

_DISPUTES_IN_FULL = 3
_FIGURES_TITLE = {"multiplicative": "Weights", "additive": "Scores"}
_MOST_STRIPS = 25


def aggregate_report(outcome: Outcome, contents: Contents, progress: Progress = silent) -> Report:
    """Raises `PairscaleError` if `contents` names something that is absent."""
    if contents.criterion is not None:
        find_question(outcome.study, contents.criterion)
    if contents.for_file:
        sections = _file_sections(outcome, contents, progress)
    else:
        sections = _screen_sections(outcome, contents, progress)
    return Report(outcome.study.title, lead(outcome), sections)


def _screen_sections(outcome: Outcome, contents: Contents, progress: Progress) -> list[Section]:
    """Without the warnings, which a command prints apart."""
    figures = _figures(outcome)
    if outcome.parts:
        figures += _criteria_blocks(outcome, contents)
    else:
        figures += expert_blocks(outcome, contents)
    return [
        Section("Summary", summary(outcome).blocks),
        *_why_sections(outcome, contents),
        Section("In figures", figures),
        *_trust_sections(outcome, contents),
        *_cross_check_sections(outcome, contents, progress),
        *_panel_sections(outcome, contents, progress),
        *_detail_sections(outcome, contents, progress),
    ]


def _file_sections(outcome: Outcome, contents: Contents, progress: Progress) -> list[Section]:
    """One page of summary, then the reasons, then an appendix on how it was worked out."""
    sections = first_page.opening_sections(outcome)
    if outcome.cautions:
        # Whoever is handed a report has no flags to give.
        warnings = [Note(caution.text(controls={}), "warning") for caution in outcome.cautions]
        sections.append(Section("Warnings", warnings))
    sections += _why_sections(outcome, contents)
    if outcome.parts:
        sections.append(Section("Criteria", _criteria_blocks(outcome, contents)))
    sections += _trust_sections(outcome, contents)
    sections += _cross_check_sections(outcome, contents, progress)
    sections += _panel_sections(outcome, contents, progress)

    appendix = []
    if outcome.ranking:
        title = "Overall result" if outcome.parts else _FIGURES_TITLE[outcome.study.kind]
        appendix.append(Section(title, _figures(outcome)))
    if not outcome.parts:
        appendix.append(Section("Experts", expert_blocks(outcome, contents)))
    appendix += _detail_sections(outcome, contents, progress)
    appendix += [method_section(outcome), words_section(outcome)]
    return [*sections, *(replace(section, is_appendix=True) for section in appendix)]


def _panel_sections(outcome: Outcome, contents: Contents, progress: Progress) -> list[Section]:
    """What each round changed, and the experts' reasons. A file lists them all."""
    most = None
    if not contents.for_file:
        most = contents.most_experts(MOST_LISTED)
    return [*round_sections(outcome, most, progress), *reason_sections(outcome, most)]


def _figures(outcome: Outcome) -> list[Block]:
    if not outcome.ranking:
        return []
    return [weights_table(outcome, outcome.ranking)]


def _why_sections(outcome: Outcome, contents: Contents) -> list[Section]:
    """For the object named or, in a file, for the winner."""
    if contents.why is not None and not outcome.ranking:
        raise PairscaleError("There is no ranking to explain until every question is answered.")
    if contents.why is not None:
        name = named(contents.why, outcome.objects, "things ranked here")
        places = [place for place in outcome.ranking if place.name == name]
    elif contents.for_file:
        places = outcome.ranking[:1]
    else:
        places = []
    return [Section("Why it stands there", why(outcome, place).blocks) for place in places]


def _trust_sections(outcome: Outcome, contents: Contents) -> list[Section]:
    sections = []
    if outcome.parts and outcome.ranking and (contents.wants_trust or contents.criterion):
        sections.append(_sensitivity_section(outcome, contents))
    if not outcome.ranking or not contents.wants_trust:
        return sections
    most = contents.most_experts(MOST_LISTED if outcome.parts else FEW_LISTED)
    charts = []
    if contents.for_file and len(outcome.ranking) > first_page.MOST_STRIPS:
        charts = dots.weights_chart(outcome, _MOST_STRIPS)
    sections.append(Section("How far to trust it", trust_blocks(outcome, most), charts))
    sections.append(Section("Agreement", _agreement_blocks(outcome, most)))
    return sections


def _cross_check_sections(
    outcome: Outcome, contents: Contents, progress: Progress
) -> list[Section]:
    """A file always has them. The screen has the scale types also when one is in force."""
    if not outcome.ranking or not outcome.judged:
        return []
    blocks = []
    if contents.methods or contents.for_file:
        blocks += methods_check(outcome).blocks
    # For the largest panels, five more passes would take minutes.
    by_default = contents.for_file or outcome.settings.scale_type is not None
    if contents.methods or (by_default and not outcome.has_rough_subgroups):
        blocks += scale_types_check(outcome, progress).blocks
    elif by_default:
        blocks.append(TOO_LARGE_FOR_SCALE_TYPES)
    if not blocks:
        return []
    return [Section("Cross-checks", blocks)]


def _agreement_blocks(outcome: Outcome, most: int | None) -> list[Block]:
    if outcome.parts:
        return [agreement.questions_table(outcome)]
    blocks = agreement.agreement_blocks(outcome)
    disputes = outcome.agreement.disputes
    if disputes:
        blocks.append(agreement.disputes_table(outcome))
    reasons = DisputeReasons(outcome)
    for dispute in disputes[:_DISPUTES_IN_FULL]:
        if most is None or len(dispute.answers) <= MOST_LISTED:
            blocks.append(agreement.answers_table(dispute, reasons.on(dispute)))
    return blocks


def _criteria_blocks(outcome: Outcome, contents: Contents) -> list[Block]:
    blocks: list[Block] = [decision.criteria_table(outcome)]
    if outcome.ranking and not outcome.study.criteria_only:
        blocks.append(decision.contributions_chart(outcome))
        if contents.for_file:
            blocks.append(decision.contributions_table(outcome))
    return blocks


def _sensitivity_section(outcome: Outcome, contents: Contents) -> Section:
    """With a plot for the criterion named, or else for the one that tips soonest."""
    tippings = outcome.decision.tippings
    plotted = tippings[:1]
    if contents.criterion:
        node = find_question(outcome.study, contents.criterion).node
        plotted = [tipping for tipping in tippings if tipping.node == node] or plotted
    plots = [decision.sensitivity_plot(outcome, tipping) for tipping in plotted]
    return Section("Sensitivity", [decision.tipping_table(outcome), *plots])


def _detail_sections(outcome: Outcome, contents: Contents, progress: Progress) -> Sequence[Section]:
    """One question's ratings, or a decision's questions one by one."""
    if not outcome.parts:
        return rating_sections(outcome, contents, progress)
    if not (
        contents.wants_trees or contents.for_file or contents.criterion or contents.all_experts
    ):
        return []
    chosen = chosen_questions(outcome, contents)
    sections = []
    for index, part in enumerate(chosen):
        sections.append(_part_section(part, contents, portion(progress, index, len(chosen))))
    return sections


def _part_section(part: Outcome, contents: Contents, progress: Progress) -> Section:
    """One question of a decision. A file gives it in brief, unless more was asked for."""
    is_asked_for = contents.criterion is not None or contents.breakdown
    in_brief = contents.for_file and not is_asked_for
    own_contents = replace(contents, for_file=False) if in_brief else contents
    blocks: list[Block] = [Note(part.question.wording, "quiet"), *summary(part).blocks]
    blocks += [*_figures(part), *expert_blocks(part, own_contents)]
    sections = [
        *_trust_sections(part, own_contents),
        *rating_sections(part, own_contents, progress),
    ]
    for section in sections:
        blocks += section.blocks
    if in_brief and not part.pooled:
        blocks.append(shares.shares_table(part, contents.most_experts(MOST_LISTED)))
    return Section(part.question.label, blocks)
