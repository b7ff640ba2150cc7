import pytest
from support import write

from pairscale.core import PairscaleError

TOP = "A vs B,A vs C,B vs C\n"


def test_a_survey_needs_its_coding_and_blanks_are_missing(read, values):
    text = "Name,a_b_c,a_b_d,c_d\nP,2,,3\nP,1,1,1\n"
    with pytest.raises(PairscaleError, match="--answers negative-first"):
        read(text)
    study = read(text, answers="ratio")
    assert study.names == ("a_b", "c", "d")
    assert [session.expert for session in study.sessions] == ["P", "P (2)"]
    assert values(study) == [2, None, 3]


@pytest.mark.parametrize(
    "row, answers, words",
    [
        ("-99,2,3", "negative-first", "99 times"),
        ("0,2,3", "negative-first", '0 was read as "equal" in 1 cell'),
        ("0,2,3", "ratio", "0 was read as a missing answer in 1 cell"),
        ("1,5,9", "position", "give --positions"),
    ],
)
def test_doubtful_answers_are_warned_of(read, row, answers, words):
    assert words in read(TOP + row, answers=answers).warnings[0]


@pytest.mark.parametrize(
    "row, options, words",
    [
        ("-2,2,3", {"answers": "ratio"}, "cell A2: -2 is no ratio"),
        ("2,much,3", {"answers": "ratio"}, 'cell B2: "much" is no number'),
        ("2,1/2,3", {"answers": "negative-first"}, "cell B2: 1/2 is not a signed strength"),
        ("2,3,10", {"answers": "position", "positions": 9}, "cell C2: 10 is not a position"),
        ("2,3,4", {"answers": "position", "positions": 8}, "must be an odd number"),
        ("2,3,4", {"answers": "ratios"}, 'Did you mean "ratio"'),
        ("more,mor,more", {"answers": "words.yaml"}, 'cell B2: "mor" is not in words.yaml'),
        ("more,more,more", {"answers": "bad.csv"}, 'row 2: "less" has the value "-3"'),
    ],
)
def test_errors(read, row, options, words):
    write("words.yaml", "more: 3\n")
    write("bad.csv", "more,3\nless,-3\n")
    with pytest.raises(PairscaleError, match=words) as caught:
        read(TOP + row, **options)
    assert str(caught.value).count(words) == 1
