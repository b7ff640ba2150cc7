from pathlib import Path

import pytest
from support import run, run_json

from pairscale.sessions.examples import example_folder

SIMULATED = example_folder("simulated")
DRINKS = example_folder("drinks")


def test_all_816_groups():
    found = run_json("replay", SIMULATED, "--steps", "Simulated 1", "--plot", "errors.png")
    assert found["groups"] == 816
    assert len(found["each_group"]) == 816
    assert sum(found["wins"].values()) == 816
    assert found["simulated"]

    error_after_last_step = found["steps"][-1]["errors"]["modified"]
    own_error = found["each_expert"][0]["modified"]["error"]
    assert error_after_last_step == pytest.approx(own_error)
    assert Path("errors.png").read_bytes().startswith(b"\x89PNG")


def test_a_sample_of_the_groups():
    text = run("replay", SIMULATED, "--max-groups", "50", "--without-object", "Figure A").stdout
    assert "SIMULATED" in text
    assert "SAMPLED from 816" in text
    assert "(its Table 5)" in text


def test_saatys_drinks():
    assert run_json("replay", DRINKS)["groups"] == 1
    lines = run("replay", DRINKS, "--format", "csv").stdout.splitlines()
    assert len(lines) == 3
