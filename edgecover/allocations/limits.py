"""The refusal that every rule gives past its size."""

from edgecover.errors import LimitError

FAIREST_GOES_FURTHER = 'The fairest stable split (the rule "happy-nucleolus") goes further.'


def check_players(size: int, most: int, what: str, instead: str) -> None:
    if size > most:
        raise LimitError(f"{what} is limited to {most:,} players, not {size:,}. {instead}")
