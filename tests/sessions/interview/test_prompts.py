"""The words on the screen of a pair: heading, prompts, labels and help."""

from dataclasses import replace

from interviews import (
    CIRCLE,
    answer,
    interview_on,
    sitting_on,
    study_of,
    unanswered_decision,
    with_equal_voice,
)

from pairscale.sessions.interview.heading import PairCount, pair_heading, review_heading
from pairscale.sessions.interview.help import interview_help
from pairscale.sessions.interview.labels import scale_menu, tick_label
from pairscale.sessions.interview.marker import LEFT, Marker
from pairscale.sessions.interview.prompts import outlook, question_line, scale_prompt
from pairscale.sessions.model import Revision


def tick_labels(marker, kind="multiplicative"):
    return [tick_label(marker, position, kind) for position in marker.positions()]


def test_the_heading_follows_progress_and_saving():
    with sitting_on(study_of("AB")) as sitting:
        assert pair_heading(sitting).title == "T · E1"
        assert pair_heading(sitting).progress == PairCount("pair 1 of 1", 0, 1)
        assert pair_heading(sitting).saved == ""
        answer(sitting.interview)
        assert pair_heading(sitting).progress == PairCount("all 1 done", 1, 1)
        assert pair_heading(sitting).saved == "NOT SAVED"
        sitting.save()
        assert pair_heading(sitting).saved == "saved"


def test_a_simulated_study_is_marked():
    heading = review_heading(interview_on(replace(study_of(), simulated=True)))
    assert heading.title == "T · E1 · your answers"
    assert heading.simulated == "SIMULATED study"


def test_only_a_study_with_criteria_numbers_its_questions():
    assert question_line(interview_on(study_of())) == ""
    assert question_line(interview_on(unanswered_decision())) == "Question 1 of 5 · Goal"


def test_a_criterion_is_described_beside_its_name():
    study = unanswered_decision()
    cost, *others = study.criteria
    cost = replace(cost, description="All in")
    interview = interview_on(replace(study, criteria=(cost, *others)))
    interview.go_to(1)
    assert question_line(interview) == f"Question 2 of 5 · {cost.name}: All in"


def test_the_prompt_asks_for_what_is_missing():
    marker = Marker("A", "B")
    assert scale_prompt(marker, "multiplicative") == "Press ← or → to choose a side, or = for equal"
    marker.jump(5)
    assert scale_prompt(marker, "multiplicative") == "Which side wins “strongly” (×5)? Press ← or →"
    marker.move(LEFT)
    assert scale_prompt(marker, "multiplicative") == "A over B: strongly (about 5 times)"


def test_the_outlook_counts_down_to_a_result():
    interview = interview_on(with_equal_voice(study_of("ABC")))
    assert outlook(interview).startswith("2 more answers give a first result.")
    answer(interview)
    assert outlook(interview).startswith("1 more answer gives a first result.")
    answer(interview)
    enough = "Enough for a result. This pair cuts its uncertainty 29%; all the rest, 29%."
    assert outlook(interview) == enough


def test_the_outlook_points_to_the_other_questions():
    interview = interview_on(with_equal_voice(unanswered_decision()))
    answer(interview)
    answer(interview)
    assert outlook(interview).startswith("Enough on this question; c leads to the others")


def test_the_outlook_says_why_a_pair_comes_again():
    study = replace(study_of(given=CIRCLE), revise=(Revision(("A", "B")),))
    interview = interview_on(study)
    assert outlook(interview).startswith("Please look at this pair again.")
    interview.ask(0, "B", "C")
    assert outlook(interview).startswith("You have been asked this pair.")


def test_the_ticks_of_the_slider_and_of_guided_steps():
    assert tick_labels(Marker("A", "B", 3)) == ["×7.5", "×3.5", "=", "×3.5", "×7.5"]
    assert tick_labels(Marker("A", "B", 2)) == ["×5.5", "=", "×5.5"]
    assert tick_labels(Marker("A", "B", 2), "additive") == ["+4.5", "=", "+4.5"]
    guided = Marker("A", "B", 2, guided=True)
    assert tick_labels(guided) == ["◀ this one", "= equal", "this one ▶"]
    guided.move(LEFT)
    guided.refine(1)
    assert tick_labels(guided) == ["×8.2 extremely", "×5.5 strongly", "×2.8 weakly"]


def test_the_scales_on_offer():
    slider = scale_menu(Marker("A", "B"))
    guided = scale_menu(Marker("A", "B", 2, guided=True))
    fixed = scale_menu(Marker("A", "B", 5, fixed=True))
    assert [option.name for option in slider.options] == list("23456789")
    assert [option.name for option in guided.options] == ["which one", "how strongly", "fine grade"]
    assert fixed.options == ()
    assert fixed.hint == "All pairs are on this scale of 5 grades"


def test_the_help_explains_the_scale_on_show():
    words = interview_help(interview_on(study_of(kind="additive", scale=3)))
    grades = "On 3 grades:\n  key 2  weakly: by 2.5 points\n  key 3  strongly: by 6.5 points"
    assert grades in words.paragraphs
