"""What is said about a round, against fresh aggregations of the panel as it was at the time."""

import random
import re
from dataclasses import replace
from itertools import combinations

import pytest
import studies
from revising import answered, asking, first_round, second_round
from support import run, run_json, stored

from pairscale.reports.document import Note, Table
from pairscale.reports.results.rounds import effect_blocks
from pairscale.sessions import load, load_example
from pairscale.sessions.analysis.evaluate import outcome_from
from pairscale.sessions.analysis.round_effect import round_effects
from pairscale.sessions.folder.editing.edit import plan_edit
from pairscale.sessions.model import Comparison, Object
from pairscale.sessions.questions import questions
from pairscale.sessions.settings import Settings

PANELS = [
    studies.messy,
    studies.troubled,
    studies.additive,
    studies.pooled,
    studies.lone_expert,
    studies.weighed_factors,
    lambda: load_example("decision"),
]
CHOICES = [Settings(), Settings(equal_voice=True, drop_flat=True), Settings(competence={"E1": 3})]


def pairs_of(study):
    found = []
    for question in questions(study):
        if question.pair_count:
            found += [(question.node, *pair) for pair in combinations(question.names, 2)]
    return found


def random_answer(rng, pair):
    under, *names = pair
    rng.shuffle(names)
    return Comparison(*names, grade=rng.choice([None, 2, 3, 4, 5, 5]), scale=9, under=under)


def random_round(rng, study, number):
    """The study after it, and for each expert who took part the set of what they did."""
    pairs = rng.sample(pairs_of(study), 2)
    study = asking(study, number, *pairs)
    asked = {question.node: question for question in questions(study)}
    deeds = {}
    for session in study.sessions:
        earlier = {answer.key: answer for answer in session.comparisons}
        for pair in pairs:
            if rng.random() < 0.3 or not asked[pair[0]].is_for(session.expert):
                continue
            new = random_answer(rng, pair)
            old = earlier.get(new.key)
            if old and rng.random() < 0.3:
                new = old
            study = answered(study, session.expert, random_answer(rng, pair), new)
            deeds.setdefault(session.expert, set()).add(deed(old, new, study.kind))
    return study, deeds


def deed(old, new, kind):
    if old is None or (old.skipped and not new.skipped):
        return "new"
    if new.skipped and not old.skipped:
        return "withdrew"
    if new.skipped or old.y(kind) == pytest.approx(new.y(kind, old.prefer)):
        return "kept"
    return "moved"


def first(outcome):
    return " and ".join(place.name for place in outcome.ranking if place.rank == 1)


def check_result(blocks, before, after):
    said = " ".join(block.text for block in blocks if isinstance(block, Note))
    assert ("stays with" in said) == (first(before) == first(after) != "")
    if first(before) and first(after) and first(before) != first(after):
        assert f"passes from {first(before)} to {first(after)}." in said
    if after.ranking:
        (table,) = [block for block in blocks if isinstance(block, Table)]
        was = {place.name: place.value for place in before.ranking}
        for row, place in zip(table.rows, after.ranking, strict=True):
            assert row[1:3] == pytest.approx([was.get(place.name), place.value])
    if before.single and after.single:
        old, new = before.agreement.value, after.agreement.value
        if old is not None and new is not None:
            assert ("rose" in said) == (round(new, 2) > round(old, 2))
            assert ("fell" in said) == (round(new, 2) < round(old, 2))
            assert re.search(rf"(to|at) {new:z.2f}( out of 1|: 1 is full)", said)


@pytest.mark.parametrize("seed", range(42))
def test_each_round_is_the_panel_as_it_was_then(seed):
    rng = random.Random(seed)
    settings = CHOICES[seed % 3]
    stages = [PANELS[seed % 7]()]
    all_deeds = []
    for number in (2, 3, 4):
        study, deeds = random_round(rng, stages[-1], number)
        stages.append(study)
        all_deeds.append(deeds)
    fresh = [outcome_from(stage, settings, {}) for stage in stages]

    effects = round_effects(fresh[-1])
    for effect, deeds, before, after in zip(effects, all_deeds, fresh, fresh[1:], strict=False):
        assert set(effect.answered) == set(deeds)
        for change in ("moved", "withdrew", "new"):
            assert set(effect.who(change)) == {name for name in deeds if change in deeds[name]}
        assert set(effect.kept_all) == {name for name in deeds if deeds[name] == {"kept"}}
        if deeds:
            check_result(effect_blocks(effect), before, after)
    assert len(effects) == 3


@pytest.mark.parametrize("panel", [first_round, studies.weighed_factors])
def test_someone_who_joins_counts_only_from_their_round_on(panel):
    rng = random.Random(1)
    stages = [panel()]
    for number in (2, 3):
        *others, pair = pairs_of(stages[0])
        study = asking(stages[-1], number, pair)
        study = answered(study, study.sessions[0].expert, random_answer(rng, pair))
        # An interview goes question by question, and in each asks the round's pairs first.
        in_order = sorted([pair, *others], key=lambda one: one[0] == pair[0])
        answers = [Comparison(one, other, 3, under=under) for under, one, other in in_order]
        stages.append(answered(study, f"Late {number}", *answers))
    fresh = [outcome_from(stage, Settings(), {}) for stage in stages]
    for index, effect in enumerate(round_effects(fresh[-1])):
        assert effect.newcomers == [f"Late {effect.number}"]
        check_result(effect_blocks(effect), fresh[index], fresh[index + 1])


def test_the_json_follows_saved_choices_and_a_renamed_object():
    choices = Settings(without_experts=("Sales",))
    earlier = run_json("aggregate", stored(replace(first_round(), analysis=choices), "earlier"))
    folder = stored(replace(second_round(), analysis=choices))
    study = load(folder)
    objects = (Object("Cost", formerly=("Rent",)), *study.objects[1:])
    plan_edit(study, replace(study, objects=objects)).save()

    now = run_json("aggregate", folder)
    (told,) = now["rounds"]
    assert told["before"]["modified"] == pytest.approx(earlier["group"]["modified"])
    assert told["after"]["modified"] == now["group"]["modified"]
    assert told["pairs"] == [{"under": [], "pair": ["Commute", "Cost"]}]
    assert told["waiting"] == ["Design"]
    (moved,) = [answer for answer in told["answers"] if answer["change"] == "moved"]
    assert [moved["before"], moved["after"]] == pytest.approx([1 / 4, 3])
    assert "Left out of both results: Sales." in run("aggregate", folder).stdout


def test_a_cancelled_round_keeps_its_comparison_and_waits_for_nobody():
    folder = stored(second_round())
    run("revise", folder, "--cancel")
    (told,) = run_json("aggregate", folder)["rounds"]
    assert (told["open"], told["waiting"], len(told["answers"])) == (False, [], 3)


@pytest.mark.parametrize("form", ["table", "md", "html", "json"])
def test_reports_hold_every_reason_unless_they_are_anonymous(form):
    folder = stored(second_round())
    named = run("aggregate", folder, "--trust", "--format", form).stdout
    hidden = run("aggregate", folder, "--trust", "--format", form, "--anonymous")
    for text in ("SUM", "convinced", "field", "Finance", "Sales", "differ."):
        assert text in named
        assert text not in hidden.stdout
    assert "3 reasons and 1 message to the experts not shown" in hidden.stderr
