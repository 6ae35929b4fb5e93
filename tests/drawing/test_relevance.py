from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given

from edgecover.drawing.relevance import edges_that_matter
from edgecover.drawing.scene import Stroke, paint
from edgecover.formats import links
from edgecover.formats.exporting import export
from edgecover.formats.reading import Choices, read_path
from tests.support import REAL_GRAPHS, brute_costs, drawing_of, graph_of, graphs, needs_real_graphs


def towns_on_a_line(size):
    """Only neighbours matter: to skip a town costs just what its two ends pay alone."""
    return drawing_of([(u, v, v - u) for u, v in combinations(range(size), 2)])


@given(graphs(most_vertices=6))
def test_the_other_edges_change_no_coalitions_cost(graph):
    kept = edges_that_matter(drawing_of(graph.edges(data="weight")).edges)
    assert brute_costs(graph_of(kept)) == brute_costs(graph)


def test_an_edge_of_weight_zero_matters():
    edges = (("a", "b", "0"), ("b", "c", "0"), ("a", "c", "1"))
    assert edges_that_matter(edges) == set(edges[:2])


@needs_real_graphs
@pytest.mark.parametrize(
    ("name", "shown", "hidden"),
    [("world-cities-matrix.csv", 55, 323), ("foodweb-baydry.konect", 136, 1970)],
)
def test_real_dense_graphs_thin_out(name, shown, hidden):
    scene = paint(read_path(REAL_GRAPHS / name, Choices()).drawing)
    assert (len(scene.lines), scene.hidden) == (shown, hidden)


def test_only_a_dense_graph_hides_edges_and_it_says_so():
    assert (len(paint(towns_on_a_line(7)).lines), paint(towns_on_a_line(7)).remark) == (21, "")
    scene = paint(towns_on_a_line(10))
    assert [(int(line.u), int(line.v)) for line in scene.lines] == [(i, i + 1) for i in range(9)]
    assert scene.remark == "36 of 45 edges are hidden: they change no group's cost."


def test_an_edge_that_a_scene_speaks_of_is_drawn():
    scene = paint(towns_on_a_line(10), strokes={("9", "0"): Stroke.ALERT})
    assert (len(scene.lines), scene.hidden) == (10, 35)


def test_the_switch_for_all_edges_reaches_links_and_exports():
    thinned = towns_on_a_line(10)
    whole = links.from_query(links.to_query(replace(thinned, all_edges=True), {}))
    few, every = (export("svg", drawing).decode() for drawing in (thinned, whole))
    assert every.count("<line") - few.count("<line") == 36
    assert "hidden" not in every
    for kind in ("svg", "tikz", "html"):
        assert "36 of 45 edges are hidden" in export(kind, thinned).decode()


def test_a_large_matrix_is_drawn_if_few_of_its_edges_matter():
    assert towns_on_a_line(128).drawable
    assert not drawing_of([(u, v, 1) for u, v in combinations(range(128), 2)]).drawable
