import re

from piloting import using


async def test_other_experts_and_competences_reuse_the_sums(paper, monkeypatch):
    async with using(paper) as person:
        await person.press("r", "8")
        monkeypatch.setattr("pairscale.core.solve.rate_all", None)

        await person.press("ctrl+end", "up", "space")
        assert "0.5260" in person.text
        assert "-0.0377" in person.text

        await person.press("z", "c")
        await person.type("100\n")
        await person.press("3")
        share = re.search(r"E2 +([\d.]+)%", person.text)[1]
        assert float(share) > 90


async def test_objects_can_be_left_out_until_two_remain(paper):
    async with using(paper) as person:
        await person.press("r", "8", "ctrl+end", "up", "up", "up", "space", "1")
        weighed = re.findall(r"(A\d) +0\.\d{4}", person.text)
        assert weighed == ["A1", "A2", "A3"]

        await person.press("8", "up", "space", "up", "space")
        assert "At least two objects" in person.text
