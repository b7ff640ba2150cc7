from pathlib import Path

from openpyxl import Workbook
from piloting import using
from support import session_yaml, write

from pairscale.sessions import load


async def test_opening_a_survey_asks_for_its_coding():
    write("survey.csv", "A vs B,A vs C,B vs C\n-4,-2,2\n")
    async with using() as person:
        await person.press("o", "down", "enter")
        assert "cannot be guessed" in person.words
        await person.press("enter")
        assert "A over B: 4 times" in person.words
        await person.press("t")
        assert "B over A: 4 times" in person.words
        await person.press("enter")
        assert "B comes first" in person.text
        await person.press("escape", "k", "enter")
    assert load("survey").sessions[0].comparisons[0].prefer == "B"


async def test_a_coding_can_come_from_a_file():
    survey = write("survey.csv", "A vs B,A vs C,B vs C\n-4,-2,2\n")
    async with using(survey) as person:
        await person.press("end", "enter")
        assert "A file of answer words" in person.text
        await person.type("words.csv\n")
        assert "words.csv" in person.text
        assert "that is right" not in person.text


async def test_more_options_name_the_objects():
    write("bare.csv", "1,3\n,1\n")
    async with using(Path("bare.csv")) as person:
        await person.press("m")
        await person.type("Oak\n\nAsh")
        await person.press("ctrl+s")
        assert "Oak over Ash: 3 times" in person.words


def matrix(title, names, *upper):
    """The rows of a titled matrix of three, with an empty row after it."""
    first, second, third = names.split()
    return [
        [title],
        ["", first, second, third],
        [first, 1, upper[0], upper[1]],
        [second, "", 1, upper[2]],
        [third, "", "", 1],
        [],
    ]


def table(*rows):
    return write("table.csv", "\n".join(",".join(map(str, row)) for row in rows))


def workbook(sheets, hidden=()):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        if name in hidden:
            sheet.sheet_state = "hidden"
    book.save("book.xlsx")
    return Path("book.xlsx")


NORTH = matrix("North", "Oak Ash Elm", 3, 5, 2)
SOUTH = matrix("South", "Oak Ash Elm", 2, 7, 4)
# With most of its diagonal missing, only the user can tell that this is a matrix.
UNSEEN = [["Oak", 1, 9, 5], ["Ash", "", "", 6], ["Elm"]]


async def accepted(person):
    await person.press("enter")
    return person.app.screen.study


def experts(study):
    return [session.expert for session in study.sessions]


async def test_parts_are_marked_in_the_sheet_and_listed():
    async with using(table(*NORTH, *SOUTH)) as person:
        assert "3 Oak 1[1 3 5 ]" in person.words
        assert "[1] expert: North B3:D5" in person.words
        assert "[2] expert: South B9:D11" in person.words
        assert "were taken as experts" in person.words
        assert "--" not in person.text
        await person.press("down")
        assert "11 Elm 2[ 1 ]" in person.words
        study = await accepted(person)
    assert experts(study) == ["North", "South"]
    assert study.sources == (Path("table.csv"),)
    assert "Open's key" in study.warnings[0]


async def test_the_list_switches_sheets_and_a_key_shows_those_without_parts():
    path = workbook({"One": NORTH, "Two": SOUTH, "Notes": [["Ask again in spring"]]})
    async with using(path) as person:
        await person.press("down")
        assert 'Sheet "Two" (2 of 3)' in person.words
        await person.press("s", "right")
        assert 'Sheet "Notes" (3 of 3) · A1: Ask again in spring' in person.words


async def test_a_role_is_given_changed_and_undone():
    async with using(table(*NORTH, *SOUTH)) as person:
        await person.press("down", "r", "end", "enter")
        assert "(2) unused B9:D11 you said so" in person.words
        await person.press("r", "enter")
        await person.type("West\n")
        assert "[2] expert: West" in person.words
        await person.press("u")
        assert "(2) unused" in person.words
        await person.press("u")
        assert "[2] expert: South" in person.words
        assert "undo" not in person.words


async def test_roles_make_a_decision():
    async with using(table(*NORTH, *SOUTH)) as person:
        await person.press("r", "down", "enter")
        await person.type("Shade\n")
        await person.press("down", "r", "down", "enter")
        await person.type("Timber\n")
        assert "[1] criterion: Shade" in person.words
        assert "[2] criterion: Timber" in person.words
        assert "2 criteria" in person.words


async def test_a_question_after_a_correction_waits_for_enter():
    async with using(table(*NORTH, *SOUTH)) as person:
        await person.press("r", "down", "enter")
        await person.type("Shade\n")
        assert "enter to the question" in person.words
        await person.press("enter", "enter")
        assert "that is right" in person.words


async def test_what_several_tables_are_is_asked_under_the_sheet():
    rows = [*matrix("Cost", "Oak Ash Elm", 3, 5, 2), *matrix("Quality", "Oak Ash Elm", 2, 7, 4)]
    async with using(table(*rows)) as person:
        assert "Oak 1[1 3 5 ]" in person.words
        assert "that is right" not in person.words
        await person.press("enter")
        assert "[2] criterion: Quality" in person.words


