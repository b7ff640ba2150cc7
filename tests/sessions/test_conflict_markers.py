import pytest
from accidents import ASH_ELM, OAK_ELM, trees, unmerged
from study_files import finish, load_error
from support import session_yaml, write

from pairscale.core import PairscaleError
from pairscale.sessions.conflict_markers import merge_sides


def test_each_side_is_whole_and_the_ancestor_is_in_neither():
    text = unmerged("a\n", "b\n||||||| base\nc", "d") + unmerged("e\n", "f", "g")
    ours, theirs = merge_sides(text)
    assert (ours.label, ours.text) == ("HEAD", "a\nb\ne\nf\n")
    assert (theirs.label, theirs.text) == ("laptop", "a\nd\ne\ng\n")


@pytest.mark.parametrize("encoding, line_end", [("utf-8", "\n"), ("utf-16", "\r\n")])
def test_markers_are_named_with_their_line(encoding, line_end):
    text = unmerged(session_yaml(), f"  - {ASH_ELM}", f"  - {OAK_ELM}")
    folder = trees()
    write("s/mine.yaml", text.replace("\n", line_end), encoding)
    assert "mine.yaml, line 6: git could not merge this file" in load_error(folder)
    with pytest.raises(PairscaleError, match="conflict markers"):
        finish(folder, "E1")


def test_a_merge_that_was_half_finished_by_hand():
    folder = trees(e1=session_yaml(ASH_ELM) + ">>>>>>> 1a2b3c4 (Fix: typo)\n")
    assert "delete the markers" in load_error(folder)


def test_markers_in_a_table_are_not_read_as_cells():
    table = write("a.csv", unmerged(",A,B\n", "A,1,2\nB,1/2,1", "A,1,3\nB,1/3,1"))
    assert "line 2: git could not merge" in load_error(table)
