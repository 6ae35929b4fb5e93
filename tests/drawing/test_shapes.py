import math
import random
from dataclasses import replace

import networkx as nx
import pytest

from edgecover.drawing.layout import impartial, tidy
from edgecover.drawing.model import Drawing
from tests.drawing.test_layout import crossing_count, least_gap, unplaced
from tests.gallery import each_awkward_graph

each_order = pytest.mark.parametrize("seed", range(4))
each_blind_way = pytest.mark.parametrize("by", ["shape", "circle"])


def spots_of(graph, seed, by="shape"):
    """Where each vertex goes, once the names and the order of vertices and edges are shuffled."""
    chance = random.Random(seed)
    name = dict(zip(graph, map(str, chance.sample(range(999), len(graph))), strict=True))
    mixed = nx.empty_graph(chance.sample(list(graph), len(graph)))
    mixed.add_edges_from(chance.sample(list(graph.edges), graph.size()))
    spot = dict(tidy(unplaced(mixed, name.get), by).vertices)
    return {vertex: spot[name[vertex]] for vertex in graph}


def rings(spot):
    """The vertices by their distance from the middle, innermost first."""
    middle = [sum(axis) / len(spot) for axis in zip(*spot.values(), strict=True)]
    found, last = [], -9
    for radius, vertex in sorted((math.dist(middle, at), v) for v, at in spot.items()):
        if radius > last + 3:
            found.append([])
        found[-1].append(vertex)
        last = radius
    return found


@each_order
@pytest.mark.parametrize("sides", [3, 4, 5, 12, 100])
def test_a_prism_or_a_cube_is_one_ring_within_another(sides, seed):
    graph = nx.circular_ladder_graph(sides)
    spot = spots_of(graph, seed)
    assert [graph.subgraph(ring).size() for ring in rings(spot)] == [sides, sides]
    assert crossing_count(graph.edges, spot) == 0


@each_order
@pytest.mark.parametrize("graph", [nx.wheel_graph(5), nx.wheel_graph(12), nx.star_graph(6)])
def test_a_hub_is_in_the_middle(graph, seed):
    spot = spots_of(graph, seed)
    assert [len(ring) for ring in rings(spot)] == [1, len(graph) - 1]
    assert rings(spot)[0] == [0]
    assert crossing_count(graph.edges, spot) == 0


@each_order
@pytest.mark.parametrize(("rows", "columns"), [(1, 6), (2, 3), (2, 9), (3, 3), (4, 7), (12, 12)])
def test_a_grid_or_a_ladder_stands_in_rows_and_columns(rows, columns, seed):
    graph = nx.grid_2d_graph(rows, columns)
    spot = spots_of(graph, seed)
    assert [len(set(axis)) for axis in zip(*spot.values(), strict=True)] == [columns, rows]
    lengths = [math.dist(spot[u], spot[v]) for u, v in graph.edges]
    assert max(lengths) - min(lengths) <= 1


@each_order
def test_petersens_graph_is_a_star_in_a_pentagon(seed):
    graph = nx.petersen_graph()
    spot = spots_of(graph, seed)
    inner, outer = (graph.subgraph(ring).edges for ring in rings(spot))
    assert (len(inner), len(outer)) == (5, 5)
    assert crossing_count(inner, spot) == crossing_count(graph.edges, spot) == 5


@each_order
@pytest.mark.parametrize(
    "graph",
    [
        nx.cycle_graph(9),
        nx.path_graph(30),
        nx.balanced_tree(2, 3),
        nx.balanced_tree(3, 3),
        nx.random_labeled_tree(25, seed=2),
        nx.octahedral_graph(),
        nx.house_graph(),
        nx.hexagonal_lattice_graph(2, 3),
    ],
)
def test_a_plain_planar_graph_has_no_crossing(graph, seed):
    assert crossing_count(graph.edges, spots_of(graph, seed)) == 0


@each_order
def test_a_circle_follows_the_edges(seed):
    graph = nx.disjoint_union(nx.ladder_graph(4), nx.balanced_tree(2, 2))
    spot = spots_of(graph, seed, "circle")
    assert len(rings(spot)) == 1
    assert crossing_count(graph.edges, spot) == 0


@each_blind_way
def test_no_small_graph_is_mistaken_for_another_and_folded_onto_itself(by):
    for graph in nx.graph_atlas_g()[2:209:2]:
        assert least_gap(tidy(unplaced(graph), by)) > 50


@each_blind_way
@each_awkward_graph
def test_the_weights_move_nothing(drawing, by):
    chance = random.Random(1)
    edges = tuple(edge._replace(weight=str(chance.randint(1, 99))) for edge in drawing.edges)
    laid_out = tidy(drawing, by)
    assert laid_out.vertices == tidy(replace(drawing, edges=edges), by).vertices
    assert impartial(laid_out) is laid_out
    assert least_gap(laid_out) > 50


@each_blind_way
def test_no_vertex_and_one_vertex(by):
    assert tidy(Drawing(), by) == Drawing()
    assert tidy(unplaced(nx.empty_graph(1)), by).vertices[0].position is not None
