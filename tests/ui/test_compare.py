"""The Compare page."""

import re
from dataclasses import replace
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from benchmarks.graphs import graph_with_empty_core
from edgecover import Game
from edgecover.allocations.rules import RULES
from edgecover.formats.samples import sample
from edgecover.ui.compare import differences
from edgecover.ui.compare.comparison import Entry
from edgecover.ui.compare.groups import in_words
from edgecover.ui.compare.page import PARTS
from tests.gallery import GALLERY, each_awkward_graph
from tests.support import drawing_of
from tests.ui.page_support import visit

SLIDER = "Part α to share"


def labels_of(page):
    """The lines of each card that names markers."""
    cards = re.findall(r'<rect [^>]*rx="0.8"[^>]*></rect>(.*?)(?=<rect|</g>)', page.markup)
    return [re.findall(r">([^<]*)</text>", card) for card in cards]


def members_on(page):
    return {name for name, _, _, mark, *_ in page.canvas["dots"] if mark == "member"}


def test_the_rules_stand_beside_the_users_own():
    text = visit("Compare", replace(sample("path"), shares=(("a", "1"),))).words
    assert "a Fairest 1/2 Dual 1/2 Nucleolus 1/2 Nucleon 1/2 Shapley 7/12 τ-value 1/2" in text
    assert "Yours 1 Stable range 0 to 1" in text
    assert "{a, b} would pay 1/2 too much" in text


def test_an_undefined_rule_says_why_and_has_no_column():
    text = visit("Compare", sample="weighted-triangle").words
    assert 'For "a" and "b" that comes to 5, yet their own edge costs 3' in text
    assert "Nucleon Shapley Stable range" in text


def test_a_large_chart_shows_where_each_rule_differs_most():
    players = [f"p{k}" for k in range(100)]
    level = dict.fromkeys(players, 10)
    far = level | {name: 100 + k for k, name in enumerate(players[:50])}
    splits = {"happy-nucleolus": level, "dual": level | {"p98": 900}, "shapley": far}
    splits["nucleon"] = level | {"p99": 9}
    entries = [Entry(rule, rule, "", shares) for rule, shares in splits.items()]
    rows, caption = differences.most_different(players, entries)
    assert [row.name for row in rows[:3]] == ["p49", "p99", "p48"]
    assert [[*row.rules.values()] for row in rows[:2]] == [[0, 139, 0], [0, 0, -1]]
    assert "differ on 51 of 100 players" in caption


def test_the_core_of_the_triangle_opens_at_three_quarters():
    page = visit("Compare", sample="triangle", part="core")
    assert "α-core is empty" in page.press(SLIDER, "0.76").words
    assert "α-core is not empty: 3/2 of the cost 2" in page.press("Go to the best α").words


def test_the_class_can_slide_while_the_answers_are_hidden():
    page = visit("Compare", sample="triangle", part="core", hide="all", alpha="best")
    assert "No stable split raises this much" in page.words and "(best)" not in page.markup
    assert "This much can be shared" in page.press(SLIDER, "0.75").words
    assert not labels_of(page) and "Fairest" not in page.markup
    assert "Fairest" in labels_of(page.press("Reveal the shares"))[0]


def test_rules_at_one_point_share_a_label():
    page = visit("Compare", sample="weighted-triangle", part="core", alpha="best")
    scaled = [["Nucleolus, scaled"], ["Shapley, scaled"]]
    assert labels_of(page) == [["Fairest", "Dual", "Nucleon, scaled"], *scaled]
    assert "The stable splits are green" in page.words


def test_a_stable_split_is_never_drawn_in_the_red():
    page = visit("Compare", sample="weighted-triangle", part="core")
    assert labels_of(page) == [["Nucleolus"], ["Nucleon"], ["Shapley"]]
    assert "Not drawn, for sharing a smaller total: Fairest and Dual" in page.words
    assert "green" not in page.words


def test_a_rule_that_is_switched_off_is_not_worked_out_or_shown(monkeypatch):
    page = visit("Compare", sample="path").press("Shapley").press("Dual")
    monkeypatch.delattr(Game, "shapley_estimate")
    assert "Shapley value" not in page.run().words and "a Fairest 1/2 Nucleolus 1/2" in page.words
    assert labels_of(page.press("Picture of the core")) == [
        ["Fairest", "Nucleolus"],
        ["Nucleon", "τ-value"],
    ]
    assert "An optimal dual" in page.press("Dual").words


