import pytest
from table_files import TREE_MATRIX, TREE_NAMES, TREE_VALUES, read, square, upper_values, workbook

from pairscale.core import PairscaleError

OTHER_TABLES = {
    "table of priorities": ",Oak,Ash,Elm\nOak,.12,.67,.05\nAsh,.04,.22,.64\nElm,.84,.11,.31\n",
    "supermatrix": (
        ",Goal,Cost,Weight,Oak,Ash\nGoal,0,0,0,0,0\nCost,0.6,0,0,0.45,0\n"
        "Weight,0.4,0,0,0.55,0\nOak,0,0.3,0.85,0,0\nAsh,0,0.7,0.15,0,0\n"
    ),
    "wins": ",Oak,Ash,Elm\nOak,0,1,0\nAsh,0,0,1\nElm,1,0,0\n",
    "wins or points": ",Oak,Ash,Elm\nOak,,1,1\nAsh,0,,1\nElm,0,0,\n",
    "symmetric table": ",Oak,Ash,Elm\nOak,0,12,31\nAsh,12,0,7\nElm,31,7,0\n",
    "in words": ",Oak,Ash,Elm\nOak,same,more,less\nAsh,less,same,more\nElm,more,less,same\n",
    "four values": (
        ",Oak,Oak,Oak,Oak,Ash,Ash,Ash,Ash\nOak,1,1,1,1,2,3,4,5\nAsh,1/5,1/4,1/3,1/2,1,1,1,1\n"
    ),
}


@pytest.mark.parametrize("kind", OTHER_TABLES)
def test_a_table_of_something_else_is_refused_by_name(kind):
    with pytest.raises(PairscaleError, match=f"cells B2:.*{kind}"):
        read(OTHER_TABLES[kind])


@pytest.mark.parametrize("kind", OTHER_TABLES)
def test_beside_a_matrix_it_is_named_and_not_read(kind):
    study = read(f"{TREE_MATRIX}\n{OTHER_TABLES[kind]}")
    assert len(study.sessions) == 1
    assert upper_values(study) == TREE_VALUES
    assert any("B7:" in text for text in (*study.notes, *study.warnings))


def test_tables_of_uncalculated_formulas_share_one_warning():
    formulas = [[None, *TREE_NAMES], *([name, "=Z1", "=Z2", "=Z3"] for name in TREE_NAMES)]
    study = read(workbook({"P": square(TREE_NAMES, TREE_VALUES), "Q": formulas, "R": formulas}))
    assert upper_values(study) == TREE_VALUES
    (warning,) = study.warnings
    assert 'without stored values, in sheet "Q", cells B2:D4' in warning
    assert "The same goes for R!B2:D4" in warning
