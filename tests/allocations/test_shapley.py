import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from edgecover import Game
from edgecover.allocations import sampling, shapley
from edgecover.allocations.marginals import marginal_gains
from edgecover.covers.savings import savings_of
from edgecover.errors import LimitError
from tests.allocations.reference import (
    each_kind,
    random_graph,
    shapley_by_orders,
    solver_for,
    table_of,
)
from tests.support import graph_of


@pytest.fixture
def few_samples(monkeypatch):
    monkeypatch.setattr(sampling, "_MOST_PAIRS", 60)


def check_marginals(graph, masks):
    solver = solver_for(graph)
    network, costs = solver.network, table_of(solver)
    for mask in masks:
        members = np.array([mask >> i & 1 for i in range(len(graph))], dtype=bool)
        added = network.cheapest - marginal_gains(savings_of(network), members)
        assert [Fraction(cost, network.scale) for cost in added.tolist()] == [
            costs[mask | 1 << i] - costs[mask & ~(1 << i)] for i in range(len(graph))
        ]


@each_kind
def test_it_is_the_average_over_all_orders(kind):
    for size in range(2, 7):
        graph = random_graph(kind, size, seed=0)
        assert Game(graph).allocation("shapley") == shapley_by_orders(graph)


@pytest.mark.parametrize("weight", [1, 2**28, 2**55, 10**30])
def test_a_large_star_has_the_known_value(weight):
    # A leaf that comes first of all pays for the hub, who then pays nothing.
    leaves = 15
    shares = Game(graph_of([(v, "hub", weight) for v in range(leaves)])).allocation("shapley")
    assert shares.pop("hub") == Fraction(weight, leaves + 1)
    assert set(shares.values()) == {weight - Fraction(weight, leaves * (leaves + 1))}


def test_components_are_games_by_themselves():
    piece = random_graph("close", 6, seed=0)
    graph = nx.union_all([nx.relabel_nodes(piece, lambda v, k=k: (k, v)) for k in range(50)])
    graph.add_edges_from((((k, 0), (k + 1, 0)) for k in range(49)), weight=100)
    game, expected = Game(graph), shapley_by_orders(piece)
    assert game.allocation("shapley") == {(k, v): expected[v] for k, v in graph}
    assert game.shapley_estimate() == shapley.Estimate(
        game.allocation("shapley"), dict.fromkeys(graph, 0), 0
    )


@each_kind
def test_one_search_gives_every_marginal_cost(kind):
    for size in (3, 8, 11):
        masks = random.Random(0).choices(range(2**size), k=6)
        check_marginals(random_graph(kind, size, seed=0), [0, 2**size - 1, *masks])


@pytest.mark.parametrize("kind", ["narrow", "floats"])
def test_the_errors_are_the_size_of_the_real_mistakes(kind, monkeypatch, few_samples):
    graph = random_graph(kind, 16, seed=0)
    exact = Game(graph).allocation("shapley")
    monkeypatch.setattr(shapley, "MAX_PLAYERS", 2)
    estimate = Game(graph).shapley_estimate()
    scores = [(estimate.shares[v] - exact[v]) / e for v, e in estimate.errors.items() if e]
    assert len(scores) > 8
    assert 0.25 < sum(score**2 for score in scores) / len(scores) < 2.5


def test_an_estimate_is_seeded_adds_up_and_samples_only_large_components(few_samples):
    game = Game(nx.disjoint_union(nx.cycle_graph(21), nx.cycle_graph(3)))
    estimate = game.shapley_estimate(seed=1)
    assert estimate == game.shapley_estimate(seed=1) != game.shapley_estimate(seed=2)
    assert estimate.samples == 120
    assert sum(estimate.shares.values()) == game.cover().cost
    assert [v for v, error in estimate.errors.items() if not error] == [21, 22, 23]
    assert estimate.shares[21] == Fraction(2, 3)


def test_an_estimate_has_a_limit_too():
    with pytest.raises(LimitError, match="limited to sampling 2,000 players"):
        Game(nx.path_graph(2001)).shapley_estimate()
