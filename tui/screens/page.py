"""What all full screens share: the bars, and slow work in the background."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.message import Message
from textual.types import CSSPathType
from textual.widgets import Static

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.sessions.interview import controls
from pairscale.tui.screens import STYLES
from pairscale.tui.screens.closing import ClosesOnce
from pairscale.tui.screens.job import ScreenJob
from pairscale.tui.widgets.bars import KeyBar, TitleBar

if TYPE_CHECKING:
    from textual.widgets import ProgressBar

Answer = TypeVar("Answer")
Made = TypeVar("Made")
_SECONDS_BETWEEN_UPDATES = 0.2  # also before the first, so quick work shows no bar


class Page(ClosesOnce[Answer]):
    """A title bar, a subclass's `body`, a line for the progress of slow work, and the keys."""

    CSS_PATH: ClassVar[CSSPathType | None] = STYLES
    BINDINGS = [Binding("escape", "back", controls.BACK_HINT)]

    @dataclass
    class Finished(Message):
        job: ScreenJob[Any]
        then: Callable[[], object] = field(repr=False)  # it holds all that the job made

    def __init__(self) -> None:
        super().__init__()
        self._jobs: dict[str, ScreenJob[Any]] = {}  # by lane
        self._bar: ProgressBar | None = None

    def body(self) -> ComposeResult:
        return []

    def compose(self) -> ComposeResult:
        yield TitleBar()
        yield from self.body()
        yield Horizontal(Static(), id="job")
        yield KeyBar()

    def headline(self, title: str, status: str = "") -> None:
        """Set the two ends of the title bar."""
        self.title = title
        self.sub_title = status
        self.query_one(TitleBar).show(title, status)

    def tell(self, text: str) -> None:
        """Show a message that goes away by itself."""
        self.notify(text, markup=False)

    def complain(self, error: PairscaleError, then: Callable[[], object] = lambda: None) -> None:
        """Show an error in a dialog, and call `then` once that is closed."""
        from pairscale.tui.screens.dialogs import Notice

        def closed(_: None) -> None:
            then()

        self.app.push_screen(Notice(controls.FAILURE_TITLE, str(error)), closed)

    def start(
        self,
        label: str,
        work: Callable[[Progress], Made],
        done: Callable[[Made], object],
        failed: Callable[[PairscaleError], object] | None = None,
        lane: str = "",
    ) -> None:
        """Run `work` on a thread, replacing the job in its `lane`.

        Back on the screen's own thread, `done` is given what it made, or `failed` its error; by
        default that is shown in a dialog. A job without a label shows no bar.
        """
        if lane in self._jobs:
            self._jobs[lane].is_cancelled = True
        job = ScreenJob(label, work, done, failed or self.complain)
        self._jobs[lane] = job
        self.run_worker(partial(self._run_job, job), name=label or lane, thread=True)
        if label:
            self._show_progress_soon(job)

    @property
    def is_busy(self) -> bool:
        return bool(self._jobs)

    def _run_job(self, job: ScreenJob[Any]) -> None:
        then = job.run()
        if then is not None:
            self.post_message(self.Finished(job, then))

    def on_page_finished(self, event: Finished) -> None:
        self._forget_job(event.job)
        self.query_one("#job").display = bool(self._jobs_on_show())
        if not event.job.is_cancelled:
            event.then()

    def _forget_job(self, ended: ScreenJob[Any]) -> None:
        self._jobs = {lane: job for lane, job in self._jobs.items() if job is not ended}

    def _jobs_on_show(self) -> list[ScreenJob[Any]]:
        return [job for job in self._jobs.values() if job.is_on_show]

    def _show_progress_soon(self, job: ScreenJob[Any]) -> None:
        self.set_timer(_SECONDS_BETWEEN_UPDATES, partial(self._show_progress, job))

    def _show_progress(self, job: ScreenJob[Any]) -> None:
        from textual.widgets import ProgressBar

        if job not in self._jobs.values():
            return
        line = self.query_one("#job")
        if self._bar is None:
            self._bar = ProgressBar(total=1)
            line.mount(self._bar)
        if not job.is_on_show:
            self._bar.update(total=None)  # forgets the speed of the job before
        self._bar.update(total=1, progress=job.fraction)
        line.query_one(Static).update(Content(controls.work_in_progress(job.label)))
        line.display = True
        job.is_on_show = True
        self._show_progress_soon(job)

    def cancel_jobs(self) -> bool:
        """Cancel the work that shows a bar. False if there was none."""
        on_show = self._jobs_on_show()
        for job in on_show:
            job.is_cancelled = True
            self._forget_job(job)
        self.query_one("#job").display = False
        return bool(on_show)

    def action_back(self) -> None:
        if self.cancel_jobs():
            self.cancelled()
        else:
            self.leave()

    def cancelled(self) -> None:
        """What follows when Escape has cancelled work."""
        self.tell(controls.CANCELLED)

    def leave(self) -> None:
        """What Escape does when there is no work to cancel."""
        self.dismiss()


AnyPage = Page[Any]
