"""Studies whose files have been through a browser, a sync tool or git."""

from pathlib import Path

from study_files import STUDY
from support import session_yaml, write

from pairscale.sessions import load

OAK_ASH = "{prefer: Oak, over: Ash, value: 2}"
ASH_ELM = "{prefer: Ash, over: Elm, value: 3}"
OAK_ELM = "{prefer: Oak, over: Elm, value: 4}"
ASH_OAK = "{prefer: Ash, over: Oak, value: 5}"
CARS = "format: pairscale-study/1\ntitle: Cars\nobjects: [Van, Bus]\n"


def trees(**sessions):
    """The folder "s" with the study, a whole session of E2, and the given texts as files."""
    write("s/study.yaml", STUDY)
    write("s/e2.yaml", session_yaml(OAK_ASH, ASH_ELM, OAK_ELM, expert="E2"))
    for name, text in sessions.items():
        write(f"s/{name}.yaml", text)
    return Path("s")


def two_files(first, second):
    """E1 has both e1.yaml and a second download of it."""
    return trees(**{"e1": session_yaml(*first), "e1 (1)": session_yaml(*second)})


def downloads():
    """The study Trees came second into a folder in which E1 has answered on Cars."""
    cars = session_yaml("{prefer: Van, over: Bus, value: 7}", study="Cars", objects="[Van, Bus]")
    write("Downloads/study.yaml", CARS)
    write("Downloads/e1-22249aa6.yaml", cars)
    write("Downloads/compose.yaml", "services: {}\n")
    return write("Downloads/study (1).yaml", STUDY)


def unmerged(before, ours, theirs):
    return f"{before}<<<<<<< HEAD\n{ours}\n=======\n{theirs}\n>>>>>>> laptop\n"


def values(path="s", expert="E1", **options):
    """The values of an expert's answers, in order."""
    (session,) = [one for one in load(path, **options).sessions if one.expert == expert]
    return [answer.value for answer in session.comparisons]


def names_in(folder):
    return sorted(path.name for path in Path(folder).glob("[!.]*.yaml"))
