"""What the pages offer, and what they must never show."""

import base64
import re
import zlib
from dataclasses import replace

import pytest
from catalogues import TRANSLATED
from interviews import CIRCLE, study_of, unanswered_decision
from support import open_token
from visiting import Visitor

from pairscale.sessions.figure_study import figure_study
from pairscale.sessions.interview.invitation import link_invitation
from pairscale.sessions.model import Comparison, Criterion, Expert, Revision, Round, Rules

PAGES = [
    "introduction",
    "help",
    "welcome",
    "goodbye",
    "round",
    "questions",
    "review",
    "matrix",
    "result",
]
QUERIES = ["", *(f"?page={name}" for name in PAGES)]


def test_the_first_button_leads_from_the_introduction_to_the_end():
    visitor = Visitor(study_of(introduction="Welcome <b>all</b>"))
    tab = visitor.open()
    assert "Welcome <b>all</b>" in tab.text
    tab = tab.send()
    assert tab.choices == [str(position) for position in range(-8, 9)]
    for number in (1, 2, 3):
        assert f"pair {number} of 3" in tab.text
        tab = tab.send(answer="-2")
    assert "That was the last pair" in tab.text and "Your weight" in tab.text
    assert tab.send().action is None
    assert [(one.grade, one.scale) for one in visitor.answers] == [(3, 9)] * 3


def test_a_form_without_a_choice_says_so():
    visitor = Visitor(study_of())
    tab = visitor.open().send(reason="Light")
    assert "Nothing is chosen yet" in tab.text and tab.fields["reason"] == "Light"
    assert visitor.answers == ()


def test_another_scale_keeps_the_choice_and_the_clock_and_opens_the_next_pair():
    visitor = Visitor(study_of())
    first = visitor.open()
    tab = first.send("scale-5", answer="8")
    assert (tab.fields["answer"], tab.fields["shown"]) == ("4", first.fields["shown"])
    assert len(tab.send().choices) == 9
    assert [(one.grade, one.scale) for one in visitor.answers] == [(5, 5)]


def test_guided_steps():
    visitor = Visitor(study_of())
    tab = visitor.open().send("mode")
    assert tab.choices == ["-1", "0", "1"]
    assert tab.send("scale-4").choices == tab.choices
    tab = tab.send("scale-4", answer="1")
    assert tab.choices == ["1", "2", "3"]
    tab = tab.send("scale-9", answer="3")
    assert tab.choices == ["7", "8"]
    assert tab.send(answer="7").choices == ["-1", "0", "1"]
    assert [(one.grade, one.scale) for one in visitor.answers] == [(8, 9)]


def test_a_fixed_scale_allows_nothing_else():
    visitor = Visitor(study_of(scale=5, fixed_scale=True))
    tab = visitor.open()
    assert tab.buttons == ["record", "skip"]
    assert tab.send(answer="8", scale="9").status == 409
    tab.send("value", value="3")
    assert visitor.answers == ()


def test_a_budget_and_going_on_also_after_a_restart():
    visitor = Visitor(study_of("ABCD", budget=3))
    tab = visitor.open().send(answer="1").send(answer="1").send(answer="1").send("more")
    assert "pair 4 of 6" in tab.text
    visitor.restart()
    assert "pair 5 of 6" in tab.send(answer="1").text


@pytest.mark.parametrize(
    ("kind", "typed", "value"), [("multiplicative", "1/4", 0.25), ("additive", "-2,5", -2.5)]
)
def test_a_typed_value(kind, typed, value):
    visitor = Visitor(study_of(kind=kind))
    tab = visitor.open().send("value", value="much")
    assert "must be a number" in tab.text and tab.fields["value"] == "much"
    assert "also typed a value" in tab.send(answer="2", value=typed).text
    again = tab.send(value=typed).send("undo")
    assert again.fields["answer"] == "typed"
    again.send()
    assert [one.value for one in visitor.answers] == [value]


