"""Every sentence about a result, against fresh aggregations of messy and of random panels."""

import re
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise

import numpy as np
import pytest
import studies
from studies import OFFICE, ratios, with_answers

from pairscale.reports.results import agreement, weights
from pairscale.reports.results.summary import summary
from pairscale.reports.results.why import why
from pairscale.sessions import aggregate, load_example
from pairscale.sessions.model import Object, Study

HABITS = ("careful", "careful", "careful", "random", "equal", "backwards", "early")


def random_study(seed):
    rng = np.random.default_rng(seed)
    names = "ABCDE"[: rng.integers(3, 6)]
    truth = rng.normal(0, rng.choice([0.2, 1.0]), len(names))
    gaps = np.array([truth[u] - truth[v] for u, v in combinations(range(len(names)), 2)])
    answers = {}
    for number in range(rng.integers(1, 8)):
        habit = rng.choice(HABITS) if number else "careful"
        noise = rng.normal(0, 0.2, len(gaps))
        y = {"random": 7 * noise, "equal": 0 * noise, "backwards": noise - gaps}
        values = np.exp(y.get(habit, gaps + noise)).tolist()
        if habit == "early":
            values = values[: rng.integers(1, len(values))]
        answers[f"E{number}"] = ratios(names, values)
    return with_answers(Study("Random", tuple(map(Object, names))), **answers)


@cache
def case(name):
    study = random_study(name) if isinstance(name, int) else getattr(studies, name)()
    outcome = aggregate(study)
    found = summary(outcome)
    text = " ".join(note.text for note in (*found.head, *found.foot))
    return study, outcome, found.table, text


CASES = [*range(40), "troubled", "messy", "methods_at_odds", "many_experts", "additive"]
every_case = pytest.mark.parametrize("name", CASES)


def winner(outcome, method="modified"):
    return outcome.objects[getattr(outcome, method).argmax()]


def without(study, experts):
    """None if that leaves nobody with a tree."""
    with_trees = {expert.name for expert in aggregate(study).single.experts if expert.trees}
    if with_trees <= set(experts):
        return None
    return aggregate(study, without_experts=experts)


def flagged(outcome):
    return [expert.name for expert in outcome.single.experts if expert.flags]


def column(table, heading):
    index = [column.name for column in table.columns].index(heading)
    return [row[index] for row in table.rows]


def test_the_cases_hold_every_kind_of_sentence():
    everything = " ".join(case(name)[3] for name in CASES)
    for words in (
        "lead is firm",
        "not firm",
        "to rule out",
        "depends on flagged",
        "goes from",
        "rises to",
        "two camps",
        "methods differ",
        "ranks alike",
        "but puts",
        "agree closely",
        "agree in part",
        "seem to agree",
        "no agreement beyond",
    ):
        assert words in everything


@every_case
def test_a_firm_lead_survives_all_that_the_glossary_says(name):
    study, outcome, _, text = case(name)
    first = winner(outcome)
    assert text.startswith(f"{first} comes first")
    groups = [[expert] for expert in outcome.experts] + [flagged(outcome)]
    others = [without(study, group) for group in groups]
    winners = {winner(other) for other in others if other} | {winner(outcome, "ordinary")}
    best, *rest = outcome.ranking
    is_clear = all(outcome.intervals.tell_apart(best.index, place.index) for place in rest)
    rests_on_one = len(outcome.experts) > 1 and None in others[:-1]
    assert ("alone: nobody else" in text) == rests_on_one
    assert ("lead is firm" in text) == (is_clear and winners == {first} and not rests_on_one)
    assert ("to rule out" in text) != is_clear


@every_case
def test_what_is_said_of_the_methods(name):
    _, outcome, _, text = case(name)
    same_order = np.argsort(outcome.modified).tolist() == np.argsort(outcome.ordinary).tolist()
    assert ("ranks alike" in text) == same_order
    other = winner(outcome, "ordinary")
    assert (f"The ordinary one puts {other} first." in text) == (other != winner(outcome))
    assert ("methods differ" in text) == bool(re.search("look again|pairs again", text))


