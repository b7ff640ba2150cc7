"""What an outcome answers, against fresh aggregations and plain counting."""

import numpy as np
import pytest
import studies
from support import answered_study

from pairscale.core import PairscaleError
from pairscale.core.cautions import Remedy, Topic
from pairscale.sessions import aggregate, load_example


def test_warnings_say_what_whom_and_which_remedy():
    cautions = aggregate(studies.messy()).cautions
    assert [(caution.topic, caution.experts, caution.remedy) for caution in cautions] == [
        (Topic.NO_ANSWERS, ("Absent",), None),
        (Topic.NO_TREES, ("Unlinked",), None),
        (Topic.FEWER_TREES, ("Early",), Remedy.EQUAL_VOICE),
        (Topic.ALL_EQUAL, ("Flat",), Remedy.DROP_ALL_EQUAL),
        (Topic.INCONSISTENT, ("Erratic",), Remedy.DROP_INCONSISTENT),
    ]


def test_each_front_end_names_its_own_control_for_a_remedy():
    outcome = aggregate(studies.messy())
    all_equal = outcome.cautions[-2]
    assert outcome.warnings[-2].endswith("; --drop-all-equal leaves them out.")
    assert all_equal.text({Remedy.DROP_ALL_EQUAL: "d"}).endswith("; d leaves them out.")
    assert all_equal.text({}).endswith("; consider leaving them out.")


def test_hopeless_work_names_the_flag_that_asked_for_it():
    study = answered_study("ABCDEFGHIJKLMNO", ["E1"])
    with pytest.raises(PairscaleError, match="Leave out --exact"):
        aggregate(study, exact=True)


def test_dropping_everyone_is_refused():
    study = studies.with_answers(studies.OFFICE, E1=studies.ratios(studies.OFFICE.names, [1] * 6))
    with pytest.raises(PairscaleError, match="leaves nobody"):
        aggregate(study, drop_all_equal=True)


def test_equal_weights_share_a_rank():
    names = studies.OFFICE.names
    study = studies.with_answers(studies.OFFICE, E1=studies.ratios(names, [0.5, 0.5, 1, 1, 2, 2]))
    ranking = [(place.rank, place.name) for place in aggregate(study).ranking]
    assert ranking == [(1, "Commute"), (1, "Light"), (3, "Rent"), (3, "Space")]


@pytest.mark.parametrize("study", [studies.messy(), load_example("decision")])
def test_an_influence_is_what_a_fresh_result_without_that_expert_shows(study):
    outcome = aggregate(study)
    order = [place.name for place in outcome.ranking]
    assert {influence.expert for influence in outcome.influences} == set(outcome.experts)
    for influence in outcome.influences:
        without = aggregate(study, without_experts=influence.expert)
        shifts = without.modified - outcome.modified
        largest = np.abs(shifts).argmax()
        assert influence.moves_most == outcome.objects[largest]
        assert influence.shift == pytest.approx(shifts[largest])
        assert influence.keeps_order == ([place.name for place in without.ranking] == order)


def test_the_only_expert_with_trees_has_the_largest_influence():
    study = studies.messy()
    outcome = aggregate(study, without_experts=["Erratic", "Flat", "Early"])
    first, second = outcome.influences
    assert (first.expert, first.shift) == ("Careful", None)
    assert second.expert == "Unlinked"


def test_flows_are_named_rightly_when_experts_are_left_out():
    outcome = aggregate(studies.messy(), without_experts="Erratic")
    flows = outcome.breakdown.flows(outcome.experts, outcome.experts)
    shares = [expert.share for expert in outcome.single.experts]
    assert flows.sum(axis=1) == pytest.approx(shares)
    assert outcome.breakdown.owners == ["Careful", "Flat", "Early"]


def test_a_dispute_counts_the_experts_on_each_side():
    disputes = aggregate(studies.messy()).agreement.disputes
    by_pair = {(dispute.first, dispute.second): dispute for dispute in disputes}
    dispute = by_pair["Rent", "Commute"]
    wanted = {"Careful": 2.1, "Erratic": 0.2, "Flat": 1, "Early": 0.7, "Unlinked": 3.3}
    assert dispute.values == pytest.approx(wanted)
    assert (dispute.for_first, dispute.for_neither, dispute.for_second) == (2, 1, 2)
