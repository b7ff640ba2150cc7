import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest
from support import open_token, session_yaml, write

from pairscale.core.errors import PairscaleError
from pairscale.sessions import load_example
from pairscale.sessions.folder.answering.session_store import SessionStore
from pairscale.sessions.folder.create import create
from pairscale.sessions.folder.editing.edit import plan_edit
from pairscale.sessions.folder.links import book as links
from pairscale.sessions.folder.links.book import ANYONE, LinkBook, NameTakenError, StudyFullError
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.roster import roster_changes
from pairscale.sessions.user_state import STATE_VARIABLE, state_folder

FROZEN = Path(__file__).parents[3] / "frozen" / "links-1"
FROZEN_TOKEN = "kutv267t7giplvc3kfrgtuoi3hef6tse"


def token_for(path, name):
    return LinkBook(path).personal([name])[name]


def owner(path, token):
    holder = LinkBook(path).holder(token)
    return holder and holder.expert


def start(path, name):
    store = SessionStore(load_definition(path), name)
    store.save(store.session)
    store.close()


def test_a_link_is_the_same_each_time_and_opens_one_expert(paper):
    tokens = LinkBook(paper).personal(["E1", "E2"])
    assert LinkBook(paper / "study.yaml").personal(["E2", "E1"]) == tokens
    assert [owner(paper, token) for token in tokens.values()] == ["E1", "E2"]
    assert len(tokens["E1"]) == 32
    assert LinkBook(paper).holder(open_token(LinkBook(paper))).is_open
    for wrong in ("", tokens["E1"][:-1], tokens["E1"].upper(), "\ud800"):
        assert owner(paper, wrong) is None


def test_revoking_is_seen_at_once_and_spares_the_others(paper):
    server = LinkBook(paper)
    tokens = server.issue(["E1", "E2", ANYONE]).tokens
    assert LinkBook(paper).revoke(["E1", "E3"]) == ["E1"]
    assert server.holder(tokens["E1"]) is None
    assert server.holder(tokens["E2"]).expert == "E2"
    assert token_for(paper, "E1") != tokens["E1"]
    assert LinkBook(paper).revoke() == ["E2", ANYONE, "E1"]
    assert server.holder(tokens[ANYONE]) is None


def test_the_frozen_sample_opens_and_its_key_gives_the_link_again(tmp_path):
    folder = shutil.copytree(FROZEN, tmp_path / "copy")
    assert owner(folder, FROZEN_TOKEN) == "Фінанси"
    (state_folder() / "links").mkdir(parents=True)
    (state_folder() / "links" / "key").write_bytes(bytes(range(32)))
    assert token_for(folder, "Фінанси") == FROZEN_TOKEN


def test_links_outlive_a_move_and_another_computer_makes_a_further_one(paper, monkeypatch):
    token = token_for(paper, "E1")
    moved = paper.rename(paper.with_name("moved"))
    assert token_for(moved, "E1") == token
    monkeypatch.setenv(STATE_VARIABLE, str(moved.with_name("other-state")))
    issued = LinkBook(moved).issue(["E1", "E2"])
    assert issued.further == ["E1"]
    assert owner(moved, token) == owner(moved, issued.tokens["E1"]) == "E1"
    LinkBook(moved).revoke(["E1"])
    assert owner(moved, token) is owner(moved, issued.tokens["E1"]) is None


def test_links_work_where_no_key_can_be_kept(paper, monkeypatch):
    monkeypatch.setenv(STATE_VARIABLE, str(paper / "study.yaml" / "state"))
    assert owner(paper, token_for(paper, "E1")) == "E1"


@pytest.mark.skipif(os.name == "nt", reason="Unix rights")
def test_the_folder_holds_no_secret_and_the_key_is_private(paper):
    paper.chmod(0o2777)
    umask = os.umask(0)
    try:
        token = token_for(paper, "E1")
    finally:
        os.umask(umask)
    key = state_folder() / "links" / "key"
    assert key.stat().st_mode & 0o777 == 0o600
    for path in paper.iterdir():
        assert token.encode() not in path.read_bytes()
        assert key.read_bytes() not in path.read_bytes()


def test_studies_share_no_links_in_one_folder_nor_one_after_the_other(paper):
    other = shutil.copy(paper / "study.yaml", paper / "other.yaml")
    token = token_for(paper / "study.yaml", "E1")
    assert owner(other, token) is None
    for path in paper.glob("[!.]*"):
        path.unlink()
    create(load_example("paper"), paper)
    assert owner(paper, token) is None


