import inspect
from dataclasses import fields
from pathlib import Path

import pytest
from spreadsheets import csv_file, matrix
from support import ROOT, run

from pairscale.cli.main import pairscale
from pairscale.core import PairscaleError
from pairscale.sessions import aggregate, load
from pairscale.sessions.importers.options import ImportOptions

FIELDS = [field.name for field in fields(ImportOptions)]
EVERY_OPTION = ImportOptions(
    answers="position",
    positions=9,
    objects=("Oak", "Elm"),
    first_column="D",
    mirror="mean",
    block="2",
    transpose=True,
    kind="additive",
    expert="E7",
    encoding="cp1251",
    read_as="criteria",
    ranges=("A1:C3", "A5:C7"),
    columns="first=B,second=C",
    roles=("A1:C3=goal",),
)


@pytest.fixture
def options_used(monkeypatch):
    """The options with which files were looked for. None is found."""
    used = []

    def input_files(_paths, options):
        used.append(options)
        raise PairscaleError("No files.")

    monkeypatch.setattr("pairscale.sessions.folder.load.input_files", input_files)
    return used


def test_the_example_sets_every_option():
    unset = ImportOptions()
    assert [name for name in FIELDS if getattr(EVERY_OPTION, name) == getattr(unset, name)] == []


def test_load_passes_on_every_option(options_used):
    with pytest.raises(PairscaleError, match="No files"):
        load("a.yaml", **vars(EVERY_OPTION))
    assert options_used == [EVERY_OPTION]


def test_the_page_names_every_keyword():
    page = (ROOT / "docs" / "library.md").read_text("utf-8")
    assert list(inspect.signature(load).parameters) == ["paths", *FIELDS, "skip_invalid"]
    assert [name for name in FIELDS if f"| `{name}` | `--" not in page] == []


@pytest.mark.parametrize("command", ["aggregate", "check", "inspect", "export", "import --into s"])
def test_each_command_that_reads_passes_on_every_option(command, options_used):
    name, *words = command.split()
    flags = {param.name: param.opts[0] for param in pairscale.commands[name].params}
    for field, value in vars(EVERY_OPTION).items():
        if value is True:
            words.append(flags[field])
        elif isinstance(value, tuple):
            words += [f"{flags[field]}={item}" for item in value]
        else:
            words += [flags[field], value]
    run(name, "a.yaml", *words)
    assert options_used == [EVERY_OPTION]


def test_values_may_come_as_a_program_has_them(options_used):
    with pytest.raises(PairscaleError, match="No files"):
        load(
            "a.csv",
            answers=Path("words.csv"),
            objects=" Oak ",
            block=2,
            ranges="A1:C3",
            columns={"first": "B", "second": "C"},
            roles={"A1:C3": "goal"},
        )
    expected = ImportOptions(
        answers="words.csv",
        objects=("Oak",),
        block="2",
        ranges=("A1:C3",),
        columns="first=B,second=C",
        roles=("A1:C3=goal",),
    )
    assert options_used == [expected]


def test_the_options_act_on_the_file():
    path = csv_file("m.csv", [*matrix((4, 2, 1)), *matrix((6, 3, 1))])
    outcome = aggregate(load(path, ranges="B7:D9", transpose=True, expert="E7"))
    assert outcome.experts == ["E7"]
    assert outcome.ordinary == pytest.approx([1 / 9, 2 / 9, 6 / 9])


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"mirror": "uper"}, 'mirror cannot be "uper". Did you mean "upper"?'),
        ({"read_as": "x"}, 'read_as cannot be "x". Use one of criteria and experts.'),
        ({"kind": "x"}, 'kind cannot be "x". Use one of multiplicative and additive.'),
        ({"positions": "9"}, "positions takes a whole number, not '9'."),
        ({"block": 1.5}, "block takes a whole number, not 1.5."),
        ({"transpose": "no"}, "transpose takes True or False, not 'no'."),
        ({"objects": [1, 2]}, "objects takes a string or a list of strings, not [1, 2]."),
        ({"ranges": 3}, "ranges takes a string or a list of strings, not 3."),
        ({"first_column": 3}, "first_column takes a string, not 3."),
    ],
)
def test_a_wrong_value_is_refused(keywords, message):
    with pytest.raises(PairscaleError) as caught:
        load("a.csv", **keywords)
    assert str(caught.value) == message
