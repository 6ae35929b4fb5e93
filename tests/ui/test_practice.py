"""The Practice page, without a browser."""

import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest

from edgecover import questions
from edgecover.formats.samples import sample
from edgecover.table_games import specs
from edgecover.table_games.scenario import Scenario
from edgecover.ui.state.board import Board
from tests.gallery import GALLERY
from tests.questions.question_support import model_texts
from tests.ui.page_support import visit

AIRPORT = specs.Airport(needs={"Cessna": "2", "Airbus": "9", "Boeing": "11"})


def editor(page):
    return page.data("editor")[0]


def answered(page, texts):
    """As the editor sends them."""
    sheet = editor(page)["sheet"]
    return page.act("edit_answer", sheet, texts).act("check_answer", sheet)


def on_one_line(text):
    return " ".join(text.split())


def pictures(page):
    return [canvas["words"] for canvas in page.data("canvas")]


def on_own_game(spec):
    board = Board.of(sample("triangle"), page="Practice").with_game(Scenario(spec))
    return visit("Practice", board).act("practise_on_game")


def shared(page):
    link = re.search(r'value="([^"]*\?[^"]*)"', page.press("Share").markup)[1]
    return dict(parse_qsl(urlsplit(unescape(link)).query))


@pytest.mark.parametrize("kind", questions.SEEDED_KINDS)
def test_each_exercise_has_a_hint_a_verdict_and_a_solution_which_hiding_hides(kind):
    page, exercise = visit("Practice", exercise=f"1.{kind}.2.5"), questions.seeded(kind, 2, 5)
    bare = pictures(page)
    assert on_one_line(exercise.text) in page.words
    assert on_one_line(exercise.hint) in page.press("Hint").words
    solution = on_one_line(exercise.solution.paragraphs[-1])
    assert solution in page.press("Worked solution").words
    assert solution not in page.press("Hide the answers").words
    assert bare == pictures(page)
    assert "ec-good" not in answered(page, model_texts(exercise)).markup
    assert "ec-good" in page.press("Reveal the verdict").markup


def test_a_hidden_moral_stays_hidden_on_k4():
    page = visit("Practice", sample="k4", exercise="1.weights.1.1.own", hide="all")
    assert "No weights can" not in page.words + page.press("Worked solution").words
    assert "No weights can" in page.press("Reveal the solution").words


@pytest.mark.parametrize("code", ["1.cover.2.5", "1.game-shapley.2.5"])
def test_share_and_export_give_the_exercise_on_screen(code):
    page = visit("Practice", sample="towns-and-roads", exercise=code)
    assert shared(page) == {"exercise": code}
    page.press("Export")
    files = page.app.session_state["last screen"].files
    saved = next(file for name, file in files.items() if name.endswith(".json")).make()
    players = questions.seeded(code.split(".")[1], 2, 5).subject.players
    assert "Ashford" not in str(saved) and all(f'"{name}"' in str(saved) for name in players)
    assert not any("towns" in name for name in files)


def test_a_link_to_an_exercise_on_ones_own_game_carries_the_game():
    page = on_own_game(AIRPORT)
    assert (
        "2 for Cessna, 9 for Airbus and 11 for Boeing" in page.words
        and "On my own game" in page.words
    )
    for query in (page.query, shared(page)):
        assert editor(visit("Practice", **query))["sheet"] == editor(page)["sheet"]
    assert "ec-good" in answered(page, {"Cessna": "1", "Airbus": "4", "Boeing": "6"}).markup


def test_a_game_that_cannot_be_asked_about_gets_a_sentence():
    page = on_own_game(specs.Airport(needs={"A": "-1", "B": "2"}))
    assert "negative" in page.words
    assert "Split the whole" in page.press("On my own game").words and editor(page)


@pytest.mark.parametrize("kind", questions.KINDS)
def test_on_ones_own_graph_another_level_keeps_the_answer_or_gives_another_exercise(kind):
    page = visit("Practice", GALLERY["chord"], exercise=f"1.{kind}.1.1.own")
    first = editor(page)
    page.act("edit_answer", first["sheet"], {first["keys"][0]: "1"})
    has_levels = 'aria-label="Level"' in page.markup
    assert has_levels == (kind in ("cost", "walk-away"))
    page.act("choose_exercise", "level", "3")
    assert (editor(page)["sheet"] != first["sheet"]) == has_levels
    if has_levels:
        page.act("choose_exercise", "level", "1")
    assert editor(page)["typed"][0] == "1"
