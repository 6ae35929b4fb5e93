"""New numbers for a table game of the same family, which make its core empty or not."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import singledispatch

from cachetools import LRUCache, cached

from edgecover.errors import EdgeCoverError
from edgecover.exact import common_unit, parse_number
from edgecover.questions.chance import Chance
from edgecover.table_games import specs
from edgecover.table_games.game import game_on
from edgecover.table_games.specs import GameSpec

_TRIES = 12
_TRIES_AT_THE_CHECK = 200


def renumbered(game: GameSpec, is_empty: bool, may_flip: bool, chance: Chance) -> GameSpec:
    """`may_flip` allows draws that are meant to change whether the core is empty."""
    return next(_draws(game, is_empty, may_flip, chance, _TRIES), None) or stand_in(
        game, is_empty, may_flip
    )


@cached(LRUCache(256), key=lambda game, *wanted: (game.model_dump_json(), game.family, wanted))
def stand_in(game: GameSpec, is_empty: bool, may_flip: bool) -> GameSpec:
    """The variant of a seed whose own draws all fail. A game without one cannot vary."""
    draws = _draws(game, is_empty, may_flip, Chance("variant/1"), _TRIES_AT_THE_CHECK)
    if found := next(draws, None):
        return found
    core = "an empty core" if is_empty else "a core that is not empty"
    raise EdgeCoverError(f'"vary" finds no other numbers that give this game {core}; remove it.')


def core_is_empty(game: GameSpec) -> bool:
    return game_on(game.table()).core_is_empty()


def _draws(
    game: GameSpec, is_empty: bool, may_flip: bool, chance: Chance, tries: int
) -> Iterator[GameSpec]:
    drawn = (game.model_copy(update=_numbers(game, may_flip, chance)) for _ in range(tries))
    return (variant for variant in drawn if core_is_empty(variant) == is_empty)


def _in_same_order(numbers: Mapping[str, str], most: int, chance: Chance) -> dict[str, int]:
    """Whoever had more has no less, so that a jumbo jet still needs the longest runway."""
    ranked = sorted(numbers, key=lambda name: parse_number(numbers[name]))
    drawn = dict(zip(ranked, sorted(chance.between(1, most) for _ in ranked), strict=True))
    return {name: drawn[name] for name in numbers}


@singledispatch
def _numbers(game: GameSpec, may_flip: bool, chance: Chance) -> dict[str, object]:
    raise EdgeCoverError(f'A game of {game.family} has no numbers to vary; remove "vary".')


@_numbers.register
def _airport(game: specs.Airport, may_flip: bool, chance: Chance) -> dict[str, object]:
    return {
        "needs": {name: str(need) for name, need in _in_same_order(game.needs, 24, chance).items()}
    }


@_numbers.register
def _bankruptcy(game: specs.Bankruptcy, may_flip: bool, chance: Chance) -> dict[str, object]:
    """In tens, with an estate that falls short of the claims and is no trifle beside them."""
    tens = _in_same_order(game.claims, 9, chance)
    claimed = sum(tens.values())
    estate = chance.between(-(-claimed // 3), claimed - 1)
    return {"estate": str(10 * estate), "claims": {name: str(10 * t) for name, t in tens.items()}}


@_numbers.register
def _voting(game: specs.Voting, may_flip: bool, chance: Chance) -> dict[str, object]:
    """The quota is a majority, and no unanimity."""
    weights = _in_same_order(game.weights, 9, chance)
    majority = sum(weights.values()) // 2 + 1
    quota = chance.between(majority, max(majority, sum(weights.values()) - min(weights.values())))
    return {"quota": str(quota), "weights": {name: str(w) for name, w in weights.items()}}


@_numbers.register
def _on_a_graph(game: specs.OnGraph, may_flip: bool, chance: Chance) -> dict[str, object]:
    return {"edges": tuple((u, v, str(chance.between(1, 9))) for u, v, _ in game.edges)}


@_numbers.register
def _table(game: specs.TypedTable, may_flip: bool, chance: Chance) -> dict[str, object]:
    """The same game in another unit, with a bonus for each player. Only the whole is new."""
    values = {key: parse_number(value) for key, value in game.values.items()}
    members = {key: [name.strip() for name in key.split(specs.JOINER)] for key in values}
    players = dict.fromkeys(name for names in members.values() for name in names)
    unit, factor = common_unit(list(values.values())), chance.between(1, 3)
    bonus = {name: chance.between(0, 4) * unit for name in players}
    if may_flip:
        whole = max(values, key=lambda key: len(members[key]))
        reach = max(2, abs(values[whole]) // (2 * unit))
        values[whole] += chance.between(-reach, reach) * unit
    drawn = {
        key: factor * value + sum((bonus[name] for name in members[key]), Fraction(0))
        for key, value in values.items()
    }
    return {"values": {key: game.notation.exact(value) for key, value in drawn.items()}}
