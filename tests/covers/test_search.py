"""Graphs large enough for blossoms to nest and expand, against rustworkx and HiGHS."""

import random
from fractions import Fraction
from unittest.mock import Mock

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from benchmarks.graphs import FAMILIES, benchmark_graph
from benchmarks.peers import cover_by_rustworkx
from edgecover import EdgeCoverError, Game
from edgecover.covers import matching, search
from tests.support import graph_of

WEIGHT_RANGES = [
    (0, 3),
    (1, 1),
    (5, 9),
    (900, 1000),
    (2**55 - 9, 2**55),
    (10**18, 10**18 + 5),
    (10**20, 2 * 10**20),
]


def random_graph(seed, lightest, heaviest):
    chance = random.Random(seed)
    size = chance.randint(10, 90)
    if seed % 2:
        graph = nx.random_geometric_graph(size, chance.uniform(0.2, 0.3), seed=seed)
    else:
        graph = nx.gnm_random_graph(size, chance.randint(size, 4 * size), seed=seed)
    return graph_of((u, v, chance.randint(lightest, heaviest)) for u, v in graph.edges)


@pytest.mark.parametrize(("lightest", "heaviest"), WEIGHT_RANGES)
def test_the_cheapest_cover_agrees_with_rustworkx(lightest, heaviest, monkeypatch):
    patiences = (1, search._FIRST_PATIENCE)
    for seed in range(20):
        graph = random_graph(seed, lightest, heaviest)
        expected = cover_by_rustworkx(graph)
        for patience in patiences:
            monkeypatch.setattr(search, "_FIRST_PATIENCE", patience)
            assert Game(graph).cover().cost == expected


@pytest.mark.parametrize("family", FAMILIES)
def test_the_fractional_cover_agrees_with_highs(family):
    graph = benchmark_graph(family, 301)
    weights = [weight for *_, weight in graph.edges(data="weight")]
    optimum = linprog(weights, -nx.incidence_matrix(graph), -np.ones(len(graph))).fun
    assert Game(graph).fractional_cover().cost == Fraction(round(2 * optimum), 2)


def test_a_useless_proposal_still_ends_in_the_optimum(monkeypatch):
    graph = random_graph(1, 5, 9)
    expected = Game(graph).fractional_cover().cost, cover_by_rustworkx(graph)
    chance = np.random.default_rng(0)
    useless = Mock(side_effect=lambda savings: tuple(chance.integers(0, 9, (2, savings.size))))
    monkeypatch.setattr(matching, "propose", useless)
    game = Game(graph)
    assert (game.fractional_cover().cost, game.cover().cost) == expected
    assert useless.called


@pytest.mark.parametrize("family", FAMILIES)
def test_on_integers_the_proposal_leaves_nothing_to_search(family, monkeypatch):
    monkeypatch.delattr(search, "_Search")
    assert Game(benchmark_graph(family, 500)).fractional_cover().cost > 0


def test_the_grid_that_stalls_scipys_bipartite_matching():
    assert Game(nx.grid_graph([35, 35, 35])).cover().cost == (35**3 + 1) // 2


def test_blossoms_nested_past_the_recursion_limit():
    strip = nx.Graph((i, i + step) for i in range(4001) for step in (1, 2))
    assert Game(strip).cover().cost == (len(strip) + 1) // 2


def test_fractions_with_no_manageable_denominator_are_refused():
    graph = graph_of((i, i + 1, Fraction(1, 10**30 + i)) for i in range(5000))
    with pytest.raises(EdgeCoverError, match="too many different denominators"):
        Game(graph)
