import pytest
from table_files import answers, read

from pairscale.core import PairscaleError

SOLVER = (
    "Names,Oak,Ash,Elm,Yew\n\nSelect the best,Ash\n\nSelect the worst,Yew\n\n"
    "Best to others,Oak,Ash,Elm,Yew\nAsh,2,1,4,8\n\n"
    "Others to the worst,Yew\nOak,5\nAsh,8\nElm,3\nYew,1\n\n"
    "Weights,Oak,Ash,Elm,Yew\n,0.28,0.51,0.15,0.06\n"
)


def test_its_2n_minus_3_answers_are_read():
    study = read(SOLVER)
    assert answers(study) == {"Ash/Oak": 2, "Ash/Elm": 4, "Ash/Yew": 8, "Oak/Yew": 5, "Elm/Yew": 3}
    assert not study.warnings


def test_the_best_over_the_worst_must_be_the_same_both_times():
    with pytest.raises(PairscaleError, match="cell B12: Ash and Yew have a different answer"):
        read(SOLVER.replace("Ash,8", "Ash,6"))


def test_the_best_over_itself_must_be_1():
    with pytest.raises(PairscaleError, match="cell C8: Ash over itself is 9"):
        read(SOLVER.replace("Ash,2,1", "Ash,2,9"))
