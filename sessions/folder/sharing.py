"""Opening a study's folder to the members of a Unix group."""

import os
import stat
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.conflicts.versions import SET_ASIDE_FOLDER
from pairscale.sessions.folder.paths import yaml_files
from pairscale.sessions.folder.roster.to_send import TO_SEND_FOLDER
from pairscale.sessions.rights import HAS_UNIX_RIGHTS, opened_itself

_FOLDER_RIGHTS = stat.S_IRWXG | stat.S_ISGID
_FILE_RIGHTS = stat.S_IRGRP | stat.S_IWGRP
_SAME_OWNER = -1


def group_id(group: str) -> int:
    """The number of a group that this user can share with, given by its name or its number."""
    if not HAS_UNIX_RIGHTS:
        raise PairscaleError("On Windows, share the folder in its Properties, under Security.")
    own = sorted({os.getegid(), *os.getgroups()})
    number = _group_number(group)
    if number is not None and (number in own or os.geteuid() == 0):
        return number
    names = ", ".join(_group_name(one) for one in own)
    raise PairscaleError(
        f'You are in no group "{group}". Choose one of yours ({names}), '
        "or ask the administrator for a group with you and the experts in it."
    )


def _group_number(group: str) -> int | None:
    import grp

    try:
        return grp.getgrnam(group).gr_gid
    except (KeyError, ValueError):
        if group.isdecimal() and len(group) < 10:
            return int(group)
        return None


def _group_name(number: int) -> str:
    import grp

    try:
        return grp.getgrgid(number).gr_name
    except KeyError:
        return str(number)


def share(folder: Path, group: str) -> list[str]:
    """Let a group read and write a study, and nobody else more than before. Returns warnings."""
    number = group_id(group)
    folder = folder.resolve()
    try:
        _open_to(folder, number, _FOLDER_RIGHTS)
    except OSError as error:
        raise PairscaleError(
            f"Cannot share {folder}: {error.strerror}. Only its owner can do that."
        ) from None

    # The list of links holds no secret, and whoever renames an expert has to change it.
    hidden = [*folder.glob(".*.yaml.lock"), *folder.glob(".*.links"), *folder.glob(".*.links.lock")]
    rights = dict.fromkeys([*yaml_files(folder), *hidden], _FILE_RIGHTS)
    for inner in (folder / SET_ASIDE_FOLDER, folder / TO_SEND_FOLDER):
        rights.update(_rights_within(inner))
    warnings = []
    for path, wanted in rights.items():
        try:
            _open_to(path, number, wanted)
        except OSError as error:
            warnings.append(f"{path} is not shared ({error.strerror}). Only its owner can do that.")
    return warnings + _barriers(folder, number)


def _rights_within(folder: Path) -> dict[Path, int]:
    if folder.is_symlink() or not folder.is_dir():
        return {}
    files = [path for path in folder.glob("*") if path.is_file()]
    return {folder: _FOLDER_RIGHTS} | dict.fromkeys(files, _FILE_RIGHTS)


def _open_to(path: Path, group: int, rights: int) -> None:
    with opened_itself(path) as descriptor:
        status = os.fstat(descriptor)
        if status.st_gid == group and status.st_mode & rights == rights:
            return
        os.fchown(descriptor, _SAME_OWNER, group)
        os.fchmod(descriptor, stat.S_IMODE(status.st_mode) | rights)


def _barriers(folder: Path, group: int) -> list[str]:
    """A warning if a folder further up keeps the group out. That one is not ours to open."""
    for above in folder.parents:
        status = above.stat()
        needed = stat.S_IXOTH
        if status.st_gid == group:
            needed = stat.S_IXGRP
        if not status.st_mode & needed:
            return [
                f"The group cannot get through {above} to the study. "
                "Move the study to a place that all of them can reach."
            ]
    return []
