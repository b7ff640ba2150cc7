"""Which column of a list is which."""

import pytest
from table_files import TREES, answers, experts, parts, read, workbook

from pairscale.core import PairscaleError
from pairscale.sessions.importers.parts import Certainty

ROWS = "Oak,Ash,3\nOak,Elm,1/7\nAsh,Elm,2\n"
ODD = "id,one,code,other,much,also\n11,Oak,4,Ash,3,1\n12,Oak,5,Elm,1/7,1\n13,Ash,6,Elm,2,4\n"


def with_winners(heading, first, second):
    return (
        f"first,second,value,{heading}\nOak,Ash,3,{first}\nOak,Elm,7,{second}\nAsh,Elm,2,{first}\n"
    )


@pytest.mark.parametrize(
    "text",
    [
        "first,second,value\nOak,Ash,3\nOak,Elm,0.14\nAsh,Elm,2\n",
        "Oak,Ash,3\nAsh,Oak,0.33\nOak,Oak,1\nElm,Oak,7\nash,Elm,2\n",
        "Baum,Gegen,Wert\n" + ROWS,
        "A,B,A or B,Intensity\nOak,Ash,A,3\nOak,Elm,B,7\nAsh,Elm,A,2\n",
        "A,B,Better one,Intensity\nOak,Ash,Oak,3\nOak,Elm,Elm,7\nAsh,Elm,Ash,2\n",
        "prefer,over,grade,scale\nOak,Ash,3,9\nElm,Oak,7,9\nAsh,Elm,2,9\n",
        "loser,winner,value\nAsh,Oak,3\nOak,Elm,7\nElm,Ash,2\n",
        "first,second,loser,value\nOak,Ash,Ash,3\nOak,Elm,Oak,7\nAsh,Elm,Elm,2\n",
        "comparison,A,B,score\n1,Oak,Ash,3\n2,Oak,Elm,1/7\n3,Ash,Elm,2\n",
        "comparison,first,second,Wert\n1,Oak,Ash,3\n2,Oak,Elm,1/7\n3,Ash,Elm,2\n",
        "row,A,B,ratio\n1,Oak,Ash,3\n2,Oak,Elm,1/7\n3,Ash,Elm,2\n",
        "first,second,weight,value\nOak,Ash,2,3\nOak,Elm,2,1/7\nAsh,Elm,5,2\n",
        "first,second,weight,intensity\nOak,Ash,2,3\nOak,Elm,2,1/7\nAsh,Elm,5,2\n",
        "A,B,preference,strength\nOak,Ash,Oak,3\nOak,Elm,Elm,7\nAsh,Elm,Ash,2\n",
        "A,B,winner,Grad\nOak,Ash,A,3\nOak,Elm,B,7\nAsh,Elm,A,2\n",
        "A,B,winner,scale\nOak,Ash,A,3\nOak,Elm,B,7\nAsh,Elm,A,2\n",
        "Oak,Ash,Oak,3\nOak,Elm,Elm,7\nAsh,Elm,Ash,2\n",
        "Oak,3,Ash\nOak,1/7,Elm\nAsh,2,Elm\n",
        "Tree 1,Rating,Tree 2\n\nOak,3,Ash\n\nOak,1/7,Elm\n\nAsh,2,Elm\n",
        with_winners("the better option", "Option 1", "Option 2"),
        with_winners("Seite", "left", "right"),
        with_winners("side", "1", "2"),
        with_winners("my pick", "1", "2"),
    ],
)
def test_one_list_in_many_layouts(text):
    study = read(text)
    assert len(study.sessions) == 1
    assert answers(study) == TREES
    assert study.warnings == ()


def test_sides_are_not_taken_for_objects_called_a_and_b():
    text = "first,second,winner,value\nA,B,A,2\nB,C,B,3\nC,D,A,5\n"
    assert answers(read(text)) == {"A/B": 2, "C/B": 3, "C/D": 5}


