"""Every kind of report in every format, as the commands write it."""

import io
import re
import shlex
from functools import partial

import pytest
import studies
from openpyxl import load_workbook
from support import run, stored

from pairscale.sessions import load_example
from pairscale.sessions.figure_study import simulated_study

FORMATS = ("table", "json", "csv", "xlsx", "md", "html")
STUDIES = {
    "paper": partial(load_example, "paper"),
    "decision": partial(load_example, "decision"),
    "drinks": partial(load_example, "drinks"),
    "figures": partial(simulated_study, 4, 4),
    "messy": studies.messy,
    "troubled": studies.troubled,
    "additive": studies.additive,
    "pooled": studies.pooled,
    "lone": studies.lone_expert,
    "two": studies.two_objects,
    "many": studies.many_experts,
    "at-odds": studies.methods_at_odds,
    "unfinished": studies.unfinished_decision,
    "factors": studies.weighed_factors,
}
IN_EVERY_FORMAT = [
    "aggregate paper --trust --trees-of E2 --rated-by E1",
    "aggregate messy --trust",
    "aggregate decision --trust",
    "aggregate factors --trust",
    "replay figures --group-size 2",
    "stability --weights 1 2 4 --delta 10 30 --trials 20",
]
ONCE = [
    "aggregate paper",
    "aggregate paper --samples 5 --all-experts",
    "aggregate messy --anonymous --equal-voice --drop-all-equal --competence Early=3",
    "aggregate messy --without-expert Flat --without-object Space --format md",
    "aggregate additive --trust --trees-of E1 --tree 2",
    "aggregate pooled --trust --breakdown",
    "aggregate lone --trust --breakdown",
    "aggregate two --trust",
    "aggregate many --trust",
    "aggregate at-odds",
    "aggregate troubled --why Battery",
    "aggregate decision --why 'Old mill'",
    "aggregate decision --ideal --criterion Commute",
    "aggregate unfinished",
    "aggregate unfinished --partial",
    "aggregate unfinished --partial --format json",
    "aggregate factors --anonymous --criterion Safety",
    "aggregate factors --ideal",
    "aggregate factors --without-object Rent",
    "check factors",
    "replay factors",
    "revise factors --criterion Rent --disputed 1",
    "check messy",
    "replay drinks",
    "replay figures --max-groups 2 --steps 'Simulated 1'",
    "stability --weights 1 3 --delta 20 --kind additive --experts 2 --matrices",
    "export paper",
    "export decision --format xlsx",
]


def workbook_text(data):
    lines = []
    for sheet in load_workbook(io.BytesIO(data)):
        widths = {letter: column.width for letter, column in sheet.column_dimensions.items()}
        lines.append(f"[{sheet.title}] {widths}")
        for row in sheet.iter_rows():
            cells = [cell_text(cell) for cell in row]
            lines.append(" | ".join(cells).rstrip(" |"))
        for rule in sheet.data_validations.dataValidation:
            lines.append(f"{rule.sqref}: {rule.type} {rule.formula1}")
    return "\n".join(lines)


def cell_text(cell):
    if cell.value is None:
        return ""
    text = str(cell.value)
    if cell.number_format != "General":
        text += f" ({cell.number_format})"
    if cell.font.bold:
        text = f"*{text}*"
    return text


def steady(text):
    """Without the day, the version, and the last digits, which differ between processors."""
    text = re.sub(r"Made with Pairscale .*\d", "Made with Pairscale", text)
    long_number = r"-?\d+\.\d{10,}(?:e-\d+)?|-?\d(?:\.\d+)?e-[1-9]\d"
    return re.sub(long_number, lambda match: str(round(float(match[0]), 8) + 0.0), text)


def transcript(command):
    arguments = shlex.split(command)
    if arguments[1] in STUDIES:
        stored(STUDIES[arguments[1]](), arguments[1])
    result = run(*arguments)
    if "xlsx" in arguments:
        output = workbook_text(result.stdout_bytes)
    else:
        output = result.stdout
    return steady(f"{output}\n--- exit {result.exit_code}\n{result.stderr}")


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("command", IN_EVERY_FORMAT)
def test_every_format(command, form, snapshot):
    assert transcript(f"{command} --format {form}") == snapshot


@pytest.mark.parametrize("command", ONCE)
def test_other_studies_and_options(command, snapshot):
    assert transcript(command) == snapshot


@pytest.mark.parametrize("name", ["paper", "additive", "decision", "factors"])
def test_the_blank_form(name, snapshot):
    folder = stored(STUDIES[name]())
    run("new", folder, "--form")
    assert workbook_text((folder / "form.xlsx").read_bytes()) == snapshot
