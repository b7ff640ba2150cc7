"""A study with a truth, replayed for every group of experts."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from textual.binding import Binding

from pairscale.core.cautions import Caution
from pairscale.core.progress import Progress
from pairscale.reports.document import Block, Column, Table
from pairscale.reports.research import replay
from pairscale.reports.research.output import replay_output
from pairscale.reports.results.heading import lead
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.replay import Replayed, replay_study, steps
from pairscale.sessions.model import Study
from pairscale.sessions.numbers import typed_count
from pairscale.sessions.settings import Settings
from pairscale.tui.help import guides
from pairscale.tui.organizer.answer_views import warnings_notes
from pairscale.tui.organizer.export import export
from pairscale.tui.organizer.outcome_page import OutcomePage
from pairscale.tui.screens.dialogs import when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.plots import plots_view
from pairscale.tui.widgets.fields import Field, Values


class ReplayScreen(OutcomePage):
    BINDINGS = [Binding("g", "group_size", "group size")]
    replayed: Replayed

    def __init__(self, study: Study) -> None:
        self._steps_pane = Pane("Steps", self._steps, guides.REPLAY)
        panes = [
            Pane("Errors", self._errors, guides.REPLAY),
            Pane("Plots", self._plots, guides.REPLAY),
            Pane("Experts", self._experts, guides.REPLAY),
            self._steps_pane,
        ]
        super().__init__(study, panes, f"Replay of {study.title}")
        self._group_size: int | None = None  # None until the user chooses one
        self._followed: str | None = None

    @property
    def cautions(self) -> Sequence[Caution]:
        return self.replayed.cautions

    def recompute(self, settings: Settings, earlier: Outcome | None = None) -> None:
        self._replay(settings, self._group_size)

    def _replay(self, settings: Settings, size: int | None) -> None:
        self.wanted = settings
        earlier = self.latest

        def work(progress: Progress) -> Replayed:
            return replay_study(self.study, size, settings, progress=progress, earlier=earlier)

        def done(replayed: Replayed) -> None:
            self.replayed = replayed
            self._group_size = size
            self.take(replayed.outcome)

        self.start("Rating trees", work, done, self.refused)

    def moved_blocks(self) -> list[Block]:
        return [replay.errors_table(self.replayed)]

    def _errors(self, _progress: Progress) -> View:
        replayed = self.replayed
        warnings = warnings_notes(len(replayed.cautions))
        return View([*lead(replayed.outcome), *warnings, *replay.summary_blocks(replayed)])

    def _plots(self, _progress: Progress) -> View:
        plots = replay.plots(self.replayed)
        titles = Table("", [Column("Plot")], [[plot.title] for plot in plots], "Enter enlarges it.")
        return plots_view(self, titles, lambda row: plots[row])

    def _experts(self, _progress: Progress) -> View:
        replayed = self.replayed

        def against_truth(row: int) -> list[Block]:
            return [replay.expert_table(replayed, row)]

        def follow(row: int, _column: int) -> None:
            self._followed = replayed.experts[row]
            self.open_pane(self._steps_pane)

        note = "Enter follows this expert answer by answer."
        table = replace(replay.experts_table(replayed), note=note)
        return View(table=table, detail=against_truth, choose=follow)

    def _steps(self, progress: Progress) -> View:
        replayed = self.replayed
        name = self._followed or replayed.experts[0]
        found = steps(replayed, name, progress)
        title = f"{name}: ↓ takes the next answer, enter enlarges"
        table = replace(replay.steps_table(replayed, found), title=title)
        return View(table=table, detail=partial(replay.step_blocks, replayed, found), row=0)

    def action_group_size(self) -> None:
        if not self.has_result:
            return
        field = Field("size", "Group size", str(self.replayed.size))
        form = Form("Replay in groups", [field], _typed_size)
        self.app.push_screen(form, when_given(self._regroup))

    def _regroup(self, size: int) -> None:
        self._replay(self.outcome.settings, size)

    def action_export(self) -> None:
        output = replay_output(self.replayed)
        export(
            self, f"{self.study.title} replay", lambda _hide_names, _progress: output, self.study
        )


def _typed_size(values: Values) -> int:
    return typed_count(values["size"], "The group size")
