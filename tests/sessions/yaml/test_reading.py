import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT, session_yaml, write

from pairscale.core import PairscaleError
from pairscale.sessions import aggregate, load
from pairscale.sessions.folder.load import scan
from pairscale.sessions.numbers import parse_number
from pairscale.sessions.yaml.writer import session_text, study_text

GOOD = ("{prefer: Oak, over: Ash, grade: 3, scale: 5}", "{prefer: Ash, over: Elm, value: 2.5}")
STUDY = "format: pairscale-study/1\ntitle: Trees\nobjects: [Oak, Ash, Elm]\n"


def refusal(*paths):
    with pytest.raises(PairscaleError) as caught:
        load(*paths)
    return str(caught.value)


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
        ("{prefer: Ash, over: Oak, grade: 3, scale: 5}", "different answer on line 6"),
        ("{skip: [Oak, Ash]}", "different answer on line 6"),
        ("{skip: Oak}", "list"),
        ("{prefer: Oak, over: Elm", "not valid YAML"),
        ("Oak beats Elm", "expected keys"),
    ],
)
def test_an_error_gives_file_line_and_remedy(line, words):
    message = refusal(write("e1.yaml", session_yaml(*GOOD, line)))
    assert message.startswith("e1.yaml, line 8: ") and words in message


def test_every_problem_is_found_in_one_go():
    write(
        "s/a.yaml",
        session_yaml("{prefer: Oak, over: X, value: 2}", "{prefer: Oak, over: Elm, value: no}"),
    )
    write("s/b.yaml", session_yaml(*GOOD, expert="E2").replace("session/1", "session/2"))
    problems = scan([Path("s")]).problems
    assert [(it.path.name, it.place) for it in problems] == [
        ("a.yaml", "line 6"),
        ("a.yaml", "line 7"),
        ("b.yaml", "line 1"),
    ]
    assert "newer" in problems[2].message


@pytest.mark.parametrize(
    "second, words",
    [
        (session_yaml(*GOOD), "line 3: E1 has a session in"),
        (
            session_yaml(*GOOD, expert="E2", study="Bushes"),
            'line 2: it belongs to the study "Bushes"',
        ),
        (
            session_yaml(*GOOD, expert="E2", more="kind: additive\n"),
            "line 5: its answers are additive",
        ),
    ],
)
def test_sessions_that_do_not_go_together(second, words):
    write("s/a.yaml", session_yaml(*GOOD))
    write("s/b.yaml", second)
    assert words in refusal("s")
    study = load("s", skip_invalid=True)
    assert len(study.sessions) == 1 and "b.yaml" in study.warnings[0]


def test_names_stay_as_typed_also_when_written_again():
    names = ("NO", "1.10", "010", "12:30", "2024-13-01", "Київ", "null")
    study = load(
        write(
            "e1.yaml",
            session_yaml("{prefer: 1.10, over: NO, value: 3:1}", objects=f"[{', '.join(names)}]"),
        )
    )
    assert study.names == names and study.sessions[0].comparisons[0].value == 3
    assert load(write("again.yaml", session_text(study.sessions[0]))).sessions == study.sessions


@pytest.mark.parametrize(
    "change, encoding",
    [
        (lambda text: text, "utf-8-sig"),
        (lambda text: text.replace("\n", "\r\n"), "utf-16"),
        (lambda text: text, "utf-16-le"),
        (lambda text: text.replace("2.5", "2,5"), "utf-8"),
        (
            lambda text: text.replace("prefer: Ash", "Prefer :  'ASH '").replace(
                "format", "FORMAT"
            ),
            "utf-8",
        ),
        (lambda text: text.replace(": ", ":\u00a0"), "cp1252"),
        (lambda text: text + "  - {prefer: Elm, over: Ash, value: 0.4}\n", "utf-8"),
    ],
)
def test_hand_edited_yaml_reads_the_same(change, encoding):
    text = session_yaml(*GOOD)
    assert (
        load(write("b.yaml", change(text), encoding)).sessions
        == load(write("a.yaml", text)).sessions
    )


@pytest.mark.parametrize(
    "text, value",
    [
        ("2,5", 2.5),
        ("1/3", 1 / 3),
        ("1:4", 0.25),
        ("½", 0.5),
        ("4 1/2", 4.5),
        ("−3", -3),
        ("1e-06", 1e-6),
        ("1 200,5", 1200.5),
        ("inf", None),
        ("1_0", None),
    ],
)
def test_numbers_as_people_type_them(text, value):
    assert parse_number(text) == value


def test_control_characters_never_get_in():
    assert (
        load(write("a.yaml", session_yaml(*GOOD, expert='"E\\e[2J\\u202e1"'))).sessions[0].expert
        == "E1"
    )


def test_experts_follow_the_study_then_natural_order():
    for name in ("e10", "e2", "e1"):
        write(f"s/{name}.yaml", session_yaml(*GOOD, expert=name))
    assert [it.expert for it in load("s").sessions] == ["e1", "e2", "e10"]
    write("s/study.yaml", STUDY + "experts: [{name: E10, competence: 2}]\n")
    assert [(it.name, it.competence) for it in aggregate(load("s")).single.experts] == [
        ("E10", 2),
        ("e1", 1),
        ("e2", 1),
    ]


def test_unknown_keys_warn_and_near_misses_refuse():
    write("s/study.yaml", STUDY + "owner: facilities\n")
    assert 'line 4: the key "owner"' in load("s").notes[0]
    write("s/study.yaml", STUDY + "experts: [{name: E1, competance: 2}]\n")
    assert 'Did you mean "competence"?' in refusal("s")


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(20)
)


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is Linux's")
@pytest.mark.parametrize(
    "text, words",
    [
        (BOMB, "aliases expand"),
        ("a: " + "[" * 200_000, "nested more than"),
        ("a: &a [*a]", "points at nothing"),
        ("#" * (6 << 20), "limit of 5 MB"),
        (STUDY.replace("Oak", ", ".join(map(str, range(99)))), "2 to 100 objects"),
        (STUDY + f"experts: {list(range(2001))}", "at most 2,000 experts"),
    ],
    ids=["aliases", "nesting", "loop", "size", "objects", "experts"],
)
def test_limits_hold_under_a_memory_cap(text, words):
    capped = "import resource; resource.setrlimit(resource.RLIMIT_AS, (600 << 20,) * 2); import pairscale.cli.__main__"
    done = subprocess.run(
        [sys.executable, "-c", capped, "check", write("study.yaml", text)],
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1 and words in done.stderr


@pytest.mark.parametrize(
    "name, modified",
    [
        ("format-1-plain", [0.5302840262, 0.3368616058, 0.1328543681]),
        ("format-1-criteria", [13 / 22, 9 / 22]),
    ],
)
def test_frozen_samples_open_whole(name, modified):
    """These files use every key of format 1. They must never be edited."""
    folder = ROOT / "tests" / "frozen" / name
    study = load(folder)
    assert study.notes == ()
    assert aggregate(study).modified == pytest.approx(modified, abs=1e-9)
    write("copy/study.yaml", study_text(study))
    for session in study.sessions:
        write(f"copy/{session.path.name}", session_text(session))
    assert (load("copy"), load("copy").sessions) == (study, study.sessions)


def test_a_plain_study_is_written_byte_for_byte_as_the_frozen_one():
    folder = ROOT / "tests" / "frozen" / "format-1-plain"
    study = load(folder)
    assert study_text(study) == (folder / "study.yaml").read_text("utf-8")
    assert [session_text(it) for it in study.sessions] == [
        it.path.read_text("utf-8") for it in study.sessions
    ]
