import random

import networkx as nx
import pytest
from hypothesis import given

from edgecover.covers.network import network_of
from edgecover.gap.odd_cycles import shortest_odd_cycle, two_colouring
from tests.gap.gap_support import brute_lengths, is_odd_cycle
from tests.support import graphs


def girth_found(graph):
    network = network_of(graph, None, drop_isolated=True)
    cycle, colours = shortest_odd_cycle(network), two_colouring(network)
    if cycle is None:
        side = dict(zip(network.players, colours, strict=True))
        assert all({side[u], side[v]} == {0, 1} for u, v in graph.edges)
        return None
    assert colours is None
    assert is_odd_cycle(graph, [network.players[i] for i in cycle])
    return len(cycle)


def girth_from_every_vertex(graph):
    depths = (nx.single_source_shortest_path_length(graph, root) for root in graph)
    flat = (d[u] for d in depths for u, v in graph.edges if u in d and d[u] == d[v])
    return min((2 * depth + 1 for depth in flat), default=None)


def ring_of_layers(widths, rng):
    """Edges join neighbouring layers only, so no odd cycle is shorter than the ring."""
    graph = nx.Graph()
    for layer, width in enumerate(widths):
        after = (layer + 1) % len(widths)
        for _ in range(2 * max(width, widths[after])):
            graph.add_edge((layer, rng.randrange(width)), (after, rng.randrange(widths[after])))
    return graph


@given(graphs(most_vertices=9, most_edges=12))
def test_agrees_with_a_list_of_all_cycles(graph):
    assert girth_found(graph) == brute_lengths(graph)[0]


@pytest.mark.parametrize("seed", range(25))
def test_rings_with_bottlenecks_agree_with_a_search_from_every_vertex(seed):
    rng = random.Random(seed)
    rings = [
        ring_of_layers(rng.choices([1, 1, 2, 5, 30], k=rng.randint(4, 13)), rng) for _ in range(2)
    ]
    graph = nx.disjoint_union(*rings)
    assert girth_found(graph) == girth_from_every_vertex(graph)


@pytest.mark.parametrize("lengths", [(20_001,), (2001, 901, 1501), (*[9] * 200, 7, *[9] * 9)])
def test_the_shortest_of_separate_cycles_is_found(lengths):
    assert girth_found(nx.disjoint_union_all(map(nx.cycle_graph, lengths))) == min(lengths)


@pytest.mark.parametrize(("sides", "girth"), [((71, 75), 71), ((40, 101), 101), ((40, 50), None)])
def test_a_torus_is_odd_only_the_way_round_an_odd_side(sides, girth):
    assert girth_found(nx.grid_2d_graph(*sides, periodic=True)) == girth


def test_one_odd_edge_far_from_the_root_of_a_grid():
    graph = nx.grid_2d_graph(80, 80)
    graph.add_edges_from([((3, 3), (40, 70)), ((70, 60), (74, 66))])
    assert girth_found(graph) == 11


@pytest.mark.parametrize("far_cycle", [5, 301])
def test_a_cut_at_a_bottleneck_loses_no_cycle_on_either_side(far_cycle):
    rng = random.Random(1)
    graph = ring_of_layers([1] * 50 + [40, 40] + [1] * 49, rng)
    graph.add_edges_from([((49, 0), (50, 0)), ((50, 0), (51, 0)), ((51, 0), (52, 0))])
    nx.add_cycle(graph, [(51, 0), *range(far_cycle - 1)])
    assert girth_found(graph) == min(101, far_cycle)
