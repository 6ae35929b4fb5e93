"""The pages without a browser. AppTest cannot work the canvas, so tests edit the board itself."""

import html
import json
import re
from urllib.parse import parse_qsl

import pytest

from edgecover.drawing.generators import generate
from edgecover.drawing.model import Drawing, Edge, Vertex, View
from edgecover.formats.reading import Choices
from edgecover.formats.samples import sample, samples
from edgecover.lessons.practice import KINDS
from edgecover.ui.gap import parts as gap
from edgecover.ui.page import PAGES
from edgecover.ui.state.board import Board, Upload
from tests.support import DATA, drawing_of
from tests.ui.page_support import ran, visit

SMALL = DATA / "small-inputs"
PARTS = {"Gap": gap.PARTS, "Compare": ("core", "levels")}
AWKWARD = {
    "empty": Drawing(),
    "no edge": Drawing((Vertex("a", (0, 0)),)),
    "one edge and a spare vertex": Drawing(
        (Vertex("a", (0, 0)), Vertex("b", (99, 0)), Vertex("c", (0, 99))), (Edge("a", "b"),)
    ),
    "free": drawing_of([("a", "b", 0), ("b", "c", 0), ("a", "c", 0)]),
    "astronomic": drawing_of([("a", "b", "1e400"), ("b", "c", "1e400"), ("a", "c", "1e-400")]),
    "four players, a split that adds up to 0": drawing_of(
        [("a", "b", 1), ("b", "c", 1), ("a", "c", 1), ("c", "d", 3)],
        shares=(("a", "-1"), ("b", "1"), ("c", "0"), ("d", "0")),
    ),
    "past the limit of the tables": generate("Cycle", [21], random_weights=False, seed=1),
}


def press(app, label):
    return ran(next(button for button in app.button if button.label == label).click())


def markup(app):
    return "".join(element.proto.body for element in app.get("html"))


def words(app):
    return html.unescape(re.sub(r"<[^>]*>", " ", markup(app))).replace("\xa0", " ")


def numbers(app):
    return [metric.value for metric in app.metric]


def uploaded(name, drawing=None):
    upload = Upload((SMALL / name).read_bytes(), name, Choices())
    return Board(drawing or sample("triangle"), upload=upload)


def test_the_first_screen_has_a_cycle_a_star_and_a_verdict():
    app = visit()
    assert numbers(app) == ["14", "12", "6/7"]
    for phrase in ("cycle 1", "star 1", "at most 12 of the cost 14", "subsidy of 2", "= 3/4"):
        assert phrase in words(app)


@pytest.mark.parametrize("slug", samples())
def test_each_sample_opens_by_name(slug):
    assert samples()[slug].about in words(visit(sample=slug))


def test_two_towns_pay_half_each():
    assert "Fairest stable split: a pays 2, b pays 2" in words(visit(sample="one-road"))


def test_decimals_are_a_switch_that_travels_in_the_link():
    app = ran(visit(sample="five-cycle").toggle(key="decimals").set_value(True))
    assert numbers(app) == numbers(visit(**app.query_params)) == ["3", "2.5", "≈0.8333"]


@pytest.mark.parametrize("page", PAGES)
@pytest.mark.parametrize("name", AWKWARD)
def test_no_part_of_any_page_breaks_on_an_awkward_graph(page, name):
    board = Board(AWKWARD[name], place={"exercise": "1.split.2.1.own", "step": "cycles"})
    app = visit(page, board)
    assert bool(board.drawing.edges) != bool(re.search("no edge yet", words(app)))
    for part in PARTS.get(page, ()) if board.drawing.edges else ():
        app = ran(app.button_group[0].set_value(part))
    for view in View if page == "Explore" else ():
        app = ran(app.button_group(key="view").set_value(view.value))


@pytest.mark.parametrize("page", PAGES)
def test_names_are_never_markup(page):
    board = uploaded("markup-names.csv")
    board.place = {"exercise": "1.cost.1.1.own"}
    app = visit(page, board)
    assert "&lt;b&gt;a&lt;/b&gt;" in markup(app) or page == "Practice"
    assert "<b>a" not in markup(app)
    assert not any("x_1" in element.value for element in (*app.markdown, *app.caption, *app.latex))


@pytest.mark.parametrize(
    ("query", "sentence"),
    [
        ({"g": "1.eJyrVipLLSrJTE4t"}, "This link is cut off"),
        ({"sample": "nonesuch"}, 'no sample called "nonesuch"'),
    ],
)
def test_a_bad_link_gets_a_sentence_and_the_first_sample(query, sentence):
    app = visit(**query)
    assert sentence in words(app)
    assert numbers(app) == ["14", "12", "6/7"]


