"""What must hold of a study's report in whichever format it is written."""

import csv
import io
import json
from dataclasses import replace
from html.parser import HTMLParser

import pytest
from hostile import HOSTILE, hostile_decision, hostile_study
from markdown_it import MarkdownIt
from openpyxl import load_workbook
from support import ODD_NAMES, answered_study, run, stored

from pairscale.reports.output import aggregate_output
from pairscale.reports.results.contents import Contents
from pairscale.sessions import aggregate, load_example

FORMATS = ("table", "json", "csv", "xlsx", "md", "html")


class ParsedHtml(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags = set()
        self.attributes = set()
        self.texts = set()
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, data):
        self.texts.add(data.strip())


def encoded(study, form, **contents):
    output = aggregate_output(aggregate(study), Contents(**contents))
    return output.encoded(form)


def workbook_cells(data):
    cells = []
    for sheet in load_workbook(io.BytesIO(data)):
        for row in sheet.iter_rows():
            cells += row
    return cells


def readable(data, form):
    if form == "xlsx":
        return " ".join(str(cell.value) for cell in workbook_cells(data))
    return data.decode()


@pytest.fixture(params=[hostile_study, hostile_decision])
def hostile(request):
    return request.param()


@pytest.mark.parametrize("form", ["html", "md"])
def test_hostile_names_stay_text_in_a_browser(hostile, form):
    text = encoded(hostile, form, breakdown=True).decode()
    if form == "md":
        text = MarkdownIt("commonmark").enable("table").render(text)
    page = ParsedHtml(text)
    assert set(HOSTILE) <= page.texts
    assert not page.tags & {"script", "a", "em", "link", "img"}
    assert not page.attributes & {"src", "href"}


def test_hostile_names_stay_text_in_a_workbook(hostile):
    cells = workbook_cells(encoded(hostile, "xlsx", breakdown=True))
    assert set(HOSTILE) <= {cell.value for cell in cells}
    assert "f" not in {cell.data_type for cell in cells}


def test_hostile_names_stay_text_in_csv(hostile):
    text = encoded(hostile, "csv").decode("utf-8-sig")
    cells = set()
    for row in csv.reader(io.StringIO(text)):
        cells.update(row)
    assert "'=SUM(A1)" in cells
    assert not any(cell.startswith(("=", "@")) for cell in cells)


def test_hostile_names_stay_as_typed_in_json(hostile):
    data = json.loads(encoded(hostile, "json"))
    assert data["objects"] == list(HOSTILE)


def test_odd_names_show_as_typed_in_the_terminal():
    study = answered_study(ODD_NAMES, ODD_NAMES)
    text = encoded(study, "table", breakdown=True, trust=True).decode()
    for name in ODD_NAMES:
        assert text.count(name) > 10


@pytest.mark.parametrize("form", FORMATS)
def test_simulated_and_sampled_results_say_so(form):
    study = replace(answered_study("ABCDE"), simulated=True)
    output = aggregate_output(aggregate(study, samples=20), Contents())
    text = readable(output.encoded(form), form).lower()
    if form == "json":
        assert '"simulated": true' in text
        assert '"exact": false' in text
    else:
        assert "simulated" in text
        assert "sampled" in text


@pytest.mark.parametrize("form", FORMATS)
def test_anonymous_hides_every_name(form):
    study = answered_study("ABC", ["Secret 1", "Secret 2", "Secret 3"])
    unanswered = study.new_session("Secret 4")
    folder = stored(replace(study, sessions=(*study.sessions, unanswered)))
    (folder / "secret-5.yaml").write_text("[")
    options = ["--anonymous", "--skip-invalid", "--trust", "--breakdown"]
    options += ["--competence", "Secret 1=2"]
    options += ["--without-expert", "Secret 3"]
    result = run("aggregate", folder, *options, "--format", form)
    text = readable(result.stdout_bytes, form)
    assert "Expert 2" in text
    assert "secret" not in text.lower()


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_covers_a_decision(form):
    study = load_example("decision")
    weight = aggregate(study).modified[0]
    leading_digits = f"{weight:.8f}"[:5]
    text = readable(encoded(study, form), form)
    assert "Fitting out" in text
    assert leading_digits in text


def test_the_default_table_of_378_experts_is_about_a_screen():
    study = answered_study("ABCD", [f"E{k}" for k in range(378)])
    by_default = encoded(study, "table").splitlines()
    with_all = encoded(study, "table", all_experts=True).splitlines()
    assert len(by_default) < 38
    assert len(with_all) > 378
