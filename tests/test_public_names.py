"""What programs may rely on: the names in docs/library.md, and the examples of their use."""

import doctest
import importlib

import pytest
from support import ROOT

from pairscale import core, sessions

ATTRIBUTES = {
    "Study": "title question kind names simulated notes warnings",
    "Outcome": (
        "objects ordinary modified standard_error exact pooled warnings experts single methods"
    ),
    "Result": "objects kind ordinary modified standard_error exact pooled warnings experts",
    "ExpertResult": (
        "name ordinary modified standard_error share competence answered trees all_equal "
        "eigenvector lambda_max cr gci flags"
    ),
}


def test_the_public_names():
    assert core.__all__ == [
        "ExpertResult",
        "PairscaleError",
        "Result",
        "aggregate",
        "unified_value",
    ]
    assert sessions.__all__ == ["Outcome", "Study", "aggregate", "load", "load_example"]


def test_any_other_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="no attribute 'Sums'"):
        _ = core.Sums


def test_the_functions_give_the_public_types_with_their_attributes():
    study = sessions.load_example("paper")
    outcome = sessions.aggregate(study)
    examples = {
        sessions.Study: study,
        sessions.Outcome: outcome,
        core.Result: outcome.single,
        core.ExpertResult: outcome.single.experts[0],
    }
    for public_type, example in examples.items():
        assert isinstance(example, public_type)
        promised = ATTRIBUTES[public_type.__name__].split()
        assert [name for name in promised if not hasattr(example, name)] == []


def test_a_study_with_criteria_has_no_single_result():
    assert sessions.aggregate(sessions.load_example("decision")).single is None


@pytest.mark.parametrize("module", ["core.scales", "core.matrices", "sessions.library"])
def test_examples_in_docstrings(module):
    found = doctest.testmod(importlib.import_module(f"pairscale.{module}"))
    assert found.attempted
    assert not found.failed


def test_examples_in_the_library_page():
    page = ROOT / "docs" / "library.md"
    found = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert found.attempted
    assert not found.failed