def test_numbers_can_name_objects():
    study = read("i,j,value\n1,2,3\n1,3,5\n2,3,2\n")
    assert answers(study) == {"1/2": 3, "1/3": 5, "2/3": 2}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("first,second,value\nOak,Ash,3\nAsh,Oak,3\n", "different answer in row 2"),
        ("first,second,grade,scale\nOak,Ash,6,4\n", "cell C2: the grade cannot be 6"),
        ("first,second,value\nOak,Ash,3\nYew,Fir,much\nAsh,Elm,2\n", 'C3: "much"'),
        ("first,second,value\nOak,Ash,3\n,Elm,5\nAsh,Elm,2\n", "A3: this answer lacks an object"),
        ("first,second,value\nOak,Ash,3\nAsh,,2\n", "A3: this answer lacks an object"),
        ("A,B,ratio,strength\nOak,Ash,3,2\n", "--columns first=A,second=B,value=C"),
        ("first,second,value,value\nOak,Ash,3,2\n", "unclear which column"),
        ("Oak,Ash,3,1\nOak,Elm,5,2\nAsh,Elm,2,2\n", "column C and column D could"),
        (with_winners("my favourite", "up", "down"), r'column D \("my favourite"\)'),
        (with_winners("B won", "0", "1"), r'column D \("B won"\)'),
        (with_winners("winner", "Oak", ""), "the winner is missing"),
        ("A,B,winner,value\nOak,Ash,Ash,1/3\n", "says that it loses"),
        ("A,B,winner,value\nOak,Ash,Ash,\nOak,Elm,Oak,2\n", "D2: the strength is missing"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(PairscaleError, match=words):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "who,one,other,one_won\nP,Oak,Ash,1\nP,Ash,Elm,0\nQ,Elm,Oak,1\n",
        "first,second,value\nOak,Ash,1\nAsh,Elm,0\n",
        "first,second,winner\nOak,Ash,Oak\nAsh,Elm,Elm\n",
        "first,second,winner,ms\nOak,Ash,Oak,812\nAsh,Elm,Elm,1040\n",
        "winner,loser\nOak,Ash\nAsh,Elm\n",
        "Oak,Ash,Oak\nOak,Elm,Elm\nElm,Ash,Ash\n",
    ],
)
def test_wins_without_strengths_are_named(text):
    with pytest.raises(PairscaleError, match="wins without strengths"):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        ",A,B,Weight\nA,1,3,0.75\nB,1/3,1,0.25\n",
        ",A,B,C,Score\nA,1,3,5,9\nB,,1,2,3\nC,,,1,1\n",
        "A,B,Weight\n1,3,0.75\n,1,0.25\n",
        "Criterion,A,B,Weight\nCost,3,4,7\nRisk,4,5,9\nTime,5,3,2\n",
        "Oak,0.5,Elm\nAsh,0.2,Oak\nElm,0.3,Ash\n",
        "Oak,1,Elm\nAsh,2,Oak\nElm,3,Ash\n",
        "Goal,Cost,0.6\nGoal,Risk,0.4\nCost,Rent,0.7\nCost,Tax,0.3\n",
        "Q1,Q2,Q3,Q4\nleft,2,right,3\nright,5,left,2\n",
        "Q1,Q2,Q3\nOak,2,Oak\nAsh,5,Oak\nOak,3,Elm\n",
        ",Oak,Ash,Elm\nOak,3,1,1/3\nStep 2,Normalised\n",
        "Oak,tall,3\nAsh,short,5\nElm,tall,2\n",
        "Name,Mon,Tue,Wed,Thu,Fri,Team\nP,x,,x,,,Red\nQ,,x,,,,Blue\n",
    ],
)
def test_other_tables_are_no_lists(text):
    assert parts(text) == []


@pytest.mark.parametrize(
    "columns",
    [
        "first=B,second=D,value=E",
        "first=one, second=Other, value=much",
        "first=b,second=other,value=E",
    ],
)
def test_columns_by_letter_or_heading(columns):
    assert answers(read(ODD, columns=columns)) == TREES
    [part] = parts(ODD, columns=columns)
    assert part.certainty is Certainty.TOLD
    assert part.columns == {"first": 1, "second": 3, "value": 4}


def test_one_column_is_enough_to_settle_a_doubt():
    text = "A,B,ratio,strength\nOak,Ash,5,3\nElm,Oak,5,7\nAsh,Elm,5,2\n"
    assert answers(read(text, columns="value=strength")) == TREES


def test_told_columns_do_not_hide_a_winner():
    text = with_winners("verdict", "left", "right")
    assert answers(read(text, columns="first=A,second=B,value=C")) == TREES


def test_told_experts_and_criteria():
    text = "Oak,Ash,3,P,Cost\nOak,Ash,5,Q,Cost\nOak,Ash,2,P,Risk\nOak,Ash,4,Q,Risk\n"
    study = read(text, columns="first=A,second=B,value=C,expert=D,criterion=E")
    assert experts(study) == ["P", "Q"]
    assert answers(study, 1, under=("Risk",)) == {"Oak/Ash": 4}


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ("B,D,E", "Write it like first=B"),
        ("", "Write it like first=B"),
        ("frist=B", 'Did you mean "first"'),
        ("first=B,first=C", "twice"),
        ("first=B,second=B,value=E", "two meanings"),
        ("first=B,second=D,value=Z", 'the heading "Z"'),
        ("first=B,second=D,value=amount", 'the heading "amount"'),
        ("first=A,second=B,value=D", "no row has two names and an answer"),
    ],
)
def test_columns_that_cannot_be_followed(columns, words):
    with pytest.raises(PairscaleError, match=words):
        parts(ODD, columns=columns)


def test_symbols_are_read_as_in_mathematics_with_a_warning():
    study = read("Oak,>,Ash\nOak,<<,Elm\nAsh,=,Elm\n")
    assert answers(study) == {"Oak/Ash": 3, "Elm/Oak": 9, "Ash/Elm": 1}
    assert "> as the first name winning 3 times and >> 9 times" in study.warnings[0]
    assert "--answers" in study.warnings[0]


def test_an_e_on_any_sheet_makes_the_symbols_arrows():
    one = [["Oak", ">", "Ash"], ["Oak", "<<", "Elm"], ["Ash", "<", "Elm"], ["age", 7]]
    other = [["Oak", "E", "Ash"], ["Oak", ">>", "Elm"], ["Ash", "E", "Elm"]]
    study = read(workbook({"P": one, "Q": other}), read_as="experts")
    assert answers(study, 0) == {"Ash/Oak": 3, "Oak/Elm": 9, "Ash/Elm": 3}
    assert answers(study, 1) == {"Oak/Ash": 1, "Elm/Oak": 9, "Ash/Elm": 1}
    assert ["arrows that point at the winner" in text for text in study.warnings] == [True]


def test_a_file_of_words_overrides_the_symbols(tmp_path):
    words = tmp_path / "words.csv"
    words.write_text(">,3\n<<,1/7\nbeats,2\n")
    study = read("Oak,>,Ash\nOak,<<,Elm\nAsh,beats,Elm\n", answers=str(words))
    assert answers(study) == TREES
    assert study.warnings == ()
