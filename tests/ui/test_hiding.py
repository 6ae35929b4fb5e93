"""Hide the answers."""

import random
import re
from dataclasses import replace
from itertools import chain
from urllib.parse import parse_qsl, urlencode

import networkx as nx
import pytest

from edgecover import questions
from edgecover.drawing.model import View
from edgecover.formats import links, saved
from edgecover.formats.links import ExerciseCode
from edgecover.formats.samples import sample
from edgecover.ui.menu.routes import PAGES
from edgecover.ui.state.board import Board
from tests.support import drawing_of
from tests.ui.page_support import acted, typed, visit
from tests.ui.test_class import Browser
from tests.ui.touring import each_menu, each_part

# Cover 742, fractional cover 1113/2, α 3/4 and shares 371/2 look like no other number on a page.
TRIANGLE = drawing_of([("a", "b", 371), ("b", "c", 371), ("a", "c", 371)], about="The moral is.")
ANSWERS = re.compile(
    r"742|1113/2|371/2|185\.5|247\.3|3/4|4/3|The moral is|[Tt]he core is empty[:.]|[Cc]ycle 1"
    r"|half bought|ec-(good|bad)"
)
# What is so of every graph, what an exercise states, and links and other data.
NO_ANSWER = re.compile(
    r"never (below|less than) 3/4|Why 3/4|pays 742(?!/)|so that the core is empty"
    r'|(data-\w+|src|href)=".*?"|value="http.*?"'
)
GIVEN_IN_A_TABLE_GAME = re.compile(r"742(?!/)")


def exercise(kind):
    return ("turn_to", "Practice"), ("go_to", "exercise", ExerciseCode(kind, own_graph=True).text())


# Each row is the actions that lead to a screen, and then the labels of controls to press.
SCREENS = {
    **{title: [("turn_to", title)] for title in PAGES if title != "Practice"},
    "Game": [("open_graph_as_game",)],
    **{kind: [*exercise(kind), "Worked solution"] for kind in questions.KINDS},
    "verdict": [*exercise("cover"), "Check"],
    "lobby": [("ask_about_graph", "", 0, "bargain")],
}


def answers_on(page):
    pictures = [(shown["words"], shown["legend"]) for shown in page.data("canvas")]
    text = NO_ANSWER.sub("", page.markup + page.words + repr(pictures))
    if page.board.page == "Game":
        text = GIVEN_IN_A_TABLE_GAME.sub("", text)
    return {text[max(0, found.start() - 60) : found.end() + 20] for found in ANSWERS.finditer(text)}


@pytest.mark.parametrize("moves", SCREENS.values(), ids=list(SCREENS))
def test_no_page_part_or_menu_gives_a_hidden_answer_away(moves):
    page = Browser("Explore", TRIANGLE)
    for move in moves:
        page.press(move) if isinstance(move, str) else page.act(*move)
    assert answers_on(page)
    page.press("Hide the answers")
    for shown in chain(each_part(page), each_menu(page)):
        assert answers_on(shown) == set()


def test_a_link_that_is_cut_short_anywhere_shows_no_answer_of_its_graph():
    link = urlencode(visit(sample="triangle").press("Hide the answers").query)
    for end in range(len(link) + 1):
        page = visit(**dict(parse_qsl(link[:end], keep_blank_values=True)))
        assert "3/4" not in page.numbers, link[:end]


@pytest.mark.parametrize("ending", ["hide=al", "hide=", "hide", "h", "hide=cover.frac"])
def test_an_earlier_releases_link_that_is_cut_short_hides_everything(ending):
    query = dict(parse_qsl(f"sample=triangle&{ending}", keep_blank_values=True))
    assert visit(**query).numbers == ["Reveal"] * 3