@every_case
def test_the_result_without_flagged_experts_is_shown_just_when_it_matters(name):
    study, outcome, table, text = case(name)
    other = without(study, flagged(outcome))
    if other is None:
        assert "Unflagged" not in text
        return
    size = np.ptp(outcome.modified) if study.kind == "additive" else outcome.modified
    moves = np.abs(other.modified - outcome.modified) / size
    changes_winner = winner(other) != winner(outcome)
    assert ("Unflagged" in text) == (changes_winner or moves.max() > 0.1)
    assert (f", {winner(other)} comes first." in text) == changes_winner
    for riser, rank in re.findall(r"(\w+) rises to (\d)", text):
        assert rank_of(outcome, riser) > rank_of(other, riser) == int(rank)
    if "Unflagged" in text:
        wanted = [other.modified[place.index] for place in outcome.ranking]
        assert column(table, "Unflagged") == pytest.approx(wanted)


def lead_in_the_view_of(study, expert, upper, lower):
    """By the expert's own weights, else by their answer; None if they have neither."""
    if expert.modified is not None:
        return round(expert.modified[upper.index] - expert.modified[lower.index], 9)
    (session,) = [session for session in study.sessions if session.expert == expert.name]
    for answer in session.comparisons:
        if {answer.prefer, answer.over} == {upper.name, lower.name}:
            return answer.y(study.kind, upper.name)
    return None


@every_case
def test_who_says_so_is_a_plain_count(name):
    study, outcome, table, text = case(name)
    if len(outcome.experts) == 1:
        assert "experts weigh it" not in text
        return
    wanted = []
    for upper, lower in pairwise(outcome.ranking):
        leads = [lead_in_the_view_of(study, one, upper, lower) for one in outcome.single.experts]
        views = [lead for lead in leads if lead is not None]
        wanted.append(f"{sum(lead > 0 for lead in views)} of {len(views)}")
    assert column(table, "Say so") == [*wanted, ""]
    assert wanted[0] in text or wanted[0].endswith(" of 1")


@every_case
def test_a_cluster_agrees_with_its_caption_and_with_the_headline(name):
    study, outcome, _, _ = case(name)
    clusters = outcome.agreement.clusters(most=100)
    for cluster in clusters:
        assert cluster.agreement is None or cluster.agreement >= 0.75
        others = [expert for expert in outcome.experts if expert not in cluster.experts]
        own = outcome if len(clusters) == 1 else aggregate(study, without_experts=others)
        is_level = np.ptp(own.modified) < 1e-9
        assert cluster.puts_first == ([] if is_level else [winner(own)])


def test_eight_experts_at_random_are_hardly_ever_said_to_agree():
    said_to_agree = 0
    for seed in range(60):
        rng = np.random.default_rng(seed)
        answers = {f"E{k}": ratios(OFFICE.names, 9 ** rng.uniform(-1, 1, 6)) for k in range(8)}
        (note,) = agreement.agreement_notes(aggregate(with_answers(OFFICE, **answers)))
        said_to_agree += "no agreement beyond chance" not in note.text
    assert said_to_agree <= 6


def test_the_gap_is_how_far_two_answers_are_apart():
    study = replace(OFFICE, objects=OFFICE.objects[:2])
    study = with_answers(study, E1=ratios(study.names, [5]), E2=ratios(study.names, [1 / 6]))
    assert column(agreement.disputes_table(aggregate(study)), "Gap") == ["30 times"]


@every_case
def test_the_gap_is_the_root_mean_square_over_every_two_experts(name):
    for dispute in case(name)[1].agreement.disputes:
        squares = [(one - other) ** 2 for one, other in combinations(dispute.answers.values(), 2)]
        assert dispute.gap == pytest.approx(np.sqrt(np.mean(squares)))


@pytest.mark.parametrize("change", [{"without_objects": "Price"}, {"drop_flat": True}])
def test_moved_is_now_less_before_as_they_are_shown(change):
    before = aggregate(studies.troubled())
    now = aggregate(studies.troubled(), **change)
    (table,) = weights.change_blocks(now, before)
    for name, was, is_now, moved in table.texts():
        assert was == f"{before.modified[before.objects.index(name)]:.1%}"
        assert is_now == f"{now.modified[now.objects.index(name)]:.1%}"
        assert float(moved) == pytest.approx(float(is_now[:-1]) - float(was[:-1]))


def favouring(study, name, y):
    """Every answer on that object moved by y in its favour."""
    sessions = []
    for session in study.sessions:
        answers = []
        for answer in session.comparisons:
            shift = y * ((answer.prefer == name) - (answer.over == name))
            moved = answer.y(study.kind) + shift
            value = moved if study.kind == "additive" else float(np.exp(moved))
            answers.append(replace(answer, grade=None, value=value))
        sessions.append(replace(session, comparisons=tuple(answers)))
    return aggregate(replace(study, sessions=tuple(sessions)))


