"""The objects' known true values, which only experiments have."""

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Floats
from pairscale.core.phrases import listed
from pairscale.sessions.model import Study


def has_truth(study: Study) -> bool:
    """Whether the study has one question, and a truth for at least two of its objects."""
    if study.criteria:
        return False
    known = [item for item in study.objects if item.truth is not None]
    return len(known) >= 2


def truth_of(study: Study, names: tuple[str, ...]) -> Floats:
    """The true values of the named objects, in that order. Refused unless each has one."""
    if study.criteria:
        raise PairscaleError(
            "Replay works on a study with one question, and this one has criteria."
        )
    truths = {item.name: item.truth for item in study.objects}
    zeros = [name for name in names if truths[name] == 0]
    if zeros:
        raise PairscaleError(
            f"The truth of {listed(zeros)} is 0, and errors are measured as a part of the truth. "
            "Add the same amount to every truth in study.yaml, or use --without-object."
        )
    lacking = [name for name in names if not truths[name]]
    if lacking:
        raise PairscaleError(
            "Replay needs a truth other than 0 for every object, "
            f"and there is none for {listed(lacking)}. "
            f"Add it in study.yaml, as in {{name: {lacking[0]}, truth: 0.2}}, "
            "or use --without-object."
        )
    return np.array([truths[name] for name in names], dtype=float)
