"""`analysis:` in study.yaml: read, applied, kept, and told from an owner's own key."""

from dataclasses import replace

import pytest
from support import MODIFIED, ROOT, run, run_json

from pairscale.sessions import aggregate, load
from pairscale.sessions.folder.editing.choices import plan_choices
from pairscale.sessions.folder.editing.edit import plan_edit
from pairscale.sessions.settings import Settings


def add(folder, text):
    path = folder / "study.yaml"
    path.write_text(f"{path.read_text()}{text}\n")


def test_flags_add_to_saved_choices_and_one_flag_does_without_them(paper):
    wanted = run_json("aggregate", paper, "--without-expert", "E2", "--competence", "E1=3")
    add(paper, "analysis: {without_experts: [e2], competence: {E1: 2}, seed: 5}")
    found = run_json("aggregate", paper, "--competence", "E1=3", "--seed", "0")
    assert found["group"] == wanted["group"]
    assert found["settings"] == wanted["settings"]
    plain = run_json("aggregate", paper, "--ignore-saved")
    assert plain["group"]["modified"] == pytest.approx(MODIFIED)


def test_the_library_follows_them_too(paper):
    add(paper, "analysis: {without_objects: A4}")
    assert aggregate(load(paper)).objects == ("A1", "A2", "A3")
    assert aggregate(load(paper), ignore_saved=True).modified == pytest.approx(MODIFIED)


def test_the_settings_of_the_json_can_be_pasted(paper):
    found = run_json("aggregate", paper, "--equal-voice", "--without-expert", "E3")
    settings = str(found["settings"]).replace("None", "null")
    add(paper, f"analysis: {settings}")
    assert run_json("aggregate", paper) == found


@pytest.mark.parametrize("form", ["table", "md", "html", "csv"])
def test_every_report_states_the_choices_in_force(paper, form):
    add(paper, "analysis: {equal_voice: true, without_experts: [E2]}")
    assert "equal voice; without E2" in run("aggregate", paper, "--format", form).stdout


def test_a_report_says_when_it_ignores_them_and_hides_their_names(paper):
    add(paper, "analysis: {without_experts: [E2, Gone]}")
    result = run("aggregate", paper, "--ignore-saved", "--anonymous")
    assert "Choices in force: none. The saved ones differ: without Expert 2." in result.stdout
    assert "are not applied" in result.stderr
    assert "E2" not in result.stdout
    assert "Gone" not in result.stdout


@pytest.mark.parametrize(
    "text",
    [
        "analysis: see the wiki",
        "analysis: [first, second]",
        "analysis: {tool: R, by: finance}",
        "analysis:",
        "analyses: done",
        "analysis: one\nAnalysis: two",
    ],
)
def test_an_owners_own_key_changes_nothing_and_survives_an_edit(paper, text):
    add(paper, text)
    found = run_json("aggregate", paper)
    assert found["group"]["modified"] == pytest.approx(MODIFIED)
    assert found["warnings"] == []
    study = load(paper)
    edit = plan_edit(study, replace(study, question="Which is larger?"))
    assert edit.dropped == ()
    assert text in edit.text


@pytest.mark.parametrize(
    "text, words",
    [
        ("{without_expert: [E2]}", 'Did you mean "without_experts"?'),
        ("{without_experts: [E2], note: mine}", 'the key "note"'),
        ("{without_experts: [E2], max_cr: low}", "max_cr"),
        ("{without_experts: [E9]}", "name E9, unknown"),
    ],
)
def test_a_slip_leaves_the_result_alone_and_is_warned_of(paper, text, words):
    add(paper, f"analysis: {text}")
    found = run_json("aggregate", paper)
    assert found["group"]["modified"] == pytest.approx(MODIFIED)
    assert words in found["warnings"][0]
    assert any(words in warning for warning in run_json("check", paper)["warnings"])


def test_choices_that_leave_nobody_name_the_way_out(paper):
    add(paper, "analysis: {without_experts: [E1, E2, E3]}")
    result = run("aggregate", paper)
    assert result.exit_code == 1
    assert "--ignore-saved" in result.stderr


def test_keeping_and_dropping_choices_keeps_comments(paper):
    add(paper, "# agreed in March")
    before = (paper / "study.yaml").read_text()
    chosen = Settings(drop_flat=True, max_cr=0.15, without_objects=("A4",), competence={"E1": 2})
    plan_choices(load(paper), chosen).save()
    assert load(paper).analysis == chosen
    plan_choices(load(paper), Settings()).save()
    assert (paper / "study.yaml").read_text() == before


def test_another_round_takes_its_disputes_from_those_who_count(paper):
    add(paper, "analysis: {without_experts: [E2]}")
    disputes = run_json("aggregate", paper, "--trust")["trust"]["disputes"]
    assert " and ".join(disputes[0]["pair"]) in run("revise", paper, "--disputed", "1").stderr


def test_the_frozen_sample_reads_5_as_3_times():
    outcome = aggregate(load(ROOT / "tests" / "frozen" / "format-1-scale-type"))
    assert outcome.modified.round(9).tolist() == [0.75, 0.25]
    assert not outcome.warnings


def test_the_frozen_sample_follows_a_renamed_object():
    outcome = aggregate(load(ROOT / "tests" / "frozen" / "format-1-choices"))
    assert outcome.objects == ("Rent", "Commute")
    assert outcome.experts == ["E1"]
    assert outcome.modified == pytest.approx([0.75, 0.25])
