"""--methods and --scale-type."""

import csv
import io
from pathlib import Path

import pytest
from studies import additive, ratios, with_answers
from support import run, run_json, stored

from pairscale.core.errors import PairscaleError
from pairscale.sessions import aggregate, load
from pairscale.sessions.model import Object, Study

THREE = Study("Three", tuple(map(Object, "ABC")))


def saving(folder, choices):
    with Path(folder, "study.yaml").open("a") as file:
        file.write(f"analysis: {choices}\n")


def test_methods_add_to_the_json_and_change_nothing_in_it(paper):
    plain = run_json("aggregate", paper)
    found = run_json("aggregate", paper, "--methods")
    assert found.pop("methods")["median"] == pytest.approx(
        [0.5348, 0.2796, 0.1317, 0.054], abs=1e-4
    )
    assert found.pop("scale_types")["linear"]["weights"] == plain["group"]["modified"]
    assert found == plain


def test_the_screen_has_them_on_request_and_a_report_always(paper):
    assert "Cross-checks" not in run("aggregate", paper).stdout
    for arguments in (["--methods"], ["--format", "html"]):
        text = run("aggregate", paper, *arguments).stdout
        assert "not depend on the method" in text and "not depend on the scale type" in text
    assert "not depend on the scale type" in run("aggregate", paper, "--scale-type", "power").stdout


def test_csv_gains_two_columns_at_its_end(paper):
    def first_row(*more):
        text = run("aggregate", paper, "--format", "csv", *more).stdout
        return next(csv.DictReader(io.StringIO(text)))

    plain = first_row()
    row = first_row("--methods")
    assert list(row) == [*plain, "average", "median"]
    assert float(row["eigenvector"]) == pytest.approx(0.5908, abs=1e-4)


def test_those_who_are_left_out_count_in_no_method():
    both = with_answers(THREE, E1=ratios("ABC", [2, 4, 3]), E2=ratios("ABC", [1 / 5, 1, 7]))
    alone = aggregate(with_answers(THREE, E1=ratios("ABC", [2, 4, 3]))).methods
    for method, vector in aggregate(both, without_experts=["E2"]).methods.items():
        assert vector == pytest.approx(alone[method])


def test_a_scale_type_is_the_same_as_typing_its_ratios_and_changes_no_file():
    folder = stored(with_answers(THREE, E1=ratios("ABC", [2, 9, 1 / 5])))
    typed = stored(with_answers(THREE, E1=ratios("ABC", [11 / 9, 9, 3 / 7])), "typed")
    before = {path: path.read_bytes() for path in Path(folder).glob("*.yaml")}
    found = run_json("aggregate", folder, "--scale-type", "balanced")
    wanted = run_json("aggregate", typed)
    assert found["settings"]["scale_type"] == "balanced"
    assert found["group"]["modified"] == pytest.approx(wanted["group"]["modified"])
    assert found["experts"][0]["cr"] == pytest.approx(wanted["experts"][0]["cr"])
    assert before == {path: path.read_bytes() for path in before}


def test_disputes_quote_the_answers_as_they_were_given(paper):
    plain = run_json("aggregate", paper, "--trust")["trust"]
    found = run_json("aggregate", paper, "--trust", "--scale-type", "ma-zheng")["trust"]
    assert found["disputes"] == plain["disputes"]


def test_a_saved_type_counts_until_a_flag_names_another(paper):
    linear = run_json("aggregate", paper)
    power = run_json("aggregate", paper, "--scale-type", "power")
    saving(paper, "{scale_type: power}")
    assert run_json("aggregate", paper) == power != linear
    assert run_json("aggregate", paper, "--scale-type", "linear") == linear
    assert "as saved: power scale type" in run("aggregate", paper).stdout


def test_a_value_above_9_is_refused_while_it_counts():
    answers = {"E1": ratios("ABC", [2, 1 / 12, 3]), "E2": ratios("ABC", [2, 4, 3])}
    folder = stored(with_answers(THREE, **answers))
    arguments = ("aggregate", folder, "--scale-type", "ma-zheng")
    refused = run(*arguments)
    assert refused.exit_code == 1
    assert "E1 has 12 between A and C" in " ".join(refused.stderr.split())
    assert run(*arguments, "--without-expert", "E1").exit_code == 0
    assert run(*arguments, "--without-object", "C").exit_code == 0


def test_differences_refuse_a_type_and_pass_over_a_saved_one():
    folder = stored(additive())
    assert run("aggregate", folder, "--scale-type", "power").exit_code == 1
    saving(folder, "{scale_type: power}")
    assert "scale_type has no effect" in " ".join(run_json("aggregate", folder)["warnings"])


def test_the_library_refuses_an_unknown_type(paper):
    with pytest.raises(PairscaleError, match=r'no scale type "balance".*balanced'):
        aggregate(load(paper), scale_type="balance")
