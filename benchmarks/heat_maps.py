"""The five methods on real people with a known truth: students who judged cells in heat maps.

The data is by Tyler Wiederich and Susan Vanderplas: writeups/_data/stat218fall2025.csv in the
public repository TWiedRW/ch3-heat3d. It has no licence, so it is not shipped here. Give its path.

Each student compared one reference cell with four others, which their block decides. That is a
single tree, so this tests how the methods weigh people, and not how they weigh trees.
"""

import argparse
import csv
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
from measuring import print_headings, print_row

from pairscale.sessions.analysis.replay import replay_study
from pairscale.sessions.model import Comparison, Object, Study

METHODS = ("ordinary", "modified", "eigenvector", "average", "median")
COLUMNS = (
    "stage",
    "block",
    "user_id",
    "pair_id",
    "user_larger",
    "user_slider",
    "true_larger",
    "true_ratio",
)
REFERENCE = "Reference"
SAME = "Both values are the same"
EQUAL_PAIR = 5  # in the pairs before it the reference is the larger cell, and after it the smaller


def read_rows(path):
    """Those of the experiment itself, without the practice."""
    try:
        with path.open(newline="", encoding="utf-8") as file:
            reader = csv.DictReader(file)
            rows = list(reader)
    except (OSError, UnicodeDecodeError) as error:
        sys.exit(f"Cannot read {path}: {error}")
    missing = [name for name in COLUMNS if name not in (reader.fieldnames or ())]
    if missing:
        sys.exit(f"{path} has no column {missing[0]}. Give the path of stat218fall2025.csv.")
    return [row for row in rows if row["stage"] == "experiment"]


def other_cell(row):
    """With its truth, as a multiple of the reference."""
    name = f"Cell {row['pair_id']}"
    smaller_over_larger = float(row["true_ratio"])
    if int(row["pair_id"]) < EQUAL_PAIR:
        return Object(name, truth=smaller_over_larger)
    return Object(name, truth=1 / smaller_over_larger)


def chose_the_reference(row):
    pair = int(row["pair_id"])
    if pair == EQUAL_PAIR:
        # The file does not say which of these two is the reference. The capital stands for it.
        return row["user_larger"].isupper()
    is_right = row["user_larger"] == row["true_larger"]
    return is_right == (pair < EQUAL_PAIR)


def answer_in(row):
    """The slider gives the smaller cell in percent of the larger. At 0 that is no ratio: None."""
    other = other_cell(row).name
    if row["user_larger"] == SAME:
        return Comparison(REFERENCE, other, value=1.0)
    percent = float(row["user_slider"])
    if percent == 0:
        return None
    if chose_the_reference(row):
        return Comparison(REFERENCE, other, value=100 / percent)
    return Comparison(other, REFERENCE, value=100 / percent)


def block_study(rows):
    """One block, with each student's first answer to each pair."""
    cells = {row["pair_id"]: other_cell(row) for row in rows}
    study = Study("Heat maps", (Object(REFERENCE, truth=1.0), *cells.values()))
    answers = {}
    for row in rows:
        answer = answer_in(row)
        if answer is not None:
            answers.setdefault(row["user_id"], {}).setdefault(row["pair_id"], answer)
    sessions = [study.new_session(name, tuple(own.values())) for name, own in answers.items()]
    return replace(study, sessions=tuple(sessions))


def mean_errors(study, size):
    groups = replay_study(study, size).groups
    return [groups.error_range(method).mean for method in METHODS]


def print_errors(label, errors):
    """`errors` has a row for each block, and all blocks count alike."""
    ordinary, modified = np.transpose(errors)[:2]
    means = [f"{error:.1%}" for error in np.mean(errors, axis=0)]
    print_row(label, *means, f"{(modified < ordinary).sum()} of {len(errors)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path, help="of stat218fall2025.csv")
    blocks = {}
    for row in read_rows(parser.parse_args().path):
        blocks.setdefault(row["block"], []).append(row)
    studies = [block_study(rows) for rows in blocks.values()]
    sizes = [len(study.sessions) for study in studies]

    print(f"{sum(sizes)} people in {len(studies)} blocks. Data: Wiederich and Vanderplas.\n")
    print_headings("mean error [8]", *METHODS, "blocks where modified beats ordinary")
    print_errors("groups of 3", [mean_errors(study, 3) for study in studies])
    whole = [mean_errors(study, len(study.sessions)) for study in studies]
    print_errors(f"whole blocks of {min(sizes)} to {max(sizes)}", whole)


if __name__ == "__main__":
    main()