def test_a_link_follows_a_rename_even_if_the_name_is_reused(paper):
    token = token_for(paper, "E1")
    roster_changes.rename_expert(paper, "E1", "Finance")
    roster_changes.add_expert(paper, "E1")
    assert owner(paper, token) == "Finance"
    assert token_for(paper, "Finance") == token != token_for(paper, "E1")


def test_a_merged_experts_link_ends(paper):
    tokens = LinkBook(paper).personal(["E1", "E2"])
    said = roster_changes.merge_experts(roster_changes.plan_merger(paper, "E1", "E2"), "E2")
    assert "The link of E1 is revoked" in said
    assert [owner(paper, token) for token in tokens.values()] == [None, "E2"]


@pytest.mark.parametrize("in_editor", [True, False])
def test_a_removed_name_that_is_reused_has_no_link(paper, in_editor):
    roster_changes.add_expert(paper, "Legal")
    token = token_for(paper, "Legal")
    before = load_definition(paper)
    after = replace(before, experts=before.experts[:-1])
    plan_edit(before, after).save()
    if in_editor:
        roster_changes.update_links(before, after)
        assert owner(paper, token) is None
    roster_changes.add_expert(paper, "Legal")
    assert owner(paper, token) is None


def test_a_study_without_links_gets_no_file_for_them(paper):
    roster_changes.rename_expert(paper, "E1", "Finance")
    assert LinkBook(paper).revoke() == []
    assert not list(paper.glob("*links*"))


@pytest.mark.parametrize("name", ["e2", " E1 ", "FINANCE", "legal", "sales", "Ｅ３", "by hand"])
def test_nobody_joins_under_a_name_that_is_or_was_taken(paper, name):
    roster_changes.rename_expert(paper, "E1", "Finance")
    study = load_definition(paper)
    book = LinkBook(paper)
    assert owner(paper, book.join(study, " Legal ")) == "Legal"
    start(paper, "Sales")
    objects = "[" + ", ".join(study.names) + "]"
    write(paper / "x.yaml", session_yaml(expert="By Hand", objects=objects, study=study.title))
    with pytest.raises(NameTakenError):
        book.join(study, name)


@pytest.mark.parametrize("name", ["", " \u200b", "x" * 301])
def test_joining_needs_a_name(paper, name):
    with pytest.raises(PairscaleError, match="1 to 300"):
        LinkBook(paper).join(load_definition(paper), name)


def test_the_limit_of_experts_holds(paper, monkeypatch):
    monkeypatch.setattr(links, "MOST_EXPERTS", 4)
    book = LinkBook(paper)
    open_token(book)
    book.join(load_definition(paper), "Legal")
    with pytest.raises(StudyFullError):
        book.join(load_definition(paper), "Sales")
    with pytest.raises(StudyFullError):
        book.personal(["Sales"])
    assert len(book.personal(["E1", "Legal"])) == 2


JOINING = """
import sys
from pathlib import Path
from pairscale.sessions.folder.links.book import LinkBook, NameTakenError, load_definition
book, study = LinkBook(Path(sys.argv[1])), load_definition(Path(sys.argv[1]))
for number in range(30):
    try:
        print(book.join(study, f"Guest {number}"))
    except NameTakenError:
        pass
"""


def test_each_name_has_one_winner_among_processes(paper):
    def run(_):
        return subprocess.check_output([sys.executable, "-c", JOINING, paper], text=True).split()

    with ThreadPoolExecutor(3) as pool:
        tokens = [token for won in pool.map(run, range(3)) for token in won]
    assert len(tokens) == 30
    assert {owner(paper, token) for token in tokens} == {f"Guest {n}" for n in range(30)}


def test_one_name_has_one_winner_among_threads(paper):
    book = LinkBook(paper)
    study = load_definition(paper)
    with ThreadPoolExecutor(8) as pool:
        tries = [pool.submit(book.join, study, name) for name in ["Legal", "LEGAL"] * 8]
    assert sum(one.exception() is None for one in tries) == 1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("links\n", "line 1: this list of links is damaged"),
        ("format: pairscale-links/1\n[1]\n", "line 2: this list of links is damaged"),
        ("format: pairscale-links/2\n", "newer Pairscale"),
    ],
)
def test_a_file_that_cannot_be_read_is_left_as_it_is(paper, text, words):
    write(paper / ".study.yaml.links", text)
    with pytest.raises(PairscaleError, match=words):
        token_for(paper, "E1")
    assert (paper / ".study.yaml.links").read_text() == text
