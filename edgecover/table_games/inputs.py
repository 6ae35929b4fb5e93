"""From what a caller passes to a table: coalitions with their values, and numbers by player."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import islice
from typing import Any, NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.exact import to_fraction
from edgecover.table_games.table import (
    Kind,
    Player,
    Table,
    braced,
    check_size,
    masks_by_size,
    members_of,
)
from edgecover.wording import listing, quote

_MOST_NAMED = 4


class MissingCoalitionsError(EdgeCoverError):
    """All else is sound, so the page can offer to fill them with 0."""


class Entry(NamedTuple):
    members: Sequence[Player]
    value: object
    place: str = ""  # such as "Line 3"


def to_kind(kind: object) -> Kind:
    if kind is None:
        raise EdgeCoverError('The kind of game is not stated. Say "cost" or "profit".')
    if not isinstance(kind, str) or kind not in list(Kind):
        raise EdgeCoverError(f'The kind of a game is "cost" or "profit", not {quote(kind)}.')
    return Kind(kind)


def to_number(value: object, what: str) -> Fraction:
    try:
        return to_fraction(value)
    except EdgeCoverError as error:
        raise type(error)(f"{what}: {error}.") from None


def to_amount(value: object, what: str) -> Fraction:
    if (amount := to_number(value, what)) < 0:
        raise EdgeCoverError(f"{what}: {quote(value)} is negative.")
    return amount


def amounts_by_player(given: Any, noun: str) -> dict[Player, Fraction]:
    if not hasattr(given, "items"):
        raise EdgeCoverError(f"Give a dict from each player to their {noun}.")
    amounts = {
        player: to_amount(value, f"The {noun} of {quote(player)}")
        for player, value in given.items()
    }
    check_size(list(amounts))
    return amounts


def entries_of(values: Mapping[Any, object]) -> list[Entry]:
    if not hasattr(values, "items"):
        raise EdgeCoverError("The values are a dict from each tuple of players to a number.")
    entries = []
    for coalition, value in values.items():
        if not isinstance(coalition, tuple | frozenset):
            raise EdgeCoverError(
                f'{quote(coalition)} is not a tuple of players. A single player is ("A",).'
            )
        # A set's own order changes from run to run.
        members = coalition if isinstance(coalition, tuple) else sorted(coalition, key=repr)
        entries.append(Entry(members, value))
    return entries


def players_in(entries: Iterable[Entry]) -> list[Player]:
    """In the order in which they first appear."""
    return list(dict.fromkeys(member for entry in entries for member in entry.members))


def table_of(
    entries: Sequence[Entry], kind: Kind, players: Sequence[Player] = (), *, fill: bool = False
) -> Table:
    """`players` come first, in their order. With `fill`, a missing coalition is worth 0."""
    players = list(dict.fromkeys([*players, *players_in(entries)]))
    check_size(players)
    bits = {player: 1 << i for i, player in enumerate(players)}
    values = [Fraction(0)] * (1 << len(players))
    seen: dict[int, Entry] = {}
    for entry in entries:
        mask = sum({bits[member] for member in entry.members})
        try:
            values[mask] = _value_of(entry, mask, seen.get(mask))
        except EdgeCoverError as error:
            place = f"{entry.place}: the" if entry.place else "The"
            raise type(error)(f"{place} coalition {braced(entry.members)} {error}.") from None
        seen[mask] = entry
    seen.pop(0, None)
    if not fill and (missing := len(values) - 1 - len(seen)):
        masks = (mask for mask in masks_by_size(len(players)) if mask not in seen)
        named = [braced(members_of(mask, players)) for mask in islice(masks, _MOST_NAMED)]
        if missing > _MOST_NAMED:
            named.append(f"{missing - _MOST_NAMED:,} more")
        noun = "coalition" if missing == 1 else "coalitions"
        sentence = f"No {kind} is given for the {noun} {listing(named)}."
        raise MissingCoalitionsError(sentence + _stray_name(entries))
    return Table.of(players, kind, values)


def _stray_name(entries: Sequence[Entry]) -> str:
    """A misspelt name, or a row of totals, makes half of a table seem to be missing."""
    rows = Counter(member for entry in entries for member in entry.members)
    strays = [player for player, times in rows.items() if times == 1]
    if len(strays) != 1 or len(rows) < 4 or len(entries) < 2 ** (len(rows) - 1) - 1:
        return ""
    return f" {quote(strays[0])} is named only once: is that a player?"


def _value_of(entry: Entry, mask: int, earlier: Entry | None) -> Fraction:
    """An error's words go on from the coalition's name."""
    if mask.bit_count() < len(entry.members):
        raise EdgeCoverError("names a player twice")
    if earlier:
        where = f", after {earlier.place.lower()}" if earlier.place else ""
        raise EdgeCoverError(f"is given a second time{where}")
    try:
        value = to_fraction(entry.value)
    except EdgeCoverError as error:
        raise type(error)(f"has no usable value: {error}") from None
    if not mask and value:
        raise EdgeCoverError("is empty, so its value must be 0")
    return value
