"""An interview together with the file that it is saved in."""

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.answering.own_session import DifferingSessionsError
from pairscale.sessions.folder.answering.session_store import SessionStore
from pairscale.sessions.interview import file_notices
from pairscale.sessions.interview.say import notes_on_say
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import ENGLISH, _, speaking_to_expert, spoken_language
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.placeholders import NotDownloadedError
from pairscale.sessions.yaml.writer import session_text


def check_open(study: Study) -> None:
    if study.rules.closed:
        raise PairscaleError(_("This study is closed. Ask the organizer to reopen it."))


def _opened_store(study: Study, expert: str) -> SessionStore:
    try:
        return SessionStore(study, expert)
    except NotDownloadedError as error:
        error.add_advice(file_notices.not_downloaded_advice())
        raise
    except DifferingSessionsError as error:
        if spoken_language() != ENGLISH:  # the differences are worded for the organizer
            error.args = ("\n".join(clean(str(problem.path)) for problem in error.problems),)
        error.add_advice(file_notices.differing_files_advice())
        raise


class Sitting:
    """Starts or resumes an expert's interview, and holds their lock until the `with` block ends."""

    def __init__(self, study: Study, expert: str) -> None:
        with speaking_to_expert(study):
            self._open(study, expert)

    def _open(self, study: Study, expert: str) -> None:
        check_open(study)
        self.store = _opened_store(study, expert)
        try:
            self.interview = Interview(study, self.store.session)
        except PairscaleError:
            self.store.close()
            raise
        # For whoever shows the interview to say at its start.
        self.notices = file_notices.resumption_notices(self.store)
        self.warning = file_notices.resumption_warning(self.store)

    @property
    def is_saved(self) -> bool:
        """Whether no answer waits to be written. That is so before the first one, too."""
        return self.store.session is self.interview.session

    def save(self) -> None:
        """Write the answers to their file, or raise a SaveError."""
        self.store.save(self.interview.session)

    def farewell(self) -> str:
        """What was saved and where, to be said once the interview has closed."""
        with speaking_to_expert(self.interview.study):
            return self._farewell()

    def _farewell(self) -> str:
        if not self.is_saved:
            warning = _("The last answers could NOT be saved. Copy this into a .yaml file:")
            return "\n".join([warning, session_text(self.interview.session)])
        path = self.store.path
        if not path.exists():
            return _("Nothing was answered, so nothing was saved.")

        done, total = self.interview.progress()
        sentences = [file_notices.saved_count(done, total, path)]
        backup = self.store.backup
        if backup:
            sentences.append(
                _("The hand-written original, with its comments, is in {backup}.", backup=backup)
            )
        sentences += notes_on_say(self.interview)
        sentences.append(file_notices.next_step(self.store, is_finished=done >= total))
        return " ".join(sentences)

    def __enter__(self) -> "Sitting":
        return self

    def __exit__(self, *_: object) -> None:
        self.store.close()
