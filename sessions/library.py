"""The library's way in for stored studies."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import cast

from pairscale.core.errors import PairscaleError
from pairscale.core.scale_types import ScaleType
from pairscale.core.trees.effort import Effort
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.examples import EXAMPLES, example_folder
from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.folder.reading.typed_options import import_options
from pairscale.sessions.model import Study
from pairscale.sessions.names import suggestion
from pairscale.sessions.saved_choices import saved_choices
from pairscale.sessions.settings import Settings


def load(
    *paths: str | PathLike[str],
    answers: str | PathLike[str] | None = None,
    positions: int | None = None,
    objects: Sequence[str] = (),
    first_column: str | None = None,
    mirror: str | None = None,
    block: int | str | None = None,
    transpose: bool = False,
    kind: str | None = None,
    expert: str | None = None,
    encoding: str | None = None,
    read_as: str | None = None,
    ranges: Sequence[str] = (),
    columns: str | Mapping[str, str] | None = None,
    roles: Sequence[str] | Mapping[str, str] = (),
    skip_invalid: bool = False,
) -> Study:
    """Read a study folder, session files or importable files.

    The keywords are the commands' reading flags: `read_as` is --as, `ranges` is --range and
    `roles` is --role. Raises `pairscale.core.PairscaleError` with the file, the place and the
    remedy.
    """
    given = {
        "answers": answers,
        "positions": positions,
        "objects": objects,
        "first_column": first_column,
        "mirror": mirror,
        "block": block,
        "transpose": transpose,
        "kind": kind,
        "expert": expert,
        "encoding": encoding,
        "read_as": read_as,
        "ranges": ranges,
        "columns": columns,
        "roles": roles,
    }
    return load_paths([Path(path) for path in paths], import_options(given), skip_invalid)


def load_example(name: str = "paper") -> Study:
    """A bundled study: "paper", "drinks", "simulated" or "decision"."""
    if name not in EXAMPLES:
        raise PairscaleError(f'There is no example "{name}". {suggestion(name, list(EXAMPLES))}')
    return replace(load(example_folder(name)), folder=None)


def aggregate(
    study: Study,
    *,
    equal_voice: bool = False,
    drop_all_equal: bool = False,
    drop_flat: bool = False,
    max_cr: float | None = None,
    without_experts: Sequence[str] = (),
    without_objects: Sequence[str] = (),
    competence: Mapping[str, float] | None = None,
    exact: bool = False,
    samples: int | None = None,
    seed: int | None = None,
    ignore_saved: bool = False,
    scale_type: str | None = None,
) -> Outcome:
    """Both methods for a study. The arguments are those of `pairscale aggregate`.

    They add to the choices saved in the study, unless those are ignored.

    >>> aggregate(load_example("paper")).modified.round(3).tolist()
    [0.564, 0.263, 0.121, 0.052]
    """
    settings = Settings(
        equal_voice=equal_voice,
        drop_all_equal=drop_all_equal,
        drop_flat=drop_flat,
        max_cr=max_cr,
        without_experts=_names(without_experts),
        without_objects=_names(without_objects),
        competence=competence or {},
        effort=Effort(exact=exact, samples=samples, seed=seed or 0),
        scale_type=cast(ScaleType | None, scale_type),  # `evaluate` checks it
    )
    if not ignore_saved:
        settings = saved_choices(study).plus(settings, has_seed=seed is not None)
    return evaluate(study, settings)


def _names(given: Sequence[str]) -> tuple[str, ...]:
    """A lone string is one name, not a name for each letter."""
    if isinstance(given, str):
        return (given,)
    return tuple(given)
