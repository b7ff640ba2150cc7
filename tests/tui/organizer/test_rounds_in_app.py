from dataclasses import replace
from pathlib import Path

from piloting import using
from revising import first_round, second_round
from studies import weighed_factors
from support import run, stored

from pairscale.sessions import load
from pairscale.sessions.model import Round, Rules


async def test_a_round_asks_first_and_shares_nothing_by_default():
    folder = stored(first_round())
    async with using(folder) as person:
        await person.press("r", "5", "m", "a")
        assert "It asks 1 pair again: Rent or Commute." in person.words
        assert "4 experts will be asked" in person.words
        await person.press("escape")
        assert load(folder).revise == ()
        await person.press("a")
        await person.type("Why [/]\n")
        assert load(folder).rounds == (Round(2, "Why [/]"),)
        await person.press("r")
        assert "0 of 4 experts answered" in person.words
        await person.press("c", "enter")
        assert load(folder).revise
        await person.press("c", "down", "enter")
        await person.wait_for("Disputes")
    assert (load(folder).revise, load(folder).rounds) == ((), (Round(2),))


async def test_sharing_in_a_closed_decision_reopens_it():
    folder = stored(replace(weighed_factors(experts=2), rules=Rules(closed=True)))
    async with using(folder) as person:
        await person.press("r", "2", "down", "enter", "5", "m", "a")
        assert "The study is closed" in person.words
        assert "At most two experts" in person.words
        await person.press("tab", "enter", "down", "enter", "ctrl+s", "escape", "r")
        assert "(Cost)" in person.words
    study = load(folder)
    assert not study.rules.closed
    assert [answer.under for answer in study.rounds[0].shared] == [("Cost",)] * 2


async def test_before_and_after_on_screen_and_in_an_export():
    folder = stored(second_round())
    run("revise", folder, "--pair", "Rent", "Light")
    async with using(folder) as person:
        await person.press("r", "r", "r", "enter")
        assert "First place passes from Rent to Commute." in person.words
        assert "Still to finish it: Design." in person.words
        await person.press("2")
        assert "[b]convinced[/]" in person.words
        await person.press("escape", "x", "enter", "enter")
    assert "Moved: Finance." in Path("new-office.html").read_text("utf-8")


async def test_reasons_stand_beside_their_answers():
    async with using(stored(second_round())) as person:
        await person.press("r", "5", "enter")
        assert "Legal not sure Not my field" in person.words
        await person.press("escape", "2", "slash")
        await person.type("Legal\n")
        await person.press("enter")
        assert "Rent over Light: 3 times =SUM(A1)" in person.words
