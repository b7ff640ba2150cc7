from support import run


def test_without_a_terminal_the_papers_results_are_printed():
    assert "0.5637" in run().stdout


def test_without_a_terminal_a_studys_results_are_printed_plainly(paper):
    printed = run(paper).stdout
    assert "0.5637" in printed
    assert "\x1b" not in printed
