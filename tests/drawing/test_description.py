"""A scene in words."""

from edgecover.drawing.analysis import analyse
from edgecover.drawing.description import describe
from edgecover.drawing.scene import Scene, paint
from edgecover.drawing.views import fractional_scene
from tests.gallery import each_awkward_graph
from tests.support import drawing_of


def test_the_words_group_edges_as_the_legend_does():
    edges = [("a", "b", 1), ("b", "c", 1), ("a", "c", 1), ("c", "d", 9), ("d", "e", 2)]
    drawing = drawing_of(edges)
    assert describe(fractional_scene(drawing, analyse(drawing).fractional)) == [
        "5 vertices and 5 edges.",
        "Vertices: a (cycle 1), b, c, d, e.",
        "Edges marked “bought (1), in a star”: d to e (2).",
        "Edges marked “half bought (½), in an odd cycle”: a to b (1), b to c (1), a to c (1).",
        "Edges marked “not bought”: c to d (9).",
    ]


@each_awkward_graph
def test_every_edge_of_the_picture_is_in_its_words(drawing):
    scene = paint(drawing)
    text, names = " ".join(describe(scene)), scene.names
    assert all(f"{names[u]} to {names[v]} ({label})" in text for u, v, label, *_ in scene.lines)


def test_an_empty_picture_says_so():
    assert describe(Scene()) == ["No graph is drawn."]
