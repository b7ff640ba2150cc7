import csv
import io
import json
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import pytest
from markdown_it import MarkdownIt
from openpyxl import load_workbook
from support import ODD_NAMES, ROOT, answered_study, run, stored

from pairscale.reports.output import aggregate_output
from pairscale.reports.results.contents import Contents
from pairscale.sessions import aggregate, load, load_example
from pairscale.sessions.model import Comparison, Criterion

HOSTILE = ("=SUM(A1)", "<script>alert(1)</script>", "a|b *c* [d](e)", "@x")
FORMATS = ("table", "json", "csv", "xlsx", "md", "html")


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.texts, self.attributes = set(), [], set()
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes |= {name for name, _ in attributes}

    def handle_data(self, data):
        self.texts.append(data.strip())


def encoded(study, form, **detail):
    return aggregate_output(aggregate(study), Contents(**detail)).encoded(form)


def cells(data):
    return [
        cell
        for sheet in load_workbook(io.BytesIO(data))
        for row in sheet.iter_rows()
        for cell in row
    ]


def readable(data, form):
    return " ".join(str(cell.value) for cell in cells(data)) if form == "xlsx" else data.decode()


def hostile_study(with_criteria):
    study = replace(answered_study(HOSTILE, HOSTILE), title=HOSTILE[0], question=HOSTILE[1])
    if not with_criteria:
        return study
    study = replace(study, criteria=tuple(map(Criterion, HOSTILE)))
    nodes = [(), *((name,) for name in HOSTILE)]
    answers = (
        tuple(replace(it, under=node) for node in nodes for it in own.comparisons)
        for own in study.sessions
    )
    return replace(study, sessions=tuple(map(study.new_session, HOSTILE, answers)))


@pytest.mark.parametrize("with_criteria", [False, True])
def test_hostile_names_stay_text_in_every_format(with_criteria):
    study = hostile_study(with_criteria)
    markdown = (
        MarkdownIt("commonmark")
        .enable("table")
        .render(encoded(study, "md", breakdown=True).decode())
    )
    for page in (Page(encoded(study, "html", breakdown=True).decode()), Page(markdown)):
        assert set(HOSTILE) <= set(page.texts)
        assert not page.tags & {"script", "a", "em", "link", "img"} and not page.attributes & {
            "src",
            "href",
        }
    book = cells(encoded(study, "xlsx", breakdown=True))
    assert set(HOSTILE) <= {cell.value for cell in book} and "f" not in {
        cell.data_type for cell in book
    }
    table = {
        cell
        for row in csv.reader(io.StringIO(encoded(study, "csv").decode("utf-8-sig")))
        for cell in row
    }
    assert "'=SUM(A1)" in table and not any(cell.startswith(("=", "@")) for cell in table)
    assert json.loads(encoded(study, "json"))["objects"] == list(HOSTILE)


def test_odd_names_show_as_typed_in_the_terminal():
    text = encoded(
        answered_study(ODD_NAMES, ODD_NAMES), "table", breakdown=True, trust=True
    ).decode()
    assert all(text.count(name) > 10 for name in ODD_NAMES)


@pytest.mark.parametrize("form", FORMATS)
def test_simulated_and_sampled_results_say_so(form):
    outcome = aggregate(replace(answered_study("ABCDE"), simulated=True), samples=20)
    text = readable(aggregate_output(outcome, Contents()).encoded(form), form).lower()
    assert (
        ('"simulated": true' in text and '"exact": false' in text)
        if form == "json"
        else ("simulated" in text and "sampled" in text)
    )


@pytest.mark.parametrize("form", FORMATS)
def test_anonymous_hides_every_name(form):
    study = answered_study("ABC", ["Secret 1", "Secret 2", "Secret 3"])
    folder = stored(replace(study, sessions=(*study.sessions, study.new_session("Secret 4"))))
    (folder / "secret-5.yaml").write_text("[")
    arguments = [
        "--skip-invalid",
        "--trust",
        "--breakdown",
        "--competence",
        "Secret 1=2",
        "--without-expert",
        "Secret 3",
    ]
    result = run("aggregate", folder, "--anonymous", *arguments, "--format", form)
    text = readable(result.stdout_bytes, form)
    assert "Expert 2" in text and "secret" not in text.lower()


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_covers_a_decision(form):
    text = readable(encoded(load_example("decision"), form), form)
    assert (
        "Fitting out" in text
        and f"{aggregate(load_example('decision')).modified[0]:.8f}"[:5] in text
    )


def test_the_default_table_of_378_experts_is_about_a_screen():
    study = answered_study("ABCD", [f"E{k}" for k in range(378)])
    assert len(encoded(study, "table").splitlines()) < 28
    assert len(encoded(study, "table", all_experts=True).splitlines()) > 378


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize("source", ["hostile", "criteria", "frozen", "additive"])
def test_exported_comparisons_read_back_without_loss(source, suffix):
    if source == "frozen":
        study = load(ROOT / "tests" / "frozen" / "format-1-plain")
        study = replace(
            study,
            sessions=(replace(study.sessions[0], comparisons=study.sessions[0].comparisons[1:]),),
        )
    elif source == "additive":
        study = answered_study(("1.10", "NO", "'=q", "no"), (), kind="additive")
        answers = (Comparison("'=q", "NO", value=-0.1 - 0.2), Comparison("1.10", "no", value=0.0))
        study = replace(study, sessions=(study.new_session("007", answers),))
    else:
        study = hostile_study(source == "criteria")
    assert run("export", stored(study), "--output", f"out.{suffix}").exit_code == 0
    back = load(f"out.{suffix}")
    assert (back.title, back.names, back.kind, back.criteria) == (
        study.title,
        study.names,
        study.kind,
        study.criteria,
    )
    assert [(it.expert, it.comparisons) for it in back.sessions] == [
        (it.expert, it.comparisons) for it in study.sessions
    ]
    assert (
        back.experts == tuple(it for it in study.experts if it.competence)
        and back.simulated == study.simulated
    )


@pytest.mark.parametrize("criteria", [(), ("--criteria", "Cost", "Light")])
def test_the_filled_form_imports(criteria):
    assert run("new", "s", "--objects", "=A", "B", "C", *criteria, "--form").exit_code == 0
    assert "holds no answers" in run("import", "s/form.xlsx", "--into", "s").stderr
    book = load_workbook("s/form.xlsx")
    sheet = book["Form"]
    sheet["B4"] = "E9"
    for first, second, winner, strength, *_ in sheet.iter_rows(min_row=9):
        if first.value != "B":
            winner.value, strength.value = second.value, 2
    book.save("filled.xlsx")
    assert run("import", "filled.xlsx", "--into", "s").exit_code == 0
    study = load(Path("s"))
    assert study.sessions[0].expert == "E9" and aggregate(study).modified == pytest.approx(
        [0.2, 0.4, 0.4]
    )
