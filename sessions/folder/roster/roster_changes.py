"""What an organizer does to a study's experts. Each change gives a sentence on what was done.

The writes are so ordered that every answer is in the folder whenever the process is killed, and
the study still opens. A `path` is the study's folder, or its file where that lies among others.
"""

import contextlib
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.conflicts.versions import (
    SET_ASIDE_FOLDER,
    Difference,
    combined,
    copy_aside,
    differences,
)
from pairscale.sessions.folder.editing.edit import Edit, plan_edit
from pairscale.sessions.folder.links.book import LinkBook
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.paths import definition_file, study_path
from pairscale.sessions.folder.roster.expert_changes import (
    means,
    with_exclusion,
    with_expert_renamed,
    without_reused_names,
)
from pairscale.sessions.folder.roster.expert_files import (
    former_names,
    not_answering,
    own_sessions,
    present_session,
    rename_session,
    set_sessions_aside,
    started_names,
    store_session,
    update_stored_name,
)
from pairscale.sessions.model import Expert, Session, Study
from pairscale.sessions.names import MOST_NAME, clean, find_name, folded, named
from pairscale.sessions.questions import invited_names


def _read(path: Path) -> Study:
    """The study with an empty session for each who has one, so that it knows all the names."""
    study = load_definition(path)
    sessions = [study.new_session(name) for name in started_names(study)]
    return replace(study, sessions=tuple(sessions))


def _links(study: Study) -> LinkBook:
    return LinkBook(study_path(study))


def _everyone(study: Study) -> list[str]:
    started = [session.expert for session in study.sessions]
    return list(dict.fromkeys((*invited_names(study), *started, *_links(study).experts(study))))


def _new_name(typed: str) -> str:
    name = clean(typed)
    if not 0 < len(name) <= MOST_NAME:
        raise PairscaleError(f"Give a name of 1 to {MOST_NAME} characters.")
    return name


def _save(edit: Edit | None) -> str:
    """Gives a sentence, to be added to another, if the file had more than could be kept."""
    if edit is None:
        return ""
    remark = ""
    if edit.dropped:
        copy = copy_aside(edit.path)
        remark = f" Not all of the notes in {edit.path.name} could be kept; a copy is in {copy}."
    edit.save()
    return remark


def _plan_if_defined(before: Study, after: Study) -> Edit | None:
    """A folder of sessions alone does not get a study.yaml just to remember a name."""
    if not definition_file(before).exists():
        return None
    return plan_edit(before, after)


def _free_former_name(study: Study, name: str) -> str:
    """Before a name goes to someone else, its earlier bearer's session must stop using it."""
    bearer = former_names(study).get(name)
    if bearer is None:
        return ""
    update_stored_name(study, bearer)
    return f" Files that come back under the name {name} no longer count for {bearer}."


def rename_expert(path: Path, old: str, new: str) -> str:
    """Rename an expert in the study and in their session."""
    study = _read(path)
    new = _new_name(new)
    _links(study).follow(study)
    if former_names(study).get(clean(old)) == new:
        update_stored_name(study, new)
        return f"{clean(old)} is now called {new}."
    old = named(clean(old), _everyone(study), "experts")
    if old == new:
        return f"{old} has that name already."
    _check_name_is_free(study, old, new)

    remark = ""
    if former_names(study).get(new) != old:
        remark = _free_former_name(study, new)
    with not_answering(study, old, new):
        sessions = own_sessions(study, old)
        spellings = [session.expert for session in sessions]
        renamed = with_expert_renamed(study, old, new, spellings)
        # The study first: it knows the old name, so the session counts before and after.
        remark += _save(_plan_if_defined(study, renamed))
        _links(study).rename(old, new)
        for session in sessions:
            rename_session(session, new)
    return f"{old} is now called {new}.{remark}"


def _check_name_is_free(study: Study, old: str, new: str) -> None:
    for other in _everyone(study):
        if other != old and folded(other) == folded(new):
            raise PairscaleError(
                f"There is an expert called {other} already. Choose another name or, if {old} is "
                'the same person, merge the two: in the app, press m under "Watch progress".'
            )


@dataclass(frozen=True)
class Merger:
    """Two experts who are one person, to be known as `kept`, and their answers as they are now."""

    study: Study
    gone: str
    kept: str
    gone_session: Session | None
    kept_session: Session | None

    @property
    def differences(self) -> list[Difference]:
        gone = self.gone_session or self.study.new_session(self.gone)
        kept = self.kept_session or self.study.new_session(self.kept)
        return differences(gone, kept)


