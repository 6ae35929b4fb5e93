"""The exact nucleolus of 19 players with an empty core, against coopgame-py's floating point."""

import resource
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from itertools import count
from multiprocessing import get_context
from time import perf_counter

import coopgame
import networkx as nx

from benchmarks.graphs import FAMILIES, benchmark_graph
from edgecover import Game
from edgecover.covers.cost_table import cost_table
from edgecover.game import solver_of

PLAYERS = 19


def run() -> str:
    lines = [
        "| Graph | edgecover | coopgame-py | Ratio | Largest difference | Our peak memory |",
        "|---|---|---|---|---|---|",
    ]
    for name, graph in _graphs():
        with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as fresh:
            ours, our_seconds, megabytes = fresh.submit(_ours, graph).result()
        theirs, their_seconds = _theirs(graph)
        difference = max(abs(a - b) for a, b in zip(ours, theirs, strict=True))
        lines.append(
            f"| {name} | {our_seconds:.2f} s | {their_seconds:.2f} s "
            f"| {our_seconds / their_seconds:.2f} | {difference:.0e} | {megabytes:.0f} MB |"
        )
    return "\n".join(lines)


def _graphs() -> Iterator[tuple[str, nx.Graph]]:
    for family in FAMILIES:
        candidates = (benchmark_graph(family, PLAYERS, seed) for seed in count())
        yield family, next(graph for graph in candidates if Game(graph).ratio() < 1)
    yield "unit complete graph", nx.complete_graph(PLAYERS)
    yield "unit odd cycles", nx.disjoint_union_all(map(nx.cycle_graph, (3, 3, 3, 5, 5)))


def _ours(graph: nx.Graph) -> tuple[list[float], float, float]:
    """The time includes the cost table."""
    start = perf_counter()
    shares = Game(graph).allocation("nucleolus")
    seconds = perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
    return [float(share) for share in shares.values()], seconds, megabytes


def _theirs(graph: nx.Graph) -> tuple[list[float], float]:
    """They are handed the cost table for free."""
    game = coopgame.Game(cost_table(solver_of(Game(graph)).network)[1:].astype(float).tolist())
    start = perf_counter()
    shares = coopgame.cost_nucleolus(game)
    return list(shares), perf_counter() - start


if __name__ == "__main__":
    print(run())
