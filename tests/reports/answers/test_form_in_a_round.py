"""A round that is answered on spreadsheet forms."""

import io
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook
from revising import asking, first_round
from support import run, run_json, stored

from pairscale.reports.answers.combining import intake_question
from pairscale.reports.answers.form import blank_form
from pairscale.sessions import aggregate, load
from pairscale.sessions.folder.roster.returned import Novelty, plan_intake, read_returned, take_in
from pairscale.sessions.interview.invitation import invitation
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.model import Comparison, Round

ROUND = Round(2, "We differ\non these.", (Comparison("Rent", "Commute", value=4),))


@pytest.fixture
def folder():
    study = asking(first_round(), 2, ((), "Commute", "Rent"), ((), "Commute", "Light"))
    return stored(replace(study, rounds=(ROUND,)))


def rows_of(form):
    rows = list(load_workbook(io.BytesIO(form))["Form"].values)
    start = [row[0] for row in rows].index("First")
    return rows[:start], rows[start + 1 :]


def filled(form, expert, answers):
    """`answers` has the winner and the strength, by the pair."""
    book = load_workbook(io.BytesIO(form))
    book["Form"]["B4"] = expert
    for first, second, winner, strength, *_ in book["Form"].iter_rows():
        if (first.value, second.value) in answers:
            winner.value, strength.value = answers[first.value, second.value]
    book.save("filled.xlsx")
    return Path("filled.xlsx")


def intake_of(folder, path):
    study = load(folder)
    (session,) = read_returned(study, path).sessions
    return plan_intake(study, session, session.expert)


def the_round(folder):
    (found,) = run_json("aggregate", folder)["rounds"]
    changes = {tuple(answer["pair"]): answer["change"] for answer in found["answers"]}
    return found, changes


REPLIES = {("Rent", "Commute"): ("Commute", 3), ("Commute", "Light"): ("Commute", 2)}
CHANGES = {("Commute", "Rent"): "moved", ("Commute", "Light"): "kept"}


def test_an_experts_form_has_just_the_round_with_their_answers_and_the_panels(folder):
    head, rows = rows_of(blank_form(load(folder), "Finance"))
    assert "Round 2: We differ on these." in [row[0] for row in head]
    assert [(*row[:2], row[5]) for row in rows] == [("Rent", "Commute", 2), ("Commute", "Light", 2)]
    assert "Rent over Commute: 4 times" in rows[0][6] and "1 for Rent" in rows[0][6]
    assert "Round 2: We differ on these." in invitation(load(folder), "Finance")


def test_the_form_for_everyone_has_every_pair_and_nobodys_answer(folder):
    _, rows = rows_of(blank_form(load(folder)))
    assert [row[5] for row in rows] == [2, 2, None]
    assert "Your answer" not in str(rows)


@pytest.mark.parametrize("made_for", ["Finance", ""])
def test_its_answers_count_in_the_round_and_only_once(folder, made_for):
    before = aggregate(load(folder)).modified.tolist()
    path = filled(blank_form(load(folder), made_for), "Finance", REPLIES)
    intake = intake_of(folder, path)
    assert intake.novelty is Novelty.ROUND
    take_in(intake)

    found, changes = the_round(folder)
    assert changes == CHANGES
    assert found["answered"] == ["Finance"] and "Finance" not in found["waiting"]
    assert found["before"]["modified"] == pytest.approx(before) and not found["newcomers"]
    assert intake_of(folder, path).novelty is Novelty.NOTHING_NEW


def test_a_reason_on_a_form_is_kept(folder):
    path = filled(blank_form(load(folder), "Finance"), "Finance", REPLIES)
    book = load_workbook(path)
    book["Form"]["E10"] = "1/3 of us cycle"
    book.save(path)
    assert run("import", path, "--into", folder).exit_code == 0
    reasons = {
        found["expert"]: found["reason"] for found in run_json("aggregate", folder)["reasons"]
    }
    assert reasons["Finance"] == "1/3 of us cycle"
    assert "with all these answers" in run("import", path, "--into", folder).stderr


def test_the_command_points_out_a_slip_in_a_name(folder):
    path = filled(blank_form(load(folder)), "finanse", REPLIES)
    warning = run("import", path, "--into", folder).stderr
    assert "finanse is a new expert, but may be Finance" in warning


def test_the_command_takes_it_too(folder):
    one_pair = {("Rent", "Commute"): ("Commute", 3)}
    path = filled(blank_form(load(folder), "Finance"), "Finance", one_pair)
    result = run("import", path, "--into", folder)
    assert result.exit_code == 0 and "Warning" not in result.stderr
    assert the_round(folder)[1] == {("Commute", "Rent"): "moved"}
    assert len(load(folder).sessions[0].comparisons) == 3


def test_nothing_is_imported_while_one_of_the_experts_is_answering(folder):
    paths = []
    for expert in ("E9", "Sales", "Finance"):
        form = filled(blank_form(load(folder)), expert, REPLIES)
        paths.append(form.rename(f"{expert}.xlsx"))
    before = load(folder).sessions
    with Sitting(load(folder), "Finance"):
        refused = run("import", *paths, "--into", folder)
    assert "Finance is answering right now" in refused.stderr
    assert load(folder).sessions == before
    assert run("import", *paths, "--into", folder).exit_code == 0
    assert set(the_round(folder)[0]["answered"]) == {"E9", "Sales", "Finance"}


def test_a_clash_outside_the_round_is_asked_about(folder):
    answers = {**REPLIES, ("Rent", "Light"): ("Light", 5)}
    path = filled(blank_form(load(folder)), "Finance", answers)
    assert intake_of(folder, path).novelty is Novelty.DIFFERENT
    refused = run("import", path, "--into", folder)
    assert refused.exit_code == 1 and "press i and then t" in refused.stderr


def test_a_form_from_before_the_round_counts_in_it_only_if_the_organizer_lets_it_stand(folder):
    old_form = blank_form(first_round())
    as_before = filled(old_form, "Finance", {("Commute", "Light"): ("Commute", 2)})
    assert intake_of(folder, as_before).novelty is Novelty.NOTHING_NEW

    intake = intake_of(folder, filled(old_form, "Finance", REPLIES))
    assert intake.novelty is Novelty.DIFFERENT
    question = intake_question(intake, read_returned(intake.study, Path("filled.xlsx")))
    assert "not made for the round" in question.text
    take_in(intake)
    assert the_round(folder)[1] == CHANGES


def test_a_newcomers_form_counts_only_after_the_round(folder):
    before = aggregate(load(folder)).modified.tolist()
    answers = {**REPLIES, ("Rent", "Light"): ("Light", 5)}
    take_in(intake_of(folder, filled(blank_form(load(folder)), "E9", answers)))
    found, _ = the_round(folder)
    assert found["newcomers"] == ["E9"] and found["before"]["modified"] == pytest.approx(before)


def test_a_replaced_value_above_9_is_owned_up_to_under_a_scale_type():
    study = first_round()
    wild = study.new_session("Finance", (Comparison("Rent", "Commute", value=12),))
    study = asking(replace(study, sessions=(wild, *study.sessions[1:])), 2, ((), "Rent", "Commute"))
    folder = stored(study)
    take_in(intake_of(folder, filled(blank_form(load(folder), "Finance"), "Finance", REPLIES)))
    assert "count as 9" in run("aggregate", folder, "--scale-type", "power").stdout
    assert "count as 9" not in run("aggregate", folder).stdout
