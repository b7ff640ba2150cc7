import shlex
from dataclasses import replace
from pathlib import Path

import pytest
from studies import OFFICE
from support import ODD_NAMES

from pairscale.sessions.interview.invitation import invitation, shell_word


@pytest.mark.parametrize("name", [*ODD_NAMES, "Head Office", "it's", 'a "b" $HOME `c`!', "~"])
def test_the_command_gives_back_the_name_and_the_folder(name):
    folder = Path("my study").absolute()
    folder.mkdir()
    lines = invitation(replace(OFFICE, folder=folder), name).splitlines()
    commands = [shlex.split(line) for line in lines if line.startswith("    ")]
    assert commands == [
        ["pairscale", "ask", str(folder), "--expert", name],
        ["pairscale", "ask", ".", "--expert", name],
    ]


def test_quotes_suit_the_shell():
    assert shell_word("$HOME", is_windows=False) == "'$HOME'"
    assert shell_word(r"C:\My studies", is_windows=True) == r'"C:\My studies"'
