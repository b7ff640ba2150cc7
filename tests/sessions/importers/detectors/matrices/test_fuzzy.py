import pytest
from table_files import TREE_NAMES, TREE_VALUES, read, upper_values

IN_THREE_CELLS = (
    ",Oak,,,Ash,,,Elm,,\n"
    "Oak,1,1,1,2,3,4,1/8,1/7,1/6\n"
    "Ash,1/4,1/3,1/2,1,1,1,1,2,3\n"
    "Elm,6,7,8,1/3,1/2,1,1,1,1\n"
)
IN_ONE_CELL = (
    ";Oak;Ash;Elm\nOak;(1,1,1);(2,3,4);(1/8,1/7,1/6)\nAsh;;(1,1,1);(1,2,3)\nElm;;;(1,1,1)\n"
)


@pytest.mark.parametrize(
    "text",
    [
        IN_THREE_CELLS,
        IN_THREE_CELLS.replace("\n", "\n,l,m,u,l,m,u,l,m,u\n", 1),
        IN_THREE_CELLS.replace("1/4,1/3,1/2", "1/2,1/3,1/4"),
        IN_ONE_CELL,
    ],
)
def test_the_middle_values_are_read_with_a_note(text):
    study = read(text)
    assert study.names == TREE_NAMES
    assert upper_values(study) == TREE_VALUES
    assert "Of each fuzzy triple, the middle value was read." in study.notes
    assert not study.warnings


def test_a_triple_out_of_order_is_named_and_cuts_no_object_off():
    study = read(IN_THREE_CELLS.replace("6,7,8", "6,7,5"))
    assert upper_values(study) == TREE_VALUES
    assert study.warnings[0] == "The triples that start at cells B4 are not in order."
