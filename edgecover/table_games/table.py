"""The value of every coalition, as integers over one denominator. Player i is bit i of a mask."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from math import lcm

import numpy as np

from edgecover.covers.integers import Integers
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.wording import listing, quote

Player = Hashable

MIN_PLAYERS, MAX_PLAYERS = 2, 15
# Leaves an int64 room for a sum over all coalitions.
_ROOMY = 2**44
_MOST_BITS = 2**27


class Kind(StrEnum):
    COST = "cost"
    PROFIT = "profit"

    @property
    def sign(self) -> int:
        """Each algorithm is written for costs. A profit is a negative cost."""
        return 1 if self is Kind.COST else -1

    @property
    def letter(self) -> str:
        return "c" if self is Kind.COST else "v"


@dataclass(frozen=True, eq=False)
class Table:
    players: tuple[Player, ...]
    kind: Kind
    units: Integers  # by mask, in units of 1 / scale
    scale: int

    @classmethod
    def of(cls, players: Sequence[Player], kind: Kind, values: Sequence[Fraction]) -> "Table":
        """`values` is by mask, and starts with the empty coalition's 0."""
        units, scale = over_one_denominator(values, len(values))
        return cls(tuple(players), kind, packed(units), scale)

    @property
    def size(self) -> int:
        return len(self.players)

    @property
    def everyone(self) -> int:
        return (1 << self.size) - 1

    @property
    def whole(self) -> Fraction:
        return self.value(self.everyone)

    @cached_property
    def costs(self) -> Integers:
        return self.units * self.kind.sign

    def value(self, mask: int) -> Fraction:
        return Fraction(int(self.units[mask]), self.scale)

    def from_cost(self, units: Fraction | int) -> Fraction:
        """An amount that was worked out on `costs`, as the game's own kind states it."""
        return Fraction(units * self.kind.sign, self.scale)

    def members(self, mask: int) -> tuple[Player, ...]:
        return members_of(mask, self.players)

    def mask(self, coalition: Iterable[Player]) -> int:
        try:
            members = list(dict.fromkeys(coalition))
        except TypeError:
            raise EdgeCoverError("A coalition is a collection of players.") from None
        if isinstance(coalition, str) and coalition in self.players:
            members = [coalition]
        if strangers := [member for member in members if member not in self.players]:
            names = listing(map(quote, strangers))
            raise EdgeCoverError(f"The coalition names {names}, not among the players.")
        return sum(1 << self.players.index(member) for member in members)

    def slack(self, mask: int, shares: Sequence[Fraction]) -> Fraction:
        """Negative if the coalition walks away."""
        paid = sum(share for i, share in enumerate(shares) if mask >> i & 1)
        return self.kind.sign * (self.value(mask) - paid)

    def slacks(self, shares: Sequence[Fraction]) -> tuple[Integers, int]:
        """Every coalition's slack, by mask, and the denominator of them all."""
        amounts = [Fraction(1, self.scale), *shares]
        (stretch, *units), scale = over_one_denominator(amounts, len(self.units))
        paid = subset_sums([self.kind.sign * unit for unit in units])
        return times(self.costs, stretch) - paid, scale


def check_size(players: Sequence[Player]) -> None:
    if len(players) < MIN_PLAYERS:
        raise EdgeCoverError(f"A game needs at least two players, and this has {len(players)}.")
    if len(players) > MAX_PLAYERS:
        raise LimitError(
            f"A table game is limited to {MAX_PLAYERS} players, and this has {len(players):,}: "
            f"{quote(players[MAX_PLAYERS])} is the sixteenth."
        )


def members_of(mask: int, players: Sequence[Player]) -> tuple[Player, ...]:
    return tuple(player for i, player in enumerate(players) if mask >> i & 1)


def masks_by_size(size: int) -> Iterator[int]:
    """The non-empty coalitions as textbooks list them: A, B, C, AB, AC, BC, ABC."""
    bits = [1 << i for i in range(size)]
    for count in range(1, size + 1):
        yield from map(sum, combinations(bits, count))


def braced(members: Iterable[Player]) -> str:
    return "{" + ", ".join(quote(member)[1:-1] for member in members) + "}"


def over_one_denominator(values: Sequence[Fraction], copies: int) -> tuple[list[int], int]:
    """Refuses numbers so long that `copies` of them would not fit in memory."""
    scale = 1
    for denominator in {value.denominator for value in values}:
        scale = lcm(scale, denominator)
        _check_length(scale, copies)
    units = [value.numerator * (scale // value.denominator) for value in values]
    _check_length(max(map(abs, units), default=0), copies)
    return units, scale


def _check_length(number: int, copies: int) -> None:
    if number.bit_length() * copies > _MOST_BITS:
        raise LimitError(
            "These numbers have too many digits, or too many different denominators, to keep "
            f"every coalition's value within {_MOST_BITS // 2**23} MB. Round them to decimals."
        )


def packed(units: Sequence[int]) -> Integers:
    """Machine words where no sum of them can overflow, and Python's own integers beyond."""
    is_roomy = max(map(abs, units), default=0) < _ROOMY
    return np.array(units, dtype=np.int64 if is_roomy else object)


def times(units: Integers, factor: int) -> Integers:
    is_roomy = max(int(np.abs(units).max()), 1) * abs(factor) < 2**60
    return units * factor if is_roomy else units.astype(object) * factor


def subset_sums(amounts: Sequence[int]) -> Integers:
    """The sum of the members' amounts, by mask."""
    is_roomy = sum(map(abs, amounts)) < 2**60
    sums = np.zeros(1 << len(amounts), dtype=np.int64 if is_roomy else object)
    for i, amount in enumerate(amounts):
        sums[1 << i : 2 << i] = sums[: 1 << i] + amount
    return sums


def without_and_with(by_mask: Integers, player: int) -> tuple[Integers, Integers]:
    """Two views, coalition for coalition: those that lack the player, and the same with them."""
    halves = by_mask.reshape(-1, 2, 1 << player)
    return halves[:, 0], halves[:, 1]
