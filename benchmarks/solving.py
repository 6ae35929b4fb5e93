"""From a NetworkX graph to both covers and the verified dual, against other solvers."""

from collections.abc import Iterator
from fractions import Fraction
from math import isclose
from random import Random
from statistics import geometric_mean

import networkx as nx

from benchmarks import peers
from benchmarks.graphs import FAMILIES, benchmark_graph
from benchmarks.measuring import in_fresh_process, seconds_text, table, target, timed
from edgecover import Game

_RUNS = 5


def report() -> Iterator[str]:
    solve(benchmark_graph("random", 101))  # imports are not what is measured
    for size in (10_000, 10_001):
        yield from _against_highs(size)
    yield from _against_networkx(1_000)
    yield from _with_long_floats(1_000)
    yield from _growth(5_000, 50_000)


def solve(graph: nx.Graph) -> tuple[Fraction, Fraction]:
    game = Game(graph)
    game.allocation("dual")  # verified against the fractional cover before it is returned
    return game.fractional_cover().cost, game.cover().cost


def _against_highs(size: int) -> Iterator[str]:
    rows, ratios = [], []
    for family in FAMILIES:
        graph = benchmark_graph(family, size)
        costs, ours = timed(solve, graph, runs=_RUNS)
        their_costs, theirs = timed(peers.costs_by_highs, graph)
        for cost, their_cost in zip(costs, their_costs, strict=True):
            assert their_cost is None or isclose(cost, their_cost, rel_tol=1e-9), family
        # Where HiGHS is stopped, rustworkx is the only check on the cheapest cover.
        their_cover, blossom = timed(peers.cover_by_rustworkx, graph)
        assert their_cover == costs[1], family
        stopped = None in their_costs
        theirs = peers.HIGHS_SECONDS if stopped else theirs
        ratios.append(theirs / ours)
        highs = seconds_text(theirs) + " (stopped)" * stopped
        against_blossom = (seconds_text(blossom), f"{blossom / ours:.0f}×")
        rows.append((family, seconds_text(ours), highs, f"{ratios[-1]:.1f}×", *against_blossom))
    columns = (f"{size:,} vertices", "edgecover", "HiGHS", "Ratio", "rustworkx", "Ratio")
    yield table(columns, rows)
    mean, least = geometric_mean(ratios), min(ratios)
    targets = [
        target(f"3× HiGHS in geometric mean ({mean:.0f}×)", mean >= 3),
        target("Slower on no family", least >= 1),
        target("The long-run goal, 10× on every family", least >= 10),
    ]
    yield "\n".join(targets)


def _against_networkx(size: int) -> Iterator[str]:
    rows, ratios = [], []
    for family in FAMILIES:
        graph = benchmark_graph(family, size)
        (_, cover), ours = timed(solve, graph, runs=_RUNS)
        their_cover, theirs = timed(peers.cover_by_networkx, graph)
        assert their_cover == cover, family
        ratios.append(theirs / ours)
        rows.append((family, seconds_text(ours), seconds_text(theirs), f"{ratios[-1]:.0f}×"))
    yield table((f"{size:,} vertices", "edgecover", "NetworkX", "Ratio"), rows)
    mean = geometric_mean(ratios)
    yield target(f"20× NetworkX in geometric mean ({mean:.0f}×)", mean >= 20)


def _with_long_floats(size: int) -> Iterator[str]:
    rows, ratios = [], []
    for family in FAMILIES:
        graph, chance = benchmark_graph(family, size), Random(1)
        _, whole = timed(solve, graph, runs=_RUNS)
        for _, _, edge in graph.edges(data=True):
            edge["weight"] += chance.random()
        costs, floats = timed(solve, graph, runs=_RUNS)
        for cost, their_cost in zip(costs, peers.costs_by_highs(graph), strict=True):
            assert their_cost is None or isclose(cost, their_cost, rel_tol=1e-7), family
        ratios.append(floats / whole)
        rows.append((family, seconds_text(whole), seconds_text(floats), f"{ratios[-1]:.1f}×"))
    yield table((f"{size:,} vertices", "Integers", "17-digit floats", "Ratio"), rows)
    yield target("At most 5× the time on integers", max(ratios) <= 5)


def _growth(small: int, large: int) -> Iterator[str]:
    rows, growths, peaks = [], [], []
    for family in FAMILIES:
        for odd in (0, 1):
            before, little = in_fresh_process(_seconds_to_solve, family, small + odd)
            after, much = in_fresh_process(_seconds_to_solve, family, large + odd)
            growths.append(after / before)
            peaks.append(much)
            times = (seconds_text(before), seconds_text(after), f"{growths[-1]:.0f}×")
            rows.append((family + ", one more" * odd, *times, f"{little:.0f} → {much:.0f} MB"))
    yield table(("Vertices", f"{small:,}", f"{large:,}", "Growth", "Peak memory"), rows)
    targets = [
        target("At most 20-fold time", max(growths) <= 20),
        target("Under 1 GB", max(peaks) < 1000),
    ]
    yield "\n".join(targets)


def _seconds_to_solve(family: str, size: int) -> float:
    return timed(solve, benchmark_graph(family, size), runs=3)[1]
