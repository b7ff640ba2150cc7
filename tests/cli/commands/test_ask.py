from support import run


def test_without_a_terminal_it_says_so(paper):
    result = run("ask", paper, "--expert", "E1")
    assert result.exit_code == 1
    assert "needs a terminal" in result.stderr
