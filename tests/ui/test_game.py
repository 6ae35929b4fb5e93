"""The Game page, without a browser."""

import io
import json
import re
from dataclasses import replace
from html import unescape

import pytest

from edgecover import read_game
from edgecover.formats import links, saved, saved_game
from edgecover.formats.sample_games import SAMPLE_GAMES
from edgecover.formats.samples import sample
from edgecover.formats.writers.game_table import game_to_csv
from edgecover.lessons import library, screens, subjects
from edgecover.lessons.files import from_toml
from edgecover.table_games import specs
from edgecover.table_games.scenario import Scenario
from edgecover.ui.actions.opening import open_file
from edgecover.ui.game import in_lessons
from edgecover.ui.game.page import PARTS
from edgecover.ui.menu.routes import address_of
from edgecover.ui.state.board import Board
from edgecover.ui.state.checkpoint import from_checkpoint, texts_of, to_checkpoint
from tests.support import DATA
from tests.ui.page_support import acted, typed, visit

START = Board.of(sample("triangle"))
TOWNS = "cost\nA 6\nB 5\nC 7\nA+B 9\nA+C 10\nB+C 10\nA+B+C 13"
FROZEN = Scenario(
    specs.Bankruptcy(title="Zoë's estate", estate="0.5", claims={"Zoë": "1/3", "B, Jr.": "2"}),
    "tau",
    {"Zoë": "-0.25"},
    ("B, Jr.",),
    decimals=True,
)


def sample_board(slug, *actions):
    return acted(START, ("open_sample_game", slug), *actions)


def pasted(text):
    return sample_board("gloves", ("open_game_text", {"text": text}))


def values_of(board):
    table = board.game.spec.table()
    return [str(table.value(mask)) for mask in range(1, table.everyone + 1)]


@pytest.mark.parametrize("slug", SAMPLE_GAMES)
def test_every_part_shows_every_sample(slug):
    page = visit("Game", game=slug)
    for part in PARTS:
        page.act("go_to", "part", part)
        assert len(page.data("panel")) > 3
        assert page.query == {"game": slug, "part": part} and not page.board.notice


@pytest.mark.parametrize(
    "text",
    [
        "cost by size\n1 1 5",  # no imputation
        "profit by size\n0 0 0 0 0 0 0",
        "cost by size\n1 2 3 3 4 5 6",  # one imputation
        "profit by size\n-3 2 -1 7 -4 0 -2",
        "cost by size\n" + " ".join(f"{(-7) ** n % 11}e300" for n in range(15)),
        "profit by size\n" + " ".join(f"1/{n}" for n in range(31, 0, -1)),
    ],
)
def test_every_part_shows_an_odd_game(text):
    page = visit("Game", pasted(text))
    assert page.board.game.spec.family == "table"
    for part in PARTS:
        assert len(page.act("go_to", "part", part).data("panel")) > 3


@pytest.mark.parametrize(
    ("slug", "part", "words"),
    [
        ("majority", "core", "some group is at least 1/3 better off alone"),
        ("majority", "witness", "the shares add up to at least 3/2. But the whole is 1."),
        ("majority", "witness", "B adds 1 to {C}, but 0 to {A, C}"),
        ("majority", "rules", "not quasi-balanced"),
        ("gloves", "split", "{A, B} gets 5/6, and would earn 1 on its own"),
        ("airport", "orders", "A adds 6, then B adds 12 − 6 = 6, then C adds 18 − 12 = 6."),
        ("airport", "rules", "0 to 12"),
        ("airport", "witness", "The game is convex"),
        ("estate", "levels", "A gets 50, B gets 75 and C gets 75."),
        ("council", "orders", "Mean 421/2145 4/2145"),
        ("council", "core", "E1 + 9 alike"),
        ("power-lines", "split", "A -5/6 4 Stays"),
    ],
)
def test_a_part_says_what_the_books_do(slug, part, words):
    assert words in visit("Game", game=slug, part=part).words


def test_the_cover_gives_the_collection_and_the_savings_game():
    page = visit("Game", acted(START, ("open_graph_as_game",))).press("The cover")
    assert "Sum 3/2 3 3/2 Everyone 2 3 1" in page.words
    assert "3/4 for the costs, and 2/3 for the savings" in page.words
    assert values_of(page.press("Open the savings game").board) == list("0010111")


def test_the_orders_come_one_by_one():
    page = visit("Game", game="airport", part="orders").press("Next order")
    assert "Mean so far 6 3 9" in page.words
    assert "A pays 2, B pays 5 and C pays 11." in page.press("All orders").words


