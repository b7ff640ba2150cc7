import pytest
from support import run

from pairscale.cli.main import pairscale


@pytest.mark.parametrize("command", pairscale.commands)
def test_the_help_of_each_command(command, snapshot):
    assert run(command, "--help").stdout == snapshot


def test_the_list_of_commands(snapshot):
    assert run("--help").stdout == snapshot
