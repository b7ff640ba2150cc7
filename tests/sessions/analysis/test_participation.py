from dataclasses import replace
from pathlib import Path

import pytest
import studies
from support import stored, write

from pairscale.sessions import load_example
from pairscale.sessions.analysis.participation import turnout
from pairscale.sessions.folder.load import Scan, scan
from pairscale.sessions.model import Comparison, Criterion, Expert, Revision


def by_name(study):
    return {found.expert: found for found in turnout(Scan(study)).experts}


def test_pairs_are_counted_for_each_expert():
    experts = by_name(studies.messy())
    assert experts["Careful"].finished
    assert not experts["Early"].finished
    assert experts["Early"].fraction_done == pytest.approx(4 / 6)
    assert experts["Early"].linked
    assert not experts["Unlinked"].linked
    assert turnout(Scan(studies.messy())).finished_count == 3


def test_a_named_expert_without_a_session_has_not_started():
    study = replace(studies.OFFICE, experts=(Expert("Waiting"),))
    waiting = by_name(study)["Waiting"]
    assert not waiting.has_started
    assert waiting.total == 6
    assert waiting.fraction_done == 0


def test_a_pair_marked_for_another_round_is_no_longer_done():
    study = replace(studies.lone_expert(), revise=(Revision(("Rent", "Light")),))
    expert = by_name(study)["E1"]
    assert expert.due == 1
    assert expert.done == 5
    assert not expert.finished


def test_an_expert_without_a_question_is_not_finished():
    study = replace(studies.lone_expert(), goal_experts=(Expert("Other"),))
    expert = by_name(study)["E1"]
    assert not expert.has_question
    assert expert.fraction_done == 0
    assert not expert.finished


def test_with_criteria_the_worst_consistency_counts():
    study = replace(
        studies.OFFICE,
        objects=studies.OFFICE.objects[:3],
        criteria=(Criterion("Sound"), Criterion("Circular")),
    )
    sound = [Comparison("Rent", "Commute", value=2), Comparison("Commute", "Light", value=2)]
    circular = [*sound, Comparison("Light", "Rent", value=2)]
    sound.append(Comparison("Rent", "Light", value=4))
    answers = [replace(answer, under=("Sound",)) for answer in sound]
    answers += [replace(answer, under=("Circular",)) for answer in circular]

    expert = by_name(studies.with_answers(study, E1=answers))["E1"]
    assert expert.cr > 0.4


def test_a_broken_file_is_listed_once():
    folder = stored(load_example("paper"))
    broken = write(folder / "broken.yaml", "format: pairscale-session/1\n")
    found = turnout(scan([folder]))
    assert [problem.path for problem in found.broken] == [broken]
    assert len(found.experts) == 3


def test_without_a_readable_study_there_are_no_experts():
    write("s/study.yaml", "format: pairscale-study/1\n")
    found = turnout(scan([Path("s")]))
    assert found.study is None
    assert found.experts == ()
    assert len(found.broken) == 1
