from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import pytest

from edgecover.drawing.analysis import game_of
from edgecover.drawing.layout import tidy
from edgecover.drawing.scene import Colour, Dot, Line, Mark, Scene, Stroke
from edgecover.drawing.views import allocation_scene
from edgecover.formats.writers.figure import Text, lay_out
from edgecover.formats.writers.svg import to_svg
from tests.formats.writers.figure_support import AWKWARD_NAMES, path_scene
from tests.support import drawing_of


def elements(scene, tag):
    return ElementTree.fromstring(to_svg(scene)).findall("{http://www.w3.org/2000/svg}" + tag)


def numbers(element, *keys):
    return tuple(float(element.get(key)) for key in keys)


def spot_of(scene, words):
    (text,) = (text for text in elements(scene, "text") if text.text == words)
    return numbers(text, "x", "y")


def outlines(scene):
    return [rect for rect in elements(scene, "rect") if rect.get("stroke")]


def test_names_and_legend_stay_plain_text():
    shown = [text.text for text in elements(path_scene(AWKWARD_NAMES), "text")]
    assert {*AWKWARD_NAMES, "half & <half>", "100% in"} <= set(shown)


def test_control_characters_do_not_break_the_xml():
    assert elements(Scene((Dot("a\x00b\ud800", 0, 0),)), "text")[0].text == "a b\ufffd"


@pytest.mark.parametrize(("name", "shown"), [("x" * 18, "x" * 18), ("x" * 19, "x" * 18 + "…")])
def test_a_long_name_is_cut(name, shown):
    assert elements(Scene((Dot(name, 0, 0),)), "text")[0].text == shown


def test_circle_square_and_pill():
    dots = (Dot("12", 0, 0), Dot("b", 200, 0, Mark.MEMBER), Dot("Amsterdam", 400, 0))
    circle, square, pill = (numbers(r, "width", "height", "rx") for r in outlines(Scene(dots)))
    assert circle == (38, 38, 19)
    assert square[:2] == (38, 38) and square[2] < 10
    assert pill[0] > 90 and pill[1:] == (38, 19)


def test_a_half_edge_is_dashed_in_light_colours():
    scene = Scene((Dot("a", 0, 0), Dot("b", 120, 0)), (Line("a", "b", "7", Stroke.HALF),))
    (line,) = elements(scene, "line")
    assert (line.get("stroke"), line.get("stroke-dasharray")) == (Colour.ORANGE.light, "10.0 9.0")
    assert spot_of(scene, "7")[0] == 60


def test_a_note_stands_away_from_the_edges():
    dots = (Dot("a", 0, 0, note="left"), Dot("b", 120, 0, note="right"))
    scene = Scene(dots, (Line("a", "b", "1"),))
    assert spot_of(scene, "left")[0] < -19 and spot_of(scene, "right")[0] > 139


def test_labels_leave_a_crossing():
    dots = (Dot("a", 0, 0), Dot("b", 160, 0), Dot("c", 160, 160), Dot("d", 0, 160))
    scene = Scene(dots, tuple(Line(u, v, u + v) for u, v in combinations("abcd", 2)))
    assert spot_of(scene, "ac")[0] < 65 and spot_of(scene, "bd")[0] > 95


def test_a_label_steps_out_from_under_long_names():
    dots = (Dot("Bergen op Zoom", 0, 0), Dot("Valkenswaard", 168, 0))
    scene = Scene(dots, (Line("Bergen op Zoom", "Valkenswaard", "700"),))
    assert abs(spot_of(scene, "700")[1]) > 19


@pytest.mark.parametrize("names", [["a", "b"], AWKWARD_NAMES])
def test_the_frame_holds_everything(names):
    scene = path_scene(names)
    frame, *rectangles = (numbers(r, "x", "y", "width", "height") for r in elements(scene, "rect"))
    for x, y, width, height in rectangles:
        assert frame[0] < x and x + width < frame[0] + frame[2]
        assert frame[1] < y and y + height < frame[1] + frame[3]


def test_no_two_texts_overlap_on_a_crowded_graph():
    drawing = tidy(drawing_of(nx.les_miserables_graph().edges(data="weight")))
    scene = allocation_scene(drawing, game_of(drawing).allocation())
    texts = [part for part in lay_out(scene).parts if isinstance(part, Text)]
    assert {*drawing.names, scene.remark} <= {text.words for text in texts}
    assert sum(text.words.startswith("pays") for text in texts) == 77
    for (a, *_), (b, *_) in combinations(texts, 2):
        assert 2 * abs(a.x - b.x) >= a.width + b.width or 2 * abs(a.y - b.y) >= a.height + b.height


def test_vertices_too_close_for_their_names_keep_them_beside():
    scene = Scene((Dot("Amsterdam", 0, 0), Dot("Rotterdam", 70, 10)))
    (x1, y1), (x2, y2) = spot_of(scene, "Amsterdam"), spot_of(scene, "Rotterdam")
    assert abs(x1 - x2) > 100 or abs(y1 - y2) > 25


def test_an_odd_cycle_is_tinted():
    dots = (Dot("a", 0, 0), Dot("b", 100, 0), Dot("c", 0, 90))
    (ring,) = elements(Scene(dots, rings=(("a", "b", "c"),)), "polygon")
    assert ring.get("points") == "0.0,0.0 100.0,0.0 0.0,90.0"


def test_an_empty_scene_is_a_blank_image():
    assert len(elements(Scene(), "rect")) == 1