def test_a_bad_file_gets_a_sentence_and_the_drawing_stays():
    app = visit(board=uploaded("negative.csv"))
    assert 'negative.csv: Line 3: the weight "-1" is negative.' in words(app)
    assert numbers(app) == ["2", "3/2", "3/4"]


def test_an_unclear_file_is_asked_about():
    app = visit(board=uploaded("which-weight.csv"))
    assert numbers(ran(app.selectbox[0].select("toll"))) == ["10", "10", "1"]


def test_a_rule_out_of_reach_says_so_and_gives_way():
    board = Board(AWKWARD["past the limit of the tables"])
    board.look(view=View.ALLOCATION)
    app = ran(visit(board=board).selectbox(key="rule").select("nucleon"))
    assert "limited to 20 players" in words(app)
    assert app.selectbox(key="rule").value == "happy-nucleolus"


def test_small_games_list_every_coalition():
    app = ran(visit(sample="triangle").button_group(key="view").set_value("coalition"))
    app = ran(press(app, "Scale to the full cost").toggle(key="list-all").set_value(True))
    listed = next(table.value for table in app.dataframe if len(table.value) == 7)
    assert listed.values.tolist()[0] == ["a, b", "4/3", "1", "-1/3", "YES"]


def test_the_proof_steps_from_first_to_last():
    app = visit("Proof", sample="triangle")
    assert "Step 2 of" in words(press(app, "Next"))
    last = re.search(r"Step (\d+) of \1\b", words(press(app, "Last")))[1]
    assert app.query_params["step"] in (last, [last])
    assert "3/4" in words(app)
    assert "Step 1 of" in words(press(app, "First"))


def test_a_start_in_a_link_is_used_only_if_it_is_an_optimum():
    square = {
        "board": Board(generate("Cycle", [4], False, 1), place={"start": "1.1111", "step": "7"})
    }
    assert "even tour" in words(visit("Proof", **square))
    assert "solver's is used" in words(visit("Proof", sample="triangle", start="1.222"))


def test_worst_case_weights_reach_the_gap_and_undo_restores():
    app = visit("Gap", sample="hidden-five-cycle")
    assert numbers(app) == ["3", "4/3", "6/5", "7/8"]
    assert "strands g" in words(app)
    assert numbers(press(app, "Put the worst-case weights on the graph"))[3] == "5/6"
    app.session_state.board.undo()
    assert numbers(ran(app))[3] == "7/8"


def test_compare_sets_the_rules_beside_the_users_own():
    board = Board(sample("path"))
    board.look(shares=(("a", "1"),))
    text = " ".join(words(visit("Compare", board)).split())
    assert "a 1/2 " in text
    assert "1/2 1/2 7/12 1 0 to 1" in text
    assert "{a, b} pays 1/2 too much" in text


def test_the_core_of_the_triangle_opens_at_three_quarters():
    app = ran(visit("Compare", sample="triangle").button_group[0].set_value("core"))
    assert "α-core is empty" in words(app := ran(app.select_slider[0].set_value("0.76")))
    assert "α-core is not empty: 3/2 of the cost 2" in words(press(app, "Go to the best α"))


@pytest.mark.parametrize("kind", KINDS)
def test_each_exercise_has_a_hint_and_a_solution(kind):
    app = visit("Practice", exercise=f"1.{kind}.2.5")
    exercise = app.session_state.attempt.exercise
    assert exercise.question in words(app)
    assert exercise.hint in words(press(app, "Hint"))
    assert exercise.solution.splitlines()[0] in words(press(app, "Worked solution"))


def test_an_answer_is_judged():
    app = visit("Practice", exercise="1.cost.1.5")
    attempt = app.session_state.attempt
    for answer, correct in (("999", False), (attempt.exercise.model_answer, True)):
        app = ran(app.text_input[0].set_value(answer))
        assert attempt.feedback.correct is correct
        assert attempt.feedback.text in words(app)


@pytest.mark.parametrize(
    ("link", "shown"), json.loads((DATA / "links-v1.json").read_bytes())["places"].items()
)
def test_links_of_version_1_lead_to_their_place(link, shown):
    page, _, query = link.partition("?")
    app = visit(page, **dict(parse_qsl(query)))
    assert shown in words(app) and not app.session_state.board.notice
