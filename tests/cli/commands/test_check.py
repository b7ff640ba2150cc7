from support import run, run_json, session_yaml, write


def test_a_sound_study_passes(paper):
    result = run("check", paper)
    assert result.exit_code == 0
    assert result.stdout == "3 sessions read; 0 errors, 0 warnings.\n"


def test_a_broken_session_fails_with_its_line(paper):
    write(paper / "e4.yaml", "format: pairscale-session/1\nexpert: E4\n")
    result = run("check", paper)
    assert result.exit_code == 1
    assert "e4.yaml, line 1" in result.stderr


def test_a_misspelt_object_is_warned_of():
    write("s/a.yaml", session_yaml("{prefer: Oak, over: Ash, value: 2}"))
    write("s/b.yaml", session_yaml(expert="E2", objects="[Oak, Ash, Elmm]"))
    warning = run_json("check", "s")["warnings"][0]
    assert 'adds Elmm to the objects of the files before it. Did you mean "Elm"?' in warning
