from dataclasses import replace

import pytest
from interviews import CIRCLE, answer, interview_on, sitting_on, study_of, unanswered_decision
from studies import ratios

from pairscale.sessions.interview.doubts import missing_link, weakest_in_circles, worst_fitting
from pairscale.sessions.interview.feedback import feedback
from pairscale.sessions.interview.own_result import own_result, revealed_truth
from pairscale.sessions.model import Object


def result_of(values, kind="multiplicative"):
    return own_result(interview_on(study_of("ABC", ratios("ABC", values), kind)), 0)


def with_truth(truths, values):
    study = study_of("ABC", ratios("ABC", values), reveal_truth=True)
    objects = [Object(name, truth=truth) for name, truth in zip("ABC", truths, strict=True)]
    return replace(study, objects=tuple(objects))


def test_weights_come_largest_first():
    result = result_of([0.5, 2, 4])
    assert result.heading == "Your weight"
    assert [weight.name for weight in result.weights] == ["B", "A", "C"]
    assert [weight.value for weight in result.weights] == pytest.approx([4 / 7, 2 / 7, 1 / 7])


@pytest.mark.parametrize(
    ("values", "opening"),
    [
        ([2], "There are no weights yet"),
        ([2, 4], "Your answers just link everything"),
        ([2, 4, 2], "Your answers agree well with each other (consistency ratio 0.00; up to"),
        ([2, 1.2, 2], "Your answers agree fairly well with each other, with a few tensions (con"),
        ([2, 0.2, 2], "Some of your answers pull against each other (consistency ratio"),
    ],
)
def test_the_verdict_on_ratios(values, opening):
    assert result_of(values).verdict.startswith(opening)


def test_differences_give_scores():
    result = result_of([1, 5, 1], "additive")
    assert result.heading == "Your score"
    assert result.verdict == "Your answers are typically 1.7 points away from these scores."


def test_the_truth_is_compared_in_shares():
    truth = revealed_truth(interview_on(with_truth([1, 2, 1], [1, 1, 1])))
    assert truth.estimates[0].name == "B"
    assert truth.estimates[0].truth == 0.5
    assert truth.summary == "On average you were off by 33.3%."


@pytest.mark.parametrize(
    ("truths", "values"), [([1, 2, 1], [1, 1]), ([1, 2, None], [1, 1, 1]), ([1, 2, 0], [1, 1, 1])]
)
def test_the_truth_needs_every_answer_and_every_true_value(truths, values):
    assert revealed_truth(interview_on(with_truth(truths, values))) is None


def test_a_circle_is_named_with_its_weakest_link():
    [doubt] = weakest_in_circles(interview_on(study_of(given=CIRCLE)), 0)
    assert doubt.pair == ("C", "A")
    assert doubt.text == "A circle: A over B over C over A. Its weakest link is C over A."


def test_a_misfit_is_set_against_what_the_rest_imply():
    doubts = worst_fitting(interview_on(study_of(given=CIRCLE)), 0)
    texts = [doubt.text for doubt in doubts]
    assert "You said C over A: 2 times. The rest imply A over C: 25 times." in texts


def test_a_missing_link_is_named():
    [doubt] = missing_link(interview_on(study_of(given=CIRCLE[:1])), 0)
    assert doubt.text == "Nothing links A with C yet. Even a rough answer helps."


def test_before_the_end_it_is_about_the_question_in_hand():
    with sitting_on(unanswered_decision()) as sitting:
        told = feedback(sitting)
    assert told.thanks is None
    assert len(told.questions) == 1
    assert told.doubts == ()


def test_at_the_end_each_part_names_its_question():
    with sitting_on(unanswered_decision()) as sitting:
        while sitting.interview.marker:
            sitting.interview.skip()
        told = feedback(sitting)
    assert len(told.questions) == 5
    assert told.questions[0].heading.startswith("Goal: ")
    assert told.doubts[0].text.startswith("Goal: Nothing links")


def test_the_thanks_say_whether_the_answers_are_saved():
    with sitting_on(study_of("AB")) as sitting:
        answer(sitting.interview)
        assert feedback(sitting).thanks.whereabouts == "Your last answers are NOT saved yet."
        sitting.save()
        assert feedback(sitting).thanks.whereabouts == f"Your answers are in {sitting.store.path}"
