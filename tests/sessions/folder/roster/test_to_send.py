from support import stored

from pairscale.sessions import load_example
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.roster.to_send import save_experts_copy, save_to_send


def test_the_copy_shows_figures_but_not_their_areas():
    study = load_definition(stored(load_example("simulated")))
    path = save_experts_copy(study)
    assert "truth" not in path.read_text()
    assert load_definition(path).objects[0].figure == study.objects[0].figure


def test_a_changed_file_is_not_replaced(paper):
    study = load_definition(paper)
    paths = [save_to_send(study, "a.txt", "E1", data) for data in (b"1", b"1", b"2")]
    assert [path.name for path in paths] == ["a-e1.txt", "a-e1.txt", "a-e1-2.txt"]
