"""An interview together with the file that it is saved in."""

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.session_store import SessionStore
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.model import Study
from pairscale.sessions.yaml.writer import session_text


class Sitting:
    """An interview together with the file that it is saved in."""

    def __init__(self, study: Study, expert: str) -> None:
        self.store = SessionStore(study, expert)
        try:
            self.interview = Interview(study, self.store.session)
        except PairscaleError:
            self.store.close()
            raise

    @property
    def is_saved(self) -> bool:
        return self.store.session is self.interview.session

    def save(self) -> None:
        self.store.save(self.interview.session)

    def farewell(self) -> str:
        done, total = self.interview.progress()
        if not self.is_saved:
            return (
                "The last answers could NOT be saved. Copy this into a .yaml file:\n"
                + session_text(self.interview.session)
            )
        if not self.store.path.exists():
            return "Nothing was answered, so nothing was saved."
        backup = (
            f" The hand-written original, with its comments, is in {self.store.backup}."
            if self.store.backup
            else ""
        )
        rest = "Thank you." if done >= total else "Run the same command to go on."
        return f"{done} of {total} answers are saved in {self.store.path}.{backup} {rest}"

    def __enter__(self) -> "Sitting":
        return self

    def __exit__(self, *_: object) -> None:
        self.store.close()
