from pathlib import Path

import pytest
from support import write

from pairscale.sessions import load
from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import parse


@pytest.mark.parametrize(
    "text, wanted",
    [
        ("{value: 2,5}", {"value": "2,5"}),
        ("{Nörd 😀: 2,5, South: 3,25 }", {"Nörd 😀": "2,5", "South": "3,25"}),
        ("{2023: 5,5,2024: 6}", {"2023": "5,5", "2024": "6"}),
        ("{2023: 5, 2024: , 2025: 7}", {"2023": "5", "2024": "", "2025": "7"}),
        ("{2023: 5,2024: ,2025: 7}", {"2023": "5", "2024": "", "2025": "7"}),
        ("{2023: 5,2024 : }", {"2023": "5", "2024": ""}),
        ("{2023: 5, 2024, 2025: 7}", {"2023": "5", "2024": "", "2025": "7"}),
        ("{2023: 5,'2024'}", {"2023": "5", "2024": ""}),
        ("{competence: 2, 0: ''}", {"competence": "2,0"}),
    ],
)
def test_a_decimal_comma_is_told_from_a_key_of_digits(text, wanted):
    path = Path("a.yaml")
    entries = Reader(path).entries(parse(path, text), "")
    assert {key.text: value.text for key, value in entries} == wanted


def test_an_empty_figure_is_refused():
    text = (
        "format: pairscale-study/1\n"
        "title: Years\n"
        "objects: [2023, 2024, 2025]\n"
        "criteria:\n"
        "  - name: Sales\n"
        "    measured: {2023: 5, 2024: , 2025: 7}\n"
    )
    with pytest.raises(FileError, match="line 6: a figure must be a number"):
        load(write("study.yaml", text))
