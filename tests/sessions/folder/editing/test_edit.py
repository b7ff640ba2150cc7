from dataclasses import replace

import pytest
from study_files import STUDY
from support import write

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.folder.editing.edit import plan_edit
from pairscale.sessions.folder.editing.study_changes import renamed
from pairscale.sessions.model import Expert, Object

HAND_WRITTEN = """\
# Drafted in March
format: pairscale-study/1
title: Trees   # working title
owner: facilities
objects:
  - NO  # the country
  - 1.10
  - {name: Elm, colour: green}
  - Yew  # poisonous
experts:
  - {name: E1, competence: 2.0}
"""


def test_editing_keeps_comments_unknown_keys_and_spelling():
    path = write("s/study.yaml", HAND_WRITTEN)
    before = load("s")
    no, number, elm, yew = before.objects
    after = replace(
        before,
        objects=(Object("yes"), no, number, renamed(elm, "Oak"), yew),
        experts=(*before.experts, Expert("E2")),
    )
    edit = plan_edit(before, after)
    edit.save()
    assert edit.dropped == ()
    assert load("s") == after

    text = path.read_text()
    assert "# Drafted in March" in text
    assert "# working title" in text
    assert "owner: facilities" in text
    assert "- 1.10" in text
    assert "colour: green" in text
    assert "2.0" in text
    (commented_line,) = [line for line in text.splitlines() if "# the country" in line]
    assert "NO" in commented_line


def test_editing_says_beforehand_what_it_would_drop():
    path = write("s/study.yaml", HAND_WRITTEN)
    before = load("s")
    edit = plan_edit(before, replace(before, objects=before.objects[:2]))
    assert edit.dropped == ("# poisonous", 'the key "colour"')
    assert path.read_text() == HAND_WRITTEN


def test_a_study_changed_meanwhile_is_not_edited():
    path = write("s/study.yaml", HAND_WRITTEN)
    before = load("s")
    path.write_text(HAND_WRITTEN.replace("Yew", "Fir"))
    with pytest.raises(PairscaleError, match="someone else"):
        plan_edit(before, before)


def test_unusual_yaml_is_written_afresh_and_the_cost_is_said():
    aliased = "experts: &all [{name: E1, desk: 4}]  # both\ngoal_experts: *all\nowner: me\n"
    write("s/study.yaml", STUDY + aliased)
    before = load("s")
    after = replace(before, goal_experts=(Expert("E2"),))
    edit = plan_edit(before, after)
    edit.save()
    assert edit.dropped == ("# both", 'the key "desk"', 'the key "owner"')
    assert load("s") == after


def test_a_tab_after_a_colon_does_not_stop_an_edit():
    write("s/study.yaml", STUDY.replace("title: ", "title:\t") + "# ours\n")
    before = load("s")
    plan_edit(before, replace(before, question="Which is taller?")).save()
    assert load("s").question == "Which is taller?"
