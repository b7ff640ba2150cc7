import pytest
from support import write

from pairscale.core import PairscaleError

OPTIONS = {"answers": "ratio", "objects": ("Oak", "Ash", "Elm")}


@pytest.mark.parametrize(
    "top",
    [
        "Q1,Q2,Q3",
        "Q1_1,Q1_2,Q1_3",
        "item_a,item_b,item_c",
        "q_xy,q_xz,q_yz",
        "C1C2,C1C3,C2C3",
        "Eiche gegen Esche,Eiche gegen Ulme,Esche gegen Ulme",
    ],
)
def test_the_usual_order(read, values, top):
    study = read(top + "\n3,5,2\n", **OPTIONS)
    assert (study.names, values(study)) == (OPTIONS["objects"], [3, 5, 2])


@pytest.mark.parametrize(
    "top", ["AshOak,ElmAsh,OakElm", "Is Ash above Oak,Elm next to Ash?,Rate Oak and Elm"]
)
def test_headings_with_the_objects_are_followed(read, top):
    comparisons = read(top + "\n3,5,2\n", **OPTIONS).sessions[0].comparisons
    found = [(one.prefer, one.over, one.value) for one in comparisons]
    assert found == [("Ash", "Oak", 3), ("Elm", "Ash", 5), ("Oak", "Elm", 2)]


@pytest.mark.parametrize(
    "top",
    [
        "q_xy,q_yz,q_xz",
        "C2C1,C3C1,C3C2",
        "EA,EO,AO",
        "Oak_Fir,Oak_Yew,Oak_Box",
        "Fir_Yew,Yew_Box,Box_Bay",
        "Elm and Oak,Q2,Q3",
        "Eiche gegen Esche,Esche gegen Ulme,Eiche gegen Ulme",
    ],
)
def test_headings_that_say_otherwise_are_refused(read, top):
    with pytest.raises(PairscaleError, match="seems to name another pair"):
        read(top + "\n3,5,2\n", **OPTIONS)


def test_the_first_column_is_asked_for(read, values):
    text = "W,X,Y,Z\n1,2,3,4\n"
    with pytest.raises(PairscaleError, match="--first-column B"):
        read(text, **OPTIONS)
    assert values(read(text, first_column="b", **OPTIONS)) == [2, 3, 4]


def test_too_few_columns(read):
    with pytest.raises(PairscaleError, match="3 objects need 3 columns"):
        read("Q1,Q2\n3,5\n", **OPTIONS)


def test_answers_that_name_both_objects_are_no_headings(read, values):
    write("words.csv", "{first} over {second},3\n{second} over {first},1/3\n")
    text = "Q1,Q2,Q3\n" + "Ash over Oak,Oak over Elm,Ash over Elm\n" * 2
    study = read(text, answers="words.csv", objects=OPTIONS["objects"])
    assert [values(study, 0), values(study, 1)] == [[1 / 3, 3, 3]] * 2