def test_a_split_with_a_negative_share_is_tried_against_a_coalition():
    page = visit("Game", game="airport", part="split").press("Shares", typed(0, "-1"))
    assert "the shares add up to 15, and the whole is 18" in page.words
    page.press("Shares", typed(1, "14")).press("Try a coalition", "AB")
    assert "{A, B} pays 13, and would pay 12 on its own. It walks away." in page.words
    assert 'No player is called "Q"' in page.press("Try a coalition", "A, Q").words


def test_the_game_and_the_graph_are_undone_apart():
    board = sample_board("estate", ("type_game_number", "estate", "300"))
    assert (board.page, board.game.spec.title, board.game.spec.about) == ("Game", "", "")
    board = acted(board, ("set_weight", "a", "b", "5"), ("undo_game",))
    assert (board.game.spec, board.drawing.edges[0].weight) == (SAMPLE_GAMES["estate"], "5")
    board = acted(board, ("redo_game",), ("undo",))
    assert (board.game.spec.estate, board.drawing) == ("300", START.drawing)
    assert acted(board, ("open_sample", "path")).page == "Explore"


@pytest.mark.parametrize(
    ("slug", "edit", "line", "kept"),
    [
        ("estate", ("type_game_number", "estate", "700"), "nobody is bankrupt", "700"),
        ("airport", ("type_game_players", "needs", typed(0, "six", column=1)), "not a num", "six"),
        ("council", ("type_game_players", "weights", typed(None, "X", "2")), "sixteenth", "X"),
        ("gloves", ("type_gloves", "left", "A, B"), '"B" is listed twice', "A, B"),
        ("towns", ("type_game_values", typed(3, "")), "for the coalition {A, B}", "14"),
        ("power-lines", ("type_game_weights", typed(0, "-4")), "is negative", "-4"),
    ],
)
def test_numbers_that_make_no_game_get_a_line_and_stay(slug, edit, line, kept):
    page = visit("Game", sample_board(slug, edit))
    assert line in page.words and f'value="{kept}"' in page.markup
    assert "The core is not empty" in page.press("Undo").words


def test_players_are_added_renamed_and_removed():
    add = "type_game_players", "needs", typed(None, "D", "0,5")
    rename = "type_game_players", "needs", typed(0, "Z")
    board = sample_board("airport", add, rename, ("remove_game_player", "needs", "B"))
    assert board.game.spec.needs == {"Z": "6", "C": "18", "D": "0.5"}
    assert "already" in acted(board, ("type_game_players", "needs", typed(0, "C"))).notice
    board = sample_board("towns", ("type_table_players", "X, C"))
    assert (board.game.spec.players, values_of(board)) == (("X", "C"), ["6", "7", "11"])


def test_too_many_players_in_a_table_can_be_taken_out_again():
    crowd = ", ".join(["A", "B", *map(str, range(28))])
    page = visit("Game", sample_board("towns", ("type_table_players", crowd)))
    assert "is the sixteenth" in page.words
    assert values_of(page.press("Players", "B, A").board) == ["5", "6", "8"]


def test_a_family_becomes_a_table_or_takes_the_graph():
    board = sample_board("airport", ("choose_family", "table"), ("type_game_values", typed(0, "5")))
    assert values_of(board) == ["5", "12", "12", "18", "18", "18", "18"]
    assert values_of(acted(board, ("choose_family", "matching"))) == list("0010111")
    assert values_of(acted(board, ("choose_family", "spanning-tree"))) == list("112")


def test_missing_coalitions_are_named_and_can_be_filled():
    page = visit("Game", pasted("profit\nA+B 3\nA+B+C 4"))
    assert "No profit is given for the coalitions {A}, {B}, {C}, {A, C} and 1 more." in page.words
    assert values_of(page.press("Fill the missing ones with 0").board) == list("0030004")


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (TOWNS + "\nB+A 8", "Line 9: the coalition {B, A} is given a second time, after line 5."),
        ("cost\n" + "\n".join(f"P{i} 1" for i in range(1, 17)), '"P16" is the sixteenth'),
        (TOWNS.removeprefix("cost\n"), "The kind of game is not stated"),
    ],
)
def test_a_paste_that_gives_no_game_stays_with_its_line(text, line):
    page = visit("Game", pasted(text))
    assert line in page.words and text in unescape(page.markup)
    assert page.board.game.spec == SAMPLE_GAMES["gloves"]


def test_what_a_paste_leaves_open_is_asked():
    page = visit("Game", pasted("1 2 3 4 5 6 7")).press("By size").press("They are costs")
    assert values_of(page.board) == list("1243567")
    assert "Open the text" not in page.words