def test_not_sure_with_a_reason_then_undo_and_redo():
    visitor = Visitor(study_of())
    tab = visitor.open().send("skip", reason="No idea").send("undo")
    assert visitor.answers == ()
    tab.send("redo")
    assert [(one.skipped, one.reason) for one in visitor.answers] == [(True, "No idea")]


def test_the_review_changes_a_reason_or_an_answer():
    visitor = Visitor(study_of(given=CIRCLE))
    assert "A circle" in visitor.open().text
    link = "?question=0&one=0&other=1"
    assert link in visitor.open("?page=review").links
    visitor.open(link).send(reason="Old")
    assert visitor.answers[0] == replace(CIRCLE[0], reason="Old")
    visitor.open(link).send(answer="0", reason="New")
    changed = visitor.answers[-1]
    assert (changed.grade, changed.reason, changed.stamp.replaced[0].reason) == (1, "New", "Old")


def test_criteria_can_be_taken_in_any_order():
    study = unanswered_decision()
    visitor = Visitor(study)
    assert "?question=2" in visitor.open("?page=questions").links
    assert "Question 3 of" in visitor.open("?question=2").send(answer="1").text
    assert visitor.answers[0].under


def test_a_new_round_shows_what_it_shares_and_keeping_counts():
    visitor = Visitor(study_of(given=CIRCLE))
    visitor.open()
    visitor.add("revise: [{pair: [A, B], round: 2}]")
    visitor.add("rounds: [{round: 2, shared: [{prefer: B, over: A, value: 3, reason: Sun}]}]")
    tab = visitor.open()
    assert "1 for B" in tab.text
    shared = visitor.open(tab.links[0])
    assert "B over A: 3 times “Sun”" in shared.text
    assert shared.send().fields["pair"] == tab.fields["pair"]
    tab.send()
    tab.send()
    kept = visitor.answers[-1]
    assert (kept.grade, kept.stamp.round, len(kept.stamp.replaced)) == (5, 2, 1)


def test_figures_are_pictures_and_their_truth_stays_hidden():
    study = figure_study(3, rules=Rules(reveal_truth=True))
    visitor = Visitor(study)
    tab = visitor.open()
    areas = []
    for data in re.findall(r'base64,([^"]+)', tab.source):
        pixels = zlib.decompressobj().decompress(base64.b64decode(data).partition(b"IDAT")[2])
        areas.append(sum(pixels))
    assert len(areas) == 2 and set(areas) <= {item.truth for item in study.objects}
    end = tab.send(answer="1").send(answer="1").send(answer="1")
    assert "Your weight" in end.text and "Truth" not in end.text


def test_no_page_names_another_expert_or_a_file():
    study = replace(study_of(), experts=(Expert("E1"), Expert("Finance")))
    study = replace(study, sessions=(study.new_session("Finance", CIRCLE),))
    visitor = Visitor(study, folder="hidden-place")
    visitor.open().send(answer="1").send(answer="1").send(answer="1")
    tabs = [visitor.open(query) for query in QUERIES]
    next(visitor.folder.glob("e1*.yaml")).write_text("expert: E1\ncomparisons: [Finance")
    tabs.append(visitor.open())
    assert "earlier answers cannot be opened" in tabs[-1].text
    visitor.add("criteria: [{name: X, experts: [Finance]}, {name: Y, experts: [Finance]}]")
    visitor.add("goal_experts: [Finance]")
    tabs.append(visitor.open())
    assert "no question for you" in tabs[-1].text
    visitor.add("Finance: [")
    tabs.append(visitor.open())
    assert (tabs[-1].status, "cannot be opened just now" in tabs[-1].text) == (503, True)
    assert not [tab for tab in tabs if re.search("Finance|hidden-place|yaml", tab.source)]


def test_without_feedback_there_is_no_result():
    visitor = Visitor(study_of(given=CIRCLE[:2], feedback=False))
    assert visitor.open("?page=result").choices
    assert "%" not in visitor.open().send(answer="1").text


