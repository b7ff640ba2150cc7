import pytest

from pairscale.sessions.problems import ChoiceError

SIGNED = ["negative-first", "negative-second"]


@pytest.mark.parametrize(
    "rows, offered",
    [
        ("3,-5,2", SIGNED),
        ("3,1/5,2", ["ratio"]),
        ("3,5,2", ["ratio", *SIGNED, "position"]),
        ("more,less,more", []),
        ("-3,1/5,2", ["ratio", *SIGNED, "position"]),
        ("3,1/5,2\n" * 9 + "3,-5,2", ["ratio"]),
    ],
)
def test_only_codings_that_fit_are_offered(read, rows, offered):
    with pytest.raises(ChoiceError) as caught:
        read(f"Oak vs Ash,Oak vs Elm,Ash vs Elm\n{rows}\n")
    assert list(caught.value.choices) == [*offered, "FILE"]
