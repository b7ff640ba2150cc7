import pytest

from pairscale.core import PairscaleError
from pairscale.sessions.numbers import number_text, parse_number, typed_count


@pytest.mark.parametrize(
    "text, value",
    [
        ("2,5", 2.5),
        ("1/3", 1 / 3),
        ("1:4", 0.25),
        ("½", 0.5),
        ("4 1/2", 4.5),
        ("-4½", -4.5),
        ("−3", -3),
        ("1e-06", 1e-6),
        ("1 200,5", 1200.5),
        ("inf", None),
        ("1e400", None),
        ("1_0", None),
        ("1" * 61, None),
    ],
)
def test_numbers_as_people_type_them(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    "value, text", [(3.0, "3"), (2.5, "2.5"), (1 / 3, "1/3"), (0.25, "0.25"), (1e20, "1e+20")]
)
def test_a_number_is_written_in_its_shortest_form(value, text):
    assert number_text(value) == text


@pytest.mark.parametrize("text", ["2.5", "-1", "1e10"])
def test_a_count_is_whole_and_of_an_ordinary_size(text):
    with pytest.raises(PairscaleError, match="The seed must be a whole number"):
        typed_count(text, "The seed")
