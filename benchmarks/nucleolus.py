"""The exact nucleolus and nucleon with an empty core, against coopgame-py's floating point."""

from collections.abc import Iterator

import coopgame
import networkx as nx

from benchmarks.graphs import FAMILIES, graph_with_empty_core
from benchmarks.measuring import in_fresh_process, seconds_text, table, target, timed
from edgecover import Game
from edgecover.covers.cost_table import cost_table
from edgecover.game import solver_of

RULES = ("nucleolus", "nucleon")
PEERS_SIZE = 19
SIZES = (31, 101, 301, 1001)  # odd, since unit weights have a core at even sizes


def report() -> Iterator[str]:
    rows, ratios, peer = [], [], {}
    for name, graph in _small_graphs():
        shares, ours = timed(_solve, graph, "nucleolus", runs=9)
        _, nucleon = timed(_solve, graph, "nucleon", runs=9)
        theirs, peer[name] = timed(coopgame.cost_nucleolus, _their_game(graph), runs=3)
        assert max(abs(a - b) for a, b in zip(shares, theirs, strict=True)) < 1e-4, name
        ratios.append(peer[name] / ours)
        times = seconds_text(ours), seconds_text(peer[name]), f"{ratios[-1]:.0f}×"
        rows.append((name, *times, seconds_text(nucleon)))
    yield table((f"{PEERS_SIZE} players", "Nucleolus", "coopgame-py", "Ratio", "Nucleon"), rows)
    yield target("At least 10× on every family", min(ratios) >= 10)
    yield from _growth(peer)


def _growth(peer: dict[str, float]) -> Iterator[str]:
    rows, shares_of_peer, longest, peaks = [], [], [], []
    for rule in RULES:
        for family in FAMILIES:
            seconds, megabytes = in_fresh_process(_times, family, rule)
            small, middle, large, _ = seconds
            shares_of_peer.append(middle / peer[family])
            longest.append(large)
            peaks.append(megabytes)
            figures = f"{large / small:.0f}×", f"{shares_of_peer[-1]:.2f}", f"{megabytes:.0f} MB"
            rows.append((f"{rule}, {family}", *map(seconds_text, seconds), *figures))
    more = "31 → 301", f"101 ÷ coopgame-py's {PEERS_SIZE}", "Peak memory"
    yield table(("Players", *(f"{size:,}" for size in SIZES), *more), rows)
    targets = [
        target(f"101 players in the time of coopgame-py's {PEERS_SIZE}", max(shares_of_peer) <= 1),
        target("301 players within 60 s", max(longest) < 60),
        target("Under 500 MB", max(peaks) < 500),
    ]
    yield "\n".join(targets)


def _small_graphs() -> Iterator[tuple[str, nx.Graph]]:
    for family in FAMILIES:
        yield family, graph_with_empty_core(family, PEERS_SIZE)
    yield "complete, unit weights", nx.complete_graph(PEERS_SIZE)
    yield "five odd cycles", nx.disjoint_union_all(map(nx.cycle_graph, (3, 3, 3, 5, 5)))


def _times(family: str, rule: str) -> list[float]:
    graphs = (graph_with_empty_core(family, size) for size in SIZES)
    return [timed(_solve, graph, rule, runs=3)[1] for graph in graphs]


def _solve(graph: nx.Graph, rule: str) -> list[float]:
    return [float(share) for share in Game(graph).allocation(rule).values()]


def _their_game(graph: nx.Graph) -> coopgame.Game:
    """They are handed the cost table for free."""
    return coopgame.Game(cost_table(solver_of(Game(graph)).network)[1:].astype(float).tolist())
