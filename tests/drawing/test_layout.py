import math
import random
from dataclasses import replace
from itertools import combinations, pairwise

import networkx as nx
import pytest

from benchmarks.graphs import benchmark_graph
from edgecover.drawing import edits
from edgecover.drawing.analysis import analyse
from edgecover.drawing.generators import FAMILIES, generate
from edgecover.drawing.layout import fit_to_canvas, neighbourhood, place, tidy
from edgecover.drawing.lettering import RADIUS, label_width
from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.formats.reading import Choices, read_path
from edgecover.wording import Names
from tests.support import REAL_GRAPHS, needs_real_graphs


def unplaced(graph, name=str):
    return Drawing(
        tuple(Vertex(name(vertex)) for vertex in graph),
        tuple(Edge(name(u), name(v), str(w)) for u, v, w in graph.edges(data="weight", default=1)),
    )


def turn(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def crossing_count(edges, spot):
    segments = [(spot[u], spot[v]) for u, v in edges]
    return sum(
        turn(a, b, c) * turn(a, b, d) < 0 and turn(c, d, a) * turn(c, d, b) < 0
        for (a, b), (c, d) in combinations(segments, 2)
    )


def assert_shows_its_cover(drawing):
    spot, analysis = dict(drawing.vertices), analyse(drawing)
    assert crossing_count(analysis.fractional.values, spot) == 0
    assert crossing_count(analysis.cover.edges, spot) <= len(analysis.cover.edges) / 20
    for cycle in analysis.fractional.odd_cycles:
        sides = list(pairwise(spot[name] for name in [*cycle, cycle[0]]))
        centre = [sum(spot[name][axis] for name in cycle) / len(cycle) for axis in (0, 1)]
        inside = [
            point
            for point in (centre, *spot.values())
            if len({math.copysign(1, turn(a, b, point)) for a, b in sides}) == 1
            and all(point not in side for side in sides)
        ]
        assert inside == [centre]
    half = {name: label_width(Names(spot).short(name)) / 2 for name in spot}
    for (u, (ux, uy)), (v, (vx, vy)) in combinations(spot.items(), 2):
        assert abs(ux - vx) > half[u] + half[v] or abs(uy - vy) > 2 * RADIUS


@pytest.mark.parametrize("seed", range(12))
def test_a_random_graph_shows_its_cover(seed):
    chance = random.Random(seed)
    size = chance.choice([5, 9, 15, 27, 41])
    graph = nx.gnm_random_graph(size, chance.randint(size, 5 * size), seed)
    weights = chance.choice([(1, 1), (5, 9), (1, 100)])
    nx.set_edge_attributes(graph, {e: chance.randint(*weights) for e in graph.edges}, "weight")
    assert_shows_its_cover(tidy(unplaced(graph, chance.choice([str, "Town number {}".format]))))


@pytest.mark.parametrize("family", ["geometric", "unit"])
def test_the_largest_drawing_shows_its_cover(family):
    assert_shows_its_cover(tidy(unplaced(benchmark_graph(family, 399))))


@needs_real_graphs
@pytest.mark.parametrize(
    "name", ["world-cities-matrix.csv", "miserables.json", "foodweb-baydry.konect"]
)
def test_a_real_file_shows_its_cover(name):
    assert_shows_its_cover(fit_to_canvas(read_path(REAL_GRAPHS / name, Choices()).drawing))


@pytest.mark.parametrize("graph", [nx.path_graph(120), nx.empty_graph(60), nx.cycle_graph(90)])
def test_a_layout_has_about_the_shape_of_the_canvas(graph):
    xs, ys = zip(*dict(tidy(unplaced(graph)).vertices).values(), strict=True)
    assert 1.2 < (max(xs) - min(xs)) / (max(ys) - min(ys)) < 2.8


def test_a_grid_stays_a_grid():
    drawing = tidy(unplaced(nx.convert_node_labels_to_integers(nx.grid_2d_graph(4, 6))))
    spot = dict(drawing.vertices)
    lengths = [math.dist(spot[u], spot[v]) for u, v, _ in drawing.edges]
    assert max(lengths) < 1.2 * min(lengths)


def test_tidy_forgets_where_things_stood_and_an_edit_moves_nothing():
    drawing = tidy(unplaced(nx.karate_club_graph()))
    assert least_gap(drawing) > 50
    assert tidy(edits.move_vertex(drawing, "0", (9, 9))) == drawing
    assert edits.set_weight(drawing, "0", "1", "1/100").vertices == drawing.vertices


def test_weights_past_any_float_are_laid_out():
    drawing = unplaced(nx.complete_graph(9))
    weights = ["1e400", "1/" + "9" * 400, "0", "1e-400"]
    edges = tuple(edge._replace(weight=weights[i % 4]) for i, edge in enumerate(drawing.edges))
    assert_shows_its_cover(tidy(replace(drawing, edges=edges)))


def least_gap(drawing):
    return min(math.dist(a.position, b.position) for a, b in combinations(drawing.vertices, 2))


@pytest.mark.parametrize(
    "graph",
    [
        nx.star_graph(20),
        nx.complete_graph(8),
        nx.path_graph(9),
        nx.empty_graph(5),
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


@pytest.mark.parametrize("far", [1e8, 1e20, 10**30, -9e299])
@pytest.mark.parametrize("bring_back", [place, fit_to_canvas])
def test_a_far_vertex_is_brought_back_and_the_others_keep_their_shape(far, bring_back):
    spots = {"far": (far, 0), "a": (0, 0), "b": (120, 0), "c": (120, 240), "d": (0, 240)}
    spot = dict(bring_back(Drawing(tuple(Vertex(*item) for item in spots.items()))).vertices)
    assert max(math.dist(spot["a"], other) for other in spot.values()) < 2000
    assert math.dist(spot["b"], spot["c"]) == 2 * math.dist(spot["a"], spot["b"]) > 200
    alone = Drawing((Vertex("a", (far, far)), Vertex("b"), Vertex("c")), (Edge("a", "b"),))
    assert 50 < least_gap(bring_back(alone)) < 500


def test_map_coordinates_far_from_their_origin_keep_their_room():
    spots = {name: (5e8 + 10 * i, 6e8) for i, name in enumerate("abc")}
    assert least_gap(place(Drawing(tuple(Vertex(*item) for item in spots.items())))) == 120


def test_positions_that_all_coincide_are_no_layout():
    assert least_gap(fit_to_canvas(Drawing(tuple(Vertex(name, (0, 0)) for name in "abc")))) > 100


def test_a_piece_of_a_huge_graph_is_small_enough_to_draw():
    cycle = [("0", "1"), ("1", "2"), ("2", "0")]
    part = neighbourhood(unplaced(nx.wheel_graph(5000)), cycle)
    assert part.drawable
    assert {edge.ends for edge in part.edges} >= set(map(frozenset, cycle))
    assert len(part.names) > 3


def test_a_cycle_of_a_huge_graph_is_a_ring_whatever_its_neighbours_would_buy():
    graph = nx.cycle_graph(7)
    graph.add_edges_from((i % 7, 7 + i) for i in range(900))
    cycle = list(pairwise("01234560"))
    spot = dict(neighbourhood(unplaced(graph), cycle).vertices)
    sides = [math.dist(spot[u], spot[v]) for u, v in cycle]
    assert crossing_count(cycle, spot) == 0 and max(sides) < 1.1 * min(sides)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("size", ["least", "usual", "most"])
def test_every_generated_graph_is_a_drawable_game(family, size):
    sizes = [getattr(bounds, size) for bounds in FAMILIES[family].sizes]
    drawing = generate(family, sizes, random_weights=True, seed=3)
    assert drawing.drawable
    assert drawing.edges
    assert not drawing.isolated
    assert least_gap(drawing) > 38


def test_the_seed_decides_a_random_graph():
    first, again, other = (generate("Random", [9, 13], True, seed) for seed in (1, 1, 2))
    assert first == again != other
    assert len(first.edges) == 13
