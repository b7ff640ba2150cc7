"""Telling from its name what made a second copy of a file.

This only explains a copy. What the files hold decides whether they are copies, and which counts.
"""

import re
from pathlib import Path

# Each is matched against what the copy's name adds to that of the original.
_MAKERS = (
    (r"\.sync-conflict-\d{8}-\d{6}.*", "a conflicted copy made by Syncthing"),
    (r" ?\(conflicted copy .*\d{6}\)|_conflict-\d{8}-\d{6}", "a conflicted copy made by Nextcloud"),
    (r" ?\[conflict.*\].*|_conf\(\d+\)", "a conflicted copy made by Google Drive"),
    (r" ?\(.*(confli|konflikt|конфлі?и?кт).*\).*", "a conflicted copy made by Dropbox or the like"),
    (r"_(local|remote|base|backup)_\d+", "a copy left by git mergetool"),
    (r" ?\(\d+\)|-\d{1,2}", "a second download, or a conflicted copy made by Google Drive"),
    (r" \d{1,2}", "a conflicted copy made by iCloud"),
    (r"( -)? copy( \(?\d+\)?)?", "a copy made by hand"),
    (r"-(desktop|laptop|pc)-.+|-.*(macbook|imac).*", "a conflicted copy made by OneDrive"),
    (r"-\w.*", "a copy, perhaps one that OneDrive named after a computer"),
)


def copy_remark(one: Path, other: Path) -> str:
    """A sentence on how one of two files came about, if their names tell. Else nothing."""
    original, copy = sorted((one, other), key=lambda path: len(path.stem))
    if not copy.stem.startswith(original.stem):
        return ""
    addition = copy.stem.removeprefix(original.stem)
    for pattern, maker in _MAKERS:
        if re.fullmatch(pattern, addition, re.IGNORECASE):
            return f'"{copy.name}" looks like {maker}.'
    return ""


def sentences(*parts: str) -> str:
    """The parts that are not empty, as one text."""
    return " ".join(part for part in parts if part)
