import csv
import os
import subprocess
from pathlib import Path

import pytest
from support import open_token, run, run_json

from pairscale.sessions.folder.links.book import LinkBook
from pairscale.sessions.folder.roster.roster_changes import rename_expert
from pairscale.sessions.user_state import STATE_VARIABLE


def urls(*words):
    return {link["expert"]: link["url"] for link in run_json("invite", *words)["links"]}


def test_the_experts_get_whole_links_and_the_address_is_said_to_be_local(paper, monkeypatch):
    monkeypatch.setenv("COLUMNS", "30")
    result = run("invite", paper)
    assert result.stdout.splitlines() == [f"{name}  {url}" for name, url in urls(paper).items()]
    assert list(urls(paper)) == ["E1", "E2", "E3"]
    assert "only works on this computer" in result.stderr
    assert run("check", paper).stdout == "3 sessions read; 0 errors, 0 warnings.\n"


def test_the_address_is_remembered(paper):
    given = urls(paper, "--open", "--public-url", "https://example.org/a/")
    assert given == {None: f"https://example.org/a/{open_token(LinkBook(paper))}"}
    assert urls(paper, "--open") == given
    assert "this computer" not in run("invite", paper).stderr


@pytest.mark.parametrize(
    "address",
    ["", "example.org", "ftp://a", "http://a:x", "http://a/?b", "http://u@a", "http://0.0.0.0:1"],
)
def test_a_bad_address_makes_no_link(paper, address):
    assert "Links cannot start with" in run("invite", paper, "--public-url", address).stderr
    assert LinkBook(paper).is_unused()


def test_names_mean_the_studys_experts_and_near_misses_are_told(paper):
    rename_expert(paper, "E1", "Finance")
    assert list(urls(paper, "e1", "FINANCE", "e2")) == ["Finance", "E2"]
    assert 'Did you mean "Finance"?' in run("invite", paper, "Finanse").stderr
    assert "Finanse" in urls(paper)
    run("invite", paper, "Finanse", "--revoke")
    assert "Finanse" not in urls(paper)
    assert run("invite", paper, " ").exit_code == 1


def test_revoking_takes_names_the_open_link_or_all(paper):
    urls(paper, "E1", "E2", "E3", "--open")
    assert run("invite", paper, "E1", "Nobody", "--revoke").exit_code == 1
    assert run_json("invite", paper, "e1", "--revoke")["revoked"] == ["E1"]
    assert run_json("invite", paper, "--open", "--revoke")["revoked"] == [None]
    assert run_json("invite", paper, "--revoke")["revoked"] == ["E2", "E3"]


def test_a_further_link_is_announced(paper, monkeypatch):
    urls(paper)
    monkeypatch.setenv(STATE_VARIABLE, "elsewhere")
    assert "a further link for E1" in run("invite", paper, "E1").stderr


def test_the_csv_is_private_and_keeps_names_as_text(paper):
    Path("links.csv").write_text("old")
    run("invite", paper, "=1+1", 'Ф, "і"', "--output", "links.csv")
    rows = list(csv.reader(Path("links.csv").read_text("utf-8-sig").splitlines()))
    assert [row[0] for row in rows] == ["expert", "'=1+1", 'Ф, "і"']
    assert rows[1][1] == urls(paper)["=1+1"]
    assert os.name == "nt" or Path("links.csv").stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("name", ["study.yaml", ".study.yaml.links", ".", "no/such.txt"])
def test_the_output_replaces_nothing_of_the_study(paper, name):
    assert run("invite", paper, "--format", "table", "-o", paper / name).exit_code == 1
    assert list(urls(paper)) == ["E1", "E2", "E3"]


def test_git_takes_no_secret(paper, monkeypatch):
    monkeypatch.setenv(STATE_VARIABLE, "state")
    subprocess.run(["git", "init", "-q"], check=True)
    assert "synced" in run("invite", paper, "-o", paper / "my [1] links.csv").stderr
    run("invite", paper, "-o", "links.json")
    subprocess.run(["git", "add", "-A"], check=True)
    staged = subprocess.check_output(["git", "diff", "--cached"], text=True)
    assert "paper/study.yaml" in staged
    assert "state/links" not in staged
    for url in urls(paper).values():
        assert url.rpartition("/")[2] not in staged


def test_a_code_fits_the_terminal_and_stays_out_of_json(paper):
    code = run("invite", paper, "--open", "--qr").stdout.splitlines()[3:]
    assert (len(code), len(code[0])) == (21, 41)
    assert len(urls(paper, "--open", "--qr")) == 1
