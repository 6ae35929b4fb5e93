import networkx as nx
import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from edgecover.covers.certificates import loads
from edgecover.covers.network import network_of
from edgecover.covers.results import describe_fractional
from edgecover.covers.rounding import MoveKind, rounding_moves
from tests.support import graphs


def moves_from_all_halves(graph):
    network = network_of(graph, None, drop_isolated=False)
    return [move.kind for move in rounding_moves(network, np.ones(len(network.u), int))]


def test_two_cycles_that_share_a_vertex_are_one_even_tour():
    assert moves_from_all_halves(nx.windmill_graph(2, 3)) == [MoveKind.EVEN_TOUR]


def test_three_of_them_are_an_odd_tour_from_the_hub():
    assert moves_from_all_halves(nx.windmill_graph(3, 3)) == [MoveKind.ODD_TOUR]


def test_a_lone_odd_cycle_stays():
    assert moves_from_all_halves(nx.cycle_graph(7)) == []


@given(graphs(most_vertices=9, most_edges=18, weights=st.just(0)), st.data())
def test_with_free_edges_every_half_integral_cover_rounds_to_cycles_and_stars(graph, data):
    network = network_of(graph, "weight", drop_isolated=False)
    halves = np.array([data.draw(st.sampled_from([0, 1, 1, 1, 2])) for _ in network.u])
    halves[network.cheapest_edge[loads(network, halves) < 2]] = 2
    for move in rounding_moves(network, halves):
        assert (loads(network, halves) >= 2).all()
        for place, edge in enumerate(move.edges):
            assert {network.u[edge], network.v[edge]} == set(move.trail[place : place + 2])
    cover = describe_fractional(network, halves)
    parts = [*cover.odd_cycles, *([star.center, *star.leaves] for star in cover.stars)]
    assert sorted(vertex for part in parts for vertex in part) == sorted(graph)
    assert all(len(cycle) % 2 for cycle in cover.odd_cycles)