def rank_of(outcome, name):
    return next(place.rank for place in outcome.ranking if place.name == name)


@every_case
def test_what_would_change_a_rank_does_change_it(name):
    study, outcome, _, _ = case(name)
    place = outcome.ranking[1]
    text = " ".join(note.text for note in why(outcome, place).foot)
    shifts = re.findall(r"(catch|fall to) (\w+) if each answer favoured \w+ ([\d.e-]+)", text)
    assert len(shifts) + text.count("slightest change") == 2
    for verb, other, size in shifts:
        y = float(size) if study.kind == "additive" else np.log(float(size))
        moved = favouring(study, place.name, y if verb == "catch" else -y)
        level = moved.modified[moved.objects.index(other)]
        assert moved.modified[place.index] == pytest.approx(level, rel=0.006, abs=0.006)

    others = {expert: without(study, [expert]) for expert in outcome.experts}
    ranks = {expert: rank_of(other, place.name) for expert, other in others.items() if other}
    never_changes = list(ranks.values()) == [place.rank] * len(others)
    assert ("never changes its rank" in text) == never_changes
    for names, rank in re.findall(r"Without ([\w, ]+) it would be (\d)", text):
        assert {ranks[word] for word in re.findall(r"[A-Z]\w+", names)} == {int(rank)}


def test_wins_and_losses_are_the_ratios_of_the_weights():
    _, outcome, _, _ = case("troubled")
    price, battery, screen, *_ = outcome.ranking
    table = why(outcome, battery).table
    assert column(table, "It")[:2] == [
        f"loses {price.value / battery.value:.3g} times",
        f"wins {battery.value / screen.value:.3g} times",
    ]
    views = column(table, "In whose view")
    assert views[0] == "wins for Random, Early; level for Equal; loses for Careful, Earlier"


def test_in_a_decision_a_named_weight_does_swap_the_two():
    outcome = aggregate(load_example("decision"))
    place = outcome.ranking[1]
    text = " ".join(note.text for note in why(outcome, place).foot)
    pattern = r"(pass|fall behind) (.+?) if the weight of (\w+) went from ([\d.]+)% past ([\d.]+)%"
    claims = re.findall(pattern, text)
    assert len(claims) == 2
    for verb, other, criterion, start, end in claims:
        step = np.sign(float(end) - float(start)) * 0.001
        for nudge, has_swapped in ((-step, False), (step, True)):
            vector = outcome.decision.weights_if((criterion,), float(end) / 100 + nudge)
            is_ahead = vector[place.index] > vector[outcome.objects.index(other)]
            assert is_ahead == (has_swapped == (verb == "pass"))


def said_about(**values):
    answers = {name: ratios(OFFICE.names, given) for name, given in values.items()}
    outcome = aggregate(with_answers(OFFICE, **answers))
    found = summary(outcome)
    return " ".join([*(note.text for note in (*found.head, *found.foot)), *outcome.warnings])


FOR_RENT = [2, 4, 9, 2, 4, 2]
FOR_SPACE = [1 / value for value in FOR_RENT]


def test_one_expert_with_trees_makes_no_lead_firm():
    text = said_about(Solo=FOR_RENT, E2=[0.2], E3=[0.2])
    assert "firm" not in text
    assert "1 of 3 experts weigh it above Commute" in text
    assert "The weights come from Solo alone" in text


def test_copies_of_one_expert_make_no_lead_firm():
    assert "firm" not in said_about(E1=FOR_RENT, E2=FOR_RENT)


def test_a_split_panel_is_called_so_and_nobody_is_advised_away():
    text = said_about(E1=FOR_RENT, E2=FOR_RENT, E3=FOR_SPACE, E4=FOR_SPACE)
    assert "There are two camps: 2 for Rent and 2 for Space." in text
    assert "The panel is split" in text
    assert "--without-expert" not in text
    assert "opposite directions (agreement -1.00)" in said_about(E1=FOR_RENT, E2=FOR_SPACE)


def test_strong_answers_that_cancel_out_are_not_said_to_be_rewarded():
    text = said_about(E1=FOR_RENT, Circle=[9, 1, 1 / 9, 9, 1, 9])
    assert "Circle contradicted themselves" in text
    assert "rewards" not in text
