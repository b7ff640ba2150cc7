import os
from pathlib import Path

import pytest
from support import MODIFIED, ORDINARY, ROOT, run, run_json, session_yaml, write

from pairscale.cli import options, researching
from pairscale.cli.main import pairscale
from pairscale.core.simulation.model import FAMILIES
from pairscale.sessions import load
from pairscale.sessions.examples import EXAMPLES, example_folder


@pytest.mark.parametrize("command", [[], *([name] for name in pairscale.commands)])
def test_help_shows_an_example(command):
    assert f"  pairscale {''.join(command)}" in run(*command, "--help").stdout.split("Example")[1]


def test_choices_spelled_out_for_speed_are_the_real_ones():
    assert (list(options.EXAMPLES.choices), list(researching.FAMILIES)) == (
        list(EXAMPLES),
        list(FAMILIES),
    )


def test_the_json_contract(paper):
    found = run_json("aggregate", paper)
    assert found.keys() == {
        "title",
        "objects",
        "kind",
        "simulated",
        "warnings",
        "settings",
        "group",
        "experts",
    }
    vectors = {
        "ordinary": pytest.approx(ORDINARY, abs=1e-9),
        "modified": pytest.approx(MODIFIED, abs=1e-9),
    }
    assert found["group"] == {**vectors, "exact": True, "pooled": False, "standard_error": None}
    own = "name ordinary modified standard_error share competence answered trees all_equal eigenvector lambda_max cr gci"
    assert list(found["experts"][0]) == own.split()
    more = run_json("aggregate", paper, "--trust", "--breakdown")
    assert list(more["trust"]) == [
        "interval",
        "ties",
        "leave_one_out",
        "consensus",
        "clusters",
        "disputes",
    ]
    assert (
        sum(map(sum, more["breakdown"]["ratings"])) == pytest.approx(1)
        and len(more["breakdown"]["trees"]) == 48
    )


def test_the_json_of_a_decision():
    found = run_json("aggregate", example_folder("decision"))
    cost, rent = found["nodes"][1:3]
    assert rent["path"] == ["Cost", "Rent"] and rent["basis"] == "measured"
    assert rent["global"]["modified"] == pytest.approx(
        cost["local"]["modified"] * rent["local"]["modified"]
    )
    assert (
        sum(found["group"]["modified"]) == pytest.approx(1) == sum(found["experts"][0]["modified"])
    )


def test_without_a_terminal_it_prints_and_ask_says_so(paper):
    assert (
        "0.5637" in run().stdout
        and "0.5637" in run(paper).stdout
        and "\x1b" not in run(paper).stdout
    )
    asked = run("ask", paper, "--expert", "E1")
    assert asked.exit_code == 1 and "needs a terminal" in asked.stderr


def test_the_tree_of_table_4_is_in_the_breakdown(paper):
    assert any(
        "A1–A2, A1–A3, A2–A4" in line and "1.191" in line
        for line in run("aggregate", paper, "--breakdown").stdout.splitlines()
    )


def test_what_ifs_by_flags(paper):
    alone = run_json("aggregate", paper, "--without-expert", "E1", "--without-expert", "e3")
    assert alone["group"]["modified"] == pytest.approx(
        run_json("aggregate", paper)["experts"][1]["modified"]
    )
    assert run_json("aggregate", paper, "--without-object", "A2")["objects"] == ["A1", "A3", "A4"]
    assert run_json("aggregate", paper, "--competence", "E2=100")["experts"][1]["share"] > 0.9


def test_all_equal_experts_are_warned_of_and_can_be_dropped(paper):
    answers = [f"{{prefer: A1, over: A{i}, grade: 1, scale: 9}}" for i in (2, 3, 4)]
    write(
        paper / "e4.yaml",
        session_yaml(
            *answers, expert="E4", objects="[A1, A2, A3, A4]", study="The paper's example"
        ),
    )
    assert "--drop-all-equal" in run("aggregate", paper).stderr
    assert run_json("aggregate", paper, "--drop-all-equal")["group"]["modified"] == pytest.approx(
        MODIFIED, abs=1e-9
    )


def test_a_broken_session_is_refused_unless_skipped(paper):
    write(paper / "e4.yaml", "format: pairscale-session/1\nexpert: E4\n")
    for command in ("aggregate", "check"):
        result = run(command, paper)
        assert result.exit_code == 1 and "e4.yaml, line 1" in result.stderr
    assert "e4.yaml" in run_json("aggregate", paper, "--skip-invalid")["warnings"][0]


