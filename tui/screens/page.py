"""What all full screens share: the bars, and slow work in the background."""

from collections.abc import Callable
from concurrent.futures import CancelledError
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.message import Message
from textual.types import CSSPathType
from textual.widgets import Static
from textual.worker import get_current_worker

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.tui.screens import STYLES
from pairscale.tui.screens.closing import ClosesOnce
from pairscale.tui.widgets.bars import KeyBar, TitleBar

if TYPE_CHECKING:
    from textual.widgets import ProgressBar

Answer = TypeVar("Answer")
Made = TypeVar("Made")
_TICK = 0.2


@dataclass(eq=False)
class _Job:
    label: str
    fraction: float = 0.0
    cancelled: bool = False
    ticks: int = 0


class Page(ClosesOnce[Answer]):
    CSS_PATH: ClassVar[CSSPathType | None] = STYLES
    BINDINGS = [Binding("escape", "back", "back")]

    @dataclass
    class Finished(Message):
        job: _Job
        then: Callable[[], object]

    def __init__(self) -> None:
        super().__init__()
        self._jobs: dict[str, _Job] = {}
        self._bar: ProgressBar | None = None

    def body(self) -> ComposeResult:
        yield from ()

    def compose(self) -> ComposeResult:
        yield TitleBar()
        yield from self.body()
        yield Horizontal(Static(), id="job")
        yield KeyBar()

    def headline(self, title: str, status: str = "") -> None:
        self.title, self.sub_title = title, status
        self.query_one(TitleBar).show(title, status)

    def tell(self, text: str) -> None:
        self.notify(text, markup=False)

    def complain(self, error: PairscaleError, then: Callable[[], object] = lambda: None) -> None:
        from pairscale.tui.screens.dialogs import Notice

        def closed(_: None) -> None:
            then()

        self.app.push_screen(Notice("That did not work", str(error)), closed)

    def start(
        self,
        label: str,
        work: Callable[[Progress], Made],
        done: Callable[[Made], object],
        failed: Callable[[PairscaleError], object] | None = None,
        lane: str = "",
    ) -> None:
        """Run `work` on a thread, replacing the job in its `lane`. A job without a label shows no bar."""
        if lane in self._jobs:
            self._jobs[lane].cancelled = True
        job = self._jobs[lane] = _Job(label)

        def run() -> None:
            worker = get_current_worker()

            def progress(fraction: float) -> None:
                if job.cancelled or worker.is_cancelled:
                    raise CancelledError
                job.fraction = fraction

            try:
                made = work(progress)
                self.post_message(self.Finished(job, lambda: done(made)))
            except CancelledError:
                return
            except (PairscaleError, OSError) as error:
                fault = error if isinstance(error, PairscaleError) else PairscaleError(str(error))
                self.post_message(self.Finished(job, lambda: (failed or self.complain)(fault)))

        self.run_worker(run, name=label or lane, thread=True)
        if label:
            self.set_timer(_TICK, lambda: self._show_progress(job))

    @property
    def is_busy(self) -> bool:
        return bool(self._jobs)

    def on_page_finished(self, event: Finished) -> None:
        self._jobs = {lane: job for lane, job in self._jobs.items() if job is not event.job}
        self.query_one("#job").display = any(job.ticks for job in self._jobs.values())
        if not event.job.cancelled:
            event.then()

    def _show_progress(self, job: _Job) -> None:
        from textual.widgets import ProgressBar

        line = self.query_one("#job")
        if job not in self._jobs.values():
            return
        if self._bar is None:
            self._bar = ProgressBar(total=1)
            line.mount(self._bar)
        bar = self._bar
        if not job.ticks:
            bar.update(total=None)  # forgets the speed of the job before
        bar.update(total=1, progress=job.fraction)
        line.query_one(Static).update(Content(f"{job.label} (esc cancels)"))
        line.display, job.ticks = True, job.ticks + 1
        self.set_timer(_TICK, lambda: self._show_progress(job))

    def cancel_jobs(self) -> bool:
        """Whether there was work on show to cancel."""
        shown = {lane: job for lane, job in self._jobs.items() if job.ticks}
        for lane, job in shown.items():
            job.cancelled = True
            del self._jobs[lane]
        self.query_one("#job").display = False
        return bool(shown)

    def action_back(self) -> None:
        if self.cancel_jobs():
            self.cancelled()
        else:
            self.leave()

    def cancelled(self) -> None:
        self.tell("Cancelled.")

    def leave(self) -> None:
        self.dismiss()


AnyPage = Page[Any]
