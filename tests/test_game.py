import copy
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

from edgecover import EdgeCoverError, Game
from tests.support import (
    brute_costs,
    brute_fractional,
    each_worked_example,
    graph_of,
    graphs,
    weight,
)


def star_edges(stars):
    return {frozenset((star.center, leaf)) for star in stars for leaf in star.leaves}


def star_vertices(stars):
    return [vertex for star in stars for vertex in (star.center, *star.leaves)]


@each_worked_example
def test_worked_example(example):
    game = Game(graph_of(example["edges"]))
    assert str(game.cover().cost) == example["cover"]
    assert str(game.fractional_cover().cost) == example["fractional"]
    assert str(game.ratio()) == example["ratio"]


@given(graphs(most_vertices=6))
def test_every_coalition_costs_what_brute_force_says(graph):
    game = Game(graph)
    for coalition, cost in brute_costs(graph).items():
        assert game.cost(coalition) == cost


@given(graphs())
def test_the_cover_is_cheapest_and_made_of_disjoint_stars(graph):
    cover = Game(graph).cover()
    assert cover.cost == brute_costs(graph)[frozenset(graph)]
    assert cover.cost == sum(weight(graph, *edge) for edge in cover.edges)
    assert sorted(star_vertices(cover.stars)) == sorted(graph)
    assert star_edges(cover.stars) == set(map(frozenset, cover.edges))


@given(graphs(most_vertices=6))
def test_the_fractional_cover_is_cheapest_and_in_lemma_3_form(graph):
    cover = Game(graph).fractional_cover()
    assert cover.cost == brute_fractional(graph)
    assert cover.cost == sum(weight(graph, *edge) * x for edge, x in cover.values.items())
    on_cycles = [vertex for cycle in cover.odd_cycles for vertex in cycle]
    assert sorted(on_cycles + star_vertices(cover.stars)) == sorted(graph)
    assert all(len(cycle) % 2 for cycle in cover.odd_cycles)
    expected = dict.fromkeys(star_edges(cover.stars), 1) | {
        frozenset((cycle[i - 1], cycle[i])): Fraction(1, 2)
        for cycle in cover.odd_cycles
        for i in range(len(cycle))
    }
    assert {frozenset(edge): x for edge, x in cover.values.items()} == expected


@given(graphs())
def test_the_dual_is_stable_and_shares_the_fractional_cost(graph):
    game = Game(graph)
    shares = game.allocation()
    assert all(type(share) is Fraction and share >= 0 for share in shares.values())
    assert sum(shares.values()) == game.fractional_cover().cost
    for coalition, cost in brute_costs(graph).items():
        assert sum(shares[player] for player in coalition) <= cost


@pytest.mark.parametrize(
    ("value", "meaning"),
    [
        (0.1, Fraction(1, 10)),
        (np.float64(0.1), Fraction(1, 10)),
        (np.float32(0.1), Fraction(1, 10)),
        (np.int64(2**62), 2**62),
        (Decimal("0.10"), Fraction(1, 10)),
        ("1/3", Fraction(1, 3)),
        (1e22, 10**22),
        (5e-324, Fraction(5, 10**324)),
        (10**18 + 1, 10**18 + 1),
    ],
)
def test_a_weight_means_what_it_prints_as(value, meaning):
    assert Game(nx.Graph([("a", "b", {"weight": value})])).cover().cost == meaning


@pytest.mark.parametrize("value", [-1, -0.5, float("nan"), float("inf"), "l0", None, 1j, [1]])
def test_a_bad_weight_names_its_edge(value):
    with pytest.raises(EdgeCoverError, match='Edge "b" to "c": the weight'):
        Game(nx.Graph([("a", "b", {"weight": 1}), ("b", "c", {"weight": value})]))


def test_isolated_vertices_are_named_or_dropped():
    graph = nx.Graph([("loop", "loop"), ("a", "b")])
    graph.add_node("alone")
    with pytest.raises(EdgeCoverError, match='"loop" and "alone"'):
        Game(graph)
    assert Game(graph, drop_isolated=True).allocation().keys() == {"a", "b"}


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_the_cheapest_of_parallel_or_opposite_edges_stays(kind):
    graph = kind([(1, 2, {"toll": 3}), (2, 1, {"toll": 5}), (2, 2, {"toll": 0})])
    assert Game(graph, weight="toll").cover().cost == 3


def test_any_hashable_is_a_player_and_the_graph_is_left_alone():
    graph = nx.cycle_graph([(0, 1), "1", 1, frozenset("x"), 2.5])
    before = copy.deepcopy(graph)
    game = Game(graph)
    assert game.players == tuple(graph)
    assert game.ratio() == Fraction(5, 6)
    assert nx.utils.graphs_equal(graph, before)


def test_a_view_of_a_graph_is_a_graph():
    assert Game(nx.complete_graph(9).subgraph([7, 2, 4])).ratio() == Fraction(3, 4)


def test_changing_a_result_does_not_change_the_game():
    game = Game(nx.cycle_graph(3))
    game.cover().edges.clear()
    game.fractional_cover().odd_cycles.clear()
    assert len(game.cover().edges) == 2
    assert game.fractional_cover().odd_cycles == [[0, 1, 2]]


def test_free_edges_give_a_ratio_of_one():
    assert Game(graph_of([("a", "b", 0), ("b", "c", 0), ("a", "c", 0)])).ratio() == 1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda game: game.cost(["a", "z"]), '"z" is not a player'),
        (lambda game: game.cost(3), "collection of players"),
        (lambda game: game.allocation("fair"), 'no rule "fair"'),
        (lambda game: Game(nx.empty_graph(2), drop_isolated=True), "no edge"),
        (lambda game: Game(7), "NetworkX graph"),
    ],
)
def test_bad_calls_say_why(call, message):
    with pytest.raises(EdgeCoverError, match=message):
        call(Game(nx.path_graph("abc")))