@pytest.mark.parametrize(
    "arguments, code, words",
    [
        (["aggregate", "nowhere"], 1, "no such file"),
        (["aggregate", "paper", "--without-expert", "E9"], 1, "not one of the experts"),
        (["aggregate", "paper", "--competence", "E1=0"], 1, "above 0"),
        (["aggregate", "paper", "--competence", "E1"], 2, "NAME=NUMBER"),
        (["aggregate", "paper", "--exact", "--samples", "9"], 2, "not both"),
        (
            ["aggregate", "paper", "--format", "json", "--output", "paper/study.yaml"],
            1,
            "input files",
        ),
        (["aggregate", "paper", "--output", "no/where.html"], 1, "Cannot write"),
        (["aggregate", "paper", "--output", "x.pdf"], 2, "no .pdf files"),
        (["aggregate", "paper", "--output", "."], 1, "Cannot write"),
        (["aggregate", "paper", "--tree", "99"], 1, "not on the list"),
        (["agregate", "paper"], 2, "No such command"),
        (["new", "paper", "--objects", "A", "B"], 1, "already holds a study"),
        (["new", "x", "--objects", "A"], 1, "2 to 100 objects"),
        (["new", "x", "--objects", "A", "A"], 1, "listed twice"),
        (["new", "x"], 2, "Give one of"),
        (["replay", "paper"], 1, "needs a truth"),
        (["stability", "--weights", "1", "-2"], 1, "above 0"),
        (["stability", "--delta", "100"], 1, "percentage"),
        (["stability", "--plot", "x.gif"], 1, ".png"),
    ],
)
@pytest.mark.usefixtures("paper")
def test_mistakes_get_a_message_and_the_right_exit_code(arguments, code, words):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (code, "") and words in result.stderr
    assert os.listdir() == ["paper"]


def test_import_adds_sessions_and_never_overwrites_one():
    write("p.csv", ",A,B\nA,1,3\nB,,1\n")
    write("q.csv", ",b,a\nb,1,3\na,,1\n")
    write("r.csv", ",A,Bee\nA,1,3\nBee,,1\n")
    assert [
        run("import", name, "--into", "s").exit_code
        for name in ("p.csv", "q.csv", "p.csv", "r.csv")
    ] == [
        0,
        0,
        1,
        1,
    ]
    assert (
        run_json("aggregate", "s")["group"]["ordinary"]
        == [0.5, 0.5]
        == run_json("aggregate", "p.csv", "q.csv")["group"]["ordinary"]
    )
    assert "input files" in run("aggregate", "p.csv", "--output", "p.csv").stderr


def test_revise_marks_the_disputed_pairs(paper):
    assert (
        run("revise", paper, "--disputed", "1").exit_code
        == run("revise", paper, "--pair", "a3", "A4").exit_code
        == 0
    )
    assert [(it.pair, it.round) for it in load(paper).revise] == [
        (("A1", "A2"), 2),
        (("A3", "A4"), 3),
    ]


def test_the_bundled_respondents_are_what_the_command_makes():
    assert run("simulate", "made").exit_code == 0
    bundled = {
        path.name: path.read_text("utf-8")
        for path in (ROOT / "sessions/examples/simulated").iterdir()
    }
    assert {path.name: path.read_text("utf-8") for path in Path("made").iterdir()} == bundled
    assert len(bundled) == 19 and all("simulated: true" in text for text in bundled.values())


def test_replay_of_all_816_groups():
    found = run_json(
        "replay", example_folder("simulated"), "--steps", "Simulated 1", "--plot", "errors.png"
    )
    assert (
        found["groups"] == len(found["each_group"]) == sum(found["wins"].values()) == 816
        and found["simulated"]
    )
    assert found["steps"][-1]["errors"]["modified"] == pytest.approx(
        found["each_expert"][0]["modified"]["error"]
    )
    assert Path("errors.png").read_bytes().startswith(b"\x89PNG")
    text = run(
        "replay", example_folder("simulated"), "--max-groups", "50", "--without-object", "Figure A"
    ).stdout
    assert "SIMULATED" in text and "SAMPLED from 816" in text and "The paper's Table 5" in text


def test_replay_of_saatys_drinks():
    assert run_json("replay", example_folder("drinks"))["groups"] == 1
    assert len(run("replay", example_folder("drinks"), "--format", "csv").stdout.splitlines()) == 3


def test_stability():
    arguments = ["stability", "--weights", 1, 2, 4, 8, "--delta", 10, 30, "--trials", 20]
    found = run_json(*arguments, "--plot", "curve.svg")
    assert found["delta"] == [10, 30] and found["ordinary"] == pytest.approx(
        [11.36, 34.97], abs=0.01
    )
    assert len(found["worst"]["modified"][1]) == 4 and len(found["trials"]) == 3
    assert "<svg" in Path("curve.svg").read_text()
    assert all(
        "simulated" in run(*arguments, "--format", form).stdout.lower()
        for form in ("table", "csv", "md", "html")
    )


def test_what_is_not_taken_into_account_is_said(paper):
    assert "study.yaml was not read" in run("aggregate", *paper.glob("e*.yaml")).stderr
    assert "do not apply to sessions" in run("aggregate", paper, "--transpose").stderr
    write("s/a.yaml", session_yaml("{prefer: Oak, over: Ash, value: 2}"))
    write("s/b.yaml", session_yaml(expert="E2", objects="[Oak, Ash, Elmm]"))
    assert (
        'adds Elmm to the objects of the files before it. Did you mean "Elm"?'
        in run_json("check", "s")["warnings"][0]
    )
    run("new", "d", "--example", "decision")
    write("d/study.yaml", Path("d/study.yaml").read_text() + "goal_experts: [Simulated 1]\n")
    assert "answers of Simulated 2 and Simulated 3 do not count" in run("aggregate", "d").stderr
