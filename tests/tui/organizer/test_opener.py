from piloting import using
from studies import OFFICE
from support import session_yaml, stored, write


async def test_browsing_to_a_folder_of_sessions():
    write("answers/e1.yaml", session_yaml("{prefer: Oak, over: Ash, value: 2}"))
    write("answers/.hidden.csv", "")
    write("answers/photo.png", "")
    async with using() as person:
        await person.press("o", "down", "enter")
        assert "Open the sessions in this folder e1.yaml ../ (up)" in person.words
        await person.press("enter")
        assert "Trees: 3 objects, 1 session" in person.text


async def test_a_picked_study_is_named_from_the_current_folder():
    stored(OFFICE, "office")
    async with using() as person:
        await person.press("o", "down", "enter")
        assert "0 sessions, in office" in person.text


async def test_a_typed_path_must_exist():
    async with using() as person:
        await person.press("o")
        await person.type("nowhere\n")
        assert "no such file" in person.words
