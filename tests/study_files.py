"""Small study and session files, and ways to read, answer and edit them."""

from dataclasses import replace

import pytest
from support import write

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.folder.editing.edit import plan_edit
from pairscale.sessions.folder.editing.study_changes import successor
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.sitting import Sitting

ANSWERS = ("{prefer: Oak, over: Ash, grade: 3, scale: 5}", "{prefer: Ash, over: Elm, value: 2.5}")
STUDY_HEAD = "format: pairscale-study/1\ntitle: Trees\n"
STUDY = STUDY_HEAD + "objects: [Oak, Ash, Elm]\n"


def load_error(*paths):
    """The message with which loading fails."""
    with pytest.raises(PairscaleError) as caught:
        load(*paths)
    return str(caught.value)


def study_error(text):
    """The message with which a study.yaml is refused."""
    return load_error(write("s/study.yaml", text))


def finish(folder, expert):
    """Answer whatever is left, and return the pairs that were asked."""
    asked = []
    with Sitting(load_definition(folder), expert) as sitting:
        while sitting.interview.marker:
            marker = sitting.interview.marker
            asked.append({marker.left, marker.right})
            marker.move(1)
            sitting.interview.record()
            sitting.save()
    return asked


def edit_study(folder, **changes):
    before = load(folder)
    after = successor(before, replace(before, **changes))
    plan_edit(before, after).save()
