"""Columns that may give winners, columns of experts, means, and tables that resemble lists."""

import pytest
from table_files import TREES, answers, experts, parts, read

from pairscale.core import PairscaleError

PANEL = "Oak,Ash,3,5\nOak,Elm,1/7,\nAsh,Elm,2,4\n"


def coded(first, second, heading="kode"):
    return (
        f"first,second,{heading},value\nOak,Ash,{first},3\nOak,Elm,{second},7\nAsh,Elm,{first},2\n"
    )


@pytest.mark.parametrize("codes", [("1", "2"), ("0", "1"), ("plus", "moins"), ("kiri", "kanan")])
def test_unknown_codes_beside_one_sided_values_are_asked_about(codes):
    with pytest.raises(PairscaleError, match=r'column C \("kode"\) may say .* --columns'):
        read(coded(*codes))


def test_both_answers_to_that_question_can_be_followed():
    columns = "first=A,second=B,value=D"
    with pytest.raises(PairscaleError, match=f"--columns {columns},winner=C"):
        read(coded(1, 2))
    assert answers(read(coded(1, 2), columns=f"{columns},winner=C")) == TREES
    assert answers(read(coded(1, 2), columns=columns))["Oak/Elm"] == 7


@pytest.mark.parametrize(
    "text",
    [
        coded("", "x"),
        "first,second,kode,value\nOak,Ash,u,3\nElm,Oak,v,7\nAsh,Elm,u,2\n",
        "first,second,kode,value\nOak,Ash,u,3\nOak,Elm,u,1/7\nAsh,Elm,v,2\n",
    ],
)
def test_codes_that_are_less_likely_to_be_sides_are_warned_of(text):
    assert 'Not read: column C ("kode")' in read(text).warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        coded("high", "low", heading="Confidence"),
        "expert,team,first,second,value\nP,u,Oak,Ash,3\nP,u,Ash,Elm,2\nQ,v,Oak,Ash,5\nQ,v,Ash,Elm,2\n",
    ],
)
def test_other_columns_raise_no_doubt(text):
    [part] = parts(text)
    assert part.fault is None
    assert not part.warnings


def test_a_tie_in_another_language_is_no_object():
    study = read("Eins,Zwei,Sieger,Wert\nOak,Ash,egal,1\nOak,Elm,egal,1\nAsh,Elm,Elm,2\n")
    assert answers(study) == {"Oak/Ash": 1, "Oak/Elm": 1, "Elm/Ash": 2}


@pytest.mark.parametrize(
    "text",
    [
        "A,B,A or B?,Scale\nA,B,A,3\nA,C,B,7\nB,C,A,2\n",
        "A,B,Wert\nA,B,3\nA,C,1/7\nB,C,2\n",
    ],
)
def test_objects_named_like_the_headings(text):
    assert answers(read(text)) == {"A/B": 3, "C/A": 7, "B/C": 2}


@pytest.mark.parametrize("text", ["Oak,1/4,Ash\n", "Eins,Zwei,Sieger,Wert\nOak,Ash,Ash,4\n"])
def test_a_file_with_one_pair(text):
    assert answers(read(text)) == {"Ash/Oak": 4}


@pytest.mark.parametrize(
    "text",
    [
        "Oak,100,,Ash\nElm,71.2,,Elm\nYew,62.1,,Fir\nAsh,12.5,,Oak\n",
        "Oak,100,Ash\nElm,71.2,Box\nYew,62.1,Fir\nAsh,12.5,Oak\n",
    ],
)
def test_a_ranking_beside_other_names_is_no_list(text):
    assert parts(text) == []


def test_a_column_for_each_expert():
    study = read("Tree,Other,Rater 1,Rater 2\n" + PANEL)
    assert experts(study) == ["Rater 1", "Rater 2"]
    assert answers(study) == TREES
    assert answers(study, 1) == {"Oak/Ash": 5, "Ash/Elm": 4}


def test_columns_with_other_headings_are_experts_only_if_the_user_says_so():
    text = "Tree,Other,North,South\n" + PANEL
    with pytest.raises(PairscaleError, match="give --as experts"):
        read(text)
    assert experts(read(text, read_as="experts")) == ["North", "South"]
    assert answers(read(text.replace("1/7", "-7"), answers="negative-second")) == TREES


@pytest.mark.parametrize(("last", "wanted"), [(4, ["P", "Q"]), (7, ["P", "Q", "Mean"])])
def test_a_mean_is_known_by_its_numbers(last, wanted):
    text = "expert,first,second,value\nP,Oak,Ash,2\nP,Ash,Elm,2\nQ,Oak,Ash,3\nQ,Ash,Elm,8\n"
    study = read(f"{text}Mean,Oak,Ash,2.45\nMean,Ash,Elm,{last}\n")
    assert experts(study) == wanted
    assert "Mean" in study.warnings[0]
