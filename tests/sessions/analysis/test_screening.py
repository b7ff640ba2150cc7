"""Flags, and leaving flagged experts out."""

from dataclasses import replace

import pytest
import studies
from studies import OFFICE, ratios, with_answers
from support import run, run_json, stored

from pairscale.core import PairscaleError
from pairscale.sessions import aggregate
from pairscale.sessions.model import Stamp

NAMES = OFFICE.names
CAREFUL = [2, 4, 8, 2, 4, 2]


def timed(seconds):
    answers = zip(ratios(NAMES, CAREFUL), seconds, strict=True)
    return [replace(answer, stamp=Stamp(seconds=time)) for answer, time in answers]


def panel():
    return with_answers(
        OFFICE,
        Calm=timed([0.2, 0.3, 1, 1, 5, 9]),
        Quick=timed([0.2, 0.3, 0.9, 1, 5, 60]),
        Untimed=ratios(NAMES, CAREFUL),
        Nearly=ratios(NAMES, [2, 1, 1, 1, 1, 1]),
        Backwards=ratios(NAMES, [1 / value for value in CAREFUL]),
        Muddled=ratios(NAMES, [2, 4, 0.5, 2, 4, 9]),
        Brief=ratios(NAMES, [1, 1]),
    )


def test_each_flag_in_the_json():
    experts = run_json("aggregate", stored(panel()))["experts"]
    assert {expert["name"]: expert["flags"] for expert in experts} == {
        "Calm": [],
        "Quick": ["hurried"],
        "Untimed": [],
        "Nearly": ["flat"],
        "Backwards": ["opposed"],
        "Muddled": ["inconsistent"],
        "Brief": ["flat"],
    }


def test_every_flag_is_warned_of_and_survives_hidden_names():
    folder = stored(panel())
    warnings = run("aggregate", folder).stderr
    for words in ("Quick took under", "Nearly weighed", "Backwards ranked", "Muddled contradicted"):
        assert words in warnings
    named = run_json("aggregate", folder)["experts"]
    hidden = run_json("aggregate", folder, "--anonymous")["experts"]
    assert [expert["flags"] for expert in hidden] == [expert["flags"] for expert in named]


@pytest.mark.parametrize(
    "kind, value, is_flat",
    [
        ("multiplicative", 1.49, True),
        ("multiplicative", 1.5, False),
        ("additive", 0.5, True),
        ("additive", 0.51, False),
    ],
)
def test_the_edge_of_flat(kind, value, is_flat):
    study = replace(OFFICE, objects=OFFICE.objects[:2], kind=kind)
    outcome = aggregate(with_answers(study, E1=ratios(study.names, [value])))
    assert outcome.flags_of("E1") == (("flat",) if is_flat else ())


def test_three_experts_are_too_few_for_one_to_be_opposed():
    outcome = aggregate(panel(), without_experts=["Quick", "Nearly", "Muddled"])
    assert outcome.flags_of("Backwards") == ()


@pytest.mark.parametrize(
    "rule, names",
    [({"drop_flat": True}, ["Nearly", "Brief"]), ({"max_cr": 0.2}, ["Muddled"])],
)
def test_a_rule_gives_what_leaving_those_experts_out_gives(rule, names):
    outcome = aggregate(panel(), **rule)
    assert outcome.modified == pytest.approx(aggregate(panel(), without_experts=names).modified)
    assert all(name in outcome.warnings[0] for name in names)


def test_a_rule_that_leaves_nobody_is_refused_and_never_advised():
    study = studies.lone_expert()
    assert "--max-cr" not in " ".join(aggregate(study).warnings)
    with pytest.raises(PairscaleError, match=r"CR above 0\.2.*leaves nobody"):
        aggregate(study, max_cr=0.2)


def test_in_a_decision_a_rule_spares_a_question_that_it_would_empty():
    study = studies.weighed_factors(experts=1)
    outcome = aggregate(study, drop_flat=True, max_cr=0)
    assert outcome.modified == pytest.approx(aggregate(study).modified)
    assert any("nobody is left out" in warning for warning in outcome.warnings)


@pytest.mark.parametrize("limit, status", [("-1", 2), ("much", 2), ("0.2", 1)])
def test_a_limit_that_cannot_apply(limit, status):
    assert run("aggregate", stored(studies.additive()), "--max-cr", limit).exit_code == status
