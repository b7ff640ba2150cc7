"""Kill a real server at random moments under load, and look for every acknowledged answer.

    .venv/bin/python benchmarks/server_kills.py [KILLS]

An answer is acknowledged once the status line of its reply has come. After each SIGKILL, every file
is read, and each answer so far must be there with its pair, winner, grade and scale.
"""

import http.client
import json
import os
import random
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from link_client import PATIENCE, LinkClient, serving

from pairscale.sessions import load
from pairscale.sessions.folder.create import create
from pairscale.sessions.folder.links.book import LinkBook, link_url
from pairscale.sessions.model import Object, Study
from pairscale.sessions.user_state import STATE_VARIABLE

EXPERTS = 20
KILLS_PER_STUDY = 5
LONGEST_LOAD = 0.4  # seconds
STUDY = Study("Kills", tuple(Object(f"O{i}") for i in range(30)))


def essence(prefer, over, grade, scale):
    if grade == 1:
        return *sorted([prefer, over]), grade, scale
    return prefer, over, grade, scale


def as_sent(fields):
    left, right = json.loads(bytes.fromhex(fields["pair"]))
    position = int(fields["answer"])
    if position > 0:
        left, right = right, left
    return essence(left, right, abs(position) + 1, int(fields["scale"]))


def count_lost(study, acknowledged):
    """`acknowledged` has, by expert, the fields of the forms that the server replied to."""
    stored = set()
    for session in study.sessions:
        for answer in session.comparisons:
            found = essence(answer.prefer, answer.over, answer.grade, answer.scale)
            stored.add((session.expert, found))
    lost = 0
    for expert, forms in acknowledged.items():
        lost += sum((expert, as_sent(fields)) not in stored for fields in forms)
    return lost


def answer_until_killed(link, seed, under_way):
    rng = random.Random(seed)
    with LinkClient(link) as expert:
        try:
            while True:
                expert.answer(rng.randrange(17))
                under_way.set()
        except (OSError, http.client.HTTPException):
            return expert.acknowledged


def kill_once(folder, tokens, rng):
    """Gives what was acknowledged, by expert."""
    under_way = threading.Event()
    with ThreadPoolExecutor(len(tokens)) as threads, serving(folder) as (process, url):
        runs = {}
        for name, token in tokens.items():
            link = link_url(url, token)
            runs[name] = threads.submit(answer_until_killed, link, rng.random(), under_way)
        if not under_way.wait(PATIENCE):
            raise TimeoutError("The server took no answer.")
        time.sleep(rng.uniform(0, LONGEST_LOAD))
        process.kill()
    return {name: run.result() for name, run in runs.items()}


def run_study(folder, kills, rng):
    create(STUDY, folder)
    tokens = LinkBook(folder).personal(f"E{number}" for number in range(EXPERTS))
    acknowledged = {name: [] for name in tokens}
    lost = 0
    for _ in range(kills):
        for name, forms in kill_once(folder, tokens, rng).items():
            acknowledged[name] += forms
        lost = max(lost, count_lost(load(folder), acknowledged))
    return sum(map(len, acknowledged.values())), lost


def run(scratch, kills, seed=0):
    """Returns the answers acknowledged and the answers lost. Each study resumes four times."""
    rng = random.Random(seed)
    acknowledged = 0
    lost = 0
    for done in range(0, kills, KILLS_PER_STUDY):
        counts = run_study(scratch / str(done), min(KILLS_PER_STUDY, kills - done), rng)
        acknowledged += counts[0]
        lost += counts[1]
    return acknowledged, lost


def main():
    kills = int(sys.argv[1]) if len(sys.argv) > 1 else 200
    with tempfile.TemporaryDirectory() as scratch:
        os.environ[STATE_VARIABLE] = str(Path(scratch, "state"))
        acknowledged, lost = run(Path(scratch), kills)
    print(
        f"{kills} kills, {acknowledged} acknowledged answers, {lost} lost; "
        "every file opened after every kill."
    )
    if lost:
        sys.exit(1)


if __name__ == "__main__":
    main()
