import pytest
from accidents import ASH_ELM, ASH_OAK, OAK_ASH, OAK_ELM, names_in, trees, two_files, values
from study_files import STUDY, finish, load_error
from support import run, run_json, session_yaml, write

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.folder.load import load_definition, load_paths
from pairscale.sessions.interview.sitting import Sitting

CHANGED = "{prefer: Ash, over: Oak, value: 5, replaced: [" + OAK_ASH + "]}"


@pytest.mark.parametrize("step", [1, -1])
def test_the_fuller_file_counts_whatever_its_name(step):
    folder = two_files(*[[OAK_ASH], [OAK_ASH, ASH_ELM]][::step])
    stopped = run("aggregate", folder)
    assert stopped.exit_code == 1
    assert "holds all of these answers" in stopped.stderr
    assert "--skip-invalid takes the fuller file." in stopped.stderr
    assert values(skip_invalid=True) == [2, 3]
    warnings = run_json("aggregate", folder, "--skip-invalid")["warnings"]
    assert warnings[0].startswith("Of two files for E1, the fuller one counts")
    assert "invalid" not in " ".join(warnings)


def test_a_changed_answer_continues_the_old_one_also_when_read_without_stamps():
    folder = two_files([OAK_ASH], [CHANGED])
    study = load_paths([folder], skip_invalid=True, stamps=False)
    assert study.sessions[0].comparisons[0].value == 5


def test_files_that_differ_are_shown_and_neither_is_picked():
    folder = two_files([OAK_ASH, ASH_ELM], [ASH_OAK])
    lines = load_error(folder).splitlines()
    assert "They differ on 2 pairs." in lines[0]
    assert "5" in lines[1] and "2" in lines[1]
    assert lines[2].startswith("  here: no answer | there: Ash")
    study = load(folder, skip_invalid=True)
    assert [session.expert for session in study.sessions] == ["E2"]
    assert study.warnings[0].startswith("E1 is left out.")
    with pytest.raises(PairscaleError, match="Ask the organizer to choose"):
        finish(folder, "E1")


def test_one_file_may_continue_two_that_differ():
    both = session_yaml(OAK_ASH, ASH_ELM)
    trees(a=session_yaml(OAK_ASH), b=session_yaml(ASH_ELM), c=both)
    assert values(skip_invalid=True) == [2, 3]


def test_a_file_of_another_study_does_not_displace_the_right_one():
    trees(a=session_yaml(ASH_OAK, study="Cars"), b=session_yaml(OAK_ASH))
    assert values(skip_invalid=True) == [2]


def test_an_undo_in_the_fuller_file_is_not_undone_by_the_older_one():
    folder = two_files([OAK_ASH, ASH_ELM], [OAK_ASH, ASH_ELM, OAK_ELM])
    with Sitting(load_definition(folder), "E1") as sitting:
        assert "goes on with the fuller one, e1 (1).yaml" in sitting.notices[0]
        sitting.interview.undo()
        sitting.interview.undo()
        sitting.save()
    assert values() == [2]
    assert names_in("s/set-aside") == ["e1.yaml"]


@pytest.mark.parametrize("typed", ["Finance", "E1", "e1"])
def test_a_renamed_expert_goes_on_under_either_name(typed):
    folder = trees(old=session_yaml(OAK_ASH, ASH_ELM), new=session_yaml(OAK_ASH, expert="Finance"))
    write("s/study.yaml", STUDY + "experts: [{name: Finance, formerly: [E1]}]\n")
    assert values(expert="Finance", skip_invalid=True) == [2, 3]
    assert finish(folder, typed) == [{"Oak", "Elm"}]
    assert len(values(expert="Finance")) == 3


def test_an_interview_under_a_former_name_still_holds_the_lock():
    folder = trees()
    with Sitting(load_definition(folder), "E1"):
        write("s/study.yaml", STUDY + "experts: [{name: Finance, formerly: [E1]}]\n")
        with pytest.raises(PairscaleError, match="already answering"):
            finish(folder, "Finance")
