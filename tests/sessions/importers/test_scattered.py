"""Whatever stands around a study's answers, reading gives those answers or asks."""

from scattered import known_answers, read_answers, scattered

from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.spreadsheet import inspect_spreadsheet
from pairscale.sessions.problems import ChoiceError

FILES = 400


def test_a_known_study_among_other_tables_is_read_right_or_asked_about():
    asked = []
    for seed in range(FILES):
        known, path, options = scattered(seed)
        inspection = inspect_spreadsheet(path, ImportOptions(**options))
        if isinstance(inspection.error, ChoiceError):
            asked.append(seed)
            continue
        assert inspection.error is None, f"seed {seed}"
        assert read_answers(inspection.study) == known_answers(known), f"seed {seed}"
    assert len(asked) < FILES / 20
