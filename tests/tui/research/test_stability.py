from pathlib import Path

from piloting import using


async def test_the_stability_simulation():
    async with using() as person:
        await person.press("s")
        assert "If every answer may be 50% off" in person.text
        assert "weights 1 2 3 4 5" in person.text

        await person.press("c", "tab", "tab")
        await person.type("1 2 4 8\n")
        await person.press("2")
        assert "11.36" in person.text
        assert "Answers up to 10% off" in person.text

        await person.press("3")
        assert "a backwards expert" in person.text
        await person.press("x", "end", "enter", "enter")
    assert "<svg" in Path("stability.svg").read_text()
