"""The pages without a browser."""

import json
import re
from html import unescape
from urllib.parse import parse_qsl

import pytest

from edgecover.drawing.generators import generate
from edgecover.drawing.model import Drawing, Edge, Vertex, View
from edgecover.formats.samples import sample, samples
from edgecover.ui.actions.opening import open_file
from edgecover.ui.gap import parts as gap
from edgecover.ui.menu.routes import PAGES
from edgecover.ui.state.board import Board
from tests.support import DATA, drawing_of
from tests.ui.page_support import typed, visit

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


def uploaded(name):
    return open_file(Board.of(sample("triangle")), (SMALL / name).read_bytes(), name)


def test_the_first_screen_has_a_cycle_a_star_and_a_verdict():
    page = visit()
    assert page.numbers == ["14", "12", "6/7"]
    for phrase in ("cycle 1", "star 1", "at most 12 of the cost 14", "subsidy of 2", "= 3/4"):
        assert phrase in page.words


@pytest.mark.parametrize("slug", samples())
def test_each_sample_opens_by_name(slug):
    assert samples()[slug].about in visit(sample=slug).words


def test_two_towns_pay_half_each():
    assert "Fairest stable split: a pays 2, b pays 2" in visit(sample="one-road").words


def test_decimals_are_a_switch_that_travels_in_the_link():
    page = visit(sample="five-cycle").press("Decimals")
    assert page.numbers == visit(**page.query).numbers == ["3", "2.5", "≈0.8333"]


@pytest.mark.parametrize("title", PAGES)
@pytest.mark.parametrize("name", AWKWARD)
def test_no_part_of_any_page_breaks_on_an_awkward_graph(title, name):
    drawing = AWKWARD[name]
    page = visit(title, drawing, exercise="1.split.2.1.own", step="cycles")
    assert bool(drawing.edges) != bool(re.search("no edge yet", page.words))
    for part in PARTS.get(title, ()):
        page.act("go_to", "part", part)
    if title == "Explore":
        for view in View:
            page.act("look", "view", view.value)
        page.press("Edge table").press("Edge list")
    assert not page.board.notice


@pytest.mark.parametrize("title", PAGES)
def test_names_are_never_markup(title):
    page = visit(title, uploaded("markup-names.csv").placed(exercise="1.cover.1.1.own"))
    if title == "Practice":
        page.press("Worked solution")
    assert "<b>a</b>" in unescape(re.sub("</?span>", "", page.markup))
    assert "<b>a" not in page.markup
    app = page.app
    assert not any("x_1" in element.value for element in (*app.markdown, *app.caption, *app.latex))


@pytest.mark.parametrize(
    ("query", "sentence"),
    [
        ({"g": "1.eJyrVipLLSrJTE4t"}, "This link is cut off"),
        ({"sample": "nonesuch"}, 'no sample called "nonesuch"'),
    ],
)
def test_a_bad_link_gets_a_sentence_and_the_first_sample(query, sentence):
    page = visit(**query)
    assert sentence in page.words
    assert page.numbers == ["14", "12", "6/7"]


def test_a_bad_file_gets_a_sentence_and_the_drawing_stays():
    page = visit(board=uploaded("negative.csv"))
    assert 'negative.csv: Line 3: the weight "-1" is negative.' in page.words
    assert page.numbers == ["2", "3/2", "3/4"]


def test_an_unclear_file_is_asked_about():
    assert visit(board=uploaded("which-weight.csv")).press("toll").numbers == ["10", "10", "1"]


def test_a_rule_out_of_reach_says_so_and_gives_way():
    page = visit(board=AWKWARD["past the limit of the tables"]).press("Who pays")
    assert "limited to 20 players" in page.press("Split", "shapley").words
    assert 'value="happy-nucleolus" selected' in page.markup


def test_a_long_table_is_paged_and_searched():
    page = visit(board=generate("Path", [120], False, 1)).press("Edge table")
    assert "1–50 of 119" in page.words
    assert "101–119 of 119" in page.press("Later rows").press("Later rows").words
    assert "1–2 of 2" in page.press("Find in edges", "DA").words
    assert page.markup.count('value="da"') == 2


def test_the_proof_steps_from_first_to_last():
    page = visit("Proof", sample="triangle")
    assert "Step 2 of" in page.press("Next").words
    last = re.search(r"Step (\d+) of \1\b", page.press("Last").press("Next").words)[1]
    assert page.query["step"] in (last, [last])
    assert "3/4" in page.words
    assert f"Step {int(last) - 1} of" in page.press("Back").words
    assert "Step 1 of" in page.press("First").words


def test_a_start_in_a_link_is_used_only_if_it_is_an_optimum():
    square = generate("Cycle", [4], False, 1)
    assert "even tour" in visit("Proof", square, start="1.1111", step="7").words
    assert "solver's is used" in visit("Proof", sample="triangle", start="1.222").words


def test_an_optimum_of_ones_own_is_typed_checked_and_rounded():
    page = visit("Proof", generate("Cycle", [4], False, 1)).press("Start the rounding from")
    page.press("An optimum of my own").press("Amounts", typed(0, "2"))
    assert 'Row 1: x is 0, 1/2 or 1, not "2".' in page.words
    page.press("Amounts", typed(0) | {"block": [["0.5"]] * 4}).press("Round it")
    assert "an even tour" in page.press("Next").words


def test_worst_case_weights_reach_the_gap_and_undo_restores():
    page = visit("Gap", sample="hidden-five-cycle")
    assert page.numbers == ["3", "4/3", "6/5", "7/8"]
    assert "strands g" in page.words
    assert page.press("Put the worst-case weights on the graph").numbers[3] == "5/6"
    assert page.act("undo").numbers[3] == "7/8"


def test_a_link_keeps_the_slider_and_the_chosen_edge():
    page = visit("Compare", sample="triangle", part="core").act("go_to", "alpha", "0.6")
    assert "not empty: 1.2 of the cost 2" in visit("Compare", **page.query).words
    page = visit("Gap", sample="two-triangles", part="weight")
    page.press("The edge whose weight varies", "c, d")
    assert 'value="c, d" selected' in visit("Gap", **page.query).markup


@pytest.mark.parametrize(
    ("link", "shown"), json.loads((DATA / "links-v1.json").read_bytes())["places"].items()
)
def test_links_of_version_1_lead_to_their_place(link, shown):
    title, _, query = link.partition("?")
    page = visit(title, **dict(parse_qsl(query)))
    assert shown in page.words and "solver's is used" not in page.words and not page.board.notice
