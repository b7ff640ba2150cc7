import pytest
from study_files import ANSWERS, STUDY, load_error
from support import session_yaml, write

from pairscale.core.cautions import Topic
from pairscale.sessions import aggregate, load


def write_sessions(*experts):
    for number, expert in enumerate(experts):
        write(f"s/{number}.yaml", session_yaml(*ANSWERS, expert=expert))


@pytest.mark.parametrize(
    "second, words",
    [
        ({}, "line 3: E1 has a session in"),
        ({"expert": "E2", "study": "Bushes"}, 'line 2: it belongs to the study "Bushes"'),
        ({"expert": "E2", "more": "kind: additive\n"}, "line 5: its answers are additive"),
    ],
)
def test_sessions_that_do_not_go_together(second, words):
    write("s/a.yaml", session_yaml(*ANSWERS))
    write("s/b.yaml", session_yaml(*ANSWERS, **second))
    assert words in load_error("s")
    study = load("s", skip_invalid=True)
    assert len(study.sessions) == 1
    assert "b.yaml" in study.warnings[0]


def test_experts_follow_the_study_then_natural_order():
    for name in ("e10", "e2", "e1"):
        write(f"s/{name}.yaml", session_yaml(*ANSWERS, expert=name))
    assert [session.expert for session in load("s").sessions] == ["e1", "e2", "e10"]
    write("s/study.yaml", STUDY + "experts: [{name: E10, competence: 2}]\n")
    experts = aggregate(load("s")).single.experts
    competences = [(expert.name, expert.competence) for expert in experts]
    assert competences == [("E10", 2), ("e1", 1), ("e2", 1)]


def test_two_studies_are_not_merged():
    first = write("a/study.yaml", STUDY)
    second = write("b/study.yaml", STUDY)
    assert "this is a second study" in load_error(first, second)


def test_a_session_may_add_objects_with_a_warning():
    write_sessions("E1")
    write("s/b.yaml", session_yaml(expert="E2", objects="[Oak, Ash, Elms]"))
    study = load("s")
    (caution,) = study.cautions
    assert study.names == ("Oak", "Ash", "Elm", "Elms")
    assert caution.topic is Topic.ADDED_OBJECTS
    assert caution.experts == ("E2",)
    assert caution.finding.endswith('Did you mean "Elm"?')


def test_a_session_with_other_objects_altogether_is_refused():
    write_sessions("E1")
    write("s/b.yaml", session_yaml(expert="E2", objects="[Tea, Wine]"))
    assert "line 4: it compares Tea and Wine" in load_error("s")


@pytest.mark.parametrize(
    "experts, words",
    [(("Marta",), 'Did you mean "Martha"?'), (("Bob", "bob"), "differ only in letter case")],
)
def test_a_doubtful_name_is_warned_of(experts, words):
    write("s/study.yaml", STUDY + "experts: [Martha]\n")
    write_sessions(*experts)
    (caution,) = load("s").cautions
    assert caution.topic is Topic.DOUBTFUL_NAME
    assert caution.experts == experts
    assert words in caution.finding


def test_answers_on_an_object_that_is_gone_do_not_count():
    write("s/study.yaml", STUDY.replace("Elm", "Elms"))
    write_sessions("E1", "E2")
    (caution,) = load("s").cautions
    assert caution.topic is Topic.UNUSED_ANSWERS
    assert caution.experts == ("E1", "E2")
    assert 'Did you mean "Elms"? If Elm was only renamed' in caution.finding


def test_answers_to_a_question_of_others_do_not_count():
    write("s/study.yaml", STUDY + "goal_experts: [E1]\n")
    write_sessions("E1", "E2")
    study = load("s")
    assert study.cautions[0].experts == ("E2",)
    assert study.cautions[0].question == "Goal"
    assert study.warnings == (
        "Goal: the answers of E2 do not count, since the question is assigned to E1.",
    )