def plan_merger(path: Path, gone: str, kept: str) -> Merger:
    study = _read(path)
    gone = named(gone, _everyone(study), "experts")
    kept = named(kept, _everyone(study), "experts")
    if gone == kept:
        raise PairscaleError("Choose two different experts.")
    return Merger(study, gone, kept, present_session(study, gone), present_session(study, kept))


def merge_experts(merger: Merger, leading: str) -> str:
    """Make one expert of the two. Where their answers clash, those of `leading` stand."""
    study = merger.study
    gone = merger.gone
    kept = merger.kept
    with not_answering(study, gone, kept):
        if plan_merger(study_path(study), gone, kept) != merger:
            raise PairscaleError("The study or the answers have changed meanwhile. Merge again.")
        restored = with_exclusion(study, gone, is_excluded=False)
        edit = _plan_if_defined(study, with_expert_renamed(restored, gone, kept))
        # The link first: it must never open the answers of `kept`.
        had_link = _links(study).revoke([gone])
        # The study last: while both files are there, they must not be one expert's.
        remark = _merge_sessions(merger, leading)
        remark += _save(edit)
    if had_link:
        remark += f" The link of {gone} is revoked; send them that of {kept}."
    if _is_excluded(study, gone) and not _is_excluded(study, kept):
        remark += f" {gone} was excluded, but {kept} is not."
    return f"{gone} is merged into {kept}.{remark}"


def _merge_sessions(merger: Merger, leading: str) -> str:
    study = merger.study
    if merger.gone_session is None:
        return ""
    if merger.kept_session is None:
        for session in own_sessions(study, merger.gone):
            rename_session(session, merger.kept)
        return ""
    if leading == merger.gone:
        both = combined(merger.gone_session, merger.kept_session)
    else:
        both = combined(merger.kept_session, merger.gone_session)
    store_session(study, replace(both, expert=merger.kept))
    set_sessions_aside(study, merger.gone)
    return f" Both files as they were are in the folder {SET_ASIDE_FOLDER}."


def _is_excluded(study: Study, expert: str) -> bool:
    return any(means(study, name, expert) for name in study.analysis.without_experts)


def set_excluded(path: Path, expert: str, is_excluded: bool) -> str:
    """Leave an expert's answers out of the results, or let them count again."""
    study = _read(path)
    expert = named(expert, _everyone(study), "experts")
    remark = _save(plan_edit(study, with_exclusion(study, expert, is_excluded)))
    if is_excluded:
        return f"{expert} is left out of the results. The answers are kept.{remark}"
    return f"{expert} counts in the results again.{remark}"


def add_expert(path: Path, typed: str) -> str:
    """Put a name on the study's list, whether or not it has a session."""
    study = _read(path)
    name = _new_name(typed)
    listed = find_name(name, [expert.name for expert in study.experts])
    if listed:
        raise PairscaleError(f"{listed} is on the list already.")
    _links(study).follow(study)
    name = find_name(name, _everyone(study)) or name
    experts = without_reused_names((*study.experts, Expert(name)))
    edit = plan_edit(study, replace(study, experts=experts))
    remark = _free_former_name(study, name)
    remark += _save(edit)
    _links(study).follow(replace(study, experts=experts))
    return f"{name} is on the list.{remark}"


def update_links(before: Study, after: Study) -> None:
    """Let the links follow an edit: those of renamed experts go on, and of removed ones end."""
    book = _links(before)
    book.follow(before)
    book.follow(after)


def update_stored_names(study: Study, experts: Iterable[str]) -> None:
    """Put new names into these experts' sessions where that can be done now.

    The others count all the same, as long as the study remembers the old name.
    """
    for expert in experts:
        with contextlib.suppress(PairscaleError):
            update_stored_name(study, expert)


def set_closed(path: Path, is_closed: bool) -> str:
    """Stop interviews from being started, or allow them again."""
    study = load_definition(path)
    rules = replace(study.rules, closed=is_closed)
    remark = _save(plan_edit(study, replace(study, rules=rules)))
    if is_closed:
        return f"The study is closed: no interview can be started.{remark}"
    return f"The study is open again.{remark}"
