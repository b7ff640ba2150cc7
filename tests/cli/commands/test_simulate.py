from pathlib import Path

from support import ROOT, run


def texts_in(folder):
    return {path.name: path.read_text("utf-8") for path in folder.iterdir()}


def test_the_bundled_respondents_are_what_the_command_makes():
    assert run("simulate", "made").exit_code == 0
    bundled = texts_in(ROOT / "sessions/examples/simulated")
    assert texts_in(Path("made")) == bundled
    assert len(bundled) == 19
    for text in bundled.values():
        assert "simulated: true" in text