@pytest.mark.parametrize("drawing", [sample("path"), GALLERY["thirty"]], ids=["4", "30"])
def test_every_rule_can_be_switched_off(drawing):
    page = visit("Compare", drawing)
    for rule in RULES.values():
        page.press(rule.short)
    assert "No rule that is switched on has an answer" in page.words
    assert "ec-chart" in page.press("Picture of the core").markup


def test_the_words_for_the_nucleolus_and_the_nucleon_go_on_to_the_next_worst():
    assert visit("Compare", sample="path").words.count("and then the next worst") >= 2


def test_the_solid_turns_by_keyboard():
    page = visit("Compare", sample="path", part="core")
    before = re.findall(r'points="[^"]*"', page.markup)
    assert re.findall(r'points="[^"]*"', page.press("Turn left").markup) != before
    assert re.findall(r'points="[^"]*"', page.press("Turn right").markup) == before


@each_awkward_graph
def test_every_part_is_drawn_for_an_awkward_graph_and_each_chart_has_its_words(drawing):
    page = visit("Compare", drawing)
    for part in PARTS.values():
        markup = page.press(part).markup
        assert "x" * 50 not in re.sub(r'value="[^"]*"', "", markup) and "<th></th>" not in markup
        for svg in re.findall(r'<svg class="ec-chart".*?</svg>', markup, re.DOTALL):
            assert re.search(r"\d", ElementTree.fromstring(svg).get("aria-label"))


@pytest.mark.parametrize("others", ["c", "cd", "cde"])
def test_names_in_a_picture_of_the_core_stay_text(others):
    drawing = drawing_of([(u, v, 1) for u, v in pairwise(["<b>a</b>", "$x_1$ 50%", *others])])
    page = visit("Compare", drawing, part="core")
    assert "<b>a</b> pays" in page.words and "$x_1$ 50% pays" in page.words
    assert "<b>a" not in page.markup


def test_a_link_remembers_the_part_of_the_page():
    page = visit("Compare", sample="triangle").press("Level by level")
    assert "Coalitions settled" in visit("Compare", **page.query).words


def test_a_level_is_told_in_words_and_shown_on_the_graph():
    page = visit("Compare", sample="weighted-triangle", part="levels")
    assert "Worst off: {b, c}. They pay 14/3 and could do it alone for 4" in page.words
    assert "so they pay 2/3 too much. The same goes for" in page.words
    assert members_on(page) == {"b", "c"}
    assert "so they pay ≈16.67 % too much" in page.press("Nucleon").words


@pytest.mark.parametrize("rule", ["Nucleolus", "Nucleon"])
def test_a_level_of_a_hundred_players_can_be_picked(rule):
    graph = graph_with_empty_core("geometric", 100)
    page = visit("Compare", drawing_of(list(graph.edges(data="weight"))), part="levels")
    page.press(rule).press("Show level 7")
    members = members_on(page)
    assert "Level 7 of" in page.words
    assert f"Worst off of the rest: {len(members)} of the 100 players" in page.words
    assert f"alone for {Game(graph).cost(map(int, members))}," in page.words


def test_a_game_with_one_payer_has_no_level_of_ratios():
    page = visit("Compare", drawing_of([("a", "b", 0), ("b", "c", 1)]), part="levels")
    assert "nothing to settle" in page.press("Nucleon").words
    assert "Level 1 of" in page.press("Nucleolus").words


@pytest.mark.parametrize(
    ("members", "text"),
    [
        ("ca", "{a, c}"),
        ("abcdefghijklmnopqr", "everyone but s and t"),
        ("bcdefghit", "9 of the 20 players (those before, with t but without a)"),
        ("klmnopqrs", "9 of the 20 players (k, l and others)"),
    ],
)
def test_a_coalition_of_any_size_takes_few_words(members, text):
    players, known = "abcdefghijklmnopqrst", {"those before": set("abcdefghi")}
    assert in_words(set(members), players, known) == text
