"""The bundled examples."""

from pathlib import Path

EXAMPLES = {
    "paper": "The paper's example: 3 experts, 4 objects",
    "drinks": "Saaty's drinks: a real judgement with a known truth",
    "simulated": "Coloured figures: 18 simulated respondents",
    "decision": "Choosing an office by several criteria (simulated answers)",
}


def example_folder(name: str) -> Path:
    """The study folder of one of the `EXAMPLES`."""
    return Path(__file__).parent / name
