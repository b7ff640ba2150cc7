"""The manual against the product: its links, and the output that it quotes."""

import re
import shlex
import tomllib

import pytest
from support import ROOT, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
WORKED_STUDY = (ROOT / "docs" / "worked-study.md").read_text("utf-8")
TRANSCRIPTS = re.findall(r"```console\n\$ pairscale (.*?)\n(.*?)```", WORKED_STUDY, re.DOTALL)


def words(text):
    """Without bars and without layout."""
    return " ".join(text.replace("▇", "").split())


def test_the_worked_study_quotes_what_the_commands_print(monkeypatch):
    monkeypatch.chdir(ROOT)
    assert len(TRANSCRIPTS) == WORKED_STUDY.count("```console") > 0
    for command, quoted in TRANSCRIPTS:
        printed = words(run(*shlex.split(command)).output)
        for line in quoted.splitlines():
            assert words(line) in printed, command


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#:]+)#?([^):]*)\)", page.read_text("utf-8")):
        target = page.parent / path
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_every_dependency_has_its_reason():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = project["optional-dependencies"]
    requirements = [*project["dependencies"], *extras["plot"], *extras["dev"]]
    names = {re.match(r"[\w.-]+", requirement)[0] for requirement in requirements}
    page = (ROOT / "docs" / "development.md").read_text("utf-8")
    assert [name for name in names - {"pairscale"} if f"`{name}`" not in page] == []
