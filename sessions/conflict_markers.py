"""The two versions that git leaves in one file when it cannot merge them."""

import re
from pathlib import Path
from typing import NamedTuple

from pairscale.sessions.problems import line_place, refusal

_START = "<<<<<<<"
_ANCESTOR = "|||||||"
_MIDDLE = "======="
_END = ">>>>>>>"
_MARKER = re.compile(r"(<{7}|\|{7}|={7}|>{7})(?:[ \t](.*))?")
_OUTER_MARKER = re.compile(r"^(<{7}|>{7})([ \t\r].*)?$", re.MULTILINE)
_MAY_FOLLOW = {
    _END: (_START,),
    _START: (_ANCESTOR, _MIDDLE),
    _ANCESTOR: (_MIDDLE,),
    _MIDDLE: (_END,),
}
_FOUND = "git could not merge this file, and left conflict markers (<<<<<<< and >>>>>>>) in it."
_KEEP_ONE = "Keep one version of the lines between them, and delete the markers."
_MEND_IN_APP = "Finish the merge, or open the study in the app and press m to choose."


class MergeSide(NamedTuple):
    label: str  # as git gives it: HEAD, a branch or a commit
    text: str


def refuse_markers(path: Path, text: str, can_be_mended: bool) -> None:
    """Refuse a text with conflict markers. The app can mend only studies and sessions."""
    if _START not in text and _END not in text:
        return
    marker = _OUTER_MARKER.search(text)
    if marker is None:
        return
    remedy = _KEEP_ONE
    if can_be_mended and merge_sides(text):
        remedy = _MEND_IN_APP
    line = text.count("\n", 0, marker.start()) + 1
    raise refusal(path, line_place(line), f"{_FOUND} {remedy}")


def merge_sides(text: str) -> tuple[MergeSide, MergeSide] | None:
    """The whole text as each side has it. None without markers, or if some are missing."""
    ours = []
    theirs = []
    labels: dict[str, str] = {}
    last = _END
    for line in text.split("\n"):
        marker = _MARKER.fullmatch(line)
        if marker:
            if marker[1] not in _MAY_FOLLOW[last]:
                return None
            last = marker[1]
            labels[last] = marker[2] or ""
            continue
        if last in (_END, _START):
            ours.append(line)
        if last in (_END, _MIDDLE):
            theirs.append(line)
    if not labels or last != _END:
        return None
    return MergeSide(labels[_START], "\n".join(ours)), MergeSide(labels[_END], "\n".join(theirs))
