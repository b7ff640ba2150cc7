import pytest
from support import write

from pairscale.core import PairscaleError

NAMES = ("Oak", "Ash", "Elm")
PAIRS = [("Oak", "Ash"), ("Oak", "Elm"), ("Ash", "Elm")]
FORM = "{} or {}?;By how much?"


def form(wording, *rows):
    headings = ";".join(wording.format(*pair) for pair in PAIRS)
    return "\n".join([f"Age;{headings};Years", *(f"40;{row};30" for row in rows)])


@pytest.mark.parametrize(
    "wording, row",
    [
        (FORM, "Oak;3;elm;7;equal;"),
        (FORM, "A;3;B;7;The same;1"),
        (FORM, "Option A;3 - Moderately;Elm is more important;Very strongly (7);;1"),
        ("Which;{} vs {}", "Oak;3;Elm;7;=;1"),
        ("{} vs {};Which", "3;left;7;right;;same"),
        ("How much?;{} vs {}", "3;first;7;second;1;tie"),
        ("{0} vs {1};{0} vs {1} strength", "Oak;3;Elm;7;Equal;"),
        ("Winner: {0} vs {1};Strength: {1} vs {0}", "A;3;B;7;Equal;"),
        ("{0}_{1}_side;{0}_{1}_size", "L;3;R;7;Equal;"),
        ("s.who_{0}-to-{1};s.by_{0}-to-{1}", "firscriteria;3;secondcriteria;7;Equal;"),
    ],
)
def test_a_winner_and_a_strength_need_no_coding(read, values, wording, row):
    study = read(form(wording, row))
    assert (study.names, values(study), study.warnings) == (NAMES, [3, 1 / 7, 1], ())


def test_all_winners_before_all_strengths(read, values):
    headings = [f"{word} [{a} vs {b}]" for word in ("Which?", "How much?") for a, b in PAIRS]
    assert values(read(",".join(headings) + "\nOak,Elm,Ash,3,7,2\n")) == [3, 1 / 7, 2]


def test_a_coding_does_not_make_the_winners_go_unread(read, values):
    study = read("Which,A1 vs A2,Which,A1 vs A3,Which,A2 vs A3\nA2,3,A1,2,A3,4\n", answers="ratio")
    assert values(study) == [1 / 3, 2, 1 / 4]


def test_strengths_in_words(read, values):
    write("words.csv", "a little,3\na lot,7\n")
    study = read(form(FORM, "Oak;A little;Elm;A lot;Equal;"), answers="words.csv")
    assert values(study) == [3, 1 / 7, 1]


def test_letters_that_are_objects_are_never_sides(read, values):
    top = "A vs B,by,A vs C,by,B vs C,by\n"
    assert values(read(top + "B,2,A,3,B,4\n")) == [1 / 2, 3, 4]
    with pytest.raises(PairscaleError, match='cell E2: "A" does not say'):
        read(top + "B,2,A,3,A,4\n")


@pytest.mark.parametrize(
    "wording, row, words",
    [
        (FORM, "Oak;3;not Elm;7;Ash;2", 'cell D2: "not Elm" does not say which object wins'),
        (FORM, "Oak;3;Ash;7;Ash;2", 'cell D2: "Ash" does not say'),
        (FORM, "Oak;3;;7;Ash;2", "cell D2: it names no winner"),
        (FORM, "Oak;3;equal;7;Ash;2", "cell D2: it names no winner"),
        (FORM, "Oak;3;Elm;;Ash;2", "cell E2: the winner of Oak and Elm needs a strength"),
        (FORM, "Oak;3;Elm;1/7;Ash;2", "cell E2: the winner of Oak and Elm needs a strength"),
        (FORM, "Oak;3;Elm;lots;Ash;2", 'cell E2: "lots" is no strength'),
        ("Side: {0} vs {1};Size: {0} vs {1}", "port;3;aft;7;port;2", '"port" does not say'),
        (FORM, "1;3;2;7;1;2", "one column for the winner"),
        ("Which;{} vs {}", "1;3;2;7;1;2", "one column for the winner"),
        ("Which matters less: {} or {}?;By", "Oak;3;Elm;7;Ash;2", "ask for the loser"),
    ],
)
def test_what_is_not_clear_is_an_error(read, wording, row, words):
    with pytest.raises(PairscaleError, match=words):
        read(form(wording, row), answers="ratio")


def test_unknown_words_beside_each_pair_are_named(read):
    study = read(form("Bord;{} vs {}", "port;3;aft;1/7;port;2"), answers="ratio")
    assert 'column D ("Bord")' in study.warnings[0]


@pytest.mark.parametrize("marks", ["+ -", "yes no", "0 1", "port aft"])
def test_a_direction_beside_each_pair_never_goes_unused(read, marks):
    row = "{0};3;{1};7;{0};2".format(*marks.split())
    with pytest.raises(PairscaleError, match="cell D1: each pair seems to have a direction"):
        read(form("Way;{} vs {}", row), answers="ratio")


def test_confidence_is_no_direction(read, values):
    study = read(form("Confidence;{} vs {}", "low;3;high;7;low;2"), answers="ratio")
    assert values(study) == [3, 7, 2]


def test_a_winner_and_a_strength_for_two_objects(read, values):
    study = read("Name,Which is better: Oak or Elm?,By how much?\nP,Elm,4\nQ,Oak,2\n")
    assert [values(study, 0), values(study, 1)] == [[1 / 4], [2]]


def test_another_question_with_two_answers_is_no_survey(propose):
    assert propose("Name,Tea or Coffee?,How much?\nP,Tea,4\nQ,Coffee,2\n") == []


def test_a_formula_without_a_value_among_the_winners(read, workbook):
    top = ["Oak vs Ash", "by", "Oak vs Elm", "by", "Ash vs Elm", "by"]
    with pytest.raises(PairscaleError, match="cell C2: this formula has no stored value"):
        read(workbook([top, ["Oak", 3, "=A2", 1, "Ash", 2]]))


def test_winners_without_strengths_are_named_as_such(read):
    with pytest.raises(PairscaleError, match="not by how much"):
        read("Oak vs Ash,Oak vs Elm,Ash vs Elm\nOak,Elm,Ash\n")


def test_respondents_called_a_and_b_are_no_winners(read, values):
    study = read("Expert,Oak vs Ash\nA,3\nB,5\n", answers="ratio")
    assert [values(study, 0), values(study, 1)] == [[3], [5]]


def test_winners_beside_a_column_of_pairs_are_never_passed_over(read):
    text = "Pair,Strength,Winner\nOak vs Ash,3,Oak\nOak vs Elm,7,Elm\nAsh vs Elm,2,Ash\n"
    with pytest.raises(PairscaleError, match="cell C2: this column seems to name the winners"):
        read(text, answers="ratio")
