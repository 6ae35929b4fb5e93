"""Table games: the exact nucleolus against coopgame-py's floating point, and the Game page."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import combinations, pairwise
from random import Random
from string import ascii_uppercase

import coopgame

from benchmarks import game_page
from benchmarks.measuring import seconds_text, table, target, timed
from edgecover import TableGame
from edgecover.exact import Notation
from edgecover.formats import saved_game
from edgecover.formats.sample_games import SAMPLE_GAMES
from edgecover.formats.writers.game_table import game_to_csv
from edgecover.table_games import specs
from edgecover.table_games.game import game_on, table_of
from edgecover.table_games.scenario import Scenario
from edgecover.table_games.specs import GameSpec
from edgecover.table_games.table import Kind, Table
from edgecover.table_games.typed_tables import written_out

SIZE = 15
_NAMES = tuple(f"{letter}-town" for letter in ascii_uppercase[:SIZE])


def _numbers(least: int, most: int) -> dict[str, str]:
    chance = Random(most)
    return {name: str(chance.randint(least, most)) for name in _NAMES}


def _majority(weights: dict[str, str]) -> GameSpec:
    return specs.Voting(quota=str(sum(map(int, weights.values())) // 2 + 1), weights=weights)


def _random(digits: int) -> GameSpec:
    chance, unit = Random(digits), 10**digits
    values = [
        Fraction(chance.randrange(unit * (mask.bit_count() - 1) + 1), unit) if mask else Fraction(0)
        for mask in range(1 << SIZE)
    ]
    return written_out(Table.of(_NAMES, Kind.PROFIT, values), Notation.AS_TYPED)


def _distances() -> GameSpec:
    chance = Random(1)
    places = {name: complex(chance.random(), chance.random()) for name in (*_NAMES, "source")}
    edges = [(u, v, str(abs(places[u] - places[v]))) for u, v in combinations(places, 2)]
    return specs.SpanningTree(edges=tuple(edges), source="source")


GAMES: dict[str, Callable[[], GameSpec]] = {
    "Security Council": lambda: SAMPLE_GAMES["council"],
    "majority, equal weights": lambda: _majority(_numbers(1, 1)),
    "majority, weights to 5": lambda: _majority(_numbers(1, 5)),
    "majority, weights to 100": lambda: _majority(_numbers(1, 100)),
    "gloves": lambda: specs.Gloves(left=_NAMES[:7], right=_NAMES[7:]),
    "airport": lambda: specs.Airport(needs=_numbers(1, 99)),
    "bankruptcy": lambda: specs.Bankruptcy(estate="400", claims=_numbers(10, 90)),
    "edge cover, unit cycle": lambda: specs.EdgeCover(
        edges=tuple((u, v, "1") for u, v in pairwise((*_NAMES, _NAMES[0])))
    ),
    "spanning tree, 17 digits": _distances,
    "random, 3 digits": lambda: _random(3),
    "random, 40 digits": lambda: _random(40),
}


def report() -> Iterator[str]:
    rows, times, ratios, files = [], [], [], {}
    for name, build in GAMES.items():
        spec = build()
        game = game_on(spec.table())
        shares, ours = timed(game.allocation, "nucleolus", runs=5)
        theirs, peer = timed(coopgame.cost_nucleolus, _their_game(game), runs=5)
        sign = table_of(game).kind.sign
        assert max(abs(sign * a - b) for a, b in zip(shares.values(), theirs, strict=True)) < 1e-4
        times.append(ours)
        ratios.append(ours / peer)
        rows.append((name, seconds_text(ours), seconds_text(peer), f"{ratios[-1]:.1f}×"))
        files[name] = _file_of(spec)
    yield table((f"{SIZE} players", "Nucleolus", "coopgame-py", "Ratio"), rows)
    targets = [
        target("The nucleolus within 1 s", max(times) <= 1),
        target("The nucleolus within 5× the peer's time", max(ratios) <= 5),
    ]
    yield "\n".join(targets)
    yield from game_page.report(files)


def _file_of(spec: GameSpec) -> str:
    """A typed table comes as a CSV, which is more work than a saved file."""
    if isinstance(spec, specs.TypedTable):
        return game_to_csv(spec.table(), spec.notation)
    return saved_game.to_json(Scenario(spec))


def _their_game(game: TableGame) -> coopgame.Game:
    values = table_of(game)
    return coopgame.Game([cost / values.scale for cost in values.costs[1:].tolist()])
