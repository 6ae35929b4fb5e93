"""Table games of 15 players: the exact nucleolus against coopgame-py's floating point."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from random import Random

import coopgame
import networkx as nx
import psutil

from benchmarks.measuring import in_fresh_process, seconds_text, table, target, timed
from edgecover import EdgeCoverError, Game, TableGame
from edgecover.table_games.game import game_on, table_of
from edgecover.table_games.rules import RULES
from edgecover.table_games.table import Kind, Table

SIZE = 15


def _numbers(least: int, most: int) -> dict[int, int]:
    chance = Random(most)
    return {player: chance.randint(least, most) for player in range(SIZE)}


def _majority(weights: dict[int, int]) -> TableGame:
    return TableGame.voting(sum(weights.values()) // 2 + 1, weights)


def _random(digits: int) -> TableGame:
    chance, unit = Random(digits), 10**digits
    values = [
        Fraction(chance.randrange(unit * (mask.bit_count() - 1) + 1), unit) if mask else Fraction(0)
        for mask in range(1 << SIZE)
    ]
    return game_on(Table.of(range(SIZE), Kind.PROFIT, values))


def _distances() -> nx.Graph:
    chance, graph = Random(1), nx.complete_graph(SIZE + 1)
    places = [complex(chance.random(), chance.random()) for _ in graph]
    graph.add_weighted_edges_from([(u, v, abs(places[u] - places[v])) for u, v in graph.edges])
    return graph


GAMES: dict[str, Callable[[], TableGame]] = {
    "Security Council": lambda: TableGame.voting(39, dict(enumerate([7] * 5 + [1] * 10))),
    "majority, equal weights": lambda: _majority(_numbers(1, 1)),
    "majority, weights to 5": lambda: _majority(_numbers(1, 5)),
    "majority, weights to 100": lambda: _majority(_numbers(1, 100)),
    "gloves": lambda: TableGame.gloves(range(7), range(7, SIZE)),
    "airport": lambda: TableGame.airport(_numbers(1, 99)),
    "bankruptcy": lambda: TableGame.bankruptcy(400, _numbers(10, 90)),
    "edge cover, unit cycle": lambda: Game(nx.cycle_graph(SIZE)).table(),
    "spanning tree, 17 digits": lambda: TableGame.spanning_tree(_distances(), SIZE),
    "random, 3 digits": lambda: _random(3),
    "random, 40 digits": lambda: _random(40),
}


def report() -> Iterator[str]:
    rows, times, ratios, wholes, growths = [], [], [], [], []
    for name, build in GAMES.items():
        game = build()
        shares, ours = timed(game.allocation, "nucleolus", runs=5)
        theirs, peer = timed(coopgame.cost_nucleolus, _their_game(game), runs=5)
        sign = table_of(game).kind.sign
        assert max(abs(sign * a - b) for a, b in zip(shares.values(), theirs, strict=True)) < 1e-4
        (whole, before), peak = in_fresh_process(_time_everything, name)
        times.append(ours)
        ratios.append(ours / peer)
        wholes.append(whole)
        growths.append(max(0, peak - before))
        figures = f"{ratios[-1]:.1f}×", seconds_text(whole), f"{growths[-1]:.0f} MB"
        rows.append((name, seconds_text(ours), seconds_text(peer), *figures))
    columns = "Nucleolus", "coopgame-py", "Ratio", "Every answer", "More memory"
    yield table((f"{SIZE} players", *columns), rows)
    targets = [
        target("The nucleolus within 1 s", max(times) <= 1),
        target("The nucleolus within 5× the peer's time", max(ratios) <= 5),
        target("Every answer within 5 s and 100 MB", max(wholes) <= 5 and max(growths) <= 100),
    ]
    yield "\n".join(targets)


def _time_everything(name: str) -> tuple[float, float]:
    """The seconds, and the megabytes before the first."""
    before = psutil.Process().memory_info().rss / 1e6
    return timed(_everything, name)[1], before


def _everything(name: str) -> None:
    game = GAMES[name]()
    game.balanced_collection()
    game.is_convex()
    game.ratio()
    for rule in RULES:
        with suppress(EdgeCoverError):  # the τ-value is often undefined
            game.check(game.allocation(rule))


def _their_game(game: TableGame) -> coopgame.Game:
    values = table_of(game)
    return coopgame.Game([cost / values.scale for cost in values.costs[1:].tolist()])
