from dataclasses import replace

import pytest
from revising import answered, asking, first_round, second_round
from studies import OFFICE, ratios, with_answers
from support import run, stored, write

from pairscale.core.errors import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.analysis.new_round import propose_round
from pairscale.sessions.folder.editing import rounds
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.model import Comparison, Round, Rules
from pairscale.sessions.settings import Settings

PAIR = ((), "Rent", "Commute")
RENT_OR_COMMUTE = ("--pair", "Rent", "Commute")


def test_nothing_is_shared_by_default():
    folder = stored(first_round())
    run("revise", folder, *RENT_OR_COMMUTE, "--message", "Look\nagain: #1")
    assert load(folder).rounds == (Round(2, "Look\nagain: #1"),)


def test_shared_answers_have_the_winner_first_and_leave_out_the_excluded():
    folder = stored(replace(first_round(), analysis=Settings(without_experts=("Legal",))))
    result = run("revise", folder, *RENT_OR_COMMUTE, "--share")
    assert "arning" not in result.stderr
    assert load(folder).rounds[0].shared == (
        Comparison("Rent", "Commute", value=4),
        Comparison("Rent", "Commute", value=1),
        Comparison("Commute", "Rent", value=2),
    )


def test_neither_the_experts_order_nor_their_sides_show():
    answers = [Comparison("Commute", "Rent", 1, 5, reason="b"), Comparison("Rent", "Commute", 1, 3)]
    one_way = with_answers(OFFICE, E1=answers[:1], E2=answers[1:])
    other_way = with_answers(OFFICE, E1=answers[1:], E2=answers[:1])
    shared = propose_round(load(stored(one_way, "a")), [PAIR]).shared
    assert shared == propose_round(load(stored(other_way, "b")), [PAIR]).shared
    assert {(answer.prefer, answer.scale) for answer in shared} == {("Rent", 9)}


def test_sharing_says_where_names_can_be_guessed():
    study = replace(second_round(), analysis=Settings(without_experts=("Design",)))
    said = " ".join(run("revise", stored(study), *RENT_OR_COMMUTE, "--share").stderr.split())
    assert "At most two experts answered Rent or Commute" in said
    assert "The reasons seem to name Sales," in said


def test_the_answers_of_2000_experts_are_thinned_evenly(tmp_path):
    answers = {}
    for number in range(2000):
        (answer,) = ratios(OFFICE.names, [3 if number < 500 else 1 / 3])
        answers[f"E{number}"] = [replace(answer, reason="word " * 600)]
    proposal = propose_round(replace(with_answers(OFFICE, **answers), folder=tmp_path), [PAIR])
    assert proposal.is_thinned
    for_rent = sum(answer.prefer == "Rent" for answer in proposal.shared)
    assert for_rent / len(proposal.shared) == pytest.approx(0.25, abs=0.01)
    assert 400_000 < len(proposal.plan("", share=True).text) < 520_000


def test_a_round_that_would_make_the_study_unreadable_is_refused(monkeypatch):
    monkeypatch.setattr(rounds, "MOST_BYTES", 300)
    with pytest.raises(PairscaleError, match="Share no answers"):
        propose_round(load(stored(first_round())), [PAIR]).plan("", share=True)


def test_cancelling_leaves_the_earlier_round_due_and_never_frees_its_number():
    folder = stored(second_round())
    before = load(folder)
    run("revise", folder, *RENT_OR_COMMUTE, "--pair", "Rent", "Light", "--share", "--message", "x")
    write(folder / "broken.yaml", "[")
    assert "Round 3 is cancelled" in run("revise", folder, "--cancel").stderr
    (folder / "broken.yaml").unlink()
    study = load(folder)
    assert Matcher(study).rounds() == {((), "Commute", "Rent"): 2}
    assert study.rounds == (*before.rounds, Round(3))
    assert study.sessions == before.sessions
    assert rounds.next_round(study) == 4


def test_a_number_that_only_an_answer_carries_is_not_reused():
    study = answered(asking(first_round(), 5, PAIR), "Sales", Comparison("Rent", "Commute"))
    study = answered(replace(study, revise=()), "Sales", Comparison("Rent", "Commute", value=2))
    assert rounds.next_round(load(stored(study))) == 6


def test_what_revise_refuses_and_warns_of():
    folder = stored(replace(first_round(), rules=Rules(closed=True)))
    assert "none to cancel" in run("revise", folder, "--cancel").stderr
    assert run("revise", folder, "--cancel", "--disputed", "1").exit_code == 2
    assert "Shorten" in run("revise", folder, *RENT_OR_COMMUTE, "--message", "x" * 2001).stderr
    result = run("revise", folder, *RENT_OR_COMMUTE, "--pair", "Commute", "Rent")
    assert "The study is closed" in result.stderr
    assert len(load(folder).revise) == 1
    assert load(folder).rules.closed