async def test_a_block_is_asked_for_and_chosen_anew():
    async with using(table(*NORTH, *matrix("Fruit", "Fig Plum Pear", 2, 7, 4))) as person:
        await person.press("down", "enter")
        assert "Fig over Pear: 7 times" in person.words
        await person.press("b", "enter")
        assert (await accepted(person)).names == ("Oak", "Ash", "Elm")


async def test_mirror_cells_that_disagree_are_asked_about():
    async with using(table(["", "Oak", "Ash"], ["Oak", 1, 3], ["Ash", 5, 1])) as person:
        await person.press("down", "enter")
        assert "Ash over Oak: 5 times" in person.words


async def test_cells_are_selected_where_nothing_was_found():
    async with using(table(*UNSEEN)) as person:
        assert "No comparisons were found" in person.words
        await person.press("space", "ctrl+end", "end")
        assert "A1:D3 is selected" in person.words
        await person.press("a", "enter")
        assert "Oak over Ash: 9 times" in person.words


async def test_an_added_range_keeps_the_other_parts_as_they_are():
    sheets = {"One": [*UNSEEN, [], *NORTH], "Two": SOUTH, "Old": matrix("", "Oak Ash Elm", 8, 8, 8)}
    async with using(workbook(sheets, hidden=["Old"])) as person:
        await person.press("r", "enter")
        await person.type("West\n")
        await person.press("a")
        await person.type("A1:D3\n")
        assert "4 parts: [3 to read] (1 left out)" in person.words
        study = await accepted(person)
    assert [session.comparisons[0].value for session in study.sessions] == [9, 3, 2]
    assert experts(study)[1] == "West"


async def test_a_range_is_corrected_and_keeps_its_role():
    async with using(table(*NORTH)) as person:
        await person.press("r", "enter")
        await person.type("West\n")
        await person.press("right", "shift+down", "shift+right", "e", "enter")
        assert "[1] expert: West B3:C4" in person.words
        assert (await accepted(person)).names == ("Oak", "Ash")


async def test_a_range_can_be_read_alone():
    async with using(table(*NORTH, *SOUTH)) as person:
        await person.press("down", "e", "tab", "enter", "down", "enter", "ctrl+s")
        study = await accepted(person)
    assert [session.comparisons[0].value for session in study.sessions] == [2]


async def test_a_range_that_cannot_be_read_changes_nothing():
    async with using(table(*NORTH)) as person:
        await person.press("a")
        await person.type("there\n")
        assert "is no range of cells" in person.words
        await person.press("ctrl+u")
        await person.type("X40:Z50\n")
        assert "Nothing was changed" in person.words
        await person.press("enter")
        assert "undo" not in person.words
        assert (await accepted(person)).names == ("Oak", "Ash", "Elm")


async def test_the_columns_of_a_list_are_corrected():
    rows = [["first", "second", "value", "later"], ["Oak", "Ash", 3, 7], ["Ash", "Elm", 2, 4]]
    async with using(table(*rows)) as person:
        await person.press("c")
        for field in ("First name A", "Second name B", "Value C"):
            assert field in person.words
        await person.press("tab", "tab")
        await person.type("later\n")
        assert "Oak over Ash: 7 times" in person.words


async def test_a_click_in_the_sheet_chooses_the_part():
    async with using(table(*NORTH, *SOUTH), size=(80, 40)) as person:
        await person.click("2[", nth=1)
        await person.press("r")
        assert "What is B9:D11?" in person.words


async def test_the_far_corner_of_a_large_sheet_is_reached():
    rows = [[f"c{number}" for number in range(800)], *([f"r{number}"] for number in range(3000))]
    async with using(table(*rows)) as person:
        await person.press("end")
        assert "ADT1: c799" in person.words
        await person.press("ctrl+end", "home")
        assert "A3001: r2999" in person.words


async def test_texts_are_not_markup():
    path = workbook({"a{b}": matrix("[/]", "[b]Oak [/] [@click=x]", 3, 5, 2)})
    async with using(path) as person:
        assert "[b]Oak [/] [@click=x]" in person.words
        await person.press("r", "enter")
        await person.type("[/red]\n")
        assert "expert: [/red]" in person.words
        await person.press("d")
        assert "[b]Oak over [/]: 3 times" in person.words


async def test_a_file_that_is_no_spreadsheet_has_no_sheet():
    path = write(
        "one.yaml", session_yaml("{prefer: Oak, over: Ash, value: 3}", objects="[Oak, Ash]")
    )
    async with using(path) as person:
        assert "Oak over Ash: 3 times" in person.words
        assert "add range" not in person.words
        assert experts(await accepted(person)) == ["E1"]


async def test_a_file_that_cannot_be_opened_says_why():
    async with using(write("broken.xlsx", "PK\x03\x04 and no more")) as person:
        assert "not read" in person.words
        await person.press("enter", "r", "a", "s", "right", "escape")
        assert "No study is open yet" in person.words
