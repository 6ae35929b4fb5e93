"""A coalition in a few words, however many members it has."""

from collections.abc import Mapping, Sequence, Set
from functools import lru_cache

from edgecover.wording import Names, listing

_MOST_NAMES, _A_FEW = 6, 2
_names_of = lru_cache(maxsize=1)(Names)  # a table of levels asks for the same in every row


def in_words(
    members: Set[object], players: Sequence[object], known: Mapping[str, Set[object]] | None = None
) -> str:
    """By its members, by those it lacks, by how it differs from a `known` one, or by its size."""
    names = _names_of(tuple(players))
    if len(members) <= _MOST_NAMES:
        return names.group(_in_order(members, players))
    size = f"{len(members):,} of the {len(players):,} players"
    if len(players) - len(members) <= _MOST_NAMES:
        return (
            f"everyone but {names.listing(player for player in players if player not in members)}"
        )
    for name, other in (known or {}).items():
        if len(members ^ other) <= _MOST_NAMES:
            changes = {"with": members - other, "without": other - members}
            clauses = (
                f"{word} {names.listing(_in_order(changed, players))}"
                for word, changed in changes.items()
                if changed
            )
            return f"{size} ({name}, {' but '.join(clauses)})"
    first = [names[player] for player in _in_order(members, players)[:_A_FEW]]
    return f"{size} ({listing([*first, 'others'])})"


def _in_order(chosen: Set[object], players: Sequence[object]) -> list[object]:
    return [player for player in players if player in chosen]
