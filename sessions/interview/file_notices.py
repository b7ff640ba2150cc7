"""What an expert is told about their file, at the start of an interview and at its end."""

from pathlib import Path
from typing import NamedTuple

from pairscale.sessions.folder.answering.session_store import SessionStore
from pairscale.sessions.language import _, ngettext, speaking_to_expert
from pairscale.sessions.local_formats import local_list


class FileWarning(NamedTuple):
    """To be read before the first answer."""

    title: str
    text: str


def resumption_notices(store: SessionStore) -> list[str]:
    """Which answers the interview goes on with, where that is not plain."""
    found = store.resumption
    notices = []
    if found.stale:
        name = store.path.name
        notices.append(
            _("You have more than one file. This goes on with the fuller one, {name}.", name=name)
        )
    if found.spare and store.is_elsewhere:
        notices.append(
            _(
                "The study's folder still cannot take your answers. This goes on in {spare}.",
                spare=found.spare,
            )
        )
    elif found.spare:
        notices.append(_("The answers that you saved elsewhere are now in the study's folder."))
    if found.was_combined:
        notices.append(
            _(
                "The study's folder had other answers of yours, and these are kept too. Where "
                "the two differ, those that you saved elsewhere count."
            )
        )
    return notices


def resumption_warning(store: SessionStore) -> FileWarning | None:
    """Why earlier answers may be missing."""
    found = store.resumption
    title = _("Have you answered before?")
    if found.lost_spare:
        text = _(
            "You last saved your answers in {lost_spare}, and that file is not there now. "
            "To go on with them, quit and put it back. Otherwise this goes on without them.",
            lost_spare=found.lost_spare,
        )
        return FileWarning(title, text)
    if found.unread:
        names = local_list([path.name for path in found.unread])
        text = _(
            "Not everything in the study's folder is downloaded and readable: {names}. If "
            "your earlier answers are in there, quit and download them first. Otherwise "
            "this starts at the first pair.",
            names=names,
        )
        return FileWarning(title, text)
    return None


def elsewhere_notice(store: SessionStore) -> str:
    """For an interview that ends without a farewell, because the app goes on."""
    with speaking_to_expert(store.study):
        return _(
            "Your answers are in {path}, outside the study. Send that file to the organizer.",
            path=store.path,
        )


def not_downloaded_advice() -> str:
    return _("That file may hold your answers, so the interview does not start without it.")


def differing_files_advice() -> str:
    return _("Your files hold different answers. Ask the organizer to choose, or to combine them.")


def saved_count(done: int, total: int, path: Path) -> str:
    if done == total == 1:
        return _("Your answer is saved in {path}.", path=path)
    if total == 1:
        return _("The pair is not answered yet. Your file is {path}.", path=path)
    return ngettext(
        "{count} of {total} answers is saved in {path}.",
        "{count} of {total} answers are saved in {path}.",
        done,
        total=total,
        path=path,
    )


def next_step(store: SessionStore, is_finished: bool) -> str:
    """The end of the farewell."""
    if not store.is_elsewhere:
        if is_finished:
            return _("Thank you.")
        return _("Run the same command to go on.")
    if is_finished:
        return _(
            "That is outside the study's folder, so send the file to the organizer. Thank you."
        )
    if store.is_spare_remembered:
        return _(
            "Run the same command to go on. Your answers go back to the study's folder once "
            "it takes them; until then, the organizer sees them only if you send that "
            "file."
        )
    return _("That is outside the study's folder. To go on, first copy the file into that folder.")
