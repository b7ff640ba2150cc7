from pathlib import Path

from piloting import using
from support import ODD_NAMES, answered_study, session_yaml, stored, write

TREES = """\
format: pairscale-study/1
title: Trees
objects: [Oak, Ash, Elm]
experts: [E1, E2]
"""


async def test_the_board_follows_the_folder():
    finished = session_yaml(
        "{prefer: Oak, over: Ash, value: 2}",
        "{prefer: Ash, over: Elm, value: 2}",
        "{prefer: Oak, over: Elm, value: 2}",
    )
    misspelt = session_yaml("{prefer: Oak, over: Asj, value: 2}", expert="E2")
    write("s/study.yaml", TREES)

    async with using(Path("s"), (120, 24)) as person:
        await person.press("b")
        assert "0 of 2 experts done" in person.text

        write("s/a.yaml", finished)
        write("s/b.yaml", misspelt)
        await person.wait_for("BROKEN, line 6")
        assert "1 of 2 experts done" in person.words
        assert "3/3 0.05 done, good" in person.words


async def test_odd_names_show_as_typed():
    folder = stored(answered_study(ODD_NAMES, ODD_NAMES))
    async with using(folder, (440, 70)) as person:
        await person.press("b")
        for name in ODD_NAMES:
            assert name in person.text
