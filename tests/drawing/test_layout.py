import math
from itertools import combinations

import networkx as nx
import pytest

from edgecover.drawing.generators import FAMILIES, generate
from edgecover.drawing.layout import fit_to_canvas, neighbourhood, tidy
from edgecover.drawing.model import Drawing, Edge, Vertex


def unplaced(graph):
    return Drawing(
        tuple(Vertex(str(vertex)) for vertex in graph),
        tuple(Edge(str(u), str(v)) for u, v in graph.edges),
    )


def least_gap(drawing):
    return min(math.dist(a.position, b.position) for a, b in combinations(drawing.vertices, 2))


@pytest.mark.parametrize(
    "graph",
    [
        nx.star_graph(20),
        nx.complete_graph(8),
        nx.path_graph(9),
        nx.empty_graph(5),
        nx.karate_club_graph(),
        nx.les_miserables_graph(),
        nx.disjoint_union_all([nx.cycle_graph(3), nx.path_graph(2), nx.grid_2d_graph(4, 4)]),
    ],
)
def test_tidy_vertices_do_not_overlap(graph):
    assert least_gap(tidy(unplaced(graph))) > 50


@pytest.mark.parametrize("unit", [1e-9, 1, 1e200])
def test_a_files_positions_keep_their_shape_in_any_unit(unit):
    spots = {"a": (0, 0), "b": (unit, 0), "c": (unit, 2 * unit), "d": None}
    fitted = fit_to_canvas(Drawing(tuple(Vertex(*item) for item in spots.items())))
    (ax, ay), (bx, by), (cx, cy), _ = (vertex.position for vertex in fitted.vertices)
    assert (bx - ax, by - ay, cx - bx, cy - by) == (120, 0, 0, 240)
    assert least_gap(fitted) > 100


def test_positions_that_all_coincide_are_no_layout():
    assert least_gap(fit_to_canvas(Drawing(tuple(Vertex(name, (0, 0)) for name in "abc")))) > 100


def test_a_piece_of_a_huge_graph_is_small_enough_to_draw():
    cycle = [("0", "1"), ("1", "2"), ("2", "0")]
    part = neighbourhood(unplaced(nx.wheel_graph(5000)), cycle)
    assert part.drawable
    assert {edge.ends for edge in part.edges} >= set(map(frozenset, cycle))
    assert len(part.names) > 3


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("size", ["least", "usual", "most"])
def test_every_generated_graph_is_a_drawable_game(family, size):
    sizes = [getattr(one, size) for one in FAMILIES[family].sizes]
    drawing = generate(family, sizes, random_weights=True, seed=3)
    assert drawing.drawable
    assert drawing.edges
    assert not drawing.isolated
    assert least_gap(drawing) > 38


def test_the_seed_decides_a_random_graph():
    first, again, other = (generate("Random", [9, 13], True, seed) for seed in (1, 1, 2))
    assert first == again != other
    assert len(first.edges) == 13