def test_unknown_and_revoked_links_look_alike():
    visitor = Visitor(study_of())
    tab = visitor.open()
    visitor.book.revoke(["E1"])
    tabs = [visitor.open(), tab.send(answer="1"), visitor.request("/x"), visitor.request("/")]
    assert {(one.status, one.source) for one in tabs} == {(404, tabs[0].source)}
    assert visitor.answers == ()


def test_a_failure_logs_no_token(monkeypatch, caplog):
    visitor = Visitor(study_of())
    monkeypatch.setattr("pairscale.web.app.asked_page", lambda frame, *_: int(frame.link))
    assert visitor.open().status == 500
    assert "ValueError" in caplog.text and visitor.token not in caplog.text


def test_the_open_link_asks_for_a_name_once():
    visitor = Visitor(replace(study_of(), experts=(Expert("Finance"),)), expert="")
    door = visitor.open()
    assert "Finance" not in door.source
    assert "needs a name" in door.send(name=" ").text
    assert door.send(name="finance").status == 409
    welcome = door.send(name="Sales")
    assert "This is your own link" in welcome.text and welcome.address != door.address
    assert door.send(name="Sales").address == welcome.address
    assert "That name is taken" in visitor.open().send(name="Sales").text
    assert welcome.send().choices
    visitor.app.config["MAY_JOIN"] = lambda: False
    refused = door.send(name="Legal")
    assert (refused.status, refused.fields["name"]) == (429, "Legal")


def test_the_language_is_the_study_s_or_else_the_browser_s():
    visitor = Visitor(study_of())
    visitor.headers["Accept-Language"] = "ja, en;q=0.2, de-AT;q=0.8"
    assert '<html lang="de">' in visitor.open().source
    visitor.add("interview: {language: uk}")
    assert '<html lang="uk">' in visitor.open().source


@pytest.mark.parametrize("code", ["uk", "zh"])
def test_no_page_has_untranslated_text(code):
    """The study's own words are Greek, so any Latin word is the program's."""
    names = ("Ενοίκιο", "Διαδρομή", "Φως")
    cost = ("Κόστος",)
    study = replace(
        study_of(names, language=code, introduction="Καλώς"),
        title="Γραφείο",
        criteria=(Criterion("Κόστος"), Criterion("Θέα")),
        revise=(Revision(names[:2], under=cost),),
        rounds=(Round(2, "", (Comparison(*names[:2], value=2.5, under=cost),)),),
    )
    visitor = Visitor(study, "Οικονομικά")
    tabs = [visitor.open()]
    tabs.append(tabs[0].send())
    tabs += [tabs[1].send(do) for do in ("record", "mode", "value", "undo", "redo")]
    tab = tabs[1].send(answer="1")
    tabs += [tabs[1].send(answer="2"), *map(visitor.open, QUERIES)]
    while tab.choices:
        tab = tab.send(answer="-8")
        tabs.append(tab)
    tabs.append(visitor.request(f"/{open_token(visitor.book)}"))
    words = re.findall("[A-Za-z]{3,}", " ".join(one.text for one in tabs))
    assert set(words) == set()


@pytest.mark.parametrize("code", TRANSLATED)
def test_the_invitation_ends_with_the_link(code):
    text = link_invitation(study_of(language=code), "E1", "http://127.0.0.1/abc")
    assert text.endswith("\nhttp://127.0.0.1/abc\n") and "your" not in text


def test_every_page_of_a_large_study_is_small():
    visitor = Visitor(study_of([f"Object number {number}" for number in range(60)]))
    files = sum(len(visitor.request(f"/static/pages.{end}").source) for end in ("css", "js"))
    tabs = [visitor.open(query) for query in QUERIES]
    assert max(len(tab.source.encode()) for tab in tabs) + files < 100_000
    assert "?page=review&part=2" in visitor.open("?page=review").links
