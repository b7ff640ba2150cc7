"""The tabs that one question and a whole decision have in common."""

from collections.abc import Callable
from dataclasses import replace

from pairscale.core.progress import Progress
from pairscale.reports.document import Note
from pairscale.reports.results.choices import choices_notes
from pairscale.reports.results.cross_checks import methods_check, scale_types_check
from pairscale.reports.results.heading import facts_note
from pairscale.reports.results.short_names import ShortNames
from pairscale.reports.results.summary import summary, warnings_line
from pairscale.reports.results.trust import leave_one_out_table, range_note
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place
from pairscale.tui.screens.pane import View


def warnings_notes(count: int) -> list[Note]:
    return warnings_line(count, "press w to see what to do.")


def result_view(outcome: Outcome, warnings: int, explain: Callable[[Place], object]) -> View:
    """The ranking scrolls between sentences that stay in sight."""
    found = summary(outcome)
    short = ShortNames(outcome)
    head = [facts_note(outcome, with_trees=False), *short.in_notes(found.head)]
    foot = [*warnings_notes(warnings), *short.in_notes([*choices_notes(outcome), *found.foot])]
    if found.table is None:
        return View([*head, *foot])

    def choose(row: int, _column: int) -> None:
        explain(outcome.ranking[row])

    return View(head=head, table=short.in_table(found.table), foot=foot, choose=choose)


def trust_view(outcome: Outcome) -> View:
    if outcome.leave_one_out is None:
        return View([range_note(outcome)])
    table = ShortNames(outcome).in_table(leave_one_out_table(outcome, most=None))
    head = [Note("Would the result stand without one of the experts?", "strong")]
    return View(head=head, table=replace(table, title=""), foot=[range_note(outcome)])


def methods_view(outcome: Outcome, progress: Progress, is_whole_study: bool) -> View:
    """The findings come first, so that they are in sight however long the tables are."""
    checks = [methods_check(outcome)]
    if is_whole_study:
        checks.append(scale_types_check(outcome, progress))
    short = ShortNames(outcome)
    findings = short.in_notes([check.finding for check in checks])
    tables = [short.in_rows(check.table) for check in checks if check.table]
    return View([*findings, *tables])
