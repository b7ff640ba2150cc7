"""`pairscale new`: create a study, or a blank form for one."""

import shlex
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pairscale.cli.parsing import KINDS, LANGUAGES, PATH, SEED, Arguments, Command, ListOption
from pairscale.cli.streams import tell, warn

if TYPE_CHECKING:
    from pairscale.sessions.model import Rules, Study

EXAMPLES = ("paper", "drinks", "simulated", "decision")  # spelled out, so --help needs no numpy


@click.command(cls=Command, short_help="Create a study.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option("--objects", cls=ListOption, metavar="NAME…", help="What is compared.")
@click.option("--example", type=click.Choice(EXAMPLES), help="Copy a bundled study instead.")
@click.option("--figures", is_flag=True, help="Make the coloured-figure experiment instead.")
@click.option("--title", help="The folder's name by default.")
@click.option("--question", help='"Which matters more?" by default.')
@click.option("--introduction", metavar="TEXT", help="What experts read before the first pair.")
@click.option(
    "--language",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    help="The language of the interview; by default each expert's own.",
)
@click.option("--kind", type=KINDS, help="Ratios (the default) or differences.")
@click.option(
    "--experts",
    cls=ListOption,
    metavar="NAME…",
    help="Who is expected to answer. Others may too.",
)
@click.option(
    "--criteria",
    cls=ListOption,
    metavar="NAME…",
    help="Criteria to judge the objects by, or to weigh alone; Cost/Rent is Rent under Cost.",
)
@click.option("--mode", type=click.Choice(("slider", "guided")), help="How the interview starts.")
@click.option("--scale", type=click.IntRange(2, 9), help="The number of grades that it starts on.")
@click.option(
    "--fixed-scale",
    is_flag=True,
    default=None,
    help="All pairs are answered on that scale.",
)
@click.option(
    "--budget",
    type=click.IntRange(1),
    metavar="N",
    help="Ask at most N pairs for each question.",
)
@click.option(
    "--equal-voice",
    is_flag=True,
    help="Experts may stop early and keep their say; else only those who finish do.",
)
@click.option("--no-feedback", is_flag=True, help="Do not show experts their own weights.")
@click.option("--count", type=int, metavar="N", help="With --figures: how many; 7 by default.")
@click.option(
    "--seed",
    type=SEED,
    metavar="N",
    help="With --figures: which ones; 1 by default, and new ones each time with --reveal-truth.",
)
@click.option(
    "--reveal-truth",
    is_flag=True,
    default=None,
    help="With --figures: show the truth at the end, for trying it alone.",
)
@click.option(
    "--group",
    metavar="NAME",
    help="Let this Unix group answer in DIR. Alone, it does so for an existing study.",
)
@click.option(
    "--form",
    is_flag=True,
    help="Also write DIR/form.xlsx, a blank form. Alone, it does so for an existing study.",
)
def new(folder: Path, **given: Any) -> None:
    """Create a study in the folder DIR.

    \b
    Examples:
      pairscale new office --objects Rent Commute "Natural light"
      pairscale new factors --criteria Cost/Rent Cost/Tax Light
      pairscale new trial --example paper
    """
    from pairscale.reports.answers.form import blank_form
    from pairscale.sessions.folder.load import load_definition
    from pairscale.sessions.folder.sharing import group_id, share

    _check_usage(given)
    is_new = bool(_sources(given))
    if is_new:
        study = _customised(_starting_study(folder, given), given)
        warn(_unused_without_figures(study, given))
    else:
        study = load_definition(folder)
        warn(_unused_on_existing(given))

    # What can be refused comes first, so that no folder is left behind.
    form = blank_form(study) if given["form"] else None
    if given["group"]:
        group_id(given["group"])

    if is_new:
        _create(study, folder)
    if given["group"]:
        warn(share(study.folder or folder, given["group"]))
        tell(f"The group {given['group']} can now read and answer the study.")
    if form:
        _write_form(form, folder)


def _sources(given: Arguments) -> list[str]:
    """The options given that each say what a study is made from."""
    sources = [option for option in ("objects", "example", "figures") if given[option]]
    if given["criteria"] and not sources:
        return ["criteria"]
    return sources


def _check_usage(given: Arguments) -> None:
    sources = _sources(given)
    nothing_to_do = not (sources or given["form"] or given["group"])
    if len(sources) > 1 or nothing_to_do:
        raise click.UsageError(
            "Give one of --objects, --example and --figures, or --criteria alone."
        )

    describes_figures = given["count"] is not None or given["seed"] is not None
    if describes_figures and not given["figures"]:
        raise click.UsageError("--count and --seed go with --figures.")

    if given["example"] and (given["kind"] or given["criteria"]):
        raise click.UsageError(
            "An example's answers fix its kind and criteria. Leave those options out."
        )


def _unused_on_existing(given: Arguments) -> list[str]:
    """The form must match the study that is there, or a filled copy would not belong to it."""
    unused = []
    for option, value in given.items():
        if value and option not in ("form", "group"):
            unused.append("--" + option.replace("_", "-"))
    if not unused:
        return []
    return [
        f"The study stays as it is, so this does not use {', '.join(unused)}. "
        "To change the study, open it in the app and press e; then make any form anew."
    ]


def _unused_without_figures(study: "Study", given: Arguments) -> list[str]:
    from pairscale.sessions.truth import has_truth

    if not given["reveal_truth"] or has_truth(study):
        return []
    return [
        "--reveal-truth shows nothing until every object has a truth, as those of --figures do."
    ]


def _starting_study(folder: Path, given: Arguments) -> "Study":
    """The study that --objects, --example or --figures makes; without any, an empty one."""
    from pairscale.sessions.library import load_example
    from pairscale.sessions.model import Object, Study
    from pairscale.sessions.names import clean

    if given["example"]:
        return load_example(given["example"])
    if given["figures"]:
        return _figure_study(given["count"], given["seed"], given["reveal_truth"])
    title = clean(folder.absolute().name)
    objects = tuple(Object(clean(name)) for name in given["objects"])
    return Study(title, objects)


def _figure_study(count: int | None, seed: int | None, reveals_truth: bool) -> "Study":
    from pairscale.sessions.figure_study import FIGURE_COUNT, FIGURE_SEED, figure_study, fresh_seed

    if count is None:
        count = FIGURE_COUNT
    if seed is None and reveals_truth:
        seed = fresh_seed()
    if seed is None:
        seed = FIGURE_SEED
    return figure_study(count, seed)


def _customised(study: "Study", given: Arguments) -> "Study":
    """The study with whatever the other options say in place of its own."""
    from pairscale.sessions.folder.editing.study_changes import criteria_from_paths
    from pairscale.sessions.model import Expert
    from pairscale.sessions.names import clean
    from pairscale.sessions.settings import Settings

    title = clean(given["title"] or "")
    question = clean(given["question"] or "")
    experts = tuple(Expert(clean(name)) for name in given["experts"])
    criterion_paths = [clean(path).split("/") for path in given["criteria"]]
    return replace(
        study,
        title=title or study.title,
        question=question or study.question,
        kind=given["kind"] or study.kind,
        experts=experts or study.experts,
        criteria=criteria_from_paths(criterion_paths) or study.criteria,
        rules=_customised_rules(study.rules, given),
        analysis=study.analysis.plus(Settings(equal_voice=given["equal_voice"])),
    )


def _customised_rules(rules: "Rules", given: Arguments) -> "Rules":
    from pairscale.sessions.names import clean_lines

    return replace(
        rules,
        mode=given["mode"] or rules.mode,
        scale=given["scale"] or rules.scale,
        fixed_scale=given["fixed_scale"] or rules.fixed_scale,
        budget=given["budget"] or rules.budget,
        reveal_truth=given["reveal_truth"] or rules.reveal_truth,
        feedback=not given["no_feedback"],
        introduction=clean_lines(given["introduction"] or "") or rules.introduction,
        language=given["language"] or rules.language,
    )


def _create(study: "Study", folder: Path) -> None:
    from pairscale.sessions.folder.create import create

    create(study, folder)
    quoted = shlex.quote(str(folder))
    if study.sessions:
        tell(f"Created {folder}. Next: pairscale aggregate {quoted}")
    else:
        tell(f"Created {folder}. Next: pairscale ask {quoted} --expert NAME")


def _write_form(form: bytes, folder: Path) -> None:
    from pairscale.sessions.files import write_new

    path = folder / "form.xlsx"
    write_new(path, form)
    quoted = shlex.quote(str(folder))
    tell(f"Wrote {path}. Read a filled copy with: pairscale import FILE --into {quoted}")
