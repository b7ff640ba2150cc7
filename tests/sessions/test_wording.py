import pytest

from pairscale.sessions.model import Comparison
from pairscale.sessions.wording import amount, cell_text, consistency_words, sentence


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (Comparison("A", "B", 3, 5), "A over B: strongly (about 4.5 times)"),
        (Comparison("A", "B", value=0.25), "B over A: 4 times"),
        (Comparison("A", "B", 1), "A and B: equal (1 to 1)"),
        (Comparison("A", "B"), "A and B: not sure"),
    ],
)
def test_answers_are_worded_as_ratios(answer, words):
    assert sentence(answer, "multiplicative") == words


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (Comparison("A", "B", 3, 5), "A over B: strongly (by about 3.5 points)"),
        (Comparison("A", "B", 2), "A over B: weakly (by about 1 point)"),
        (Comparison("A", "B", value=-1), "B over A: by 1 point"),
        (Comparison("A", "B", value=1500), "A over B: by 1,500 points"),
        (Comparison("A", "B", 1), "A and B: equal (no difference)"),
    ],
)
def test_additive_answers_are_worded_as_differences(answer, words):
    assert sentence(answer, "additive") == words


def test_one_point_is_singular():
    assert amount(1, "additive") == "by 1 point"
    assert amount(-2, "additive") == "by 2 points"


def test_a_matrix_has_no_negative_zero():
    assert cell_text(-0.0, "additive") == "0"


@pytest.mark.parametrize(
    ("cr", "word"), [(None, "unchecked"), (0.1, "good"), (0.2, "fair"), (0.21, "poor")]
)
def test_consistency_in_one_word(cr, word):
    assert consistency_words(cr) == word