@pytest.mark.parametrize("part", PARTS)
def test_hidden_answers_are_on_no_part(part):
    board = acted(START, ("hide_answers", True), ("open_graph_as_game",), ("go_to", "part", part))
    page = visit("Game", board).press("Export")
    assert not re.search(r"empty|3/4|2/3|3/2|<svg|convex", page.markup)
    assert not page.data("canvas")


def test_the_core_is_revealed_before_the_rules():
    page = visit("Game", game="airport", hide="all").press("Reveal the core")
    assert "The core is not empty" in page.words and "data-rule" not in page.markup
    assert 'data-rule="shapley"' in page.press("Reveal the shares").markup


def test_names_stay_text():
    name = "<img src=x>*a*"
    board = sample_board("majority", ("type_game_players", "weights", typed(0, name)))
    page = visit("Game", board)
    for part in PARTS:
        assert "<img src=x" not in page.act("go_to", "part", part).markup


def test_a_link_holds_a_family_and_a_large_table_stays_in_its_browser():
    board = sample_board("council", ("type_game_number", "quota", "40"))
    assert len(address_of(board)["game"]) < 300
    assert visit("Game", **address_of(board)).board.game == board.game
    large = acted(board, ("choose_family", "table"))
    assert address_of(large) == {links.KEPT: large.game_step.key}
    assert acted(board, ("reopen", large.game_step.text)).game == large.game
    assert "cut off" in visit("Game", game=address_of(board)["game"][:-9]).board.notice


def test_the_frozen_file_link_and_checkpoint_open_whole():
    data = (DATA / "saved-game-v1.json").read_bytes()
    board = open_file(START, data, "estate.json")
    assert (board.page, board.game) == ("Game", FROZEN)
    assert json.loads(saved_game.to_json(FROZEN)) == json.loads(data)
    frozen = json.loads((DATA / "checkpoint-with-game-v1.json").read_bytes())
    assert open_file(START, frozen["link"].encode(), "Pasted text").game == FROZEN
    board = from_checkpoint(frozen["checkpoint"], frozen["texts"])
    assert board.game == FROZEN and board.travel_games(1).game.spec == SAMPLE_GAMES["towns"]
    assert from_checkpoint(to_checkpoint(board), texts_of(board)) == board


def test_what_is_exported_reads_back():
    spec = specs.Airport(needs={"Portland, OR": "1/3", "A+B": "0.5", "=1": "2", "-": "3"})
    for text in (saved_game.to_json(Scenario(spec)), game_to_csv(spec.table(), spec.notation)):
        game = read_game(io.StringIO(text))
        assert [str(game.value([player])) for player in game.players] == ["1/3", "1/2", "2", "3"]
    assert read_game(io.StringIO(saved.to_json(START.drawing))).core_is_empty()


def test_a_lesson_knows_the_parts():
    assert screens.PARTS[screens.GAME] == tuple(PARTS)


def test_next_reveals_and_then_goes_through_the_orders_and_the_levels():
    def presses(board, until=""):
        return 1 + presses(moved, until) if (moved := in_lessons.advance(board, until)) else 0

    board = sample_board("estate", ("go_to", "part", "orders"))
    assert (presses(board), presses(board, "3"), presses(board.placed(hide="all"))) == (5, 2, 6)
    assert presses(board.placed(part="levels")) == 1
    assert in_lessons.retreat(board) is None


@pytest.mark.parametrize("name", ["the-core", "fair-shares"])
def test_every_game_step_of_a_shipped_lesson_shows(name):
    lesson = library.shipped(name)
    for step in (step for step in lesson.steps if step.part):
        board = replace(START, place=subjects.place_on_page(step))
        page = visit("Game", board.with_game(subjects.scenario_of(lesson, step)))
        assert f'value="{step.part}" aria-checked="true"' in page.markup


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ('rule = "nucleon"', 'there is no rule "nucleon"'),
        ("shares = { Q = 1 }", 'there is no player "Q"'),
        ('shares = { A = "x" }', 'the share of "A": "x" is not a number'),
        ('part = "cover"', 'family = "edge-cover"'),
        ("until = 3", 'add part = "orders"'),
    ],
)
def test_a_slip_in_a_game_step_is_named(keys, words):
    head = 'format = "edgecover-lesson"\nversion = 1\ntitle = "T"\n'
    game = '[games.g]\nfamily = "gloves"\nleft = ["A"]\nright = ["B"]\n'
    with pytest.raises(ValueError, match=re.escape(words)):
        from_toml(f'{head}{game}[[steps]]\ntitle = "S"\ngame = "g"\n{keys}')
