"""Random panels for the property tests of the mathematics."""

from hypothesis import strategies as st
from support import random_panel

KINDS = st.sampled_from(["multiplicative", "additive"])
SEEDS = st.integers(0, 10**6)
PANELS = st.builds(
    random_panel,
    m=st.integers(1, 4),
    n=st.integers(2, 5),
    seed=SEEDS,
    keep=st.sampled_from([1.0, 0.8, 0.6]),
    kind=KINDS,
)
LONE_EXPERTS = st.builds(
    random_panel,
    m=st.just(1),
    n=st.integers(2, 6),
    seed=SEEDS,
    keep=st.sampled_from([1.0, 0.7]),
    kind=KINDS,
)
