"""A study with a truth, replayed for every group of experts."""

from dataclasses import replace

from textual.binding import Binding

from pairscale.core.progress import Progress
from pairscale.reports.document import Block, Note
from pairscale.reports.output import replay_output
from pairscale.reports.research import replay
from pairscale.reports.results.report import lead
from pairscale.sessions.analysis.replay import Replayed, replay_study, steps
from pairscale.sessions.analysis.settings import Settings
from pairscale.sessions.model import Study
from pairscale.sessions.numbers import typed_count
from pairscale.tui.organizer.export import export
from pairscale.tui.organizer.outcome_page import OutcomePage
from pairscale.tui.screens.dialogs import when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.widgets.fields import Field


class ReplayScreen(OutcomePage):
    BINDINGS = [Binding("g", "group_size", "group size")]
    replayed: Replayed

    def __init__(self, study: Study) -> None:
        panes = [
            Pane("Errors", self._errors),
            Pane("Plots", self._plots),
            Pane("Experts", self._experts),
            Pane("Steps", self._steps),
        ]
        super().__init__(study, panes, f"Replay of {study.title}")
        self._group_size: int | None = None
        self._followed: str | None = None

    def recompute(self, settings: Settings, size: int | None = None) -> None:
        earlier, size = self.outcome if self.has_result else None, size or self._group_size
        self.wanted = settings

        def done(replayed: Replayed) -> None:
            self.replayed, self._group_size = replayed, size
            self.take(replayed.outcome)

        self.start(
            "Rating trees",
            lambda progress: replay_study(
                self.study, size, settings, progress=progress, earlier=earlier
            ),
            done,
            self.refused,
        )

    def moved_blocks(self) -> list[Block]:
        return replay.summary_blocks(self.replayed)[:1]

    def _errors(self, _progress: Progress) -> View:
        warnings = [Note(text, "warning") for text in replay.replay_warnings(self.replayed)]
        return View([*lead(self.outcome), *replay.summary_blocks(self.replayed), *warnings])

    def _plots(self, _progress: Progress) -> View:
        return View(replay.plots(self.replayed))

    def _names(self) -> list[str]:
        return self.replayed.names(self.replayed.alone.members[:, 0].tolist())

    def _experts(self, _progress: Progress) -> View:
        replayed = self.replayed

        def choose(row: int, _column: int) -> None:
            self._followed = self._names()[row]
            self.open_tab("Steps")

        table = replace(
            replay.experts_table(replayed), note="Enter follows this expert answer by answer."
        )
        return View(
            table=table, detail=lambda row: [replay.expert_table(replayed, row)], choose=choose
        )

    def _steps(self, progress: Progress) -> View:
        replayed, name = self.replayed, self._followed or self._names()[0]
        found = steps(replayed, name, progress)
        table = replace(
            replay.steps_table(replayed, found),
            title=f"{name}: ↓ takes the next answer, enter enlarges",
        )
        return View(table=table, detail=lambda row: replay.step_blocks(replayed, found, row), row=0)

    def action_group_size(self) -> None:
        if self.has_result:
            field = Field("size", "Group size", str(self.replayed.size))
            form = Form(
                "Replay in groups",
                [field],
                lambda values: typed_count(values["size"], "The group size"),
            )
            self.app.push_screen(
                form, when_given(lambda size: self.recompute(self.outcome.settings, size))
            )

    def action_export(self) -> None:
        replayed = self.replayed
        export(self, f"{self.study.title} replay", lambda _: replay_output(replayed), self.study)
