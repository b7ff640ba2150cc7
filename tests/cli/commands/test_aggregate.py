from pathlib import Path

import pytest
from support import MODIFIED, ORDINARY, run, run_json, session_yaml, write

from pairscale.sessions.examples import example_folder


def test_the_keys_of_the_json(paper):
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
        "rounds",
        "reasons",
    }
    assert list(found["experts"][0]) == [
        "name",
        "ordinary",
        "modified",
        "standard_error",
        "share",
        "competence",
        "answered",
        "trees",
        "all_equal",
        "eigenvector",
        "lambda_max",
        "cr",
        "gci",
        "flags",
    ]


def test_the_group_in_the_json(paper):
    assert run_json("aggregate", paper)["group"] == {
        "ordinary": pytest.approx(ORDINARY, abs=1e-9),
        "modified": pytest.approx(MODIFIED, abs=1e-9),
        "exact": True,
        "pooled": False,
        "standard_error": None,
    }


def test_trust_and_breakdown_in_the_json(paper):
    found = run_json("aggregate", paper, "--trust", "--breakdown")
    assert list(found["trust"]) == [
        "interval",
        "ties",
        "votes",
        "unflagged",
        "leave_one_out",
        "agreement",
        "beyond_chance",
        "consensus",
        "clusters",
        "disputes",
    ]
    breakdown = found["breakdown"]
    assert sum(sum(row) for row in breakdown["ratings"]) == pytest.approx(1)
    assert len(breakdown["trees"]) == 48


def test_the_json_of_a_decision():
    found = run_json("aggregate", example_folder("decision"))
    cost = found["nodes"][1]
    rent = found["nodes"][2]
    assert rent["path"] == ["Cost", "Rent"]
    assert rent["basis"] == "measured"
    product = cost["local"]["modified"] * rent["local"]["modified"]
    assert rent["global"]["modified"] == pytest.approx(product)
    assert sum(found["group"]["modified"]) == pytest.approx(1)
    assert sum(found["experts"][0]["modified"]) == pytest.approx(1)


def test_the_tree_of_table_4_is_in_the_breakdown(paper):
    lines = run("aggregate", paper, "--breakdown").stdout.splitlines()
    with_that_tree = [line for line in lines if "A1–A2, A1–A3, A2–A4" in line]
    assert any("1.191" in line for line in with_that_tree)


def test_leaving_experts_out(paper):
    second_expert = run_json("aggregate", paper)["experts"][1]
    alone = run_json("aggregate", paper, "--without-expert", "E1", "--without-expert", "e3")
    assert alone["group"]["modified"] == pytest.approx(second_expert["modified"])


def test_leaving_an_object_out(paper):
    found = run_json("aggregate", paper, "--without-object", "A2")
    assert found["objects"] == ["A1", "A3", "A4"]


def test_trying_another_competence(paper):
    found = run_json("aggregate", paper, "--competence", "E2=100")
    assert found["experts"][1]["share"] > 0.9


def test_an_anonymous_report_takes_real_names_in_its_options(paper):
    by_name = run("aggregate", paper, "--anonymous", "--trees-of", "E1", "--rated-by", "E2")
    by_alias = run(
        "aggregate", paper, "--anonymous", "--trees-of", "Expert 1", "--rated-by", "Expert 2"
    )
    assert by_name.exit_code == 0
    assert by_name.stdout == by_alias.stdout
    assert "E1" not in by_name.stdout


def test_all_equal_experts_are_warned_of_and_can_be_dropped(paper):
    answers = [f"{{prefer: A1, over: A{i}, grade: 1, scale: 9}}" for i in (2, 3, 4)]
    session = session_yaml(
        *answers,
        expert="E4",
        objects="[A1, A2, A3, A4]",
        study="The paper's example",
    )
    write(paper / "e4.yaml", session)
    assert "--drop-all-equal" in run("aggregate", paper).stderr
    found = run_json("aggregate", paper, "--drop-all-equal")
    assert found["group"]["modified"] == pytest.approx(MODIFIED, abs=1e-9)


def test_a_broken_session_is_refused_unless_skipped(paper):
    write(paper / "e4.yaml", "format: pairscale-session/1\nexpert: E4\n")
    result = run("aggregate", paper)
    assert result.exit_code == 1
    assert "e4.yaml, line 1" in result.stderr
    found = run_json("aggregate", paper, "--skip-invalid")
    assert "e4.yaml" in found["warnings"][0]


def test_an_imported_file_is_not_overwritten():
    write("p.csv", ",A,B\nA,1,3\nB,,1\n")
    assert "input files" in run("aggregate", "p.csv", "--output", "p.csv").stderr


@pytest.mark.parametrize("name, start", [("r.htm", "<!"), ("r.JSON", "{"), ("r.md", "#")])
def test_the_name_of_the_file_chooses_the_format(paper, name, start):
    run("aggregate", paper, "--output", name)
    assert Path(name).read_text("utf-8").startswith(start)


def test_it_says_that_csv_has_no_room_for_intervals(paper):
    result = run("aggregate", paper, "--trust", "--format", "csv")
    assert "CSV holds the vectors only" in result.stderr


def test_it_says_that_the_study_file_was_not_read(paper):
    result = run("aggregate", *paper.glob("e*.yaml"))
    assert "study.yaml was not read" in result.stderr


def test_it_says_that_reading_options_do_not_apply(paper):
    assert "do not apply to sessions" in run("aggregate", paper, "--transpose").stderr


def test_it_says_whose_answers_do_not_count():
    run("new", "d", "--example", "decision")
    definition = Path("d/study.yaml").read_text()
    write("d/study.yaml", definition + "goal_experts: [Simulated 1]\n")
    assert "answers of Simulated 2 and Simulated 3 do not count" in run("aggregate", "d").stderr
