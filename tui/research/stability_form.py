"""Saying what the stability simulation should simulate."""

from dataclasses import dataclass, replace
from typing import cast

from pairscale.core.scales import KINDS, Kind
from pairscale.core.simulation.model import FAMILIES, Model
from pairscale.core.simulation.stability import USUAL_DELTAS
from pairscale.core.simulation.trials import USUAL_NOISE
from pairscale.sessions.numbers import typed_count, typed_number
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field, Values

# The model refuses far fewer. This only keeps a huge count from being built first.
_MOST_WEIGHTS_BUILT = 100

_FIELDS = (
    Field("count", "Objects", "5"),
    Field("family", "Family", "arithmetic", choices={name: name for name in FAMILIES}),
    Field("weights", "or weights", hint="your own, such as 1 2 4 8"),
    Field("deltas", "Errors, %", " ".join(f"{delta:g}" for delta in USUAL_DELTAS)),
    Field("kind", "Kind", "multiplicative", choices={kind: kind for kind in KINDS}),
    Field("experts", "Experts", "1"),
    Field("runs", "Trial runs", "200"),
    Field("noise", "Trial noise σ", str(USUAL_NOISE)),
    Field("seed", "Seed", "0"),
)


@dataclass(frozen=True)
class SimulationSetup:
    """What to simulate, and the fields as they were typed."""

    typed: Values
    model: Model
    deltas: list[float]
    runs: int
    noise: float


def usual_setup() -> SimulationSetup:
    """What is simulated until the user says otherwise."""
    return _typed_setup({field.key: field.value for field in _FIELDS})


def stability_form(setup: SimulationSetup) -> Form[SimulationSetup]:
    """A dialog that starts from this setup, and returns it as changed."""
    fields = [replace(field, value=setup.typed[field.key]) for field in _FIELDS]
    return Form("What to simulate", fields, _typed_setup)


def _typed_setup(values: Values) -> SimulationSetup:
    weights = _typed_numbers(values["weights"])
    deltas = _typed_numbers(values["deltas"])
    count = typed_count(values["count"], "Count")
    experts = typed_count(values["experts"], "Experts")
    runs = typed_count(values["runs"], "Runs")
    seed = typed_count(values["seed"], "Seed")
    if not weights:
        family = FAMILIES[values["family"]]
        weights = family(min(count, _MOST_WEIGHTS_BUILT))

    kind = cast(Kind, values["kind"])
    model = Model(weights=tuple(weights), kind=kind, experts=experts, seed=seed)
    noise = typed_number(values["noise"], "The noise")
    return SimulationSetup(typed=values, model=model, deltas=deltas, runs=runs, noise=noise)


def _typed_numbers(text: str) -> list[float]:
    """Numbers parted by spaces, with or without a comma or semicolon after each."""
    return [typed_number(word.rstrip(",;"), "Each value") for word in text.split()]
