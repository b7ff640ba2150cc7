from interviews import interview_on, study_of, unanswered_decision

from pairscale.sessions.interview.review import answer_matrices, review_list
from pairscale.sessions.model import Comparison

GIVEN = (
    Comparison("B", "A", 3, 5),
    Comparison("C", "A", 1, 4),
    Comparison("A", "D", value=2),
    Comparison("B", "C"),
)


def test_the_list_has_every_pair():
    review = review_list(interview_on(study_of("ABCD", GIVEN)))
    assert [(pair.text, pair.scale) for pair in review.pairs] == [
        ("B over A: strongly (about 4.5 times)", 5),
        ("C and A: equal (1 to 1)", 4),
        ("A over D: 2 times", None),
        ("B and C: not sure", None),
        ("B and D: not asked yet", None),
        ("C and D: not asked yet", None),
    ]


def test_only_a_study_with_criteria_has_a_column_of_questions():
    assert review_list(interview_on(study_of())).question_heading == ""
    assert review_list(interview_on(unanswered_decision())).question_heading == "Question"


def test_the_three_matrices():
    values, grades, scales = answer_matrices(interview_on(study_of("ABCD", GIVEN)), 0).matrices
    assert values.rows[:2] == (("1", "1/4.5", "1", "2"), ("4.5", "1", None, None))
    assert grades.rows[:3] == (("", "", 1, "typed"), (3, "", "", ""), ("", "", "", ""))
    assert scales.rows[:2] == (("", 5, 4, "typed"), ("", "", None, None))
