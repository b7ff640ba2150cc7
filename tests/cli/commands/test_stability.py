from pathlib import Path

import pytest
from support import run, run_json

from pairscale.cli.commands.stability import FAMILY_NAMES
from pairscale.core.simulation.model import FAMILIES

COMMAND = ("stability", "--weights", 1, 2, 4, 8, "--delta", 10, 30, "--trials", 20)


def test_the_families_spelled_out_for_speed_are_the_real_ones():
    assert list(FAMILY_NAMES) == list(FAMILIES)


def test_the_json_and_the_plot():
    found = run_json(*COMMAND, "--plot", "curve.svg")
    assert found["delta"] == [10, 30]
    assert found["ordinary"] == pytest.approx([11.36, 34.97], abs=0.01)
    assert len(found["worst"]["modified"][1]) == 4
    assert len(found["trials"]) == 5
    assert "<svg" in Path("curve.svg").read_text()


def test_a_family_gives_the_weights():
    found = run_json("stability", "--family", "geometric", "--count", 3, "--delta", 10)
    assert found["weights"] == [1, 2, 4]
    assert found["trials"] == []


@pytest.mark.parametrize("form", ["table", "csv", "md", "html"])
def test_every_format_says_that_it_is_simulated(form):
    assert "simulated" in run(*COMMAND, "--format", form).stdout.lower()
