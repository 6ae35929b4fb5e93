from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given

from edgecover import Game
from edgecover.covers.cost_table import MAX_PLAYERS, cost_table
from edgecover.covers.network import network_of
from edgecover.errors import LimitError
from tests.support import brute_costs, graph_of, graphs


def network(graph):
    return network_of(graph, "weight", drop_isolated=False)


@given(graphs())
def test_every_entry_is_what_brute_force_says(graph):
    net = network(graph)
    table = cost_table(net).tolist()
    assert len(table) == 2 ** len(graph)
    for members, cost in brute_costs(graph).items():
        assert Fraction(table[sum(1 << net.index[player] for player in members)], net.scale) == cost


def test_the_largest_table_agrees_with_the_matching_solver():
    edges = nx.gnm_random_graph(MAX_PLAYERS, 70, seed=1).edges
    graph = graph_of([(u, v, 2**56 - 1 - u * v) for u, v in edges])
    game, table = Game(graph), cost_table(network(graph))
    for mask in range(2**MAX_PLAYERS - 1, 0, -30_011):
        members = [player for i, player in enumerate(game.players) if mask >> i & 1]
        assert int(table[mask]) == game.cost(members)


def test_too_many_players_are_refused():
    with pytest.raises(LimitError, match="limited to 20 players"):
        cost_table(network(nx.path_graph(MAX_PLAYERS + 1)))


def test_a_table_that_would_fill_the_memory_is_refused():
    graph = nx.path_graph(MAX_PLAYERS)
    nx.set_edge_attributes(graph, 10**5000, "weight")
    with pytest.raises(LimitError, match="too many digits"):
        cost_table(network(graph))
