import pytest

from pairscale.core import PairscaleError
from pairscale.sessions.names import find_name, misspelling_of, named, natural_key


def test_letter_case_counts_only_where_it_tells_names_apart():
    assert find_name("ANN", ["Ann", "Bob"]) == "Ann"
    assert find_name("ANN", ["Ann", "ann"]) is None


def test_a_numbered_name_is_no_slip_for_the_next():
    assert misspelling_of("Expert 2", ["Expert 3"], 0.8) is None
    assert misspelling_of("Exprt 3", ["Expert 3"], 0.8) == "Expert 3"


@pytest.mark.parametrize(
    "names, message",
    [
        (["Elm"], '"Eln" is not one of the objects. Did you mean "Elm"?'),
        (["Oak", "Ash"], '"Eln" is not one of the objects. Use one of Oak and Ash.'),
        ([], '"Eln" is not one of the objects.'),
    ],
)
def test_an_unknown_name_is_refused_with_what_help_there_is(names, message):
    with pytest.raises(PairscaleError) as caught:
        named("Eln", names, "objects")
    assert str(caught.value) == message


def test_numbers_in_names_sort_by_value():
    assert sorted(["e10", "E2", "e01"], key=natural_key) == ["e01", "E2", "e10"]
