"""The app's colours."""

from textual.theme import Theme

DARK = Theme(
    "pairscale-dark",
    primary="#3b8bd4",
    accent="#e0903c",
    foreground="#dde3ea",
    background="#14181e",
    surface="#1c222b",
    panel="#283140",
    warning="#e0903c",
    error="#ef7080",
    success="#4cb888",
)
LIGHT = Theme(
    "pairscale-light",
    primary="#2570b5",
    accent="#a85a10",
    foreground="#1f2630",
    background="#fbfaf7",
    surface="#f0eee8",
    panel="#e0e4ea",
    warning="#a85a10",
    error="#b32d40",
    success="#1f7a52",
    dark=False,
)
