import pytest
from study_files import ANSWERS, load_error
from support import session_yaml, write

from pairscale.sessions import load


@pytest.mark.parametrize(
    "line, words",
    [
        ("{prefer: Oak, over: Elm, grade: 6, scale: 4}", "grade 6 is not possible on a scale of 4"),
        ("{prefer: Oak, over: Elm, grade: 2, scale: 12}", "from 2 to 9"),
        ("{prefer: Oak, over: Elm, grade: 2}", '"scale" is missing'),
        ("{prefer: Oak, over: Eln, value: 2}", 'Did you mean "Elm"?'),
        ("{prefer: Oak, over: Elm, valeu: 2}", 'Did you mean "value"?'),
        ("{prefer: Oak, over: Oak, value: 2}", "itself"),
        ("{prefer: Oak, over: Elm, value: -2}", "above 0"),
        ("{prefer: Oak, over: Elm, value: .nan}", "must be a number"),
        ("{prefer: Oak, over: Elm, value: 1/0}", "must be a number"),
        ("{prefer: Oak, over: Elm, value: 1,500}", "ambiguous"),
        ("{prefer: Oak, over: Elm, value: 2, value: 3}", "twice"),
        ("{prefer: Oak, over: Elm, value: 2, grade: 2}", "either"),
        ("{prefer: Oak, over: Elm, value: 2, round: 0}", "from 1 to 1000"),
        ("{prefer: Oak, over: Elm, value: 2, under: Cost}", "no criteria under Goal"),
        ("{prefer: Oak, over: Elm, value: 2, by hand}", '"by hand" has no value'),
        ("{prefer: Ash, over: Oak, grade: 3, scale: 5}", "different answer on line 6"),
        ("{skip: [Oak, Ash]}", "different answer on line 6"),
        ("{skip: Oak}", "list"),
        ("{skip: [Oak, Elm], value: 2}", "gives no answer"),
        ("{[prefer]: Oak}", "a key must be plain text"),
        ("{prefer: Oak, over: Elm", "not valid YAML"),
        ("Oak beats Elm", "expected keys"),
    ],
)
def test_an_error_gives_file_line_and_remedy(line, words):
    path = write("e1.yaml", session_yaml(*ANSWERS, line))
    message = load_error(path)
    assert message.startswith("e1.yaml, line 8: ")
    assert words in message


@pytest.mark.parametrize(
    "replacements, encoding",
    [
        ({}, "utf-8-sig"),
        ({"\n": "\r\n"}, "utf-16"),
        ({}, "utf-16-le"),
        ({"2.5": "2,5"}, "utf-8"),
        ({"prefer: Ash": "Prefer :  'ASH '", "format": "FORMAT"}, "utf-8"),
        ({": ": ":\u00a0"}, "cp1252"),
        ({"2.5}\n": "2.5}\n  - {prefer: Elm, over: Ash, value: 0.4}\n"}, "utf-8"),
        ({"value: 2.5": "<<: {over: Oak, value: 2.5}"}, "utf-8"),
    ],
)
def test_hand_edited_yaml_reads_the_same(replacements, encoding):
    original = session_yaml(*ANSWERS)
    edited = original
    for old, new in replacements.items():
        assert old in edited
        edited = edited.replace(old, new)
    write("original.yaml", original)
    write("edited.yaml", edited, encoding)
    assert load("edited.yaml").sessions == load("original.yaml").sessions


def test_control_characters_never_get_in():
    path = write("a.yaml", session_yaml(*ANSWERS, expert='"E\\e[2J\\u202e1"'))
    assert load(path).sessions[0].expert == "E1"