def test_answers_are_revealed_one_at_a_time_and_a_link_keeps_that():
    page = visit(sample="triangle").press("Hide the answers").press("Reveal the cheapest cover")
    assert page.numbers == visit(**page.query).numbers == ["2", "Reveal", "Reveal"]
    assert page.press("Reveal the fractional cover").numbers == ["2", "3/2", "Reveal"]
    assert "The core is empty" in page.press("Reveal the best α").words
    assert "Fairest" not in page.words and sample("triangle").about not in page.words
    assert sample("triangle").about in page.press("Reveal the moral").words
    assert "Fairest stable split" in page.press("Who pays").press("Reveal the shares").words
    assert page.act("open_sample", "k4").numbers == ["Reveal"] * 3


def test_the_class_can_test_an_offer_while_the_answers_are_hidden():
    page = visit(board=replace(TRIANGLE, view=View.ALLOCATION), hide="all")
    assert "It raises 300." in page.press("Shares", typed(0, "300", key=["a"])).words
    assert "{a, b} would walk away" in page.press("Shares", typed(1, "72", key=["b"])).words
    assert "742" not in page.words


def opening(seed):
    """The action that pastes one graph, with weights by the seed."""
    chance, edges = random.Random(seed), nx.gnm_random_graph(10, 17, 4).edges
    text = "".join(f"v{u} v{v} {chance.randint(1, 9)}\n" for u, v in edges)
    return "open_text", {"text": text}


START, HIDING = Board.of(TRIANGLE), ("hide_answers", True)


@pytest.fixture(scope="module")
def boards():
    """The same graph with two covers, each laid out to show it."""
    first, second = (acted(START, opening(seed)) for seed in (1, 2))
    assert first.drawing.names == second.drawing.names
    assert first.drawing.vertices != second.drawing.vertices
    return first, second


def saved_and_opened(board):
    return acted(START, ("open_text", {"text": saved.to_json(board.drawing)}))


WAYS_TO_ASK = {
    "hide": lambda board: acted(board, HIDING),
    "hide, then tidy": lambda board: acted(board, HIDING, ("tidy",)),
    "hide, then undo": lambda board: acted(board, HIDING, ("undo",)),
    "drag, then hide": lambda board: acted(board, ("move_vertex", "v1", [9, 9]), HIDING),
    "edit, then hide": lambda board: acted(board, ("set_weight", "v0", "v1", "2"), HIDING),
    "save, then hide": lambda board: acted(saved_and_opened(board), HIDING),
    "hide, then open": lambda board: acted(
        START, HIDING, ("open_text", {"text": board.upload.data.decode()})
    ),
    "link": lambda board: visit(**links.to_query(board.drawing, {"hide": "cover"})).board,
    "exercise": lambda board: questions.question_on(board.drawing, "cover"),
    "room": lambda board: questions.question_on(saved_and_opened(board).drawing, "split-cost"),
}


@pytest.mark.parametrize("way", WAYS_TO_ASK)
def test_positions_that_we_chose_do_not_depend_on_a_hidden_cover(boards, way):
    first, second = (WAYS_TO_ASK[way](board).drawing for board in boards)
    assert first.edges != second.edges
    assert first.vertices == second.vertices


def test_no_reveal_or_edit_moves_a_vertex_and_undo_brings_the_layout_back(boards):
    hidden = acted(boards[0], HIDING)
    edits = ("add_edge", "v0", "v9"), ("reveal_answer", "cover"), ("reveal_answer", "fractional")
    assert acted(hidden, *edits).drawing.vertices == hidden.drawing.vertices
    assert acted(hidden, ("hide_answers", False), ("undo",)).drawing == boards[0].drawing


def test_positions_that_the_user_chose_stay_while_a_cover_is_hidden(boards):
    drags = (("move_vertex", f"v{i}", [130 * i, 900]) for i in range(5))
    for board in (acted(boards[0], *drags), START):
        assert acted(board, HIDING).drawing == board.drawing
        assert questions.question_on(board.drawing, "cover").drawing == replace(
            board.drawing, about=""
        )
