"""The errors that a user can cause."""

from pairscale.core.cautions import Controls, Remedy, advice


class PairscaleError(Exception):
    """Bad input. The message says what is wrong, where, and how to mend it."""


class UnlinkedError(PairscaleError):
    """The answers so far do not link all objects, so there is no result yet."""


class TooMuchWorkError(PairscaleError):
    """Rating the trees as asked would take hours."""

    def __init__(self, finding: str, remedy: Remedy) -> None:
        super().__init__(finding, remedy)
        self.finding = finding
        self.remedy = remedy

    def __str__(self) -> str:
        return self.text({})

    def text(self, controls: Controls) -> str:
        """The message for a user who has these controls."""
        return f"{self.finding} {advice(self.remedy, controls)}"
