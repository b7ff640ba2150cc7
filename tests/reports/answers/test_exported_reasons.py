import pytest
from revising import answered, second_round
from support import run, stored

from pairscale.sessions import load
from pairscale.sessions.model import Comparison


@pytest.mark.parametrize("name", ["answers.csv", "answers.xlsx"])
def test_an_export_reads_back_with_its_reasons(name):
    study = second_round()
    for reason in ("'quoted", "-1", "1/3", 'a, "b"; c', "Київ " * 200 + "x"):
        study = answered(study, "Design", Comparison("Rent", "Light", value=2, reason=reason))
    folder = stored(study)
    run("export", folder, "--output", name)
    assert "arning" not in run("import", name, "--into", "back").stderr
    back = {session.expert: session.comparisons for session in load("back").sessions}
    assert back == {session.expert: session.comparisons for session in load(folder).sessions}
    assert ",'=SUM(A1)\n" in run("export", folder).stdout
