import pytest
from study_files import STUDY, STUDY_HEAD, study_error
from support import write

from pairscale.sessions import load


def test_an_unknown_key_is_a_warning():
    write("s/study.yaml", STUDY + "owner: facilities\n")
    assert 'line 4: the key "owner"' in load("s").notes[0]


def test_a_near_miss_is_an_error():
    text = STUDY + "experts: [{name: E1, competance: 2}]\n"
    assert 'Did you mean "competence"?' in study_error(text)


def test_problems_come_in_the_order_of_their_lines():
    # The experts are read before the objects, and line 10 sorts before line 3 as text.
    text = STUDY_HEAD + "objects: [Oak, Oak]" + "\n" * 7 + "experts: [E1, E1]\n"
    first, second = study_error(text).splitlines()
    assert "line 3: " in first
    assert "line 10: " in second


@pytest.mark.parametrize(
    "first_line, words",
    [
        ("", 'start it with the line "format: pairscale-study/1"'),
        ("format: pairscale-study/1.1", "newer Pairscale"),
        ("format: study", 'Did you mean "pairscale-study/1"?'),
    ],
)
def test_the_format_is_checked_first(first_line, words):
    assert words in study_error(f"{first_line}\nobjects: none\n")


@pytest.mark.parametrize(
    "item, words",
    [
        ("Elm: a tree", "write an object as"),
        ("{name: Elm, formerly: Oak}", '"Oak" would mean both Oak and Elm'),
        ("{name: Elm, truth: 0}", "the truth must be above 0"),
        ('{name: Elm, figure: ["#.", "##"], truth: 2}', "the figure has 3 coloured pixels"),
        ('{name: Elm, figure: ["#.", "#"]}', "rows of one length"),
        ('{name: Elm, figure: ["#x"]}', "rows of one length"),
        ("[Elm]", "the name of an object must be plain text"),
    ],
)
def test_a_faulty_object(item, words):
    assert words in study_error(f"{STUDY_HEAD}objects: [Oak, {item}]\n")


@pytest.mark.parametrize(
    "lines, words",
    [
        ("experts: [E1: 2]", "write an expert as"),
        ("experts: [{name: E1, competence: 0}]", "the competence of E1 must be a number above 0"),
        ("criteria: [Cost: low]", "write a criterion as"),
        ("criteria: [Cost]\nkind: additive", "Set kind: multiplicative"),
        ("criteria: [{name: Cost, measured: {Oak: 1}, children: [A]}]", "both children and"),
        ("criteria: [{name: Cost, measured: {Oak: 1, oak: 2}}]", "Oak has two figures"),
        ("criteria: [{name: Cost, measured: {Oak: 0}}]", "all figures are 0"),
        ("criteria: [{name: Cost, measured: {Oak: 0}, better: lower}]", "must be above 0"),
        (f"criteria: {list(range(101))}", "100 to a parent"),
        ("interview: {mode: guided, fixed_scale: yes}", "not both"),
        ("interview: {budget: 0}", "budget 0 is not possible"),
        ("interview: {feedback: maybe}", 'feedback cannot be "maybe"'),
        ("revise: [{pair: [Oak, Oak]}]", "two different names"),
    ],
)
def test_a_faulty_setting(lines, words):
    assert words in study_error(f"{STUDY}{lines}\n")
