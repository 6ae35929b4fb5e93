"""Small games for seeded exercises. A change here changes the exercises that links lead to."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from edgecover.questions.chance import Chance
from edgecover.questions.subjects import TableSubject
from edgecover.table_games import specs
from edgecover.table_games.table import Kind, masks_by_size, members_of

_PLAYERS = "ABCDE"


def games(level: int, chance: Chance, *, is_empty: bool | None = None) -> Iterator[TableSubject]:
    """Of 3, 4 or 5 players, none of whom does best alone. `is_empty` is about the core."""
    players = _PLAYERS[: level + 2]
    while True:
        subject = TableSubject(chance.pick(_FAMILIES)(players, chance))
        if _needs_everyone(subject) and is_empty in (None, subject.core_is_empty):
            yield subject


def _needs_everyone(subject: TableSubject) -> bool:
    """Each player adds something to some coalition beyond what they are worth alone."""
    game = subject.game
    return all(
        any(
            game.units[mask | bit] != game.units[mask] + game.units[bit]
            for mask in range(game.everyone)
            if not mask & bit
        )
        for bit in (1 << player for player in range(game.size))
    )


def _typed(kind: Kind, players: Sequence[str], chance: Chance) -> specs.GameSpec:
    """Working together never hurts. Five players' table would be too long to read."""
    players = players[:4]
    alone = [chance.between(*(8, 14) if kind is Kind.COST else (0, 3)) for _ in players]
    saved, values = {0: 0}, {}
    for mask in masks_by_size(len(players)):
        apart = max(saved[part] + saved.get(mask - part, 0) for part in saved if not part & ~mask)
        more = {1: (0, 0), 2: (1, 6)}.get(mask.bit_count(), (0, 4))
        saved[mask] = apart + chance.between(*more)
        total = sum(value for player, value in enumerate(alone) if mask >> player & 1)
        members = specs.JOINER.join(map(str, members_of(mask, players)))
        values[members] = str(total - kind.sign * saved[mask])
    return specs.TypedTable(kind=kind, values=values)


def _airport(players: Sequence[str], chance: Chance) -> specs.GameSpec:
    needs = sorted(chance.shuffled(range(2, 25, 2))[: len(players)])
    return specs.Airport(needs=dict(zip(players, map(str, needs), strict=True)))


def _bankruptcy(players: Sequence[str], chance: Chance) -> specs.GameSpec:
    claims = sorted(chance.between(1, 8) for _ in players)
    estate = chance.between(sum(claims) // 2, sum(claims) - 1)
    by_player = {name: f"{claim}0" for name, claim in zip(players, claims, strict=True)}
    return specs.Bankruptcy(estate=f"{estate}0", claims=by_player)


def _voting(players: Sequence[str], chance: Chance) -> specs.GameSpec:
    votes = sorted((chance.between(1, 6) for _ in players), reverse=True)
    majority = sum(votes) // 2 + 1
    quota = chance.between(majority, max(majority, sum(votes) - votes[-1]))
    return specs.Voting(quota=str(quota), weights=dict(zip(players, map(str, votes), strict=True)))


def _gloves(players: Sequence[str], chance: Chance) -> specs.GameSpec:
    lefts = chance.between(1, len(players) - 1)
    return specs.Gloves(left=tuple(players[:lefts]), right=tuple(players[lefts:]))


_TYPED = partial(_typed, Kind.COST), partial(_typed, Kind.PROFIT)
_FAMILIES: tuple[Callable[[Sequence[str], Chance], specs.GameSpec], ...] = (
    *_TYPED * 2,
    _airport,
    _bankruptcy,
    _voting,
    _gloves,
)
