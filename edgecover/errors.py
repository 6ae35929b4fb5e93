"""The errors that edgecover raises."""


class EdgeCoverError(ValueError):
    """Bad input. The message is one plain line that names the place and the cause."""


class LimitError(EdgeCoverError):
    """The input is sound, but past a stated limit of size or time."""


class UndefinedError(EdgeCoverError):
    """The game is sound, but the rule has no answer for it."""


class CertificateError(RuntimeError):
    """An answer failed its exact check. This is a bug in edgecover, never the user's fault."""


def certify(holds: object, claim: str) -> None:
    """An assertion that `python -O` cannot switch off."""
    if not holds:
        raise CertificateError(f"Could not confirm that {claim}.")
