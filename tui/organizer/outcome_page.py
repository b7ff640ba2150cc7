"""Tabs over a study's outcome, with its warnings and the what-ifs that change it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from textual.binding import Binding

from pairscale.core.cautions import Caution
from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.document import Block, Note
from pairscale.reports.output import Output, aggregate_output
from pairscale.reports.results.choices import choices_notes, differs_from_saved
from pairscale.reports.results.contents import Contents
from pairscale.reports.results.weights import change_blocks
from pairscale.sessions.analysis.anonymity import anonymous
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.round_effect import with_history
from pairscale.sessions.analysis.settings import with_remedy
from pairscale.sessions.folder.editing.choices import plan_choices, with_choices
from pairscale.sessions.model import Study
from pairscale.sessions.questions import questions
from pairscale.sessions.saved_choices import saved_choices
from pairscale.sessions.settings import Settings
from pairscale.tui.help import guides
from pairscale.tui.organizer.export import EXPORT_KEY, export
from pairscale.tui.organizer.new_answers import POLL, AnswerWatch
from pairscale.tui.organizer.saving import save_edit
from pairscale.tui.organizer.warnings import WarningsScreen
from pairscale.tui.organizer.what_if import switches, switches_table
from pairscale.tui.screens.dialogs import Choice, Notice, when_given
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.tabbed import TabbedPage


class OutcomePage(TabbedPage):
    """Works the outcome out and adds a tab of what-ifs, unless it shows part of an `owner`'s."""

    BINDINGS = [
        Binding("w", "warnings", show=False),
        Binding("k", "keep", "keep choices"),
        Binding("c", "change_figure", "change figure"),
        Binding("z", "reset", "reset"),
        Binding("n", "no_choices", "no choices"),
        Binding("u", "update", "take in new answers"),
        EXPORT_KEY,
    ]
    outcome: Outcome
    first: Outcome  # before any what-if

    def __init__(
        self,
        study: Study,
        panes: Sequence[Pane],
        title: str,
        owner: "OutcomePage | None" = None,
        last_panes: Sequence[Pane] = (),
    ) -> None:
        what_if = Pane("What if", self._what_if, guides.WHAT_IF)
        if owner is None:
            panes = [*panes, what_if]
        super().__init__([*panes, *last_panes])
        self.study = study
        self.wanted = saved_choices(study)  # ahead of the outcome's while that is being worked out
        self.heading = title
        self._what_if_pane = what_if
        self._owner = owner
        self._is_refining = False
        self._watch: AnswerWatch | None = None
        if owner:
            self._watch = owner._watch
        elif study.folder:
            self._watch = AnswerWatch(study)

    @property
    def latest(self) -> Outcome | None:
        """The outcome on show, whose sums the next one can reuse."""
        return self.outcome if self.has_result else None

    @property
    def cautions(self) -> Sequence[Caution]:
        return self.outcome.cautions

    @property
    def status(self) -> str:
        """What the title bar says about the outcome, here and on the screens that it leads to."""
        marks = []
        if self.study.simulated:
            marks.append("SIMULATED")
        if self.has_result and differs_from_saved(self.outcome.study, self.outcome.settings):
            marks.append("what-if")
        if self.has_result and self.outcome.provisional:
            marks.append("sampled: a first estimate")
        elif self.has_result:
            marks.append(self.outcome.computed)
        return " · ".join(marks)

    def on_mount(self) -> None:
        self.headline(self.heading, self.status)
        if self._owner:
            self.take(self._owner.outcome)
        else:
            self.recompute(self.wanted)
        if self._watch:
            self.set_interval(POLL, self._look_for_answers)

    # Answers that come in meanwhile.

    @property
    def _is_out_of_date(self) -> bool:
        return self.has_result and self._watch is not None and self._watch.has_news

    def on_screen_resume(self) -> None:
        self._look_for_answers()

    def _look_for_answers(self) -> None:
        if self._watch and self.has_result and self.is_current:
            self._watch.look(self, self._show_status)

    def _show_status(self) -> None:
        status = self.status
        if self._is_out_of_date:
            status = f"NEW ANSWERS · {status}"
        self.headline(self.heading, status)
        self.refresh_bindings()

    def action_update(self) -> None:
        assert self._watch is not None
        page = self._owner or self
        self._watch.read_again(self, page.first.settings, page._start_over)

    def _start_over(self, first: Outcome) -> None:
        if questions(first.study) != questions(self.study):
            self.tell("The study was edited meanwhile. Leave the results and open them again.")
            return
        assert self._watch is not None
        self._watch.catch_up()
        self.study = first.study
        self.first = first
        self.recompute(self.wanted, earlier=first)

    # Working it out: quickly at first, and then in full.

    def recompute(self, settings: Settings, earlier: Outcome | None = None) -> None:
        self.wanted = settings
        earlier = earlier or self.latest
        work = partial(evaluate, self.study, settings, earlier=earlier, partial=True, quick=True)
        self.start("Rating trees", work, self.take, self.refused)

    def take(self, outcome: Outcome) -> None:
        self.outcome = outcome
        if not self.has_result:
            self.first = outcome
        self.result_changed()
        self._show_status()

    def pane_shown(self) -> None:
        """The full evaluation starts only now, or it would slow the first estimate down."""
        is_rough = self.outcome.provisional or self.first.provisional
        if is_rough and not self._is_refining and self._owner is None:
            self._is_refining = True
            work = partial(_refined, self.first, self.outcome)
            self.start("", work, self._take_refined, lane="refine")

    def _take_refined(self, outcomes: tuple[Outcome, Outcome]) -> None:
        """The what-ifs may have changed meanwhile, so only the sums are taken over."""
        self._is_refining = False
        first, refined = outcomes
        if first.study.sessions is not self.study.sessions:  # new answers were taken in meanwhile
            self.recompute(self.wanted)
            return
        if first.settings == self.first.settings:
            self.first = first
        if refined.objects == self.outcome.objects:
            self.recompute(self.wanted, earlier=refined)
        else:
            self.recompute(self.wanted)

    def refused(self, error: PairscaleError) -> None:
        if self.has_result:
            self.wanted = self.outcome.settings
            self.complain(error)
        elif not any(session.comparisons for session in self.study.sessions):
            self._say_that_nobody_answered()
        elif replace(self.wanted, equal_voice=False) != Settings():  # that one removes no result
            text = f"{error}\nThat is under the saved choices. Next comes the study without them."
            self.complain(PairscaleError(text), then=partial(self.recompute, Settings()))
        else:
            self.complain(error, then=self.dismiss)

    def _say_that_nobody_answered(self) -> None:
        advice = "Results come with the first answers. To invite experts, close this and press i."
        if self.study.folder is None:
            advice = "Open it again once it holds answers."
        text = "\n\n".join([advice, *self.study.warnings])

        def closed(_: None) -> None:
            self.dismiss()

        self.app.push_screen(Notice("Nobody has answered yet", text), closed)

    def cancelled(self) -> None:
        if self.has_result:
            self.wanted = self.outcome.settings
        super().cancelled()

    # What-ifs.

    def moved_blocks(self) -> list[Block]:
        """What the what-if tab shows beside its switches."""
        return change_blocks(self.outcome, self.first)

    def _what_if(self, _progress: Progress) -> View:
        table = switches_table(switches(self.study, self.outcome.settings))
        choices = choices_notes(self.outcome) or [Note("No choices are in force.", "quiet")]
        blocks = [*self.moved_blocks(), *choices]
        return View(blocks, table, choose=self._toggle, is_side_by_side=True)

    def _toggle(self, row: int, _column: int) -> None:
        self.recompute(switches(self.study, self.wanted)[row].toggled)

    @property
    def _has_what_ifs(self) -> bool:
        return self._owner is None and differs_from_saved(self.study, self.wanted)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("change_figure", "reset", "no_choices"):
            return self.has_result and self.pane is self._what_if_pane
        if action == "update":
            return self._is_out_of_date
        if action == "keep":
            return self.has_result and self._has_what_ifs
        if action in ("export", "warnings"):
            return self.has_result
        return True

    def action_reset(self) -> None:
        self.recompute(saved_choices(self.study))

    def action_no_choices(self) -> None:
        self.recompute(Settings())

    def action_change_figure(self) -> None:
        switch = switches(self.study, self.wanted)[self.pane.listing.row or 0]
        if switch.figure_form is None:
            self.tell("Move to an expert or to the limit on CR first.")
            return
        self.app.push_screen(switch.figure_form(), when_given(self.recompute))

    def action_warnings(self) -> None:
        if not self.cautions:
            self.tell("There are no warnings.")
            return
        screen = WarningsScreen(self.heading, self.status, self.cautions)
        self.app.push_screen(screen, when_given(self._apply_remedy))

    def _apply_remedy(self, caution: Caution) -> None:
        page = self._owner or self
        page.recompute(with_remedy(page.wanted, caution))

    def action_keep(self, then_leave: bool = False) -> None:
        try:
            edit = plan_choices(self.study, self.wanted)
        except PairscaleError as error:
            self.complain(error)
            return
        save_edit(self, edit, partial(self._kept, self.wanted, then_leave))

    def _kept(self, settings: Settings, then_leave: bool) -> None:
        self.tell("The choices are saved. Every result of this study now follows them.")
        self.study = with_choices(self.study, settings)
        if then_leave:
            self.dismiss()
        else:
            self.recompute(settings)

    def leave(self) -> None:
        if not (self.has_result and self._has_what_ifs and self.study.folder):
            self.dismiss()
            return
        answers = {"leave": "Leave without them", "keep": "Keep them with the study"}
        question = Choice("Keep your what-ifs?", "Kept, they apply to every result.", answers)
        self.app.push_screen(question, when_given(self._leave_as_answered))

    def _leave_as_answered(self, answer: str) -> None:
        if answer == "keep":
            self.action_keep(then_leave=True)
        else:
            self.dismiss()

    def action_export(self) -> None:
        export(self, self.study.title, partial(_output, self.outcome), self.study, can_hide=True)


def _in_full(outcome: Outcome, earlier: Outcome, progress: Progress) -> Outcome:
    return evaluate(outcome.study, outcome.settings, progress, earlier, partial=True)


def _refined(first: Outcome, now: Outcome, progress: Progress) -> tuple[Outcome, Outcome]:
    first = _in_full(first, first, progress)
    earlier = first if now.provisional else now
    return first, _in_full(now, earlier, progress)


def _output(outcome: Outcome, hide_names: bool, progress: Progress) -> Output:
    """A file tells of the rounds, and never holds a first estimate."""
    outcome = with_history(outcome, progress)
    if outcome.provisional:
        outcome = _in_full(outcome, outcome, progress)
    if hide_names:
        outcome = anonymous(outcome)
    return aggregate_output(outcome, Contents(trust=True))
