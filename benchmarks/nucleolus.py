"""The exact nucleolus of 19 players with an empty core, against coopgame-py's floating point."""

from collections.abc import Iterator

import coopgame
import networkx as nx

from benchmarks.graphs import FAMILIES, graph_with_empty_core
from benchmarks.measuring import in_fresh_process, seconds_text, table, target, timed
from edgecover import Game
from edgecover.covers.cost_table import cost_table
from edgecover.game import solver_of

PLAYERS = 19


def report() -> Iterator[str]:
    rows, ratios, peaks = [], [], []
    for name, graph in _graphs():
        (shares, ours), megabytes = in_fresh_process(_ours, graph)
        their_shares, theirs = timed(coopgame.cost_nucleolus, _their_game(graph))
        assert max(abs(a - b) for a, b in zip(shares, their_shares, strict=True)) < 1e-4, name
        ratios.append(theirs / ours)
        peaks.append(megabytes)
        times = (seconds_text(ours), seconds_text(theirs), f"{ratios[-1]:.1f}×")
        rows.append((name, *times, f"{megabytes:.0f} MB"))
    yield table((f"{PLAYERS} players", "edgecover", "coopgame-py", "Ratio", "Our memory"), rows)
    targets = [target("No slower", min(ratios) >= 1), target("Under 500 MB", max(peaks) < 500)]
    yield "\n".join(targets)


def _graphs() -> Iterator[tuple[str, nx.Graph]]:
    for family in FAMILIES:
        yield family, graph_with_empty_core(family, PLAYERS)
    yield "complete, unit weights", nx.complete_graph(PLAYERS)
    yield "five odd cycles", nx.disjoint_union_all(map(nx.cycle_graph, (3, 3, 3, 5, 5)))


def _ours(graph: nx.Graph) -> tuple[list[float], float]:
    """The time includes the cost table."""
    shares, seconds = timed(lambda: Game(graph).allocation("nucleolus"))
    return [float(share) for share in shares.values()], seconds


def _their_game(graph: nx.Graph) -> coopgame.Game:
    """They are handed the cost table for free."""
    return coopgame.Game(cost_table(solver_of(Game(graph)).network)[1:].astype(float).tolist())
