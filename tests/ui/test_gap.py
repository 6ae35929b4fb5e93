import re
from fractions import Fraction

import networkx as nx
import pytest

from edgecover.drawing import weightings
from edgecover.drawing.model import Drawing
from edgecover.formats.samples import sample
from edgecover.ui.exports import screen
from edgecover.ui.gap.parts import PARTS
from edgecover.ui.state.board import Board
from tests.gallery import each_awkward_graph
from tests.support import drawing_of
from tests.ui.page_support import acted, visit

WORST_CASE, WORST_DRAW = (
    "Put the worst-case weights on the graph",
    "Put the worst draw on the graph",
)


def weights(board):
    return [edge.weight for edge in board.drawing.edges]


def charts(page):
    return page.app.session_state[screen._LAST].charts


@pytest.mark.parametrize("kind", ["randomise_weights", "put_unit_weights"])
def test_new_weights_are_one_step_that_replays_alike_and_moves_no_vertex(kind):
    start = sample("weighted-triangle")
    board = acted(Board.of(start), (kind,))
    assert board.drawing == acted(Board.of(start), (kind,)).drawing
    assert board.drawing.edges != start.edges and board.drawing.vertices == start.vertices
    assert set(weights(board)) <= set("1" if kind == "put_unit_weights" else "123456789")
    assert acted(board, ("undo",)).drawing == start
    empty = acted(Board.of(Drawing()), (kind,))
    assert (len(empty.steps), empty.notice) == (1, "")


def test_each_press_gives_other_weights_even_on_one_edge():
    board = Board.of(drawing_of([("a", "b", 1)]))
    for _ in range(40):
        before, board = weights(board), acted(board, ("randomise_weights",))
        assert weights(board) != before


def test_the_worst_draw_can_be_loaded_and_has_the_alpha_that_was_named():
    page = visit("Gap", sample="hidden-five-cycle", part="typical")
    assert "guarantee, 3/4" in page.words and "exact worst case, 5/6" in page.words
    worst, before = re.search(r"the worst ([\d/]+)\.", page.words)[1], charts(page)
    assert page.press(WORST_DRAW).numbers[3] == worst and Fraction(5, 6) <= Fraction(worst) < 1
    assert f"has these weights, and its best α is {worst}" in page.words
    assert charts(page) == before


def test_a_bipartite_graph_has_no_worst_draw():
    page = visit("Gap", drawing_of([("a", "b", 1), ("b", "c", 2)]), part="typical")
    assert "In all 300 draws the whole cost can be shared" in page.words
    assert WORST_DRAW not in page.words


def test_too_many_edges_for_the_draws_get_a_sentence(monkeypatch):
    monkeypatch.setattr(weightings, "MOST_EDGES", 2)
    assert "limited to 2 edges, not 3" in visit("Gap", sample="triangle", part="typical").words


def test_the_worst_case_button_says_that_it_worked():
    page = visit("Gap", sample="hidden-five-cycle", part="exact")
    assert "has these weights" not in page.words
    assert "has these weights, and its best α is 5/6" in page.press(WORST_CASE).words
    assert "has these weights" not in page.act("undo").words


@pytest.mark.parametrize("part", PARTS)
def test_the_exact_gap_is_hidden_with_the_numbers(part):
    page = visit("Gap", sample="hidden-five-cycle", part=part, hide="cover.fractional.alpha")
    assert page.numbers[2:] == ["Reveal", "Reveal"]
    shown = page.words + str(page.canvas)
    assert not re.search("6/5|frac.6..5|strand|worst-case", shown)
    assert part == "guarantee" or not (charts(page) or re.search("5/6|7/8", shown))


@each_awkward_graph
def test_each_chart_is_offered_as_itself_with_its_words(drawing):
    titles = {"typical": "Best α over 300", "weight": "Best α by the", "guarantee": "Guaranteed α"}
    page = visit("Gap", drawing)
    for part, title in titles.items():
        (chart,) = charts(page.act("go_to", "part", part))
        assert chart.title.startswith(title) and "α" in chart.words
    assert "arxiv.org/abs/2308.11222" in page.markup


def test_a_flat_chart_has_the_whole_range_of_alpha_on_its_axis():
    square = drawing_of([(u, v, 1) for u, v in nx.cycle_graph(4).edges])
    (chart,) = charts(visit("Gap", square, part="weight"))
    assert ">0.8<" in chart.svg() and ">0.99<" not in chart.svg()
    assert "The best α is 1 at every weight." in chart.words
